import { calibrateTrl } from "../../mod.ts";
import { requireRightTransmissions } from "../../lib/correction/calibration/trl/check_standards.ts";
import { networkOf } from "../support/analyser.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { PERMITTIVITY, sweep, trlKit } from "../support/trl_kit.ts";
import { ZERO } from "./sweeps.ts";

const kit = trlKit({ noise: 1e-4 });
const withLengths = (...lengths) => ({ lines: lengths.map((length, index) => ({ ...kit.lines[index], length })) });

function assertRefuses(changedStandards, words, options = {}) {
  assertThrows(() => kit.calibrate(options, changedStandards), Error, words);
}

Deno.test("calibrateTrl() refuses the same file twice", () => {
  assertRefuses({ lines: [{ source: kit.thru, length: 1e-3 }] }, "thru and lines[0] hold the same data");
});

Deno.test("calibrateTrl() refuses a length in mm, with an estimate too", () => {
  assertRefuses(withLengths(1.3), "lines[0] is given as 1.3 m");
  assertRefuses(withLengths(1.3), "not in mm or µm", { permittivity: PERMITTIVITY });
});

Deno.test("calibrateTrl() names the one length that is in µm", () => {
  assertRefuses(withLengths(1.3e-3, 4100, 9.7e-3), "lines[1] is given as 4100 m");
});

Deno.test("calibrateTrl() names the line whose length does not fit the others", () => {
  assertRefuses(withLengths(2e-3, 4.1e-3, 9.7e-3), "The length of lines[0], 2 mm, does not fit");
  assertRefuses(withLengths(1.3e-3, 4.1e-3, 8e-3), "The length of lines[2], 8 mm, does not fit");
});

Deno.test("calibrateTrl() refuses a longest line that is given as many times too long", () => {
  assertRefuses(withLengths(1.3e-3, 4.1e-3, 60e-3), "The length of lines[2], 60 mm, does not fit");
});

Deno.test("calibrateTrl() refuses two lengths that are swapped", () => {
  assertRefuses(withLengths(1.3e-3, 9.7e-3, 4.1e-3), "does not fit the other lines");
});

Deno.test("calibrateTrl() warns if the length of its only line does not fit the estimate", () => {
  const single = trlKit({ frequencies: sweep(10, 40, 31), lengths: [1.3e-3] });
  single.calibrate({ permittivity: PERMITTIVITY }, { lines: [{ ...single.lines[0], length: 4.1e-3 }] });
  assertEquals(single.warnings.map(({ code }) => code), ["unexpected-permittivity"]);
});

Deno.test("calibrateTrl() refuses a thru and a line that are swapped", () => {
  const swapped = { thru: kit.lines[0].source, lines: [{ source: kit.thru, length: 1.3e-3 }] };
  assertRefuses(swapped, "lines[0] is shorter than the thru");
});

Deno.test("calibrateTrl() refuses a reflect that transmits", () => {
  assertRefuses({ reflect: kit.measureLine(2e-3) }, "reflect transmits");
});

Deno.test("calibrateTrl() refuses a load as the reflect", () => {
  assertRefuses({ reflect: kit.analyser.measurePair(() => [0.02, 0.01]) }, "reflect hardly reflects");
});

Deno.test("calibrateTrl() refuses a thru that does not transmit", () => {
  assertRefuses({ thru: kit.reflect, reflect: kit.thru }, "thru does not transmit");
});

Deno.test("calibrateTrl() refuses a line that does not transmit", () => {
  const source = kit.analyser.measurePair(() => [1, 0]);
  assertRefuses({ lines: [{ source, length: 1e-3 }] }, "lines[0] does not transmit");
});

Deno.test("calibrateTrl() names the standard whose sweep differs", () => {
  assertRefuses({ reflect: trlKit({ frequencies: sweep(2, 40, 20) }).reflect }, "reflect has 20 points");
});

Deno.test("calibrateTrl() refuses a line with no length", () => {
  assertRefuses({ lines: [kit.lines[0].source] }, "lines[0] has no length");
  assertRefuses(withLengths(undefined), "The length of lines[0] is undefined");
});

Deno.test("calibrateTrl() refuses a misspelt key", () => {
  assertRefuses({ line: kit.lines }, "of the standards is unknown");
});

Deno.test("calibrateTrl() refuses a permittivity that is not above 0", () => {
  assertRefuses({}, "permittivity must be a number above 0", { permittivity: -5 });
});

const SHORT_SWEEP = sweep(5, 15, 5);

/** A standard of which only the raw transmission matters. */
function passing(name, level) {
  return { name, network: networkOf(SHORT_SWEEP, () => [ZERO, [0.7, 0], [0, level], ZERO]) };
}

