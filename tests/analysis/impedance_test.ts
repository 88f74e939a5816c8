// All the data here is simulated.
import { convert, impedance, normalize, parseNetwork, toFrame, toMixedMode } from "../../mod.ts";
import { impedanceColumns } from "../../lib/analysis/part_impedance.ts";
import { assertAlmostEquals, assertEquals, assertThrows } from "../support/assert.ts";
import { inSeries, logarithmic, sampled } from "../support/circuits.ts";
import { column, listen, quiet, randomNetwork } from "../support/networks.ts";
import { minus, over, plus, size, times } from "../support/phasors.ts";
import { behindLeads, betweenPads, omega, onePort, seriesTuned } from "./parts.ts";

const SWEEP = logarithmic(1e6, 3e9, 25);
const PART = seriesTuned(0.7, 12e-9, 33e-12);
const UNEQUAL = [30, 75];

function assertImpedance(table, impedanceAt, tolerance = 1e-8) {
  assertEquals(table.height, SWEEP.length);
  for (const { frequency, resistance, reactance, ohms } of table.toRecords()) {
    const expected = impedanceAt(frequency);
    assertAlmostEquals(size(minus([resistance, reactance], expected)) / size(expected), 0, tolerance);
    assertAlmostEquals(ohms / size(expected), 1, tolerance);
  }
}

function withSixDigits(network) {
  const scattering = convert(network, "S");
  return { ...scattering, values: scattering.values.map((value) => Number(value.toPrecision(6))) };
}

Deno.test("impedance() of a one-port uses its reference", () => {
  assertImpedance(impedance(onePort(SWEEP, PART, 75)), PART);
});

Deno.test("impedance() in series leaves out the pads, on unequal references", () => {
  assertImpedance(impedance(betweenPads(SWEEP, PART, UNEQUAL), { connection: "series" }), PART);
});

Deno.test("impedance() in shunt leaves out the leads, on unequal references", () => {
  assertImpedance(impedance(behindLeads(SWEEP, PART, UNEQUAL), { connection: "shunt" }), PART);
});

Deno.test("impedance() takes a normalized frame", () => {
  const frame = normalize(toFrame(behindLeads(SWEEP, PART, UNEQUAL)));
  assertImpedance(impedance(frame, { connection: "shunt" }), PART);
});

Deno.test("impedance() finds a part in series from six digits", () => {
  assertImpedance(impedance(withSixDigits(betweenPads(SWEEP, PART, UNEQUAL)), { connection: "series" }), PART, 1e-4);
});

Deno.test("impedance() finds a milliohm in shunt from six digits", () => {
  const plane = seriesTuned(1e-3, 20e-12, 100e-6);
  assertImpedance(impedance(withSixDigits(behindLeads(SWEEP, plane, UNEQUAL)), { connection: "shunt" }), plane, 2e-5);
});

Deno.test("impedance() by reflection ends port 2 in its reference", () => {
  const table = impedance(inSeries(SWEEP, PART), { connection: "reflection", onWarning() {} });
  assertImpedance(table, (frequency) => plus(PART(frequency), [50, 0]));
});

for (const [waves, sign] of [[undefined, 1], ["power", -1]]) {
  Deno.test(`impedance() follows a solver's complex reference, with ${waves ?? "plain"} waves`, () => {
    const referenceAt = (frequency) => [40 + frequency / 1e8, 15];
    const reflectionAt = (frequency) => {
      const [resistance, reactance] = referenceAt(frequency);
      const matched = [resistance, sign * reactance];
      return [over(minus(PART(frequency), matched), plus(PART(frequency), [resistance, reactance]))];
    };
    const portImpedances = Float64Array.from(SWEEP.flatMap(referenceAt));
    assertImpedance(impedance({ ...sampled(SWEEP, reflectionAt), portImpedances, waves }), PART);
  });
}

Deno.test("impedance() in series follows a solver's complex references", () => {
  const portImpedances = Float64Array.from(SWEEP.flatMap(() => [40, 15, 70, -8]));
  const solved = convert({ ...betweenPads(SWEEP, PART, UNEQUAL), portImpedances }, "S");
  assertImpedance(impedance(solved, { connection: "series" }), PART);
});

Deno.test("impedance() gives L, and no C, for an inductor", () => {
  const [row] = impedance(onePort([1e8], (frequency) => [2, omega(frequency) * 47e-9])).toRecords();
  assertAlmostEquals(row.inductance, 47e-9, 1e-18);
  assertAlmostEquals(row.q, omega(1e8) * 47e-9 / 2);
  assertEquals(row.capacitance, NaN);
});

Deno.test("impedance() gives C, and no L, for a capacitor", () => {
  const [row] = impedance(onePort([1e8], seriesTuned(2, 0, 10e-12))).toRecords();
  assertAlmostEquals(row.capacitance, 10e-12, 1e-20);
  assertAlmostEquals(row.q, 1 / (omega(1e8) * 10e-12 * 2));
  assertEquals(row.inductance, NaN);
});

Deno.test("impedance() of a capacitor at DC is infinite, with no L or C", () => {
  const [row] = impedance(parseNetwork("# Hz S RI\n0 1 0 0 0 0 0 1 0"), { connection: "series" }).toRecords();
  assertEquals([row.ohms, row.inductance, row.capacitance], [Infinity, NaN, NaN]);
});

Deno.test("impedance() keeps a NaN to its own point", () => {
  const table = impedance(sampled([1, 2], (frequency) => [[frequency === 1 ? NaN : 0, 0]]));
  assertEquals(column(table, "ohms"), [NaN, 50]);
});

