import * as fc from "fast-check";
import { convert, createNetwork, normalize } from "../../lib/core.ts";
import { add, complex, div, mul, setPair, sqrt, sub, times } from "../../lib/matrix/complex.ts";
import { Matrix } from "../../lib/matrix/matrix.ts";
import { assertClose } from "../support/networks.ts";
import { seeded } from "../support/random.ts";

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

/** The voltages, currents and waves of one random state of ports that have these reference impedances. */
function randomState(random, impedances) {
  const phasor = (size) => complex(size * (random() - 0.5), size * (random() - 0.5));
  const v = impedances.map(() => phasor(10));
  const i = impedances.map(() => phasor(0.2));
  const waves = (combine) => impedances.map((z, port) => div(combine(v[port], mul(z, i[port])), times(sqrt(z), 2)));
  return { v, i, a: waves(add), b: waves(sub) };
}

/** The causes and the effects of a kind, as matrices with a column for each state. */
function causesAndEffects(kind, states) {
  const ports = states.length;
  const causes = new Matrix(ports, ports);
  const effects = new Matrix(ports, ports);
  for (const [col, state] of states.entries()) {
    const [cause, effect] = DEFINITIONS[kind](state);
    for (let row = 0; row < ports; row++) {
      setPair(causes.pairs, row * ports + col, cause[row]);
      setPair(effects.pairs, row * ports + col, effect[row]);
    }
  }
  return { causes, effects };
}

function assertRelatesStates(source, kind, states) {
  const { causes, effects } = causesAndEffects(kind, states);
  const matrix = new Matrix(source.ports, source.ports, convert(source, kind).values);
  assertClose(matrix.times(causes).pairs, effects.pairs, 1e-9, `${source.parameter} to ${kind}`);
}

function checkEveryConversion(seed, ports, isComplex) {
  const random = seeded(seed);
  const randomImpedance = () => complex(5 + 200 * random(), isComplex ? 60 * (random() - 0.5) : 0);
  const impedances = Array.from({ length: ports }, randomImpedance);
  const references = isComplex
    ? { portImpedances: impedances.flatMap(({ re, im }) => [re, im]) }
    : { references: impedances.map(({ re }) => re) };
  // Any n independent states of the ports define one network.
  const states = impedances.map(() => randomState(random, impedances));
  const kinds = ports === 2 ? Object.keys(DEFINITIONS) : ["S", "Y", "Z"];

  for (const parameter of kinds) {
    const { causes, effects } = causesAndEffects(parameter, states);
    const values = effects.times(causes.inverse()).pairs;
    const source = createNetwork({ parameter, frequencies: [1], values, ...references });
    for (const kind of kinds) {
      assertRelatesStates(source, kind, states);
      if (!isComplex) assertRelatesStates(normalize(source, { hybridScaling: "wave" }), kind, states);
    }
  }
}

Deno.test("convert() relates random port voltages and currents, on real and on complex references", () => {
  const portCounts = fc.constantFrom(1, 2, 2, 2, 3, 6);
  fc.assert(fc.property(fc.nat(), portCounts, fc.boolean(), checkEveryConversion), { seed: 1, numRuns: 80 });
});
