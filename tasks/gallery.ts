/** Draws the figures in docs/gallery/, which the tests also hold as snapshots. */
import { join } from "node:path";
import * as touchstone from "../mod.ts";

function readFixture(name: string): Promise<touchstone.Network> {
  return touchstone.readNetwork(join(import.meta.dirname!, "../fixtures", name));
}

/** Twenty copies of a filter, whose frequencies fall as it warms. */
function warmedFilters(filter: touchstone.Network): touchstone.Frame {
  const { pl } = touchstone;
  const driftPerKelvin = -400e-6;
  const frames = Array.from({ length: 20 }, (_, unit) => {
    const temperature = -40 + 5 * unit;
    const frequencies = filter.frequencies.map((frequency) => frequency * (1 + driftPerKelvin * (temperature - 25)));
    const frame = touchstone.toFrame(touchstone.createNetwork({ ...filter, frequencies }));
    return frame.withColumns(pl.lit(`unit_${unit}.s2p`).alias("file"), pl.lit(temperature).alias("temperature"));
  });
  return pl.concat(frames);
}

/** Each figure, by the name of its file. */
export async function gallery(look: touchstone.FigureOptions = {}): Promise<Record<string, touchstone.Figure>> {
  const filter = await readFixture("bandpass.s2p");
  const transistor = await readFixture("transistor.s2p");
  const threePort = await readFixture("three_port.s3p");
  const pair = await readFixture("coupled_pair.s4p");
  const mixed = touchstone.toMixedMode(pair, [[1, 3], [2, 4]]);
  const options = { caption: "Simulated data.", ...look };
  const limitLines = [
    { value: -25, to: 2.0e9, label: "Rejection" },
    { value: -25, from: 2.85e9, label: "Rejection" },
  ];
  return {
    normalization: touchstone.plotNormalization(threePort, { ...options, entry: ["Z11", "Z21", "Z22", "Z33"] }),
    hybrid: touchstone.plotNormalization(transistor, { ...options, parameter: "H" }),
    matrix: touchstone.plotMatrix(threePort, { ...options, frequency: 1e9 }),
    response: touchstone.plotResponse(filter, {
      ...options,
      entry: ["S21", "S11"],
      markers: [2.4e9, 2.6e9],
      limitLines,
    }),
    delay: touchstone.plotResponse(filter, { ...options, entry: "S21", quantity: "delay" }),
    grid: touchstone.plotGrid(threePort, options),
    smith: touchstone.plotSmith(transistor, {
      ...options,
      circles: { frequency: 4e9, stability: true, gain: [16, 19], noise: [1, 1.5] },
    }),
    polar: touchstone.plotPolar(transistor, { ...options, entry: "S21", markers: [1e9, 6e9, 18e9] }),
    time_domain: touchstone.plotTimeDomain(mixed, { ...options, entry: "SDD11" }),
    eye: touchstone.plotEye(mixed, { ...options, symbolRate: 5e9, levels: 4 }),
    quality: touchstone.plotQuality(pair, options),
    batch: touchstone.plotResponse(warmedFilters(filter), { ...options, entry: "S21", colorBy: "temperature" }),
    table: touchstone.plotTable(touchstone.returnLoss(threePort), options),
  };
}

/** A block of code in Markdown, and the name of the first picture after it. */
const RECIPE = /^```ts\n(?<code>.*?)^```$.*?\(gallery\/(?<name>\w+)\.svg\)/gms;

/** Runs a block of the recipes. Its figure is the one statement that starts with `plot`. */
async function runRecipe(code: string): Promise<touchstone.Figure> {
  const quiet = "const console = { log() {} };\n";
  const program = code
    .replaceAll("@kzk/touchstone", import.meta.resolve("../mod.ts"))
    .replace(/^plot/m, "export default plot");
  const module = await import(`data:application/typescript,${encodeURIComponent(quiet + program)}`);
  return module.default;
}

/** Each figure of docs/recipes.md, drawn by the page's own code. Its paths start at the project's root. */
export async function recipeFigures(): Promise<Record<string, touchstone.Figure>> {
  const page = await Deno.readTextFile(join(import.meta.dirname!, "../docs/recipes.md"));
  const figures: Record<string, touchstone.Figure> = {};
  for (const recipe of page.matchAll(RECIPE)) {
    const { name, code } = recipe.groups!;
    figures[name] = await runRecipe(code);
  }
  return figures;
}

if (import.meta.main) {
  const folder = join(import.meta.dirname!, "../docs/gallery");
  await Deno.mkdir(folder, { recursive: true });
  for (const [name, figure] of Object.entries({ ...await gallery(), ...await recipeFigures() })) {
    await figure.save(join(folder, `${name}.svg`));
  }
}