const LOADS_ON_PORT_1 = {
  series: (part) => [plus(part, [75, 0]), over([75, 0], plus(part, [75, 0]))],
  shunt: (part) => [over(times(part, [75, 0]), plus(part, [75, 0])), [1, 0]],
};
for (const [connection, loadOf] of Object.entries(LOADS_ON_PORT_1)) {
  Deno.test(`impedance() in ${connection} uses S21 alone if the analyzer measured one way`, () => {
    const network = sampled(SWEEP, (frequency) => {
      const [load, voltageRatio] = loadOf(PART(frequency));
      const s11 = over(minus(load, [30, 0]), plus(load, [30, 0]));
      const s21 = times(times(plus(s11, [1, 0]), voltageRatio), [Math.sqrt(30 / 75), 0]);
      return [s11, [0, 0], s21, [0, 0]];
    }, { references: UNEQUAL });
    const { result, codes } = listen((options) => impedance(network, { ...options, connection }));
    assertImpedance(result, PART);
    assertEquals(codes, ["one-way-data"]);
  });
}

Deno.test("impedance() warns only of the connection that does not suit the part", () => {
  const codesOf = (connection) => listen((own) => impedance(inSeries(SWEEP, PART), { ...own, connection })).codes;
  assertEquals([codesOf("series"), codesOf("shunt")], [[], ["doubtful-connection"]]);
});

Deno.test("impedance() asks how a two-port is connected", () => {
  assertThrows(() => impedance(inSeries(SWEEP, PART)), RangeError, 'give connection: "series"');
});

Deno.test("impedance() lists the connections for one that it does not know", () => {
  assertThrows(() => impedance(inSeries(SWEEP, PART), { connection: "parallel" }), RangeError, '"shunt"');
});

Deno.test("impedance() in shunt needs two ports", () => {
  assertThrows(() => impedance(randomNetwork(1, 3), { connection: "shunt" }), RangeError, "selectPorts");
});

Deno.test("impedance() refuses a part between two kinds of mode", () => {
  const modes = toMixedMode(inSeries(SWEEP, PART), [[1, 2]]);
  assertThrows(() => impedance(modes, { connection: "series" }), RangeError, "toSingleEnded");
});

Deno.test("impedance() tells a one-port and a three-port apart in its remedy for a connection", () => {
  const inSeriesOf = (ports) => () => impedance(randomNetwork(1, ports), { connection: "series" });
  assertThrows(inSeriesOf(1), RangeError, "a 1-port; leave the option connection out");
  assertThrows(inSeriesOf(3), RangeError, "a 3-port; end the others");
});

Deno.test("impedance() of an open is infinite, and has no reactance", () => {
  const [{ resistance, reactance, ohms }] = impedance(sampled([1e9], () => [[1, 0]])).toRecords();
  assertEquals([resistance, reactance, ohms], [Infinity, NaN, Infinity]);
});

Deno.test("impedance() in shunt is unknown, and not infinite, between two opens", () => {
  const opens = sampled([1e9], () => [[1, 0], [0, 0], [0, 0], [1, 0]]);
  assertEquals(column(impedance(opens, { ...quiet, connection: "shunt" }), "resistance"), [NaN]);
});

Deno.test("impedance() does not call data with no transmission at all one-way", () => {
  const isolated = sampled([1e9], () => [[0.3, 0.4], [0, 0], [0, 0], [0, 0]]);
  const { codes } = listen((options) => impedance(isolated, { ...options, connection: "series" }));
  assertEquals(codes, []);
});

Deno.test("impedance() in series is an open, with no reactance, where nothing passes", () => {
  const isolated = sampled([1e9], () => [[0.3, 0.4], [0, 0], [0, 0], [0.2, -0.7]]);
  const [{ resistance, reactance }] = impedance(isolated, { ...quiet, connection: "series" }).toRecords();
  assertEquals([resistance, reactance], [Infinity, NaN]);
});

Deno.test("a part with no loss has a Q of +∞, whatever the sign of its zero", () => {
  const { q } = impedanceColumns(Float64Array.of(1e9, 2e9), Float64Array.of(0, 30, -0, -30));
  assertEquals([...q], [Infinity, Infinity]);
});

Deno.test("a pure resistance has neither an inductance nor a capacitance", () => {
  const { inductance, capacitance } = impedanceColumns(Float64Array.of(1e6), Float64Array.of(47, 0));
  assertEquals([...inductance, ...capacitance], [NaN, NaN]);
});

Deno.test("a reactance at DC gives neither an inductance nor a capacitance", () => {
  const { inductance, capacitance } = impedanceColumns(Float64Array.of(0, 0), Float64Array.of(47, 2, 47, -3));
  assertEquals([...inductance, ...capacitance], [NaN, NaN, NaN, NaN]);
});

Deno.test("a part with a negative resistance has a negative Q", () => {
  assertEquals([...impedanceColumns(Float64Array.of(1e9), Float64Array.of(-2, -30)).q], [-15]);
});

Deno.test("impedance() finds a part in series between two differential ports", () => {
  const pairs = { ...betweenPads(SWEEP, PART, UNEQUAL), modes: ["D1,2", "D3,4"] };
  assertImpedance(impedance(pairs, { connection: "series" }), PART);
});

Deno.test("impedance() by reflection looks into port 1 of a three-port", () => {
  const others = Array(8).fill([0.1, -0.2]);
  const entriesAt = (frequency) => [over(minus(PART(frequency), [50, 0]), plus(PART(frequency), [50, 0])), ...others];
  assertImpedance(impedance(sampled(SWEEP, entriesAt), { connection: "reflection" }), PART);
});
