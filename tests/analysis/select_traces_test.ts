// All the data here is simulated.
import { channelTraces } from "../../lib/analysis/channel_traces.ts";
import { compareDevices } from "../../lib/analysis/compare_devices.ts";
import { comparedKind } from "../../lib/analysis/compared_kind.ts";
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { isRoundTrip, metresPerSecond } from "../../lib/analysis/distance.ts";
import { gainColumns } from "../../lib/analysis/gain.ts";
import { judgeLimits } from "../../lib/analysis/limits.ts";
import { partImpedances } from "../../lib/analysis/part_impedance.ts";
import { qualityMetrics } from "../../lib/analysis/quality.ts";
import { QUANTITIES, usualQuantity } from "../../lib/analysis/quantity.ts";
import { returnLossOf } from "../../lib/analysis/return_loss.ts";
import { selectTraces, timeTraces } from "../../lib/analysis/select_traces.ts";
import { stabilityColumns } from "../../lib/analysis/stability.ts";
import { throughPathColumns } from "../../lib/analysis/through_paths.ts";
import { isNamed, isReflection, pickTraces, reflectionsOf, tracesOf } from "../../lib/analysis/trace.ts";
import { normalize } from "../../lib/core.ts";
import { assert, assertEquals, assertNotMatch, assertThrows } from "../support/assert.ts";
import { entryOf, sampled } from "../support/circuits.ts";
import { assertClose, fixed, quiet, randomNetwork } from "../support/networks.ts";
import { polar } from "../support/phasors.ts";
import { codesOf, traceOf } from "./traces.ts";

const namesOf = (traces) => traces.map(({ entry }) => entry);

Deno.test("a trace has the references, the names and the values of its own row and column", () => {
  const network = randomNetwork(2, 3, { references: [20, 50, 90], portNames: ["in", "out", "tap"] }, 2);

  const { entry, rRow, rCol, rowName, colName, pairs } = tracesOf(network)[5];

  assertEquals([entry, rRow, rCol, rowName, colName], ["S23", 50, 90, "out", "tap"]);
  assertEquals([...pairs()], [...entryOf(network, 2, 3, 0), ...entryOf(network, 2, 3, 1)]);
});

Deno.test("a dataset has a label for its file only if it has a file", () => {
  const network = randomNetwork(2, 1);
  assertEquals([datasetOf(network).labels(), datasetOf(network, "a.s1p").labels()], [{}, { file: "a.s1p" }]);
});

Deno.test("timeTraces() gives a trace the entries of its own column", () => {
  const [trace] = timeTraces(datasetOf(randomNetwork(2, 3)), { entry: "S23" });
  assertEquals(namesOf(trace.column), ["S13", "S23", "S33"]);
});

/** Its strongest entries are a reflection, and paths that do not leave the first port. */
const SPLITTER = datasetOf(fixed("S", [0.9, 0.8, 0.1, 0.2, 0.1, 0.95, -0.3, 0.85, 0.1]));

Deno.test("a channel is by default the strongest path out of the first port", () => {
  assertEquals(namesOf(channelTraces(SPLITTER, {})), ["S31"]);
});

Deno.test("a channel is each entry that is named", () => {
  assertEquals(namesOf(channelTraces(SPLITTER, { entry: ["S23", "S21"] })), ["S23", "S21"]);
});

const MODES = ["D1,2", "D3,4", "C1,2", "C3,4"];

Deno.test("a channel in mixed mode is differential, though a conversion is stronger", () => {
  const entries = Array(16).fill(0.4);
  entries[4] = 0.1;
  const pair = { ...fixed("S", entries), modes: MODES };
  assertEquals(namesOf(channelTraces(datasetOf(pair), {})), ["SDD21"]);
});

Deno.test("a wave that comes back to its own pair makes a round trip, in either mode", () => {
  const traces = tracesOf({ ...randomNetwork(2, 4), modes: MODES });
  const expected = ["SDD11", "SDC11", "SDD22", "SDC22", "SCD11", "SCC11", "SCD22", "SCC22"];
  assertEquals(namesOf(traces.filter(isRoundTrip)), expected);
});

for (const velocityFactor of [0, -0.5, 1.01]) {
  Deno.test(`a velocityFactor of ${velocityFactor} is refused`, () => {
    assertThrows(() => metresPerSecond(SPLITTER.traces()[0], velocityFactor), RangeError, `but is ${velocityFactor}`);
  });
}

Deno.test("the kind to compare is the one that is named, or else the source's own, or Z for waves", () => {
  assertEquals(comparedKind("H", { parameter: "Y" }), "Y");
  assertEquals(["H", "S", "T"].map((own) => comparedKind(own, {})), ["H", "Z", "Z"]);
});

