// Where an axis ends, whether it is logarithmic, and where its ticks stand.
import { formatReading, frequencyAxis, plainAxis } from "../../lib/plot/axes.ts";
import { padded } from "../../lib/plot/extent.ts";
import { horizontalScale, verticalScale } from "../../lib/plot/render/axis_scale.ts";
import { fitRange } from "../../lib/plot/render/fit_range.ts";
import { isOnAxis, resolveAxis, shareAlong, valueAlong } from "../../lib/plot/render/resolve_axis.ts";
import { thin } from "../../lib/plot/render/thin.ts";
import { tickChoices, tickWriter } from "../../lib/plot/render/ticks.ts";
import { assert, assertEquals } from "../support/assert.ts";
import { logarithmic } from "../support/circuits.ts";
import { assertClose, steps } from "../support/networks.ts";

const arrays = (lists) => lists.map((list) => Float64Array.from(list));

const FREQUENCY_SCALES = [
  ["a sweep that crowds into the left tenth", [[0, 1, 2, 3, 200]], "log"],
  ["such a sweep of under two decades", [[0, 3, 4, 5, 200]], "linear"],
  ["a sweep whose middle point is past the left tenth", [[1, 2, 30, 31, 200]], "linear"],
  ["a crowded sweep of just two decades", [[2, 2.1, 2.2, 2.3, 200]], "log"],
  ["a sweep whose middle point is just in the left tenth", [[1, 18, 19, 19.5, 200]], "log"],
  ["a sweep whose middle point ends the left tenth", [[1, 18, 20, 21, 200]], "linear"],
  ["a logarithmic sweep over a factor of five", [[2, 3, 4.5, 6.7, 10]], "log"],
  ["a sweep whose middle point alone is out of step", [[1, 1.8, 4.5, 5.6, 10]], "linear"],
  ["a crowded sweep beside an even one", [[1, 2, 3, 4, 200], steps(0, 50, 5)], "linear"],
  ["a logarithmic sweep of five points", [logarithmic(1, 10, 5)], "log"],
  ["a logarithmic sweep after a point at DC", [[0, ...logarithmic(1, 10, 5)]], "log"],
  ["a logarithmic sweep of four points", [logarithmic(1, 10, 4)], "linear"],
  ["a logarithmic sweep over a factor of four", [logarithmic(1, 4, 9)], "linear"],
  ["a logarithmic sweep beside an even one", [logarithmic(1, 10, 5), steps(1, 1, 10)], "linear"],
  ["a sweep with one quarter far too short", [[1, 1.1, 3.2, 5.6, 10]], "linear"],
];

for (const [name, sweeps, scale] of FREQUENCY_SCALES) {
  Deno.test(`the frequency axis of ${name} is ${scale}`, () => {
    assertEquals(frequencyAxis(arrays(sweeps)).scale, scale);
  });
}

Deno.test("the frequency axis spans all the sweeps", () => {
  assertEquals(frequencyAxis(arrays([[3, 4], [2, 5], [4, 9]])).range.domain, [2, 9]);
});

Deno.test("a reading on an axis of texts is the text", () => {
  assertEquals(formatReading({ categories: ["A", "B", "C"] }, 2), "C");
});

const PADDINGS = [
  ["a twentieth at each end", [-30, -10], [-31, -9]],
  ["no negative values to positive ones", [0.5, 20.5], [0, 21.5]],
  ["a tenth of a flat value", [-20, -20 + 1e-9], [-22, -18]],
  ["room to a range that ends at zero", [-20, 0], [-21, 1]],
  ["room to a range that starts at zero", [0, 20], [0, 21]],
  ["a unit range round zero", [0, 0], [-1, 1]],
  ["a unit range where there is no value", [NaN, NaN], [0, 1]],
];

for (const [name, range, expected] of PADDINGS) {
  Deno.test(`padded() adds ${name}`, () => assertClose(padded(range), expected, 1e-9));
}

