import * as rf from "../../mod.ts";
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { polarChart } from "../../lib/plot/charts/polar.ts";
import { smithChart } from "../../lib/plot/charts/smith.ts";
import { visibleArc } from "../../lib/plot/curves.ts";
import { immittanceText } from "../../lib/plot/immittance_text.ts";
import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertMatch,
  assertStringIncludes,
  assertThrows,
} from "../support/assert.ts";
import { assertClose, fixed, listen, randomNetwork } from "../support/networks.ts";
import { minus, over, plus, polar, size, times } from "../support/phasors.ts";
import { filesOf, firstPanel, labelsIn } from "./charts.ts";
import { onePort, wordsOf } from "./support.ts";

const load = rf.createNetwork({ parameter: "Z", frequencies: [1e9], values: [30, 40], references: 75 });

Deno.test("plotSmith() reads a marker in ohms, on the port's own reference", () => {
  assertMatch(wordsOf(rf.plotSmith(load)), /normalized to 75 Ω.*S11 gives Z = 30 \+ j40 Ω/);
});

Deno.test("plotSmith() reads a marker in siemens on the admittance grid", () => {
  assertStringIncludes(wordsOf(rf.plotSmith(load, { chart: "admittance" })), "S11 gives Y = 12 − j16 mS");
});

Deno.test("plotSmith() names the reference of each port if they differ", () => {
  const matched = fixed("S", [0, 0, 0, 0], [50, 75]);
  assertStringIncludes(wordsOf(rf.plotSmith(matched)), "50 Ω for S11, 75 Ω for S22");
});

Deno.test("plotSmith() refuses a marker outside the sweep", () => {
  assertThrows(() => rf.plotSmith(load, { markers: [2.4] }), RangeError, "no data at 2.4 Hz");
});

const smithOf = (network, options = {}) => smithChart([datasetOf(network)], options);
const polarOf = (network, options = {}) => polarChart([datasetOf(network)], options);

Deno.test("a Smith chart reads each end of the sweep on each port's own reference", () => {
  const values = [[30, 40], [0, 0], [0, 0], [90, -20], [10, -5], [0, 0], [0, 0], [200, 70]].flat();
  const loads = rf.createNetwork({ parameter: "Z", frequencies: [1e9, 2e9], values, references: [50, 75] });

  assertEquals(smithOf(loads).notes, [
    "M1, 1 GHz: S11 gives Z = 30 + j40 Ω; S22 gives Z = 90 − j20 Ω",
    "M2, 2 GHz: S11 gives Z = 10 − j5 Ω; S22 gives Z = 200 + j70 Ω",
  ]);
});

Deno.test("a Smith chart marks the ends of four traces, and not of five", () => {
  assertEquals([4, 5].map((ports) => firstPanel(smithOf(randomNetwork(1, ports))).markers.length), [2, 0]);
});

Deno.test("a Smith chart names the open or the short that has no number", () => {
  const openAndShort = fixed("S", [1, 0, 0, -1], [50, 75]);
  assertEquals(smithOf(openAndShort).notes, ["M1, 1 GHz: S11 gives an open; S22 gives Z = 0 Ω"]);
  assertEquals(smithOf(openAndShort, { chart: "admittance" }).notes, [
    "M1, 1 GHz: S11 gives Y = 0 mS; S22 gives a short",
  ]);
});

Deno.test("a Smith chart on a solver's impedances reads normalized values", () => {
  // An impedance of 1 + j2 has the reflection 0.5 + j0.5.
  const solved = rf.createNetwork({ parameter: "S", frequencies: [1e9], values: [0.5, 0.5], portImpedances: [40, 9] });

  assertEquals(smithOf(solved).subtitle, "Grid normalized to the solver's port impedance");
  assertEquals(smithOf(solved).notes, ["M1, 1 GHz: S11 gives Z = 1 + j2, normalized"]);
  assertEquals(smithOf(solved, { chart: "admittance" }).notes, ["M1, 1 GHz: S11 gives Y = 0.2 − j0.4, normalized"]);
});

Deno.test("a Smith chart of power waves reads the load on the impedance of each point", () => {
  const impedances = [[40, 9], [25, -30]];
  const values = impedances.flatMap(([re, im]) => over(minus([30, 40], [re, -im]), plus([30, 40], [re, im])));
  const fields = { portImpedances: impedances.flat(), waves: "power" };

  const chart = smithOf(rf.createNetwork({ parameter: "S", frequencies: [1e9, 2e9], values, ...fields }));

  assertEquals(chart.subtitle, "Grid normalized to the port's R + jX, as (Z + jX) / R");
  assertEquals(chart.notes, ["M1, 1 GHz: S11 gives Z = 30 + j40 Ω", "M2, 2 GHz: S11 gives Z = 30 + j40 Ω"]);
});

