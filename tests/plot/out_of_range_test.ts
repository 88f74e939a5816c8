// What a figure does with values that an axis cannot hold.
import { join } from "node:path";
import * as rf from "../../mod.ts";
import { assert, assertAlmostEquals, assertEquals, assertMatch, assertNotMatch } from "../support/assert.ts";
import { assertClose, fixed, quiet, real, steps } from "../support/networks.ts";
import { inTemporaryFolder } from "../support/project.ts";
import { drawnFrame, drawnTicks, drawnTraces, drawnTriangles } from "../support/svg.ts";
import { onePort, wordsOf } from "./support.ts";

const GIGAHERTZ = steps(1e9, 1e9, 5);

Deno.test("plotResponse() shows the dip of an impedance that spans twelve decades", () => {
  // 13.6 mΩ in series with 1 nF and the inductance that resonates with it at 100 MHz.
  const frequencies = steps(-2, 0.1, 111).map((power) => 10 ** power);
  const reactance = (frequency) => (frequency / 1e8 - 1e8 / frequency) / (2 * Math.PI * 1e8 * 1e-9);
  const values = frequencies.flatMap((frequency) => [0.0136, reactance(frequency)]);

  const figure = rf.plotResponse(rf.createNetwork({ parameter: "Z", frequencies, values }));

  assertAlmostEquals(Math.min(...drawnTraces(figure)[0].y), 0.0136, 3e-4);
  assert(drawnFrame(figure).y[0] < 0.0136);
});

Deno.test("plotResponse() keeps the milliohms beside one huge value at DC", () => {
  const values = real(1e15, 0.003, 0.002, 0.004);
  const figure = rf.plotResponse(rf.createNetwork({ parameter: "Z", frequencies: steps(0, 1e6, 4), values }));
  assert(drawnFrame(figure).y[0] < 0.002);
});

Deno.test("plotResponse() notes a zero below a logarithmic axis of many decades", () => {
  const values = real(1e10, 1e4, 0, 0.01);
  const figure = rf.plotResponse(rf.createNetwork({ parameter: "Z", frequencies: steps(1e6, 1e6, 4), values }));
  assertMatch(wordsOf(figure), /below the axis: Z11 down to 0 Ω/);
});

Deno.test("plotResponse() lets an infinite VSWR leave the frame, and marks where", () => {
  const figure = rf.plotResponse(onePort(GIGAHERTZ, real(0.2, 0.5, 1, 0.5, 0.1)), { quantity: "vswr" });

  assert(drawnTraces(figure)[0].y[2] > 2 * drawnFrame(figure).y[1]);
  assertClose(drawnTriangles(figure, "above").map((frequency) => frequency / 1e9), [3], 0.01);
  assertMatch(wordsOf(figure), /above the axis: S11 up to ∞/);
});

for (const filler of [-160, -200, -300, -999]) {
  const size = 10 ** (filler / 20);
  const network = fixed("S", [0.1, size, size, 0.9], [50, 75], GIGAHERTZ);

  Deno.test(`plotResponse() fits a dB axis to the real traces beside a filler of ${filler} dB`, () => {
    const figure = rf.plotResponse(network, { entry: ["S11", "S21", "S22"] });
    assert(drawnFrame(figure).y[0] > -40);
    assertMatch(wordsOf(figure), new RegExp(`S21 down to ${filler} dB`));
  });

  Deno.test(`plotResponse() keeps a magnitude axis linear beside a filler of ${filler} dB`, () => {
    assertAlmostEquals(drawnFrame(rf.plotResponse(network, { quantity: "mag" })).y[0], 0, 0.01);
  });
}

Deno.test("plotResponse() shows a real isolation of −170 dB", () => {
  const values = [-170, -165, -160, -155, -150].flatMap((level) => real(0.9, 0.1, 10 ** (level / 20), 0.5));
  const figure = rf.plotResponse(rf.createNetwork({ parameter: "S", frequencies: GIGAHERTZ, values }));
  assert(drawnFrame(figure).y[0] < -170);
});

const rising = onePort(GIGAHERTZ, real(0.001, 0.1, 0.2, 0.3, 1));