const RANGES = [
  ["decibels", "a twentieth beyond the levels", [[-50, -30], [-10]], [-52, -8]],
  ["decibels", "1 dB round a flat level", [[-3, -3]], [-4, -2]],
  ["decibels", "room below the levels for a zero", [[-4], [-2, -Infinity]], [-14, -1.4]],
  ["decibels", "no level below −200 dB beside real ones", [[-50, -250, -10]], [-60, -8]],
  ["decibels", "very low levels if there are no others", [[-260, -160]], [-265, -155]],
  ["decibels", "no filler that repeats far below the rest", [[-50, -10], [-160, -160.005]], [-60, -8]],
  ["decibels", "no filler that repeats within one trace", [[-50, -10, -160, -160]], [-60, -8]],
  ["decibels", "a low level that does not repeat", [[-160, -60, -10]], [-167.5, -2.5]],
  ["decibels", "a repeated low level near the rest", [[-160, -160, -130, -10]], [-167.5, -2.5]],
  ["decibels", "a repeated level above −140 dB", [[-110, -110, -10]], [-115, -5]],
  ["decibels", "no level below −200 dB beside one of −140 dB", [[-180, -250, -140]], [-190, -138]],
  ["decibels", "no level below −300 dB beside very low ones", [[-260, -320, -160]], [-270, -155]],
  ["decibels", "100 dB if all values are zero", [[-Infinity]], [-100, 0]],
  ["magnitude", "zero and the peak", [[2], [10, 5]], [0, 10.8]],
  ["magnitude", "a unit range if all values are zero", [[0, 0]], [0, 1]],
  ["vswr", "a good match in full", [[1.1, 1.2]], [0.9958, 1.21]],
  ["vswr", "a perfect match and the peak", [[1.5, 3]], [0.958, 3.1]],
  ["vswr", "about 10 beside a huge peak", [[1.5, 900]], [0.811, 10.45]],
  ["vswr", "twice the best value of a bad match", [[20.5, 900]], [0.16, 43]],
  ["vswr", "1 to 2 for a perfect match", [[1, 1]], [0.98, 2]],
  ["vswr", "1 to 10 for a total reflection", [[1e9, Infinity]], [0.82, 10]],
  ["delay", "all of a range from zero", [[0, 10, 20]], [0, 21]],
  ["delay", "negative delays", [[-30, -10]], [-31, -9]],
  ["delay", "the bulk, and no spike", [[...steps(100, 1, 50), 2000]], [77, 173]],
  ["delay", "a peak of under twenty times the spread", [[...steps(100, 1, 50), 1050]], [52.5, 1097.5]],
  ["delay", "a small bump on a flat delay", [[...Array(50).fill(-100), -80]], [-101, -79]],
  ["passivity", "the limit above a lossy network", [[0.502, 0.6]], [0.452, 1.052]],
  ["passivity", "the limit below an active network", [[1.5, 1.99]], [0.89, 2.09]],
  ["reciprocity", "zero and the peak", [[0.5, 2]], [-0.16, 2.2]],
  ["reciprocity", "no rounding error", [[1e-16]], [-0.08e-3, 1.1e-3]],
];

for (const [rule, name, lists, expected] of RANGES) {
  Deno.test(`an axis of ${rule} shows ${name}`, () => {
    assertClose(fitRange(plainAxis("", { rule }), { values: arrays(lists) }).domain, expected, 1e-9);
  });
}

Deno.test("an axis of impedance reaches down to the reference, and up to five times it", () => {
  const axis = plainAxis("", { rule: "impedance", reference: 75 });
  assertClose(fitRange(axis, { values: arrays([[90, 1e6, -1e6]]) }).domain, [45, 405]);
});

Deno.test("an axis grows to show a limit and the values that it must include, with room beyond them", () => {
  const axis = { ...plainAxis("", { rule: "fixed", domain: [10, 30] }), includes: [4] };
  assertEquals(fitRange(axis, { values: [], levels: [50] }).domain, [3, 51]);
});

const MAGNITUDES = { ...plainAxis("", { rule: "magnitude" }), scale: "auto" };
const isLog = (values, whole) => fitRange(MAGNITUDES, { values: arrays(values), whole: whole && arrays(whole) }).isLog;

