import {
  convert,
  denormalize,
  interpolate,
  normalize,
  renormalize,
  selectBand,
  selectPorts,
  toMixedMode,
} from "../../lib/core.ts";
import { assertEquals } from "../support/assert.ts";
import { assertClose, fixed, quiet, randomNetwork, real } from "../support/networks.ts";

/** The test values of the format, for references of 25 and 100 Ω: kind, scaling, physical and normalized values. */
const CASES = [
  ["Z", undefined, [75, 50, 50, 200], [3, 1, 1, 2]],
  ["Y", undefined, [0.016, -0.004, -0.004, 0.006], [0.4, -0.2, -0.2, 0.6]],
  ["H", "wave", [62.5, 0.25, -0.25, 0.005], [2.5, 0.5, -0.5, 0.5]],
  ["H", undefined, [62.5, 0.5, -0.5, 0.005], [2.5, 0.5, -0.5, 0.5]],
  ["G", "wave", [0.04, 1, -1, 300], [1, 0.5, -0.5, 3]],
  ["G", undefined, [0.04, 0.5, -0.5, 300], [1, 0.5, -0.5, 3]],
  ["ABCD", undefined, [1.5, 250, 0.02, 4], [3, 5, 1, 2]],
] as const;

for (const [parameter, hybridScaling, physical, normal] of CASES) {
  const name = `${parameter} in the ${hybridScaling ?? "default"} scaling`;
  const normalized = () => normalize(fixed(parameter, physical, [25, 100]), { hybridScaling });

  Deno.test(`normalize() gives the test values of ${name}`, () => {
    assertClose(normalized().values, real(...normal));
  });

  Deno.test(`normalize() a second time does not change ${name}`, () => {
    assertEquals(normalize(normalized()), normalized());
  });

  Deno.test(`denormalize() restores ${name}, even if it is called twice`, () => {
    assertClose(denormalize(denormalize(normalized())).values, real(...physical));
  });
}

Deno.test("normalize() gives T back as it is, since T has no unit", () => {
  const transfer = fixed("T", [0.5, 0.1, -0.2, 2], [25, 100]);

  assertEquals(normalize(transfer), transfer);
});

Deno.test("denormalize() forgets the convention that H was normalized by", () => {
  const normalized = normalize(fixed("H", [62.5, 0.25, -0.25, 0.005], [25, 100]), { hybridScaling: "wave" });

  assertEquals(denormalize(normalized).hybridScaling, undefined);
});

Deno.test("normalize() records no convention on ABCD, which has only one", () => {
  assertEquals(normalize(fixed("ABCD", [1.5, 250, 0.02, 4]), { hybridScaling: "wave" }).hybridScaling, undefined);
});

Deno.test("normalize() gives exactly 1 for the reference itself", () => {
  assertEquals([...normalize(fixed("Z", [50])).values], [1, 0]);
});

const impedances = convert(randomNetwork(1, 3, { references: [40, 75, 40] }), "Z");

const OPERATIONS = {
  "convert() to its own kind": (source) => convert(source, "Z"),
  "denormalize()": denormalize,
  "interpolate()": (source) => interpolate(source, [1.05e9], quiet),
  "renormalize()": (source) => renormalize(source, [20, 30, 90]),
  "selectPorts() of all ports": (source) => selectPorts(source, [1, 2, 3]),
  "selectPorts() in another order": (source) => selectPorts(source, [2, 3, 1]),
  "toMixedMode()": (source) => toMixedMode(source, [[1, 3]]),
};

for (const [name, operate] of Object.entries(OPERATIONS)) {
  Deno.test(`${name} gives the same ohms from normalized Z`, () => {
    const result = operate(normalize(impedances));

    assertEquals(result.normalized, false);
    assertClose(result.values, operate(impedances).values);
  });
}

Deno.test("denormalize() does not change its source", () => {
  const normalized = normalize(fixed("Z", [75], 25));

  denormalize(normalized);

  assertEquals([...normalized.values], [3, 0]);
});

Deno.test("a band of normalized Z stands for the same ohms", () => {
  assertClose(denormalize(selectBand(normalize(impedances), { from: 1.4e9 })).values, impedances.values.slice(-18));
});
