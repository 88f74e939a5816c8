// All the data here is simulated.
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { checkedLimitLines, checkedLimits } from "../../lib/analysis/limit_line.ts";
import { describeLimit, describeMargin, judgeLimit, judgeLimits } from "../../lib/analysis/limits.ts";
import { failingStretches, marginsOf, uncoveredEnd } from "../../lib/analysis/margins.ts";
import { normalize } from "../../lib/core.ts";
import { assertEquals, assertMatch, assertThrows } from "../support/assert.ts";
import { assertClose, fixed, quiet, steps } from "../support/networks.ts";
import { delayed, polar } from "../support/phasors.ts";
import { codesOf, messagesOf, traceOf } from "./traces.ts";

/** These values at 10, 20, 30… Hz. */
function curveOf(values) {
  return { frequencies: Float64Array.from(steps(10, 10, values.length)), values: Float64Array.from(values) };
}

const asLists = ({ frequencies, values }) => [[...frequencies], [...values]];

Deno.test("marginsOf() keeps each point in the band, and adds its two edges", () => {
  const margins = marginsOf(curveOf([9, 8, 4, 2, 10, 0]), { bound: "upper", value: 5, from: 25, to: 42.5 });
  assertEquals([...asLists(margins), margins.sweepPoints], [[25, 30, 40, 42.5], [-1, 1, 3, 1], 2]);
});

for (const values of [[170, -160], [-160, 170]]) {
  Deno.test(`an edge in the wrap from ${values[0]}° to ${values[1]}° has the worse margin of the two`, () => {
    const line = { bound: "upper", value: 175, from: 15 };
    assertEquals(marginsOf(curveOf(values), { ...line, quantity: "deg" }).values[0], 5);
  });
}

Deno.test("an edge lies on the straight line in a step under 180°, or in any step of another quantity", () => {
  const line = { bound: "upper", value: 175, from: 15 };
  assertEquals(marginsOf(curveOf([170, 0]), { ...line, quantity: "deg" }).values[0], 90);
  assertEquals(marginsOf(curveOf([170, -160]), { ...line, quantity: "unwrapped" }).values[0], 170);
});

Deno.test("rounding does not fail a limit of 0 dB or 0°, but a tiny delay fails a limit of 0 s", () => {
  const marginOf = (quantity) => marginsOf(curveOf([1e-13]), { bound: "upper", value: 0, quantity }).values[0];
  assertEquals(["db", "deg", "delay"].map(marginOf), [0, 0, -1e-13]);
});

Deno.test("the rounding that is forgiven grows with the size of a negative limit", () => {
  const { values } = marginsOf(curveOf([-80 + 4e-11, -80 + 4e-10]), { bound: "upper", value: -80, quantity: "db" });
  assertEquals([...values].map(Math.sign), [0, -1]);
});

for (const [bound, sign] of [["upper", 1], ["lower", -1]]) {
  Deno.test(`failingStretches() goes from crossing to crossing of the ${bound} limit`, () => {
    const curve = curveOf([4, 8, 7, 3, 2, 8].map((value) => sign * value));

    const [frequencies, values] = asLists(failingStretches(curve, { bound, value: sign * 5 }));

    assertEquals(frequencies, [12.5, 20, 30, 35, 35, 55, 60, 60]);
    assertEquals(values, [5, 8, 7, 5, NaN, 5, 8, NaN].map((value) => sign * value));
  });
}

const S11_LIMIT = { entry: "S11", quantity: "db", bound: "upper", value: -10 };

const DESCRIPTIONS = {
  "S11 ≤ -10 dB": {},
  "S11 ≥ -10 dB, from 1 GHz": { bound: "lower", from: 1e9 },
  "S11 ≤ -10 dB, up to 2 GHz": { to: 2e9 },
  "S11 ≤ -10 dB, 1 GHz to 2 GHz": { from: 2e9, to: 1e9 },
  "S11 delay ≤ 1.5 ns": { quantity: "delay", value: 1.5e-9 },
  "S11 vswr ≤ 2": { quantity: "vswr", value: 2 },
};

for (const [text, fields] of Object.entries(DESCRIPTIONS)) {
  Deno.test(`describeLimit() gives "${text}"`, () => {
    assertEquals(describeLimit({ ...S11_LIMIT, ...fields }), text);
  });
}

/** Judges one entry that a frame holds several times, with these levels in dB. */
function verdictOnRepeats(levels) {
  const traces = levels.map((level) => traceOf([1e9], () => polar(10 ** (level / 20), 40)));
  return judgeLimit({ traces: () => traces }, S11_LIMIT, quiet);
}

Deno.test("the worst counts of an entry that occurs several times", () => {
  assertEquals(describeMargin(verdictOnRepeats([-20, -8.76543, -15])), "margin -1.235 dB at 1 GHz");
});

Deno.test("missing data is the worst of an entry that occurs several times", () => {
  assertEquals(describeMargin(verdictOnRepeats([-20, NaN, -5])), "there is no value at 1 GHz");
});

Deno.test("a verdict on Z is in ohms, unless Z is normalized", () => {
  const load = fixed("Z", [150], 75);
  const limit = { entry: "Z11", quantity: "mag", bound: "upper", value: 3 };

  const verdicts = [load, normalize(load)].map((network) => judgeLimit(datasetOf(network), limit, quiet));

  assertEquals(verdicts.map(({ label }) => label), ["Z11 mag ≤ 3 Ω", "Z11 mag ≤ 3"]);
  assertClose(verdicts.map(({ margin }) => margin), [-147, 1]);
});