Deno.test("a Smith chart holds a reflection of up to 3, and says if there is a larger one", () => {
  const [held, cut] = [2.9, 30].map((gamma) => smithOf(fixed("S", [0.1, 0, 0, -gamma]), { markers: [] }));

  for (const chart of [held, cut]) assertAlmostEquals(firstPanel(chart).reach, 3.1, 0.1);
  assertEquals([held.notes, cut.notes], [[], ["Where |Γ| is over 3, the trace is off the chart."]]);
});

const ONE = [1, 0];
const S11 = polar(0.65, -95);
const S12 = polar(0.035, 40);
const S21 = polar(5, 115);
const S22 = polar(0.8, -35);
const GAMMA_OPT = polar(0.4, 130);

/** A transistor that is not stable for all loads. Only its last point has the values above. */
const transistor = rf.createNetwork({
  parameter: "S",
  frequencies: [1e9, 2e9],
  values: [S22, S21, S12, S11, S11, S12, S21, S22].flat(),
  references: [40, 75],
  noise: {
    frequencies: [0.5e9, 2.1e9],
    nfMinDb: [0.5, 1.2],
    gammaOpt: [0, 0, ...GAMMA_OPT],
    rn: [5, 12],
    reference: 40,
  },
});
const circlesOf = (wanted, network = transistor) => smithOf(network, { markers: [], circles: wanted });
const pointsOn = ({ centre, radius }) =>
  [10, 130, 250].map((angle) => plus([centre.re, centre.im], polar(radius, angle)));

/** The reflection at the port of `near`, with `termination` at the port of `far`. */
function lookingIn(near, far, termination) {
  return plus(near, over(times(times(S12, S21), termination), minus(ONE, times(far, termination))));
}

Deno.test("each stability circle gives a total reflection at the other port", () => {
  const chart = circlesOf({ frequency: 2e9, stability: true });

  const [source, load] = firstPanel(chart).circles;
  assertClose(pointsOn(source).map((gamma) => size(lookingIn(S22, S11, gamma))), [1, 1, 1]);
  assertClose(pointsOn(load).map((gamma) => size(lookingIn(S11, S22, gamma))), [1, 1, 1]);
  assertEquals(chart.legend.slice(2), [
    { label: "Source stability", stroke: source.stroke },
    { label: "Load stability", stroke: load.stroke },
  ]);
});

Deno.test("the note says on which side of each stability circle a port is stable", () => {
  // With S11 = 0, the loads inside the circle round Γ = 0.8/(0.64 − 1.44) are the stable ones.
  const { notes } = circlesOf({ stability: true }, fixed("S", [0, 0.3, 4, 0.8]));
  const { notes: usual } = circlesOf({ frequency: 2e9, stability: true });

  assertEquals(notes, [
    "Circles at 1 GHz. Stable sources lie inside their circle. Stable loads lie inside their circle.",
  ]);
  assertEquals(usual, [
    "Circles at 2 GHz. Stable sources lie outside their circle. Stable loads lie outside their circle.",
  ]);
});

Deno.test("a stability circle that is off the chart leaves the verdict to the other port's reflection", () => {
  const [note] = circlesOf({ stability: true }, fixed("S", [0.2, 0.01, 0.5, 1.5])).notes;
  const [turned] = circlesOf({ stability: true }, fixed("S", [1.5, 0.5, 0.01, 0.2])).notes;
  const [stable] = circlesOf({ stability: true }, fixed("S", [0.2, 0.01, 0.5, 0.3])).notes;

  assertStringIncludes(note, "The source stability circle is off the chart: no passive source is stable.");
  assertStringIncludes(turned, "The load stability circle is off the chart: no passive load is stable.");
  assertMatch(stable, /every passive source is stable.*every passive load is stable/);
});

Deno.test("each source on a gain circle gives the available gain of its label", () => {
  const [circle] = firstPanel(circlesOf({ frequency: 2e9, gain: [17] })).circles;

  assertEquals(circle.label, "17 dB");
  for (const source of pointsOn(circle)) {
    const mismatch = size(minus(ONE, times(S11, source))) ** 2 * (1 - size(lookingIn(S22, S11, source)) ** 2);
    assertAlmostEquals(10 * Math.log10(25 * (1 - size(source) ** 2) / mismatch), 17, 1e-9);
  }
});