for (const name of ["plotResponse", "plotGrid"]) {
  Deno.test(`${name}() says what the user's y domain cuts off`, () => {
    const words = wordsOf(rf[name](rising, { y: { domain: [-30, -5] } }));
    assertMatch(words, /above the axis: S11 up to 0 dB/);
    assertMatch(words, /below the axis: S11 down to -60 dB/);
  });

  Deno.test(`${name}() says what the user's x domain cuts off`, () => {
    assertMatch(wordsOf(rf[name](rising, { x: { domain: [2e9, 3e9] } })), /runs from 1 GHz to 5 GHz/);
  });

  Deno.test(`${name}() has no note on the axes when all is shown`, () => {
    assertNotMatch(wordsOf(rf[name](rising)), /axis|Only a part/);
  });
}

Deno.test("plotResponse() does not mark a value that is beyond the x domain too", () => {
  const figure = rf.plotResponse(rising, { x: { domain: [2e9, 4.1e9] }, y: { domain: [-30, -5] } });
  assertEquals(drawnTriangles(figure, "above"), []);
});

Deno.test("plotResponse() names a limit line that the user's domain leaves out", () => {
  const figure = rf.plotResponse(rising, { limitLines: [{ value: -70 }], y: { domain: [-60, 0] } });
  assertMatch(wordsOf(figure), /Limits outside the view: -70 dB/);
});

Deno.test("plotSmith() says what the user's domain cuts off", () => {
  const scale = { domain: [-0.5, 0.5] };
  assertMatch(wordsOf(rf.plotSmith(rising, { x: scale, y: scale })), /outside the view: S11/);
});

const withNaN = onePort(GIGAHERTZ, real(0.1, 0.2, NaN, 0.3, 0.4));
const active = onePort(GIGAHERTZ, real(1.5, 1.6, 2, 1.7, 1.8));

Deno.test("plotQuality() says what the user's domain cuts off", () => {
  assertMatch(wordsOf(rf.plotQuality(active, { y: { domain: [-1.1, 1.1] } })), /above the axis: Passivity up to 2\./);
});

Deno.test("plotQuality() notes a gap only where the data has one", () => {
  assertMatch(wordsOf(rf.plotQuality(withNaN, quiet)), /A gap/);
  assertNotMatch(wordsOf(rf.plotQuality(active, quiet)), /A gap/);
});

for (const files of [{ withNaN, active }, { active, withNaN }]) {
  Deno.test(`plotQuality() shows the failing file and the unrated one of ${Object.keys(files).join(", ")}`, () => {
    const words = wordsOf(rf.plotQuality(files, quiet));
    assertMatch(words, /Passivity of the worst rated network: 0 %, poor; worst at 3 GHz/);
    assertMatch(words, /Passivity is undetermined for withNaN/);
  });
}

Deno.test("plotResponse() draws a perfect match clear of the frame", () => {
  const figure = rf.plotResponse(fixed("S", [0], 75, GIGAHERTZ), { quantity: "vswr" });
  assert(drawnFrame(figure).y[0] < 0.99);
});

Deno.test("plotResponse() draws no delay on an axis of picoseconds", () => {
  const figure = rf.plotResponse(fixed("S", [0.3], 75, GIGAHERTZ), { quantity: "delay" });
  assertAlmostEquals(drawnFrame(figure).y[1], 1e-12, 2e-14);
});

Deno.test("plotResponse() has no y ticks where no value exists", () => {
  assertEquals(drawnTicks(rf.plotResponse(fixed("S", [NaN], 75, GIGAHERTZ)), "y"), [[]]);
});

Deno.test("plotSmith() draws a dot for a trace that is too short to see", () => {
  const network = onePort([1e9, 2e9], [0.3, 0.2, 0.3001, 0.1999]);
  assertMatch(rf.plotSmith(network, { markers: [] }).svg, /<circle/);
});

Deno.test("plotResponse() keeps a logarithmic magnitude axis for a part of the sweep", () => {
  const network = rf.createNetwork({ parameter: "Z", frequencies: GIGAHERTZ, values: real(1e6, 2, 0.02, 1, 2) });
  assertAlmostEquals(drawnFrame(rf.plotResponse(network, { x: { domain: [2e9, 5e9] } })).y[0], 0.015, 0.004);
});

Deno.test("a figure whose trace and marks lie far off the frame saves as PNG", () =>
  inTemporaryFolder(async (folder) => {
    const path = join(folder, "a.png");
    await rf.plotResponse(rising, { y: { domain: [5, 6] }, marks: [rf.Plot.dot([[2e9, 900]])] }).save(path);
    assertEquals(new TextDecoder().decode((await Deno.readFile(path)).subarray(1, 4)), "PNG");
  }));
