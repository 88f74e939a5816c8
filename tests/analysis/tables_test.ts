import * as rf from "../../mod.ts";
import { availableGainCircle, noiseCircle, stabilityCircle } from "../../lib/analysis/circles.ts";
import { termsAt } from "../../lib/analysis/two_port.ts";
import { add, complex, div, ONE, pairAt, sub, times } from "../../lib/matrix/complex.ts";
import { assert, assertAlmostEquals, assertEquals, assertThrows } from "../support/assert.ts";
import { assertClose, attenuator, column, fixed, line, listen, steps } from "../support/networks.ts";
import { fixture } from "../support/project.ts";

Deno.test("a matched 1 ns line has a group delay of 1 ns, from any kind", () => {
  const matched = line(steps(1.1e7, 3.3e7, 100), 50, 1e-9);
  for (const source of [matched, rf.normalize(rf.convert(rf.toFrame(matched), "Y"))]) {
    assertClose(column(rf.groupDelay(source, { entry: "S21" }), "delay"), steps(1e-9, 0, 100), 1e-9);
  }
  assert(column(rf.groupDelay(matched, { entry: "S11" }), "delay").every(Number.isNaN));
  assertEquals(
    listen((options) => rf.groupDelay(line(steps(1e8, 4.5e8, 9), 50, 1e-9), { ...options, entry: "S21" })).codes,
    ["coarse-sweep"],
  );
});

Deno.test("a pad has the stability and the gains of its closed forms", () => {
  const pad = attenuator(10),
    [{ k_factor, delta, mu }] = rf.stability(pad).toRecords(),
    [gains] = rf.gain(rf.renormalize(pad, [20, 90])).toRecords();
  assertClose([k_factor, delta, mu], [5.05, 0.1, 10]);
  assertClose([gains.max_available_db, gains.max_stable_db], [-10, 0]);
  // A thru between 50 and 200 Ω passes 4 · 50 · 200 / 250² of the available power.
  assertAlmostEquals(
    column(rf.gain(attenuator(0), { loadImpedance: 200 }), "transducer_db")[0],
    10 * Math.log10(0.64),
    1e-12,
  );
});

Deno.test("a unilateral amplifier has a finite available gain, and an unstable one has none", () => {
  assertAlmostEquals(
    column(rf.gain(fixed("S", [0.6, 0, 4, 0.8])), "max_available_db")[0],
    10 * Math.log10(16 / 0.64 / 0.36),
    1e-12,
  );
  assert(Number.isNaN(column(rf.gain(fixed("S", [0.9, 0.3, 4, 0.8])), "max_available_db")[0]));
});

Deno.test("return loss and VSWR", () => {
  assertEquals(rf.returnLoss(fixed("S", [0.1, 0, 0, 1.2])).toRecords().map(({ entry, vswr }) => [entry, vswr]), [[
    "S11",
    1.1 / 0.9,
  ], ["S22", Infinity]]);
  assertAlmostEquals(column(rf.returnLoss(fixed("Z", [150])), "return_loss_db")[0], 20 * Math.log10(2), 1e-12);
  assertThrows(() => rf.returnLoss(attenuator(3), { entry: "S21" }), RangeError, "needs a reflection");
});

Deno.test("quality has the reference values, and finds the worst frequency", () => {
  const values = [[.1, 0, .9, 0, .8, 0, .1, 0], [0, .1, 0, -1.05, 0, -1.05, .2, 0], [-.1, 0, -.9, 0, -.9, 0, 0, .1], [
    .2,
    0,
    0,
    .5,
    0,
    .5,
    -.1,
    0,
  ]].flat();
  const table = rf.quality(rf.createNetwork({ parameter: "S", frequencies: [1, 2, 3, 4], values }));
  assertClose(column(table, "percent"), [58.158598324766686, 75.00025, 0]);
  assertEquals(column(table, "rating"), ["poor", "poor", "poor"]);
  assertEquals(column(table, "worst_frequency").slice(0, 2), [2, 1]);
  assertEquals(column(rf.quality(fixed("S", [0.5])), "rating"), ["good", "undetermined", "undetermined"]);
  assertEquals(column(rf.quality(fixed("S", [NaN, 0, 0, 0], 50, [1, 2, 3])), "rating")[0], "undetermined");
});