function checkLevels(thru, reflect, line) {
  const lines = [passing("first", 0.2), passing("second", line)];
  return () => requireRightTransmissions(passing("thru", thru), passing("reflect", reflect), lines);
}

Deno.test("a TRL thru must pass a tenth of what any line does", () => {
  assertEquals(checkLevels(0.051, 0, 0.5)(), undefined);
  assertThrows(
    checkLevels(0.049, 0, 0.5),
    RangeError,
    "thru does not transmit: its raw S21 is -26.2 dB, and that of second is -6.02 dB",
  );
});

Deno.test("a TRL thru that passes under a tenth of what the reflect does is the one that is blamed", () => {
  assertThrows(checkLevels(0.049, 0.5, 0.2), RangeError, "thru does not transmit");
});

Deno.test("a TRL line must pass −40 dB of what the thru does", () => {
  assertEquals(checkLevels(0.5, 0, 0.0051)(), undefined);
  assertThrows(checkLevels(0.5, 0, 0.0049), RangeError, "second does not transmit: its raw S21 is -46.2 dB");
});

Deno.test("a TRL reflect may pass −14 dB of what the thru does", () => {
  assertEquals(checkLevels(0.5, 0.099, 0.4)(), undefined);
  assertThrows(checkLevels(0.5, 0.101, 0.4), RangeError, "its raw S21 is -19.9 dB, and that of thru is -6.02 dB");
});

Deno.test("a TRL line that passes nothing backwards at one point is refused, with that frequency", () => {
  const network = networkOf(SHORT_SWEEP, (frequency) => [ZERO, [frequency === 10e9 ? 0 : 1, 0], [1, 0], ZERO]);
  const check = () => requireRightTransmissions(passing("thru", 1), passing("reflect", 0), [{ name: "line", network }]);
  assertThrows(check, RangeError, "S12 is 0 at 10 GHz");
});

Deno.test("a TRL reflect must reflect 0.3 at most points", () => {
  const reflecting = (size) => {
    const reflection = (frequency) => [frequency === SHORT_SWEEP[0] ? -1 : -size, 0];
    return () => trlKit({ frequencies: SHORT_SWEEP, lengths: [3e-3], reflection }).calibrate();
  };
  assertEquals(reflecting(0.31)().method, "TRL");
  assertThrows(reflecting(0.29), RangeError, "|Γ| is 0.29");
});

Deno.test("calibrateTrl() refuses a line that is 180° from the thru at every frequency", () => {
  const twoPort = (reflected, passed) =>
    networkOf(SHORT_SWEEP, () => [[reflected, 0], [passed, 0], [passed, 0], [reflected, 0]]);
  const standards = { thru: twoPort(0, 1), reflect: twoPort(-1, 0), lines: [{ source: twoPort(0, -1), length: 1e-3 }] };
  assertThrows(() => calibrateTrl(standards), RangeError, "lines[0] is 0° or 180° from thru at every frequency");
});

Deno.test("calibrateTrl() refuses a one-port as the reflect", () => {
  assertRefuses({ reflect: kit.analyser.measureReflection(() => [-1, 0]) }, "reflect has 1 port, but must have 2");
});

Deno.test("a TRL thru that passes nothing forwards at its first point is refused", () => {
  const network = networkOf(SHORT_SWEEP, (frequency) => [ZERO, [1, 0], [frequency === 5e9 ? 0 : 1, 0], ZERO]);
  const check = () => requireRightTransmissions({ name: "thru", network }, passing("reflect", 0), [passing("line", 1)]);
  assertThrows(check, RangeError, "S21 is 0 at 5 GHz");
});

Deno.test("calibrateTrl() refuses switch terms on another sweep", () => {
  assertRefuses({}, "switchTerms has 5 points", { switchTerms: passing("switchTerms", 0.1).network });
});

Deno.test("calibrateTrl() refuses the thru as the switch terms", () => {
  assertRefuses({}, "thru and switchTerms hold the same data", { switchTerms: kit.thru });
});

Deno.test("a TRL reflect may leak at a few points", () => {
  const network = networkOf(SHORT_SWEEP, (frequency) => [ZERO, ZERO, [frequency < 10e9 ? 0.9 : 0.01, 0], ZERO]);
  const lines = [passing("line", 1)];
  assertEquals(requireRightTransmissions(passing("thru", 1), { name: "reflect", network }, lines), undefined);
});

Deno.test("calibrateTrl() refuses a one-port as a line", () => {
  const source = kit.analyser.measureReflection(() => [0.1, 0]);
  assertRefuses({ lines: [{ source, length: 1e-3 }] }, "lines[0] has 1 port, but must have 2");
});
