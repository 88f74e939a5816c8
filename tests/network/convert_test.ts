import * as fc from "fast-check";
import { convert, createNetwork, denormalize, normalize, readNetwork } from "../../lib/core.ts";
import { add, complex, div, mul, sqrt, sub, times } from "../../lib/matrix/complex.ts";
import { Matrix } from "../../lib/matrix/matrix.ts";
import { assert, assertAlmostEquals, assertEquals, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { assertClose, fixed, listen, real, steps } from "../support/networks.ts";
import { fixture } from "../support/project.ts";
import { seeded } from "../support/random.ts";

Deno.test("the minimum-loss pad has the values of its circuit", async () => {
  const s = await readNetwork(fixture("pad_50_75.s2p")), z = convert(s, "Z");
  assertClose(z.values.slice(0, 8), real(86.603, 86.603, 86.603, 129.904), 5e-6);
  assertClose(normalize(z).values.slice(0, 8), real(Math.sqrt(3), Math.SQRT2, Math.SQRT2, Math.sqrt(3)), 1e-11);
  assertEquals([s.values[0], s.values[6]], [0, 0]);
  assertAlmostEquals(20 * Math.log10(s.values[4]), -5.72, 0.005);
});

/** Each kind by its definition: the causes and the effects of one state of the ports. */
const DEFINITIONS = {
  S: ({ a, b }) => [a, b],
  Z: ({ v, i }) => [i, v],
  Y: ({ v, i }) => [v, i],
  H: ({ v, i }) => [[i[0], v[1]], [v[0], i[1]]],
  G: ({ v, i }) => [[v[0], i[1]], [i[0], v[1]]],
  ABCD: ({ v, i }) => [[v[1], times(i[1], -1)], [v[0], i[0]]],
  T: ({ a, b }) => [[a[1], b[1]], [b[0], a[0]]],
};

Deno.test("every conversion relates random port voltages and currents, on real and on complex references", async () => {
  await fc.assert(
    fc.property(fc.nat(), fc.constantFrom(1, 2, 2, 2, 3, 6), fc.boolean(), (seed, ports, isComplex) => {
      const random = seeded(seed),
        each = (make) => steps(0, 1, ports).map(make),
        noise = (size) => complex(size * (random() - 0.5), size * (random() - 0.5));
      const z = each(() => complex(5 + 200 * random(), isComplex ? 60 * (random() - 0.5) : 0));
      // Any n independent states of the ports define one network.
      const states = each(() => {
        const v = each(() => noise(10)), i = each(() => noise(0.2));
        const wave = (combine) => each((p) => div(combine(v[p], mul(z[p], i[p])), times(sqrt(z[p]), 2)));
        return { v, i, a: wave(add), b: wave(sub) };
      });
      const side = (kind, which) =>
        new Matrix(
          ports,
          ports,
          Float64Array.from(
            each((p) => states.flatMap((state) => Object.values(DEFINITIONS[kind](state)[which][p])))
              .flat() as number[],
          ),
        );
      const kinds = ports === 2 ? Object.keys(DEFINITIONS) : ["S", "Y", "Z"];
      const references = isComplex
        ? { portImpedances: z.flatMap(Object.values) }
        : { references: z.map(({ re }) => re) };
      for (const from of kinds) {
        const source = createNetwork({
          parameter: from,
          frequencies: [1],
          values: side(from, 1).times(side(from, 0).inverse()).pairs,
          ...references,
        });
        for (const to of kinds) {
          for (const form of isComplex ? [source] : [source, normalize(source, { hybridScaling: "wave" })]) {
            assertClose(
              new Matrix(ports, ports, convert(form, to).values).times(side(to, 0)).pairs,
              side(to, 1).pairs,
              1e-9,
              `${from} to ${to}`,
            );
          }
        }
      }
    }),
    { seed: 1, numRuns: 80 },
  );
});

Deno.test("a matrix that does not exist is NaN at that point only, with one warning", () => {
  const network = createNetwork({
    parameter: "S",
    frequencies: [1e9, 2e9, 3e9],
    values: real(0, 1, 1, 0, 0, 0.5, 0.5, 0, 0, 1, 1, 0),
  });
  const { result, warnings } = listen((options) => convert(network, "Z", options));
  assert(result.values.slice(0, 8).every(Number.isNaN));
  assertClose(result.values.slice(8, 16), real(250 / 3, 200 / 3, 200 / 3, 250 / 3));
  assertEquals(warnings.length, 1);
  assertStringIncludes(warnings[0].message, "1 GHz, 3 GHz");
});

Deno.test("no conversion passes through a kind that does not exist", () => {
  assertClose(convert(fixed("S", [0, 1, 1, 0]), "H").values, real(0, 1, -1, 0));
  assertClose(convert(fixed("Y", [0.1, -0.1, -0.1, 0.1]), "ABCD").values, real(1, 10, 0, 1));
});

Deno.test("singularity is judged without regard to units, and a near miss warns", () => {
  for (const ohms of [1e-9, 1e12]) {
    const { result, codes } = listen((options) => convert(fixed("Z", [ohms, 0, 0, ohms]), "Y", options));
    assertClose(result.values, real(1 / ohms, 0, 0, 1 / ohms));
    assertEquals(codes, []);
  }
  const seriesResistor = fixed("S", [0.333333333333, 0.666666666666, 0.666666666666, 0.333333333333]);
  assertEquals(listen((options) => convert(seriesResistor, "Z", options)).codes, ["nearly-singular"]);
});

Deno.test("normalization has the test values of the format, for r = 25 and 100", () => {
  const cases = [
    ["Z", undefined, [75, 50, 50, 200], [3, 1, 1, 2]],
    ["Y", undefined, [0.016, -0.004, -0.004, 0.006], [0.4, -0.2, -0.2, 0.6]],
    ["H", "wave", [62.5, 0.25, -0.25, 0.005], [2.5, 0.5, -0.5, 0.5]],
    ["H", undefined, [62.5, 0.5, -0.5, 0.005], [2.5, 0.5, -0.5, 0.5]],
    ["G", "wave", [0.04, 1, -1, 300], [1, 0.5, -0.5, 3]],
    ["ABCD", undefined, [1.5, 250, 0.02, 4], [3, 5, 1, 2]],
  ] as const;
  for (const [parameter, hybridScaling, physical, normal] of cases) {
    const once = normalize(fixed(parameter, physical, [25, 100]), { hybridScaling });
    assertClose(once.values, real(...normal));
    assertEquals(normalize(once), once);
    assertClose(denormalize(denormalize(once)).values, real(...physical));
  }
});

Deno.test("wrong arguments get one clear sentence", () => {
  assertThrows(
    () => convert(fixed("S", steps(0, 0, 9)), "H"),
    RangeError,
    "needs a two-port, and this network has 3 ports",
  );
  assertThrows(() => convert(fixed("S", [0]), "Q"), RangeError, "must be one of");
  assertThrows(() => convert(Promise.resolve(), "Z"), TypeError, "await");
  assertThrows(() => createNetwork({ parameter: "S", frequencies: [1], values: [1, 2, 3] }), RangeError, "2·n²");
  assertThrows(
    () => createNetwork({ parameter: "S", frequencies: [2, 1], values: [0, 0, 0, 0] }),
    RangeError,
    "ascend",
  );
  assertThrows(() => fixed("S", [0], [-50]), RangeError, "positive");
  assertEquals(listen((options) => normalize(fixed("Z", [1]), { ...options, hybridscaling: "wave" })).codes, [
    "unknown-option",
  ]);
});
