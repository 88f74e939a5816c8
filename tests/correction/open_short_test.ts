import * as core from "../../lib/core.ts";
import { cascade, convert, createNetwork, deembed, renormalize, toFrame, toMixedMode, toNetwork } from "../../mod.ts";
import { warnOfSwappedDummies } from "../../lib/correction/dummies.ts";
import { assert, assertEquals, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { assertClose, attenuator, fixed, listen, quiet, randomNetwork, steps } from "../support/networks.ts";
import { seeded } from "../support/random.ts";
import { assertWarns, codesWithNonePrinted, NOISE, pairsOver, withNaN } from "./sweeps.ts";

const SWEEP = steps(1e9, 1e8, 200);
const OPEN = fixed("S", [1, 0, 0, 1], 50, SWEEP);
const SHORT = fixed("S", [-1, 0, 0, -1], 50, SWEEP);
const THRU = fixed("S", [0, 1, 1, 0], 50, SWEEP);
const DEVICE = randomNetwork(1, 2, {}, SWEEP.length);

const LEFT_PAD = core.shuntElement(SWEEP, { capacitance: 40e-15 });
const RIGHT_PAD = core.shuntElement(SWEEP, { capacitance: 65e-15 });
const LEFT_LEAD = core.seriesElement(SWEEP, { resistance: 2, inductance: 50e-12 });
const RIGHT_LEAD = core.seriesElement(SWEEP, { resistance: 3.5, inductance: 30e-12 });

const padsOutside = (device) => cascade(LEFT_PAD, LEFT_LEAD, device, RIGHT_LEAD, RIGHT_PAD);
const leadsOutside = (device) => cascade(LEFT_LEAD, LEFT_PAD, device, RIGHT_PAD, RIGHT_LEAD);
const DUMMIES = { open: padsOutside(OPEN), short: padsOutside(SHORT) };

function assertRecovers(measured, options, device) {
  const { result, codes } = listen((heard) => deembed(measured, { ...options, ...heard }));
  assertClose(renormalize(result, device.references).values, device.values, 1e-10);
  assertEquals(codes, []);
}

/** Adds a matrix to the Y or Z of a network. `partAt` gives its re, im pairs from ω. */
function withAdded(network, parameter, partAt) {
  const added = SWEEP.flatMap((frequency) => partAt(2 * Math.PI * frequency));
  const values = convert(network, parameter).values.map((value, index) => value + added[index]);
  return createNetwork({ parameter, frequencies: SWEEP, values });
}

Deno.test("deembed() removes pads that lie outside their leads", () => {
  assertRecovers(padsOutside(DEVICE), DUMMIES, DEVICE);
});

Deno.test("deembed() removes leads that lie outside their pads, in the order short-open", () => {
  const options = { open: leadsOutside(OPEN), short: leadsOutside(SHORT), order: "short-open" };
  assertRecovers(leadsOutside(DEVICE), options, DEVICE);
});

Deno.test("deembed() removes coupling between the pads and a shared ground lead, from Y", () => {
  const leads = (omega) => [3, 60e-12 * omega, 1, 10e-12 * omega, 1, 10e-12 * omega, 4, 45e-12 * omega];
  const pads = (omega) => [1e-4, 50e-15 * omega, 0, -8e-15 * omega, 0, -8e-15 * omega, 2e-4, 70e-15 * omega];
  const embed = (device) => withAdded(withAdded(device, "Z", leads), "Y", pads);
  const result = deembed(embed(DEVICE), { open: withAdded(OPEN, "Y", pads), short: embed(SHORT) });
  assertClose(result.values, convert(DEVICE, "Y").values, 1e-10);
});

Deno.test("deembed() with an open alone recovers a thru, which has neither Y nor Z", () => {
  const embed = (device) => cascade(LEFT_PAD, device, RIGHT_PAD);
  assertRecovers(embed(THRU), { open: embed(OPEN) }, THRU);
});

Deno.test("deembed() with a short alone recovers a thru from a measurement that has no Z", () => {
  const embed = (device) => cascade(LEFT_LEAD, device, RIGHT_LEAD);
  assertRecovers(embed(THRU), { short: embed(SHORT) }, THRU);
});

Deno.test("deembed() with an ideal open and an ideal short changes nothing", () => {
  assertRecovers(DEVICE, { open: OPEN, short: SHORT }, DEVICE);
});

Deno.test("deembed() takes dummies on other references than the measurement's", () => {
  const options = { open: renormalize(DUMMIES.open, [30, 90]), short: DUMMIES.short };
  assertRecovers(renormalize(padsOutside(DEVICE), [75, 20]), options, DEVICE);
});

Deno.test("deembed() takes frames for the measurement and the dummies", () => {
  const result = deembed(toFrame(padsOutside(DEVICE)), { open: toFrame(DUMMIES.open), short: toFrame(DUMMIES.short) });
  assertClose(toNetwork(result).values, renormalize(DEVICE, 50).values, 1e-10);
});

Deno.test("deembed() of the core takes an open and a short", () => {
  assertClose(core.deembed(padsOutside(DEVICE), DUMMIES).values, renormalize(DEVICE, 50).values, 1e-10);
});

for (
  const [options, words] of [
    [{ open: DUMMIES.short, short: DUMMIES.open }, "the open and the short look swapped"],
    [{ open: DUMMIES.short }, "the open looks like a short"],
    [{ open: DUMMIES.open, short: DUMMIES.open }, "the short looks like an open"],
  ]
) {
  Deno.test(`deembed() warns that ${words}`, () => {
    const { warnings } = listen((heard) => deembed(padsOutside(DEVICE), { ...options, ...heard }));
    assertEquals(warnings[0].code, "swapped-dummies");
    assertStringIncludes(warnings[0].message, words);
  });
}

for (
  const [fault, options, words] of [
    ["pads together with a fixture", { open: OPEN, left: THRU }, "Call deembed twice"],
    ["a dummy on another sweep", { open: fixed("S", [1, 0, 0, 1]) }, "interpolate"],
    ["a dummy of another size", { short: fixed("S", [-1], 50, SWEEP) }, "the short has 1 port"],
    ["a dummy with more ports", { open: randomNetwork(1, 3) }, "the open has 3 ports"],
    ["a dummy in other modes", { open: toMixedMode(OPEN, [[1, 2]], quiet) }, "the same modes"],
    ["an unknown order", { ...DUMMIES, order: "open" }, '"short-open"'],
  ]
) {
  Deno.test(`deembed() refuses ${fault}`, () => {
    assertThrows(() => deembed(DEVICE, options), Error, words);
  });
}

Deno.test("deembed() warns that portOrder has no effect on pads", () => {
  const { codes } = listen((heard) => deembed(DEVICE, { open: OPEN, portOrder: "halves", ...heard }));
  assertEquals(codes, ["unknown-option"]);
});

Deno.test("deembed() warns, with the frequencies, when a fixture has more loss than the measurement", () => {
  const { warnings } = listen((heard) => deembed(attenuator(1, SWEEP), { left: attenuator(2, SWEEP), ...heard }));
  assertEquals(warnings.map(({ code }) => code), ["not-passive"]);
  assertStringIncludes(warnings[0].message, "1 GHz to 20.9 GHz");
});

Deno.test("deembed() warns when a short has more resistance than the measurement", () => {
  assertEquals(listen((heard) => deembed(THRU, { short: DUMMIES.short, ...heard })).codes, ["not-passive"]);
});

Deno.test("deembed() gives no warning for an amplifier", () => {
  const amplifier = fixed("S", [0.2, 0.01, 5, 0.3], 50, SWEEP);
  assertRecovers(padsOutside(amplifier), DUMMIES, amplifier);
});

Deno.test("deembed() gives no warning for a lossless device in noise of 0.001", () => {
  const random = seeded(2);
  function noisy(device) {
    const values = padsOutside(device).values.map((value) => value + 0.002 * (random() - 0.5));
    return createNetwork({ parameter: "S", frequencies: SWEEP, values });
  }
  const { result, codes } = listen((heard) =>
    deembed(noisy(THRU), { open: noisy(OPEN), short: noisy(SHORT), ...heard })
  );
  assertClose(result.values, THRU.values, 0.005);
  assertEquals(codes, []);
});

Deno.test("deembed() gives NaN and a warning only where a dummy holds NaN", () => {
  const values = DUMMIES.open.values.with(8, NaN);
  const open = createNetwork({ parameter: "S", frequencies: SWEEP, values });
  const { result, warnings } = listen((heard) => deembed(padsOutside(DEVICE), { ...DUMMIES, open, ...heard }));
  assertEquals(warnings.map(({ message }) => message), ["The result is NaN at 1.1 GHz: a source holds NaN there."]);
  assertClose(result.values.slice(16), renormalize(DEVICE, 50).values.slice(16), 1e-10);
});

Deno.test("deembed() removes a different lead from each port of a three-port", () => {
  const device = convert(randomNetwork(5, 3, {}, SWEEP.length), "Z");
  const leads = (omega) =>
    [1, 2, 3].flatMap((row) => [1, 2, 3].flatMap((col) => row === col ? [row, row * 2e-11 * omega] : [0, 0]));
  const short = createNetwork({
    parameter: "Z",
    frequencies: SWEEP,
    values: SWEEP.flatMap((frequency) => leads(2 * Math.PI * frequency)),
  });
  assertClose(deembed(withAdded(device, "Z", leads), { short }).values, device.values, 1e-10);
});

Deno.test("deembed() removes pads from a measurement on complex port impedances", () => {
  const portImpedances = SWEEP.flatMap(() => [45, -4, 60, 7]);
  const onSolverPorts = (network) => {
    const { values } = convert(network, "Z");
    return convert(createNetwork({ parameter: "Z", frequencies: SWEEP, values, portImpedances }), "S");
  };
  assertClose(deembed(onSolverPorts(padsOutside(DEVICE)), DUMMIES).values, onSolverPorts(DEVICE).values, 1e-10);
});

/** The messages about dummies that reflect these sizes on both ports. */
function swapMessages(sizes) {
  const dummies = Object.entries(sizes).map(([name, size]: [string, number]) => {
    return { name, network: fixed("S", [size + 0.1, 0.3, 0.2, size - 0.1]) };
  });
  return listen((heard) => warnOfSwappedDummies(dummies, heard)).warnings.map(({ message }) => message.split(".")[0]);
}

Deno.test("a dummy looks like the other kind if its mean reflection is over 0.5 on the wrong side", () => {
  assertEquals(swapMessages({ open: -0.48 }), []);
  assertEquals(swapMessages({ short: 0.48 }), []);
  assertEquals(swapMessages({ open: -0.52 }), ["At 1 GHz the open looks like a short"]);
  assertEquals(swapMessages({ open: 0.9, short: 0.52 }), ["At 1 GHz the short looks like an open"]);
});

Deno.test("two dummies look swapped if the short reflects more like an open than the open does", () => {
  assertEquals(swapMessages({ open: -0.2, short: -0.3 }), []);
  assertEquals(swapMessages({ open: 0.2, short: 0.3 }), ["At 1 GHz the open and the short look swapped"]);
});

Deno.test("of two dummies that both look open, only the short is blamed", () => {
  assertEquals(swapMessages({ open: 0.7, short: 0.9 }), ["At 1 GHz the short looks like an open"]);
});

Deno.test("dummies are judged at the lowest frequency where neither holds NaN", () => {
  const open = createNetwork({ ...SHORT, values: SHORT.values.with(0, NaN) });
  const { warnings } = listen((heard) => deembed(DEVICE, { open, short: OPEN, ...heard }));
  const { message } = warnings.find(({ code }) => code === "swapped-dummies");
  assertStringIncludes(message, "At 1.1 GHz the open and the short look swapped");
});

Deno.test("a dummy that is NaN throughout is not judged", () => {
  assertEquals(swapMessages({ open: NaN, short: 1 }), []);
});

Deno.test("deembed() asks for a fixture or pads if it has neither", () => {
  assertThrows(() => deembed(DEVICE, {}), TypeError, "Give a fixture to remove");
});

Deno.test("deembed() blames gain in the result on the pads or on the fixture, whichever it removed", () => {
  const thru = fixed("S", [0, 1, 1, 0]);
  const short = fixed("Z", [9, 0, 0, 7]);
  assertWarns((heard) => deembed(thru, { short, ...heard }), "not-passive", "the pads are too long");
  assertWarns((heard) => deembed(thru, { right: attenuator(2), ...heard }), "not-passive", "faces the wrong way");
});

Deno.test("deembed() with pads drops noise data, and says so", () => {
  const noisy = createNetwork({ ...DEVICE, noise: NOISE });
  const { result, codes } = listen((heard) => deembed(noisy, { open: OPEN, ...heard }));
  assertEquals(result.noise, undefined);
  assertEquals(codes, ["noise-dropped"]);
});

Deno.test("deembed() with pads sends the warnings of its conversions to onWarning", () => {
  const device = randomNetwork(2, 2);
  const portImpedances = pairsOver(device.frequencies, () => [45, -4, 60, 7]);
  const measured = withNaN(createNetwork({ ...convert(device, "Z"), portImpedances }));
  const short = withNaN(fixed("Z", [2, 0, 0, 3], 75, [...device.frequencies]));
  assert(codesWithNonePrinted((heard) => deembed(measured, { short, ...heard })).includes("no-result"));
});

Deno.test("deembed() names the dummy that was given together with a fixture", () => {
  for (const option of ["open", "short"]) {
    assertEquals(assertThrows(() => deembed(DEVICE, { [option]: OPEN, right: THRU }), TypeError).option, option);
  }
});

Deno.test("deembed() takes null for the options of the other method", () => {
  const device = randomNetwork(2, 2);
  const open = fixed("S", [1, 0, 0, 1], 50, [...device.frequencies]);
  assertRecovers(device, { open, left: null, right: undefined }, device);
});

Deno.test("deembed() warns that order has no effect on a fixture", () => {
  assertWarns(
    (heard) => deembed(attenuator(3), { left: attenuator(2), order: "short-open", ...heard }),
    "unknown-option",
  );
});

Deno.test("deembed() blames the pads for NaN if no source holds one at the first such point", () => {
  const frequencies = [1e9, 2e9];
  const open = fixed("S", [-1], 50, frequencies);
  const measured = withNaN(fixed("S", [0.2], 50, frequencies));

  const { warnings } = listen((heard) => deembed(measured, { open, ...heard }));

  assertStringIncludes(warnings.at(-1).message, "these pads pass no signal");
});