Deno.test("a verdict on a delay warns of a sweep that is too coarse", () => {
  const trace = traceOf(steps(1e7, 1e7, 5), (frequency) => delayed(0.5, 45e-9, frequency));
  const limit = { ...S11_LIMIT, quantity: "delay", value: 50e-9 };
  assertEquals(codesOf((options) => judgeLimits({ traces: () => [trace] }, [limit], options)), ["coarse-sweep"]);
});

Deno.test("an unknown field is refused in a later line too, which the error names", () => {
  const lines = [S11_LIMIT, { ...S11_LIMIT, label: "match", form: 1e9 }];
  assertThrows(() => checkedLimits(lines), RangeError, 'Limit line 2 ("match") has the unknown field "form"');
});

Deno.test("an empty cell for the quantity means the usual one", () => {
  assertEquals(checkedLimits([{ ...S11_LIMIT, quantity: null }])[0].quantity, "db");
});

Deno.test("failingStretches() marks nothing where a curve only touches its limit", () => {
  assertEquals(asLists(failingStretches(curveOf([4, 5, 3]), { bound: "upper", value: 5 })), [[], []]);
  assertEquals(asLists(failingStretches(curveOf([7, 5, 6]), { bound: "lower", value: 5 })), [[], []]);
});

Deno.test("a step of phase is a wrap only if it is over 180°", () => {
  const line = { bound: "upper", value: 175, from: 15, quantity: "deg" };
  const edgeMarginTo = (degrees) => marginsOf(curveOf([170, degrees]), line).values[0];
  assertEquals([edgeMarginTo(-10), edgeMarginTo(-11)], [95, 5]);
});

Deno.test("the bound and the quantity of a line may be in any letter case", () => {
  const [{ bound, quantity }] = checkedLimits([{ ...S11_LIMIT, bound: "Upper", quantity: "VSWR" }]);
  assertEquals([bound, quantity], ["upper", "vswr"]);
});

Deno.test("a line to draw may have empty cells for its entry and its label", () => {
  const [{ entry, label }] = checkedLimitLines([{ value: -3, entry: null, label: null }]);
  assertEquals([entry, label], [undefined, undefined]);
});

const LOAD = datasetOf(fixed("S", [0.1], 75, [1e9, 2e9]));

Deno.test("a verdict with an empty label says what the limit asks", () => {
  assertEquals(judgeLimit(LOAD, { ...S11_LIMIT, label: "" }, quiet).label, "S11 ≤ -10 dB");
});

Deno.test("a verdict spells its entry as the data does", () => {
  assertEquals(judgeLimit(LOAD, { ...S11_LIMIT, entry: "s1_1" }, quiet).entry, "S11");
});

Deno.test("a band that holds no point is worst at its lower end", () => {
  assertEquals(judgeLimit(LOAD, { ...S11_LIMIT, from: 1.2e9, to: 1.8e9 }, quiet).worstFrequency, 1.2e9);
});

Deno.test("the warning of missing data has no control character from the label", () => {
  const limit = { ...S11_LIMIT, to: 3e9, label: "match\x1b[2J" };
  const warning = messagesOf((options) => judgeLimits(LOAD, [limit], options));
  assertMatch(warning, /^The limit "match\P{Cc}+$/u);
});

Deno.test("describeMargin() gives a delay to four digits", () => {
  assertEquals(describeMargin({ margin: 1.234567e-9, unit: "s", worstFrequency: 1e9 }), "margin 1.235 ns at 1 GHz");
});

Deno.test("a band keeps an end at DC, may be open by infinity, and has no end in an empty cell", () => {
  const bands = [{ from: 0, to: Infinity }, { from: null, to: 0 }];
  const limits = checkedLimits(bands.map((band) => ({ ...S11_LIMIT, ...band })));
  assertEquals(limits.map(({ from, to }) => [from, to]), [[0, Infinity], [undefined, 0]]);
});

Deno.test("a line with no entry gets no quantity, so that it suits any figure", () => {
  assertEquals(checkedLimitLines([{ value: 2 }])[0].quantity, undefined);
});

for (const value of [NaN, Infinity]) {
  Deno.test(`a line at ${value} is refused`, () => {
    assertThrows(() => checkedLimits([{ ...S11_LIMIT, value }]), RangeError, "needs a value that is a number");
  });
}

Deno.test("a verdict that lacks data is worst where the data is missing", () => {
  const spoiled = traceOf([1e9, 2e9, 3e9], (frequency) => frequency === 2e9 ? [NaN, NaN] : [0.1, 0.2]);

  assertEquals(judgeLimit({ traces: () => [spoiled] }, S11_LIMIT, quiet).worstFrequency, 2e9);
  assertEquals(judgeLimit(LOAD, { ...S11_LIMIT, to: 3e9 }, quiet).worstFrequency, 3e9);
});

Deno.test("a label that a table holds as a number becomes text", () => {
  assertEquals(judgeLimit(LOAD, { ...S11_LIMIT, label: 7 }, quiet).label, "7");
});

for (const [side, error] of [["inside", 1e-6], ["outside", -1e-6]]) {
  Deno.test(`a band whose ends lie ${side} those of the sweep by rounding alone has just its points`, () => {
    const curve = { frequencies: Float64Array.of(1e9, 2e9), values: Float64Array.of(-12, -15) };
    const line = { ...S11_LIMIT, from: 1e9 + error, to: 2e9 - error };

    assertEquals(uncoveredEnd(curve.frequencies, line), undefined);
    assertEquals(asLists(marginsOf(curve, line)), [[1e9, 2e9], [2, 5]]);
  });
}
