import * as rf from "../../mod.ts";
import { summarize } from "../../lib/network/summarize.ts";
import { assertAlmostEquals, assertEquals, assertMatch, assertThrows } from "../support/assert.ts";
import { column } from "../support/networks.ts";
import { minus, over, plus, size, times } from "../support/phasors.ts";

const PORT_1 = [30, -10];
const PORT_2 = [80, 45];
const AMPLIFIER = [[40, 15], [2, -1], [-300, 120], [70, -25]];
const conjugate = ([re, im]) => [re, -im];
const asOption = ([re, im]) => ({ re, im });

/** The S matrix, of power waves, of a two-port with this Z matrix. */
function twoPort(z) {
  const portImpedances = [...PORT_1, ...PORT_2];
  const init = { parameter: "Z", frequencies: [1e9], values: z.flat(), portImpedances, waves: "power" };
  return rf.convert(rf.createNetwork(init), "S");
}

/** The load Z = 20 + j35 Ω, on a reference that changes with frequency. */
function load() {
  const references = [PORT_1, PORT_2];
  const values = references.flatMap((z) => over(minus([20, 35], conjugate(z)), plus([20, 35], z)));
  const portImpedances = references.flat();
  return rf.createNetwork({ parameter: "S", frequencies: [1e9, 2e9], values, portImpedances, waves: "power" });
}

/** 4 Rs Rl |Z21|² / |(Z11 + Zs)(Z22 + Zl) − Z12 Z21|², in dB. */
function transducerGain([z11, z12, z21, z22], source, sink) {
  const determinant = minus(times(plus(z11, source), plus(z22, sink)), times(z12, z21));
  return 10 * Math.log10(4 * source[0] * sink[0] * (size(z21) / size(determinant)) ** 2);
}

Deno.test("on power waves, the transducer gain is by default that between the port impedances", () => {
  const [{ transducer_db }] = rf.gain(twoPort(AMPLIFIER)).toRecords();

  assertAlmostEquals(transducer_db, transducerGain(AMPLIFIER, PORT_1, PORT_2), 1e-10);
});

Deno.test("on power waves, the transducer gain follows a complex source and load", () => {
  const options = { sourceImpedance: asOption([12, 33]), loadImpedance: asOption([140, -60]) };

  const [{ transducer_db }] = rf.gain(twoPort(AMPLIFIER), options).toRecords();

  assertAlmostEquals(transducer_db, transducerGain(AMPLIFIER, [12, 33], [140, -60]), 1e-10);
});

Deno.test("on power waves, K and the available gain are those of the Z matrix", () => {
  const [z11, z12, z21, z22] = AMPLIFIER;
  const loop = times(z12, z21);
  const k = (2 * z11[0] * z22[0] - loop[0]) / size(loop); // Rollett, 1962
  const available = size(z21) / size(z12) * (k - Math.sqrt(k * k - 1));

  assertAlmostEquals(column(rf.stability(twoPort(AMPLIFIER)), "k_factor")[0], k, 1e-10);
  assertAlmostEquals(column(rf.gain(twoPort(AMPLIFIER)), "max_available_db")[0], 10 * Math.log10(available), 1e-10);
});

Deno.test("on power waves, a lossless reciprocal network has singular values of 1 and no asymmetry", () => {
  const reactances = twoPort([[0, 35], [0, -20], [0, -20], [0, 90]]);

  const [passivity, reciprocity] = column(rf.quality(reactances), "worst_value");

  assertAlmostEquals(passivity, 1, 1e-12);
  assertAlmostEquals(reciprocity, 0, 1e-12);
});

Deno.test("on power waves, the worst singular value is that of the data as it stands", () => {
  const expected = size(over(minus([20, 35], conjugate(PORT_2)), plus([20, 35], PORT_2)));

  assertAlmostEquals(column(rf.quality(load()), "worst_value")[0], expected, 1e-12);
});

Deno.test("on power waves, a conjugate match has a VSWR of 1", () => {
  const init = { parameter: "Z", frequencies: [1e9], values: conjugate(PORT_1), portImpedances: PORT_1 };

  const table = rf.returnLoss(rf.createNetwork({ ...init, waves: "power" }));

  assertAlmostEquals(column(table, "vswr")[0], 1, 1e-12);
});

Deno.test("on power waves, a Smith chart reads the impedance at each marker, from a Network or a frame", () => {
  for (const source of [load(), rf.toFrame(load())]) {
    const { svg } = rf.plotSmith(source, { markers: [1e9, 2e9] });

    assertMatch(svg, /1 GHz: S11 gives Z = 20 \+ j35 Ω.*2 GHz: S11 gives Z = 20 \+ j35 Ω/s);
  }
});

Deno.test("on power waves, an admittance chart reads the admittance", () => {
  // 1 / (20 + j35) = (20 − j35) / 1625
  assertMatch(rf.plotSmith(load(), { chart: "admittance" }).svg, /S11 gives Y = 12\.31 − j21\.54 mS/);
});

Deno.test("on power waves, a TDR is refused with the remedy", () => {
  assertThrows(() => rf.timeDomain(load()), RangeError, "renormalize");
});

Deno.test("a summary says that the waves are power waves", () => {
  const references = new Map(summarize(load())).get("References");

  assertEquals(references, "a field solver's port impedances, point by point, with power waves");
});