Deno.test("magnitudes get a logarithmic axis from a ratio of 300", () => {
  assertEquals([isLog([[2, 590]]), isLog([[2, 610]])], [false, true]);
  assertClose(fitRange(MAGNITUDES, { values: arrays([[3, 2000]]), levels: [1] }).domain, [1, 3000]);
});

Deno.test("a part of a trace has a logarithmic axis only if the whole has one", () => {
  assertEquals([isLog([[2, 20]], [[2, 20, 2000]]), isLog([[2, 20]], [[2, 20, 200]])], [true, false]);
});

Deno.test("rounding error is measured against the largest median of the values above zero", () => {
  assertEquals(isLog([[1e-15, 2e-15], [0, 0, 0, 0, 1, 2, 3, Infinity, Infinity, Infinity, Infinity]]), false);
  assertEquals(isLog([[1e-11, 1, 2, 3, 4]]), true);
});

Deno.test("the user's domain may descend, and one from zero makes a logarithmic axis linear", () => {
  const axis = { ...plainAxis("", { rule: "fixed", domain: [1, 1000] }), scale: "log" };
  const resolved = (userScale) => resolveAxis(axis, { values: arrays([[0, 2, 1000]]) }, userScale);

  assertEquals(resolved({ domain: [100, 5] }), { isLog: true, low: 5, high: 100, descends: true });
  assertEquals(resolved({ domain: [0, 100] }), { isLog: false, low: 0, high: 100, descends: false });
  assertEquals(resolved({ domain: [0, 100], type: "log" }), { isLog: true, low: 2, high: 100, descends: false });
});

const linear = (low, high) => ({ isLog: false, low, high, descends: false });
const planOf = (resolved, userScale = {}, axis = {}) => ({ axis: { ...MAGNITUDES, ...axis }, resolved, userScale });

Deno.test("ticks are the round values on the axis", () => {
  assertEquals(tickChoices(linear(-0.33, 0.52), 4)[0], [-0.2, 0, 0.2, 0.4]);
  assertEquals(tickChoices({ isLog: true, low: 1.5, high: 60 }, 6)[0], [2, 5, 10, 20, 50]);
  assertEquals(tickChoices({ isLog: true, low: 2, high: 6 }, 4)[0], [2, 3, 4, 5, 6]);
  assertEquals(tickChoices({ isLog: true, low: 1e-3, high: 1e7 }, 5)[0], [1e-2, 1, 1e2, 1e4, 1e6]);
});

Deno.test("a tick has a prefix if its axis takes one, and an exponent if any tick needs one", () => {
  const written = (format, unit, ticks) => ticks.map(tickWriter({ format, unit }, ticks));

  assertEquals(written("si", "s", [-5e-10, 0, 1.5e-9]), ["−500 ps", "0 s", "1.5 ns"]);
  assertEquals(written("plain", "dB", [-2000, 0]), ["−2000", "0"]);
  assertEquals(written("plain", "", [-2e6, 0, 5e5]), ["−2e6", "0", "5e5"]);
});

Deno.test("a descending axis is drawn from high to low", () => {
  assertEquals(verticalScale(planOf({ ...linear(2, 9), descends: true }), 300).scale.domain, [9, 2]);
});

Deno.test("the user's own ticks and their format decide the room for the labels", () => {
  const widthOf = (userScale) => verticalScale(planOf(linear(0, 8), userScale), 300).labelWidth;
  assertClose([{}, { ticks: [1.125] }, { tickFormat: (tick) => `level ${tick}` }].map(widthOf), [7, 35, 49], 0.03);
});

Deno.test("an x axis has a tick for about every hundred pixels", () => {
  assertEquals(horizontalScale(planOf(linear(0, 100)), 500, 30).ticks, steps(0, 20, 6));
});

Deno.test("an axis of texts leaves out each second one if they would touch, and those that would stick out", () => {
  const ticksFor = (letters, width, overhang) => {
    const categories = Array(7).fill("x".repeat(letters));
    return horizontalScale(planOf(linear(-0.5, 6.5), {}, { categories }), width, overhang).ticks;
  };

  assertEquals(ticksFor(1, 280, 0), steps(0, 1, 7));
  assertEquals(ticksFor(10, 700, 0), steps(0, 1, 7));
  assertEquals(ticksFor(13, 700, 0), [0, 2, 4, 6]);
  assertEquals(ticksFor(20, 700, 0), [2, 4]);
});