Deno.test("a gain above the maximum available one gets a sentence, and no circle", () => {
  // A matched amplifier has at most |S21|², which is 20 dB.
  const chart = circlesOf({ gain: [19, 21, 60] }, fixed("S", [0, 0.01, 10, 0]));

  assertEquals(labelsIn(firstPanel(chart).circles), ["19 dB"]);
  assertMatch(chart.notes[0], /Available gain: no passive source gives 21 dB.*no passive source gives 60 dB/);
});

Deno.test("each source on a noise circle gives the noise figure of its label, on the input's reference", () => {
  const admittanceOf = (gamma) => over(minus(ONE, gamma), times([40, 0], plus(ONE, gamma)));
  const [circle] = firstPanel(circlesOf({ frequency: 2e9, noise: [2] })).circles;

  for (const source of pointsOn(circle).map(admittanceOf)) {
    const factor = 10 ** 0.12 + 12 / source[0] * size(minus(source, admittanceOf(GAMMA_OPT))) ** 2;
    assertAlmostEquals(10 * Math.log10(factor), 2, 1e-9);
  }
});

Deno.test("the cross is Γopt at the nearest noise frequency, which the note gives", () => {
  const chart = circlesOf({ frequency: 2e9, noise: [1] });

  const [{ re, im }] = firstPanel(chart).crosses;
  assertClose([re, im], GAMMA_OPT);
  assertEquals(chart.notes, [
    "Circles at 2 GHz. Noise figure: no passive source gives 1 dB. × is Γopt, with a noise figure of 1.2 dB at 2.1 GHz.",
  ]);
});

Deno.test("a misspelt option of the circles is a warning", () => {
  const circles = { frequency: 2e9, stability: true, gain: [], noise: [], gains: [3] };
  assertEquals(listen((options) => smithOf(transistor, { ...options, circles })).codes, ["unknown-option"]);
});

Deno.test("circles are refused on a solver's impedances", () => {
  const solved = rf.createNetwork({ ...fixed("S", [0.2, 0.1, 2, 0.3]), portImpedances: [40, 9, 60, -5] });
  assertThrows(() => circlesOf({ stability: true }, solved), Error, "draw circles");
});

Deno.test("circles are refused for several files", () => {
  assertThrows(() => smithChart(filesOf(transistor, transistor), { circles: {} }), RangeError, "circles for 2 files");
});

Deno.test("the arc of a large circle runs across the chart from rim to rim", () => {
  const arc = visibleArc({ centre: { re: 30, im: -40 }, radius: 49.7 });

  assertClose([size(arc[0]), size(arc.at(-1))], [1, 1], 0.02);
  assertClose(arc[(arc.length - 1) / 2], [0.18, -0.24], 1e-9);
});

Deno.test("a circle that misses the chart, or has no finite radius, has no arc", () => {
  for (const radius of [3, 7, 0, NaN, Infinity]) assertEquals(visibleArc({ centre: { re: 3, im: 4 }, radius }), []);
});

Deno.test("a polar chart reads each entry as a magnitude in its own unit, and an angle", () => {
  const first = [polar(3000, 20), polar(2, -50), polar(7, 120), polar(0.005, -170)];
  const values = [...first.toReversed(), ...first].flat();

  const chart = polarOf(rf.createNetwork({ parameter: "H", frequencies: [1e9, 2e9], values }), { markers: [2e9] });

  assertEquals(chart.title, "H parameters: magnitude and phase");
  assertEquals(chart.notes, [
    "M1, 2 GHz: H11 = 3 kΩ ∠ 20°; H12 = 2 ∠ -50°; H21 = 7 ∠ 120°; H22 = 5 mS ∠ -170°",
    "Units differ: H11 in Ω; H12, H21 with no unit; H22 in S.",
  ]);
});

Deno.test("the rings of a polar chart have the unit that all its entries share", () => {
  const unitOf = (parameter) => firstPanel(polarOf(fixed(parameter, [3, 2, 7, 5]))).grid.unit;
  assertEquals(["Z", "Y", "H"].map(unitOf), ["Ω", "S", ""]);
});

const RINGS = [
  [1.001, [0.2, 0.4, 0.6, 0.8, 1]],
  [1.02, [0.5, 1, 1.5]],
  [0.031, [0.01, 0.02, 0.03, 0.04]],
  [730, [200, 400, 600, 800]],
  [0, [0.2, 0.4, 0.6, 0.8, 1]],
];

