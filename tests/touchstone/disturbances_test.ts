import * as fc from "fast-check";
import { convert, createNetwork, formatTouchstone, parseNetwork } from "../../lib/core.ts";
import { readSource } from "../../lib/touchstone/read.ts";
import { assertEquals } from "../support/assert.ts";
import { ENCODINGS, TEXT_DISTURBANCES } from "../support/disturbances.ts";
import { assertClose, listen, quiet, randomNetwork } from "../support/networks.ts";
import { CLEAN_FILE, CLEAN_VALUES, read } from "./reading.ts";

const NOISE = { frequencies: [1e9, 3e9], nfMinDb: [0.5, 1.5], gammaOpt: [0.1, 0.2, -0.3, 0], rn: [11, 12] };

const anyRecipe = fc.record({
  seed: fc.nat(),
  ports: fc.integer({ min: 1, max: 6 }),
  points: fc.integer({ min: 1, max: 7 }),
  parameter: fc.constantFrom("S", "Y", "Z", "H", "G"),
  version: fc.constantFrom("1.0", "1.1", "2.0", "2.1"),
  format: fc.constantFrom("RI", "MA", "DB"),
  frequencyUnit: fc.constantFrom("Hz", "kHz", "MHz", "GHz"),
  disturbance: fc.constantFrom(...Object.keys(TEXT_DISTURBANCES)),
  encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
  noisy: fc.boolean(),
});

function networkOf({ seed, ports: wantedPorts, points, parameter, version, noisy }) {
  const ports = ["H", "G"].includes(parameter) ? 2 : wantedPorts;
  const scattering = randomNetwork(seed, ports, version === "1.0" ? { references: 75 } : {}, points);
  const noise = noisy && ports === 2 ? { ...NOISE, reference: scattering.references[0] } : undefined;
  return convert(createNetwork({ ...scattering, noise }), parameter);
}

function bytesOf(network, { version, format, frequencyUnit, disturbance, encoding }) {
  const text = formatTouchstone(network, { version, format, frequencyUnit, ...quiet });
  return ENCODINGS[encoding](TEXT_DISTURBANCES[disturbance](text));
}

function noiseNumbers({ noise }) {
  return noise ? [...noise.rn, ...noise.gammaOpt] : [];
}

/** Cuts `bytes` into chunks of each of the `sizes` in turn. */
function* chunksOf(bytes, sizes) {
  let start = 0;
  for (let turn = 0; start < bytes.length; turn++) {
    const end = start + sizes[turn % sizes.length];
    yield bytes.subarray(start, end);
    start = end;
  }
}

for (const [name, disturb] of Object.entries({ ...TEXT_DISTURBANCES, ...ENCODINGS })) {
  Deno.test(`parseNetwork() gives the numbers of the clean file from one with ${name}`, () => {
    const { frequencies, values } = parseNetwork(disturb(CLEAN_FILE), quiet);

    assertEquals([...frequencies], [1.5e6, 2.5e6]);
    assertEquals([...values], CLEAN_VALUES);
  });
}

Deno.test("parseNetwork() gives back any network, written in any way and then disturbed", async () => {
  const readsBack = fc.property(anyRecipe, (recipe) => {
    const network = networkOf(recipe);

    const readBack = parseNetwork(bytesOf(network, recipe), quiet);

    assertEquals(readBack.parameter, network.parameter);
    assertEquals(readBack.frequencies, network.frequencies);
    assertEquals(readBack.references, network.references);
    assertClose(readBack.values, network.values);
    assertClose(noiseNumbers(readBack), noiseNumbers(network));
  });
  await fc.assert(readsBack, { seed: 2, numRuns: 1500 });
});

Deno.test("readSource() gives the same result wherever the chunks end", async () => {
  const anySizes = fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 1 });
  const ignoresChunks = fc.property(anyRecipe, anySizes, (recipe, sizes) => {
    const bytes = bytesOf(networkOf(recipe), recipe);
    const source = { size: bytes.length, chunks: () => chunksOf(bytes, sizes) };

    assertEquals(listen((options) => readSource(source, options)), read(bytes));
  });
  await fc.assert(ignoresChunks, { seed: 3, numRuns: 400 });
});