Deno.test("the close labels of a logarithmic axis decide whether its ticks fit", () => {
  const plan = planOf({ isLog: true, low: 1, high: 10, descends: false }, { tickFormat: () => "x".repeat(10) });
  // At 250 pixels to the decade, 1 and 2 are 75 pixels apart, and 2 and 5 are 99.
  assertEquals(horizontalScale(plan, 250, 50).ticks, [1, 10]);
});

Deno.test("thin() keeps the ends, a gap, and the extremes of each measure", () => {
  const flat = new Float64Array(1000);
  const measures = [flat.with(123, 5).with(124, -5).with(500, NaN), flat.with(777, -1)];

  const kept = thin(measures, 100, (index) => index / 1000);

  assert(kept.length <= 100);
  assertEquals(kept.filter((index) => [123, 124, 777, 999].includes(index)), [123, 124, 777, 999]);
  assert(kept.includes(0) && kept.includes(500));
});

Deno.test("the middle of a logarithmic axis is the geometric mean of its ends, and zero lies far below it", () => {
  const axis = { isLog: true, low: 4, high: 100 };

  assertClose([valueAlong(axis, 0.5), shareAlong(axis, 20)], [20, 0.5]);
  assertEquals(shareAlong(axis, -1), -Infinity);
});

Deno.test("a value is on an axis if it is off by no more than rounding", () => {
  const values = [2 - 1e-6, 2 - 1e-12, 9 + 1e-12, 9 + 1e-6, NaN];
  assertEquals(values.map((value) => isOnAxis(linear(2, 9), value)), [false, true, true, false, false]);
});

Deno.test("a logarithmic axis of one positive value runs from half of it to twice it", () => {
  const axis = { ...plainAxis("", { rule: "fixed", domain: [0, 8] }), scale: "log" };

  const { low, high } = resolveAxis(axis, { values: arrays([[0, 8]]) });

  assertEquals([low, high], [4, 16]);
});

Deno.test("where no set of ticks has room, the choices are the two outer ticks and then the first", () => {
  assertEquals(tickChoices(linear(-0.33, 0.52), 4).slice(-2), [[0, 0.5], [0]]);
});

Deno.test("thin() keeps every point of a trace that fits the budget", () => {
  assertEquals(thin([new Float64Array(100)], 100, (index) => index / 100), steps(0, 1, 100));
});

Deno.test("thin() keeps the peak, the notch and the gap of one bucket, wherever they stand in it", () => {
  const values = Float64Array.of(5, 6, 9, 7, NaN, 6, 1, 3, 5);
  assertEquals(thin([values], 5, () => 0), [0, 2, 4, 6, 8]);
});

Deno.test("a value exactly on either end of an axis is on it", () => {
  assertEquals([2, 9].map((value) => isOnAxis(linear(2, 9), value)), [true, true]);
});

Deno.test("the user's domain keeps a logarithmic axis from a ratio of five", () => {
  const axis = { ...plainAxis("", { rule: "fixed", domain: [1, 1000] }), scale: "log" };
  const staysLog = (domain) => resolveAxis(axis, { values: [] }, { domain }).isLog;

  assertEquals([staysLog([2, 9.9]), staysLog([2, 10])], [false, true]);
});

Deno.test("a logarithmic axis with no positive value runs over one decade", () => {
  const axis = { ...plainAxis("", { rule: "fixed", domain: [-3, 0] }), scale: "log" };

  const { low, high } = resolveAxis(axis, { values: arrays([[-3, 0]]) });

  assertEquals([low, high], [1, 10]);
});

Deno.test("a part of a trace has a logarithmic axis as soon as the whole spans a ratio of 300", () => {
  assertEquals([isLog([[2, 20]], [[2, 590]]), isLog([[2, 20]], [[2, 610]])], [false, true]);
});

Deno.test("the user's domain of one value gets room on both sides", () => {
  const { low, high } = resolveAxis(plainAxis("", { rule: "padded" }), { values: [] }, { domain: [-20, -20] });
  assertClose([low, high], [-22, -18]);
});
