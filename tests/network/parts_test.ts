import * as rf from "../../mod.ts";
import { assert, assertEquals, assertThrows } from "../support/assert.ts";
import { assertClose, quiet } from "../support/networks.ts";
import { minus, over, plus, polar, times } from "../support/phasors.ts";
import { fixture } from "../support/project.ts";

const FREQUENCY = 1.3e9;
const OMEGA = 2 * Math.PI * FREQUENCY;
const PARTS = { resistance: 7, inductance: 4e-9, capacitance: 1.5e-12, reference: [40, 75] };
const BRANCH = [7, OMEGA * 4e-9 - 1 / (OMEGA * 1.5e-12)];
const THROUGH = [0, 0, 1, 0, 1, 0, 0, 0];

const reflection = (impedance, ohms) => over(minus(impedance, [ohms, 0]), plus(impedance, [ohms, 0]));
const load = (impedance, frequency = FREQUENCY) =>
  rf.createNetwork({ parameter: "Z", frequencies: [frequency], values: impedance, references: 30 });
const batchOf = (networks) =>
  rf.pl.concat(networks.map((network, unit) => rf.toFrame(network).withColumns(rf.pl.lit(`u${unit}`).alias("file"))));

Deno.test("seriesElement() has the chain matrix [[1, Z], [0, 1]] on unequal references", () => {
  assertClose(rf.convert(rf.seriesElement([FREQUENCY], PARTS), "ABCD").values, [1, 0, ...BRANCH, 0, 0, 1, 0]);
});

Deno.test("shuntElement() has Z in every entry of its Z matrix, on unequal references", () => {
  assertClose(rf.convert(rf.shuntElement([FREQUENCY], PARTS), "Z").values, [BRANCH, BRANCH, BRANCH, BRANCH].flat());
});

for (
  const [part, options, behaviour, expected] of [
    ["seriesElement", { capacitance: 1e-12, resistance: 3 }, "an open", [1, 0, 0, 0, 0, 0, 1, 0]],
    ["seriesElement", { inductance: 1e-9 }, "a wire", THROUGH],
    ["shuntElement", { capacitance: 1e-12, inductance: 1e-9 }, "a wire", THROUGH],
    ["shuntElement", { inductance: 1e-9 }, "a short", [-1, 0, 0, 0, 0, 0, -1, 0]],
    ["transmissionLine", { impedance: 20, delay: 1e-9, loss: 3 }, "a wire", THROUGH],
  ]
) {
  Deno.test(`${part}() with ${Object.keys(options).join(", ")} is ${behaviour} at DC`, () => {
    assertClose(rf[part]([0], options).values, expected);
  });
}

Deno.test("a capacitor of 0 F to ground is not there", () => {
  assertClose(rf.shuntElement([FREQUENCY], { capacitance: 0 }).values, THROUGH);
});

Deno.test("transmissionLine() has the chain matrix of a lossless line on unequal references", () => {
  const line = rf.transmissionLine([FREQUENCY], { impedance: 62, delay: 90e-12, reference: [40, 75] });
  const cos = Math.cos(OMEGA * 90e-12);
  const sin = Math.sin(OMEGA * 90e-12);

  assertClose(rf.convert(line, "ABCD").values, [cos, 0, 0, 62 * sin, 0, sin / 62, cos, 0]);
});

Deno.test("a line's loss doubles at four times the frequency, and lags a radian for each neper", () => {
  const line = rf.transmissionLine([4e9], { delay: 30e-12, loss: 1.5, reference: 75 });
  const magnitude = 10 ** (-3 / 20);
  const transmission = polar(magnitude, -360 * 4e9 * 30e-12 + Math.log(magnitude) * 180 / Math.PI);

  assertClose(line.values, [0, 0, ...transmission, ...transmission, 0, 0]);
});

Deno.test("a line of endless loss shows its own impedance", () => {
  const line = rf.transmissionLine([1e9], { impedance: 75, delay: 1e-9, loss: 1e5 });

  assertClose(line.values, [0.2, 0, 0, 0, 0, 0, 0.2, 0]);
});

Deno.test("a quarter-wave line turns a load Z into Z0² / Z", () => {
  const line = rf.transmissionLine([FREQUENCY], { impedance: 70, delay: 1 / (4 * FREQUENCY) });

  assertClose(rf.cascade(line, load([98, -31])).values, reflection(over([4900, 0], [98, -31]), 50));
});

Deno.test("an L-section matches 10 − 35j Ω to 50 Ω exactly", () => {
  // Q = √(50/10 − 1) = 2, so the series arm needs X = 20 Ω in all, and the shunt arm B = 2/50 S.
  const antenna = rf.toFrame(load([10, -35]));
  const shunt = rf.shuntElement(antenna, { capacitance: 0.04 / OMEGA });
  const series = rf.seriesElement(antenna, { inductance: 55 / OMEGA });

  assertClose(rf.cascade(shunt, series, antenna).values, [0, 0]);
});

Deno.test("cascade() of a Network and a batch of loads gives a frame with each file's reflection", () => {
  const impedances = [[10, -35], [80, 12]];
  const antennas = batchOf(impedances.map((impedance) => load(impedance)));

  const seen = rf.cascade(rf.seriesElement(antennas, PARTS), antennas).toRecords();

  assertEquals(seen.map(({ file }) => file), ["u0", "u1"]);
  assertClose(seen.flatMap(({ re, im }) => [re, im]), impedances.flatMap((z) => reflection(plus(z, BRANCH), 40)));
});