Deno.test("the usual quantity is dB for waves, and the magnitude for other kinds", () => {
  assertEquals(["S", "T", "Z", "ABCD"].map(usualQuantity), ["db", "db", "mag", "mag"]);
});

/** Its phase falls by 36° in each 100 MHz, from −170° through the wrap. */
const TURNING = traceOf([0, 1e8, 2e8], (frequency) => polar(0.6, -170 - 36 * frequency / 1e8));
const [RE, IM] = polar(0.6, 154);

/** The name, the unit for an entry in ohms, and the value at 100 MHz. */
const EXPECTED_QUANTITIES = {
  db: ["Magnitude", "dBΩ", 20 * Math.log10(0.6)],
  mag: ["Magnitude", "Ω", 0.6],
  deg: ["Phase", "°", 154],
  unwrapped: ["Unwrapped phase", "°", -206],
  re: ["Real part", "Ω", RE],
  im: ["Imaginary part", "Ω", IM],
  vswr: ["VSWR", "", 4],
  delay: ["Group delay", "s", 1e-9],
};

for (const [quantity, [name, unit, value]] of Object.entries(EXPECTED_QUANTITIES)) {
  Deno.test(`the quantity ${quantity} has its name, its unit and its value`, () => {
    const rule = QUANTITIES[quantity];
    assertEquals([rule.name, rule.unit("Ω")], [name, unit]);
    assertClose([rule.values(TURNING, quiet)[1]], [value]);
  });
}

/** Each port has the negative of its reference at 2 GHz, so there is no S there. */
const WITHOUT_S = sampled([1e9, 2e9, 3e9], (frequency) => {
  return frequency === 2e9 ? [[-30, 0], [0, 0], [0, 0], [-75, 0]] : [[40, 9], [5, 2], [20, -7], [60, 3]];
}, { parameter: "Z", references: [30, 75] });
const S21_LIMIT = { entry: "S21", quantity: "db", bound: "upper", value: 0, to: 1e9 };

const USERS_OF_S = {
  selectTraces: (options) => selectTraces(datasetOf(WITHOUT_S), { ...options, entry: "S21" }),
  timeTraces: (options) => timeTraces(datasetOf(WITHOUT_S), options),
  channelTraces: (options) => channelTraces(datasetOf(WITHOUT_S), options),
  compareDevices: (options) => compareDevices(WITHOUT_S, randomNetwork(2, 2), 1e-6, options),
  gainColumns: (options) => gainColumns(WITHOUT_S, options),
  judgeLimits: (options) => judgeLimits(datasetOf(WITHOUT_S), [S21_LIMIT], options),
  partImpedances: (options) => partImpedances(WITHOUT_S, { ...options, connection: "series" }),
  qualityMetrics: (options) => qualityMetrics(WITHOUT_S, options),
  stabilityColumns: (options) => stabilityColumns(WITHOUT_S, options),
  throughPathColumns: (options) => throughPathColumns(WITHOUT_S, options),
};

for (const [name, work] of Object.entries(USERS_OF_S)) {
  Deno.test(`${name}() passes on the warning of a conversion to S that does not exist`, () => {
    assert(codesOf(work).includes("no-result"));
  });
}

Deno.test("an entry of modes that is missing points to toMixedMode only if the source has no modes", () => {
  const pick = (names, wanted) => () => pickTraces(names.map((entry) => ({ entry })), wanted);

  assertThrows(pick(["S11", "S21"], "sdd21"), RangeError, "S11, S21. Convert to mixed mode with toMixedMode");
  assertThrows(pick(["Z11"], "ZDD11"), RangeError, "toMixedMode");
  assertThrows(pick(["Y11"], "YCC11"), RangeError, "toMixedMode");
  assertNotMatch(assertThrows(pick(["S11", "SDD11"], "SDD21")).message, /toMixedMode/);
  assertNotMatch(assertThrows(pick(["S11", "S21"], "S31")).message, /toMixedMode/);
});

Deno.test("reflectionsOf() refuses a source that has only transmissions", () => {
  const transmissions = SPLITTER.traces().slice(1, 4);
  assertThrows(() => reflectionsOf(transmissions, {}, "draw the VSWR"), RangeError, "Cannot draw the VSWR of S12");
});

Deno.test("compareDevices() passes on the warning of a change of reference that does not exist", () => {
  // A reflection of −3 on 100 Ω is −50 Ω, which has none on 50 Ω.
  const codes = codesOf((options) => compareDevices(fixed("S", [0.2]), fixed("S", [-3], 100), 1e-6, options));
  assert(codes.includes("no-result"));
});