Deno.test("a passive load on a complex port impedance is passive, though its |S| is over 1", () => {
  const load = rf.createNetwork({ parameter: "Z", frequencies: [1], values: [1, -60], portImpedances: [50, 40] });
  assert(Math.hypot(...rf.convert(load, "S").values) > 1.5);
  assertEquals(column(rf.quality(load), "percent")[0], 100);
});

const SWEEPS = {
  "from DC": [steps(0, 2e7, 1001), []],
  "from one step above DC": [steps(2e7, 2e7, 1000), []],
  "with a prime number of points": [steps(1.7e7, 2.3e7, 877), []],
  "from 1 GHz": [steps(1e9, 2e7, 951), ["dc-gap"]],
  "spaced logarithmically": [steps(0, 1, 2001).map((k) => 1e6 * 2e4 ** (k / 2000)), []],
  "in two segments": [[...steps(1e7, 1e7, 100), ...steps(1.05e9, 5e7, 380)], []],
};

for (const [name, [frequencies, expectedCodes]] of Object.entries(SWEEPS)) {
  Deno.test(`TDR shows a 75 Ω section at the right time, on a sweep ${name}`, () => {
    const { result, codes } = listen((options) => rf.timeDomain(line(frequencies, 75, 0.5e-9, 0.5e-9), options));
    const time = column(result, "time"),
      ohms = column(result, "impedance"),
      at = (seconds) => ohms[time.findIndex((t) => t >= seconds)];
    for (const seconds of [0.2e-9, 0.8e-9]) assertAlmostEquals(at(seconds), 50, 0.5);
    for (const seconds of [1.2e-9, 1.5e-9, 1.8e-9]) assertAlmostEquals(at(seconds), 75, 0.75);
    // ρ is half-way to 0.2 at the round trip to the step.
    assertAlmostEquals(time[ohms.findIndex((z) => z > 50 * 1.1 / 0.9)], 1e-9, 0.01e-9);
    assertEquals(codes, expectedCodes);
  });
}

Deno.test("a line's impulse peaks at 1 after its delay, in every window", () => {
  for (const window of ["hamming", "hann", "blackman", "rectangular"]) {
    const response = rf.timeDomain(line(steps(5e7, 5e7, 200), 50, 12.5e-9), { entry: "S21", window });
    const [peak] = response.sort("impulse", true).head(1).toRecords();
    assertAlmostEquals(peak.time, 12.5e-9, 1e-13);
    assertAlmostEquals(peak.impulse, 1, 1e-6);
    assertAlmostEquals(column(response, "step").at(-1), 1, 0.01);
  }
});

Deno.test("each point of a circle has the level that the circle stands for", async () => {
  const device = rf.interpolate(await rf.readNetwork(fixture("transistor.s2p")), [4e9]), terms = termsAt(device, 0);
  const on = ({ centre, radius }, angle) => add(centre, complex(radius * Math.cos(angle), radius * Math.sin(angle)));
  const ohms = (gamma) => times(div(add(ONE, gamma), sub(ONE, gamma)), 50),
    size = ({ values }) => Math.hypot(...values);
  const ended = (port, load) => rf.terminate(device, { port, load, onWarning() {} });
  for (const angle of [-1, -1.5, -2]) {
    assertAlmostEquals(size(ended(1, ohms(on(stabilityCircle(terms, "source"), angle)))), 1, 1e-12);
    assertAlmostEquals(size(ended(2, ohms(on(stabilityCircle(terms, "load"), angle)))), 1, 1e-12);
    const sourceImpedance = ohms(on(availableGainCircle(terms, 16), angle)),
      output = ohms(pairAt(ended(1, sourceImpedance).values, 0));
    assertAlmostEquals(
      column(
        rf.gain(device, { sourceImpedance, loadImpedance: { re: output.re, im: -output.im } }),
        "transducer_db",
      )[0],
      16,
      1e-10,
    );
    const { nfMinDb, gammaOpt, rn } = device.noise,
      circle = noiseCircle({ nfMinDb: nfMinDb[3], gammaOpt: pairAt(gammaOpt, 3), rn: rn[3] / 50 }, 1.5);
    assertAlmostEquals(
      column(rf.noiseFigure(device, { sourceImpedance: ohms(on(circle, angle)) }), "nf_db")[3],
      1.5,
      1e-10,
    );
  }
  assertEquals(stabilityCircle(terms, "source").stableInside, false); // 50 Ω is stable, and lies outside.
});
