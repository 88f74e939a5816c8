import { createNetwork, lineParameters } from "../../mod.ts";
import { networkOf } from "../support/analyser.ts";
import { assert, assertAlmostEquals, assertEquals, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { assertClose } from "../support/networks.ts";
import { delayed, polar } from "../support/phasors.ts";
import { PERMITTIVITY, SPEED_OF_LIGHT, sweep, trlKit } from "../support/trl_kit.ts";
import { calibrationData } from "../../lib/correction/calibration/calibration.ts";

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
/** The length that is 180° at `gigahertz`. */
const halfWaveAt = (gigahertz) => SPEED_OF_LIGHT / Math.sqrt(PERMITTIVITY) / (2e9 * gigahertz);

function assertRecovers(kit, calibration, tolerance = 1e-9) {
  assertAlmostEquals(Math.max(...kit.errorsOf(calibration)), 0, tolerance);
}

function assertPermittivity(calibration, expectedAt = (_frequency) => PERMITTIVITY, tolerance = 1e-9) {
  for (const { frequency, permittivity } of lineParameters(calibration).toRecords()) {
    assertAlmostEquals(permittivity, expectedAt(frequency), tolerance);
  }
}

Deno.test("calibrateTrl() recovers random devices with many lines, and gives no warning", () => {
  for (const seed of SEEDS) {
    const kit = trlKit({ seed });
    assertRecovers(kit, kit.calibrate());
    assertEquals(kit.warnings, []);
  }
});

Deno.test("calibrateTrl() recovers random devices with one line, and gives no warning", () => {
  for (const seed of SEEDS) {
    const kit = trlKit({ seed, frequencies: sweep(5, 30, 51), lengths: [halfWaveAt(36)] });
    assertRecovers(kit, kit.calibrate());
    assertEquals(kit.warnings, []);
  }
});

Deno.test("calibrateTrl() finds the loss of the lines", () => {
  for (const { frequency, loss_db_per_m } of lineParameters(trlKit({ loss: 2 }).calibrate()).toRecords()) {
    assertAlmostEquals(loss_db_per_m, 20 * Math.LOG10E * 2 * Math.sqrt(frequency / 1e9), 1e-8);
  }
});

for (const factor of [undefined, 0.7, 1.3]) {
  const estimate = factor === undefined ? "no estimate" : `${factor} times the permittivity as its estimate`;
  const permittivity = factor && factor * PERMITTIVITY;
  for (const lengths of [[9.7e-3], [1.3e-3, 4.1e-3, 9.7e-3]]) {
    Deno.test(`calibrateTrl() starts at 70 GHz with ${lengths.length} lossless lines and ${estimate}`, () => {
      const kit = trlKit({ frequencies: sweep(70, 110, 101), lengths, loss: 0 });
      const calibration = kit.calibrate({ permittivity });
      assertRecovers(kit, calibration);
      assertPermittivity(calibration);
      assert(!codesOf(kit).includes("unexpected-permittivity"));
    });
  }
}

Deno.test("calibrateTrl() takes lines in any order, and one shorter than the thru", () => {
  const kit = trlKit({ lengths: [9.7e-3, -0.8e-3, 4.1e-3, 1.3e-3], loss: 0 });
  const calibration = kit.calibrate();
  assertRecovers(kit, calibration);
  assertPermittivity(calibration);
});

Deno.test("calibrateTrl() follows a long line on a sweep too coarse for it alone", () => {
  const kit = trlKit({ frequencies: sweep(5, 45, 5), loss: 0 });
  assertPermittivity(kit.calibrate());
});

Deno.test("calibrateTrl() counts the turns of a long waveguide from the estimate", () => {
  const cutoff = 6.557e9;
  const kit = trlKit({ frequencies: sweep(8.2, 12.4, 43), lengths: [0.05], cutoff, loss: 0 });
  const calibration = kit.calibrate({ permittivity: 0.5 });
  assertRecovers(kit, calibration);
  assertPermittivity(calibration, (frequency) => 1 - (cutoff / frequency) ** 2);
});

Deno.test("calibrateTrl() follows an offset short that drifts through several turns", () => {
  const kit = trlKit({ reflection: (frequency) => delayed(-0.95, 60e-12, frequency) });
  assertRecovers(kit, kit.calibrate());
});

Deno.test("calibrateTrl() finds the sign of an offset open that is past 90° at the first point", () => {
  const kit = trlKit({ frequencies: sweep(25, 40, 61), reflection: (frequency) => delayed(0.95, 18e-12, frequency) });
  assertRecovers(kit, kit.calibrate({ reflectKind: "open" }));
  assertEquals(kit.warnings, []);
});

Deno.test("calibrateTrl() warns of a reflect that is neither a short nor an open", () => {
  const kit = trlKit({ reflection: () => polar(0.95, 95) });
  kit.calibrate();
  assertEquals(codesOf(kit), ["reflect-sign"]);
});

Deno.test("calibrateTrl() keeps its roots when noise is larger than the loss of the lines", () => {
  for (const seed of SEEDS) {
    const kit = trlKit({ seed, loss: 0.001, noise: 1e-3 });
    const calibration = kit.calibrate();
    assertRecovers(kit, calibration, 0.1);
    assertPermittivity(calibration, undefined, 0.2);
  }
});

Deno.test("calibrateTrl() is right again after each band where one noisy line is near 0° or 180°", () => {
  const reflection = (frequency) => delayed(-0.95, 25e-12, frequency);
  for (const seed of SEEDS) {
    const frequencies = sweep(0.1, 40, 400);
    const kit = trlKit({ seed, frequencies, lengths: [halfWaveAt(12)], loss: 0.001, noise: 1e-3, reflection });
    const isSound = (_, point) => Math.abs(Math.sin(Math.PI * frequencies[point] / 12e9)) > Math.sin(Math.PI / 9);
    assertAlmostEquals(Math.max(...kit.errorsOf(kit.calibrate()).filter(isSound)), 0, 0.15);
  }
});

Deno.test("calibrateTrl() names the bands where no pair of lines is 20° to 160° apart", () => {
  const kit = trlKit({ frequencies: sweep(1, 30, 30), lengths: [halfWaveAt(20)] });
  assertRecovers(kit, kit.calibrate());
  assertEquals(codesOf(kit), ["weak-lines"]);
  assertStringIncludes(kit.warnings[0].message, "1 GHz to 2 GHz, 18 GHz to 22 GHz");
});

Deno.test("calibrateTrl() gives finite values at DC, and where a lossless line is exactly 180°", () => {
  const kit = trlKit({ frequencies: sweep(0, 30, 31), lengths: [halfWaveAt(20)], loss: 0 });
  const errors = kit.errorsOf(kit.calibrate());
  assert(errors.every(Number.isFinite));
  assert(errors.every((error, point) => error < 1e-9 || point % 20 === 0));
});

Deno.test("calibrateTrl() warns of missing switch terms, and still gives a result", () => {
  const kit = trlKit({ switched: false });
  assertRecovers(kit, kit.calibrate({ switchTerms: undefined }));
  assertEquals(codesOf(kit), ["no-switch-terms"]);
});

Deno.test("calibrateTrl() says where its reference plane is, and what its impedance is", () => {
  const notes = calibrationData(trlKit().calibrate()).notes.join(" ");
  assertStringIncludes(notes, "middle of the thru");
  assertStringIncludes(notes, "line's own impedance");
});

Deno.test("calibrateTrl() names its method by the number of lines", () => {
  const methodWith = (lengths) => trlKit({ frequencies: sweep(5, 15, 5), lengths }).calibrate().method;
  assertEquals([[3e-3], [3e-3, 5e-3]].map(methodWith), ["TRL", "Multiline TRL"]);
});

Deno.test("calibrateTrl() notes which kind of reflect it assumed", () => {
  const kit = trlKit({ frequencies: sweep(5, 15, 5) });
  assertStringIncludes(Deno.inspect(kit.calibrate()), "The reflect was taken as a short.");
  assertStringIncludes(Deno.inspect(kit.calibrate({ reflectKind: "open" })), "The reflect was taken as an open.");
});

Deno.test("calibrateTrl() is right with a line that is never 20° from the thru", () => {
  const kit = trlKit({ frequencies: sweep(1, 5, 5), lengths: [1e-3] });
  assert(Math.max(...kit.errorsOf(kit.calibrate())) < 1e-9);
  assertEquals(codesOf(kit), ["weak-lines"]);
});

Deno.test("calibrateTrl() judges the reflect only where the lines are 20° apart", () => {
  // The line is 2.77° long for each GHz, so it is sound from 7.2 GHz.
  const frequencies = [...sweep(1, 7, 7), ...sweep(7.5, 9.5, 3), 30e9];
  const reflection = (frequency) => frequency < 7.2e9 ? polar(0.1, 180 - 25 * frequency / 1e9) : [-0.9, 0];
  const kit = trlKit({ frequencies, lengths: [1e-3], reflection });

  const errors = kit.errorsOf(kit.calibrate());

  assert(Math.max(...errors.slice(7)) < 1e-9);
  assertStringIncludes(kit.warnings[0].message, "apart at 1 GHz to 7 GHz,");
});

Deno.test("calibrateTrl() judges the reflect wherever the lines are 20° apart, and not only at the best points", () => {
  const reflection = (frequency) => frequency < 10e9 ? [0.1, 0] : [-0.9, 0];
  const kit = trlKit({ frequencies: [...sweep(7.5, 9.5, 3), 30e9], lengths: [1e-3], reflection });
  assertThrows(() => kit.calibrate(), RangeError, "hardly reflects");
});

const FEW_POINTS = { frequencies: sweep(5, 15, 5), lengths: [3e-3] };

Deno.test("calibrateTrl() removes the switch terms from a reflect that leaks", () => {
  const matchWith = (switched) => {
    const kit = trlKit({ ...FEW_POINTS, switched });
    const reflect = kit.analyser.measure(() => [[-0.9, 0.1], [0, 0.1], [0, 0.1], [-0.9, 0.1]]);
    return calibrationData(kit.calibrate(switched ? {} : { switchTerms: undefined }, { reflect })).forward.sourceMatch;
  };
  assertClose(matchWith(true), matchWith(false), 1e-9);
});

Deno.test("calibrateTrl() takes two switch terms that are the same", () => {
  const kit = trlKit({ ...FEW_POINTS, switched: false });
  const zero = networkOf(kit.frequencies, () => [[0, 0]]);
  assertRecovers(kit, kit.calibrate({ switchTerms: { forward: zero, reverse: zero } }));
});

Deno.test("calibrateTrl() labels its results with the references of the thru", () => {
  const kit = trlKit(FEW_POINTS);
  const thru = createNetwork({ ...kit.thru, references: [40, 75] });
  assertEquals(calibrationData(kit.calibrate({}, { thru })).references, [40, 75]);
});

const ONE_BLIND_POINT = { frequencies: sweep(5, 25, 5), lengths: [halfWaveAt(20)], loss: 0 };

Deno.test("calibrateTrl() gives a point at exactly 180° the terms of the point before it", () => {
  const kit = trlKit(ONE_BLIND_POINT);
  const { directivity } = calibrationData(kit.calibrate()).forward;
  assertClose(directivity.slice(6, 8), kit.analyser.boxes[0].directivity(15e9), 1e-9);
});

Deno.test("calibrateTrl() warns of a single point where the lines are weak", () => {
  const kit = trlKit(ONE_BLIND_POINT);
  kit.calibrate();
  assertStringIncludes(kit.warnings[0].message, "apart at 20 GHz,");
});