Deno.test("a trace of power waves has the impedance of its row's port at each point", () => {
  const portImpedances = [40, 5, 60, -8, 41, 6, 62, -9];
  const [, s12] = tracesOf(randomNetwork(2, 2, { portImpedances, waves: "power" }, 2));
  assertEquals(s12.powerReference(1), { re: 41, im: 6 });
});

Deno.test("an entry beyond port 9 is not found without its underscore", () => {
  const traces = [{ entry: "S1_11" }, { entry: "S11_1" }];
  assertThrows(() => pickTraces(traces, "S111"), RangeError, 'There is no entry "S111"');
});

Deno.test("the error for an unknown entry lists 16 entries, and counts the rest", () => {
  assertThrows(() => pickTraces(tracesOf(randomNetwork(2, 5, {}, 1)), "S66"), RangeError, "S35, S41 and 9 more");
});

Deno.test("a channel in mixed mode is differential, though the common modes come first", () => {
  const pair = { ...fixed("S", Array(16).fill(0.4)), modes: ["C1,2", "C3,4", "D1,2", "D3,4"] };
  assertEquals(namesOf(channelTraces(datasetOf(pair), {})), ["SDD21"]);
});

Deno.test("a conversion beyond pair 9 makes a round trip only if it comes back to its own pair", () => {
  const makesRoundTrip = (entry) => isRoundTrip({ parameter: "S", row: 0, col: 1, entry });
  assertEquals(["SCD10_10", "SCD1_10", "SDC11_2"].map(makesRoundTrip), [true, false, false]);
});

for (const parameter of ["S", "T"]) {
  Deno.test(`${parameter} is refused as a kind to compare`, () => {
    assertThrows(() => comparedKind("Z", { parameter }), RangeError, `${parameter} has one form only`);
  });
}

Deno.test("selectTraces() takes only the kind that is named from rows of two kinds", () => {
  const traces = ["S", "Z"].flatMap((parameter) => tracesOf(fixed(parameter, [0.5])));
  assertEquals(namesOf(selectTraces({ traces: () => traces }, { parameter: "Z" })), ["Z11"]);
});

Deno.test("isNamed() takes any spelling of a trace's own name", () => {
  const s21 = SPLITTER.traces()[3];
  assertEquals(["s21", "S2_1", "S12"].map((name) => isNamed(s21, name)), [true, true, false]);
});

Deno.test("only an entry of S can be a reflection", () => {
  assertEquals(["S", "Z"].map((parameter) => isReflection(tracesOf(fixed(parameter, [0.5]))[0])), [true, false]);
});

Deno.test("reflectionsOf() refuses a transmission that is named beside a reflection", () => {
  const entry = ["S11", "S21"];
  const traces = pickTraces(SPLITTER.traces(), entry);
  assertThrows(() => reflectionsOf(traces, { entry }, "draw the VSWR"), RangeError, "Cannot draw the VSWR of S21");
});

Deno.test("a trace of H has the scale that takes it to the network's own normalized form", () => {
  const hybrid = fixed("H", [40, 0.2, 9, 0.01], [20, 80]);
  const network = normalize(hybrid, { hybridScaling: "wave", ...quiet });
  const restored = tracesOf(network).map(({ scale, pairs }) => scale * pairs()[0]);
  assertClose(restored, [40, 0.2, 9, 0.01]);
});

Deno.test("a channel is the path with the highest peak, wherever that is, and whatever NaN it has", () => {
  const s31 = [[0.01, 0], [NaN, NaN], [0, -0.7]];
  const entriesAt = (point) => [...Array(6).fill([0.4, 0.1]), s31[point], [0, 0], [0, 0]];
  assertEquals(namesOf(channelTraces(datasetOf(sampled([0, 1, 2], entriesAt)), {})), ["S31"]);
});

const ONE_PAIR = datasetOf({ ...randomNetwork(2, 2), modes: ["D1,2", "C1,2"] });

Deno.test("a single pair has no channel, since its conversions come back to it", () => {
  assertThrows(() => channelTraces(ONE_PAIR, {}), RangeError, "only reflections");
});

Deno.test("the distance of a conversion that comes back to its own pair counts one way", () => {
  const [conversion] = pickTraces(ONE_PAIR.traces(), "SCD11");
  assertEquals(metresPerSecond(conversion, 0.5), 299_792_458 / 4);
});

Deno.test("a trace on a solver's impedances has no reference for power waves, unless its waves are those", () => {
  const [trace] = tracesOf(randomNetwork(2, 1, { portImpedances: [40, 5] }, 1));
  assertEquals(trace.powerReference, undefined);
});

Deno.test("the return loss of a reflection above 1 is negative", () => {
  const { return_loss_db } = returnLossOf(traceOf([1e9], () => polar(10, 40)));
  assertClose(return_loss_db, [-20]);
});