for (const [largest, rings] of RINGS) {
  Deno.test(`the rings of a polar chart reach a magnitude of ${largest} in round steps`, () => {
    const { grid, reach } = firstPanel(polarOf(onePort([1, 2], [0, 0, ...polar(largest, 130)])));

    assertClose(grid.rings, rings);
    assert(reach > rings.at(-1) && reach < 1.3 * rings.at(-1));
  });
}

Deno.test("the conversion for the circles passes its warning on", () => {
  // An impedance of minus the reference has no S.
  const active = fixed("Z", [-50, 0, 0, 30]);
  const warningsWith = (more) => listen((options) => smithOf(active, { ...options, ...more })).warnings.length;

  assertEquals(warningsWith({ circles: {} }), warningsWith({}) + 1);
});

Deno.test("a Smith chart shows a reflection of 3, and says that a larger one is off the chart", () => {
  const notesOf = (reflection) => smithChart(filesOf(fixed("S", [reflection])), { markers: [] }).notes;

  assertEquals(notesOf(-3), []);
  assertEquals(notesOf(-3.1), ["Where |Γ| is over 3, the trace is off the chart."]);
});

Deno.test("a reading has four digits, also on a reference that is not known", () => {
  // A reflection of 1/7 is that of 4/3 times the reference.
  const gamma = { re: 1 / 7, im: 0 };

  assertEquals(immittanceText(50, gamma, 0, false), "Z = 66.67 Ω");
  assertEquals(immittanceText(70, gamma, 0, true), "Y = 10.71 mS");
  assertEquals(immittanceText("unknown", gamma, 0, false), "Z = 1.333, normalized");
});

Deno.test("the rings of a polar chart reach the largest entry, whichever it is", () => {
  assertClose(firstPanel(polarOf(fixed("S", [0.1, 0.2, 3.7, 0.4]))).grid.rings, [1, 2, 3, 4]);
});

Deno.test("a Smith chart of values that do not exist still holds the unit circle", () => {
  const { reach } = firstPanel(smithOf(onePort([1e9], [NaN, NaN]), { markers: [] }));
  assert(reach > 1 && reach < 1.3);
});

Deno.test("one level of gain may be given without a list", () => {
  assertEquals(labelsIn(firstPanel(circlesOf({ frequency: 2e9, gain: 17 })).circles), ["17 dB"]);
});

Deno.test("a polar chart marks the ends of the sweep, unless the list of markers is empty", () => {
  const sweep = fixed("S", [0.3], 50, [1e9, 2e9, 3e9]);
  const markedWith = (options) => firstPanel(polarOf(sweep, options)).markers.map(({ frequency }) => frequency);

  assertEquals([markedWith({}), markedWith({ markers: [] })], [[1e9, 3e9], []]);
});

Deno.test("a polar chart says that it leaves entries out", () => {
  assertMatch(polarOf(randomNetwork(1, 4)).notes.at(-1), /^Showing 4 of 16 entries/);
});

Deno.test("stability: false draws no stability circle", () => {
  assertEquals(firstPanel(circlesOf({ frequency: 2e9, stability: false })).circles, []);
});

/** Its best source is 60 Ω at 1 GHz, which is the first of three noise frequencies. */
const withOwnNoiseReference = rf.createNetwork({
  ...fixed("S", [0.2, 0.1, 2, 0.3], [40, 75]),
  noise: {
    frequencies: [1e9, 5e9, 9e9],
    nfMinDb: [0.5, 1.2, 2],
    gammaOpt: [0, 0, 0.3, 0.1, 0.5, 0.2],
    rn: [5, 12, 20],
    reference: 60,
  },
});

Deno.test("Γopt is moved from the reference of the noise data to that of the input", () => {
  const [{ re, im }] = firstPanel(circlesOf({ frequency: 1e9, noise: [] }, withOwnNoiseReference)).crosses;
  assertClose([re, im], [(60 - 40) / (60 + 40), 0]);
});

Deno.test("with no frequency given, the noise circles are at that of the other circles", () => {
  assertEquals(circlesOf({ noise: [] }, withOwnNoiseReference).notes, [
    "Circles at 1 GHz. × is Γopt, with a noise figure of 0.5 dB at 1 GHz.",
  ]);
});

Deno.test("noise circles of a frame are refused, with the way to keep the noise data", () => {
  const fromFrame = { ...datasetOf(transistor), isFromFrame: true };
  assertThrows(() => smithChart([fromFrame], { circles: { noise: [2] } }), TypeError, "read the file with readNetwork");
});