Deno.test("cascade() gives S for a load after a chain matrix, since a one-port has none", () => {
  const chain = rf.convert(rf.seriesElement([FREQUENCY], PARTS), "ABCD");

  assertClose(rf.cascade(chain, load([10, -35])).values, reflection(plus([10, -35], BRANCH), 40));
});

Deno.test("cascade() of a capacitor and an open load is an open at DC", () => {
  const open = rf.createNetwork({ parameter: "S", frequencies: [0], values: [1, 0] });

  assertClose(rf.cascade(rf.seriesElement(open, { capacitance: 1e-12 }), open).values, [1, 0]);
});

for (const [portOrder, paths] of [["halves", [[0, 2], [1, 3]]], ["odd-even", [[0, 1], [2, 3]]]]) {
  Deno.test(`cascade() ends four-ports in the order ${portOrder} in a two-port`, () => {
    const gains = [polar(0.9, -20), polar(0.7, -75)];
    const values = new Float64Array(32);
    for (const [lane, [from, to]] of paths.entries()) {
      values.set(gains[lane], 2 * (4 * to + from));
      values.set(gains[lane], 2 * (4 * from + to));
    }
    const lanes = rf.createNetwork({ parameter: "S", frequencies: [1e9], values });
    const entries = [polar(0.3, 10), polar(0.1, 50), polar(0.6, -110), polar(0.4, 170)];
    const end = rf.createNetwork({ parameter: "S", frequencies: [1e9], values: entries.flat() });
    const twice = gains.map((gain) => times(gain, gain));
    const expected = entries.flatMap((entry, k) => times(entry, times(twice[Math.floor(k / 2)], twice[k % 2])));

    assertClose(rf.cascade(lanes, lanes, end, { portOrder }).values, expected);
  });
}

Deno.test("cascade() refuses a one-port that is not last", () => {
  const part = rf.seriesElement([FREQUENCY], PARTS);

  assertThrows(() => rf.cascade(part, load([1, 2]), part), RangeError, "the last may have half as many");
});

Deno.test("a matched batch can be drawn on a Smith chart", () => {
  const antennas = batchOf([load([10, -35]), load([80, 12])]);

  assert(rf.plotSmith(rf.cascade(rf.shuntElement(antennas, PARTS), antennas)).svg.includes("u1"));
});

Deno.test("a batch whose files have different frequencies is no sweep", () => {
  const antennas = batchOf([load([1, 2]), load([1, 2], 2e9)]);

  assertThrows(() => rf.seriesElement(antennas, PARTS), RangeError, "u0 and u1 have different frequencies");
});

for (
  const [fault, call, message] of [
    ["no options", () => rf.shuntElement([1e9]), "needs a resistance, an inductance or a capacitance"],
    ["text for a number", () => rf.seriesElement([1e9], { inductance: "3nH" }), "number of henries"],
    ["NaN", () => rf.seriesElement([1e9], { capacitance: NaN }), "number of farads"],
    ["a number for a sweep", () => rf.seriesElement(1e9, PARTS), "a list of Hz"],
    ["a falling sweep", () => rf.seriesElement([2e9, 1e9], PARTS), "ascend"],
    ["no delay", () => rf.transmissionLine([1e9]), "needs its one-way delay"],
    ["a negative delay", () => rf.transmissionLine([1e9], { delay: -1 }), "seconds, 0 or more"],
    ["a negative loss", () => rf.transmissionLine([1e9], { delay: 0, loss: -1 }), "0 or more"],
    ["a line of 0 Ω", () => rf.transmissionLine([1e9], { delay: 0, impedance: 0 }), "positive number of ohms"],
  ]
) {
  Deno.test(`a part with ${fault} is refused`, () => {
    assertThrows(call, Error, message);
  });
}

Deno.test("cascade() ends in a load that is on a solver's complex impedance", () => {
  const solved = rf.convert(rf.createNetwork({ ...load([10, -35]), portImpedances: [42, 9], waves: "power" }), "S");

  const seen = rf.cascade(rf.seriesElement(solved, PARTS), solved);

  assertClose(rf.convert(seen, "Z").values, plus([10, -35], BRANCH));
});

Deno.test("cascade() gives the same load in mixed mode as single-ended", async () => {
  const pair = await rf.readNetwork(fixture("coupled_pair.s4p"));
  const end = rf.cascade(rf.seriesElement(pair, { inductance: 2e-9 }), rf.shuntElement(pair, { resistance: 30 }));
  const singleEnded = rf.cascade(pair, end, { portOrder: "odd-even" });

  const mixed = rf.cascade(rf.toMixedMode(pair, [[1, 3], [2, 4]]), rf.toMixedMode(end, [[1, 2]], quiet));

  assertClose(mixed.values, rf.toMixedMode(singleEnded, [[1, 2]], quiet).values);
});

Deno.test("a resistor of 0 Ω or an inductor of 0 H in series is a wire", () => {
  for (const options of [{ resistance: 0 }, { inductance: 0 }]) {
    assertClose(rf.seriesElement([FREQUENCY], options).values, THROUGH);
  }
});
