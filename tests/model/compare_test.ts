import { compareWithData, errorsAgainst } from "../../lib/model/compare.ts";
import { assertAlmostEquals, assertEquals, assertThrows } from "../support/assert.ts";
import { sampled } from "../support/circuits.ts";
import { assertClose, fixed, listen, real, steps } from "../support/networks.ts";
import { plus, polar } from "../support/phasors.ts";
import { rationalOf } from "./rationals.ts";

const CONSTANT = [0.1, -0.2, 0.3, 0.4];
const RATIONAL = rationalOf(CONSTANT, []);
const MODEL = { rational: RATIONAL, source: {} };

/** Compares the model with data that is so far from it, by point and then by entry. */
function comparedAt(distances) {
  const entriesAt = (point) => CONSTANT.map((value, entry) => plus([value, 0], polar(distances[point][entry], 50)));
  return errorsAgainst(RATIONAL, sampled(steps(0, 1, distances.length), entriesAt));
}

const DISTANCES = [[0.01, 0.02, 0.04, 0.02], [0.03, 0.06, 0.08, 0.05], [0.07, 0, 0.01, 0.02]];

Deno.test("errorsAgainst() gives the distance of each entry at each point", () => {
  assertClose(comparedAt(DISTANCES).errors, DISTANCES.flat());
});

Deno.test("errorsAgainst() gives the largest error at each point, and of all", () => {
  const { envelope, maxError } = comparedAt(DISTANCES);
  assertClose([...envelope, maxError], [0.04, 0.08, 0.07, 0.08]);
});

Deno.test("errorsAgainst() names each entry that comes within a thousandth of the largest error", () => {
  const distances = [[0.01, 0.02, 0.04, 0.02], [0.0998, 0.06, 0.03, 0.1], [0.07, 0.09995, 0.01, 0.02]];
  assertEquals(comparedAt(distances).worstEntries, [1, 3]);
});

Deno.test("errorsAgainst() passes over NaN in the data", () => {
  const { envelope, rmsError, maxError, worstEntries } = comparedAt([[NaN, 0.01, 0.07, NaN], [NaN, NaN, NaN, NaN]]);

  assertClose([envelope[0], rmsError, maxError], [0.07, 0.05, 0.07]);
  assertEquals([envelope[1], worstEntries], [NaN, [2]]);
});

Deno.test("compareWithData() takes the data to S on the model's references", () => {
  // 150 Ω on 50 Ω reflects 0.5, and 25 Ω on 75 Ω reflects −0.5.
  const { data, maxError } = compareWithData(MODEL, fixed("Z", [150, 0, 0, 25], [20, 30]), {});

  assertClose(data.values, real(0.5, 0, 0, -0.5));
  assertAlmostEquals(maxError, 0.9);
});

Deno.test("compareWithData() warns where the data has no S, on its own references or on the model's", () => {
  // −50 Ω has no reflection on 50 Ω. On 25 Ω it reflects 3.
  for (const data of [fixed("Z", [-50, 0, 0, 25], [50, 75]), fixed("S", [3, 0, 0, 0], [25, 75])]) {
    assertEquals(listen((options) => compareWithData(MODEL, data, options)).warnings.length, 1);
  }
});

Deno.test("compareWithData() refuses another number of ports", () => {
  const compare = () => compareWithData(MODEL, fixed("S", [0]), {});
  assertEquals(assertThrows(compare, RangeError, "model has 2 ports, and the data has 1;").code, "wrong-port-count");
});

Deno.test("compareWithData() refuses single-ended data for a model of modes", () => {
  const model = { ...MODEL, source: { modes: ["D1,2", "C1,2"] } };
  const error = assertThrows(
    () => compareWithData(model, fixed("S", CONSTANT), {}),
    RangeError,
    "data is single-ended",
  );
  assertEquals(error.code, "mode-mismatch");
});

Deno.test("compareWithData() refuses data that has more ports than the model", () => {
  const compare = () => compareWithData(MODEL, fixed("S", new Array(9).fill(0)), {});
  assertThrows(compare, RangeError, "model has 2 ports, and the data has 3;");
});

Deno.test("compareWithData() refuses the model's modes in another order", () => {
  const model = { ...MODEL, source: { modes: ["D1,2", "C1,2"] } };
  const data = { ...fixed("S", CONSTANT), modes: ["C1,2", "D1,2"] };
  assertEquals(assertThrows(() => compareWithData(model, data, {}), RangeError).code, "mode-mismatch");
});
