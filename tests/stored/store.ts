// Stores the networks of networks.ts with a released version of the library. README.md says when to run it.
import { resolve } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { BATCH, FRAMES, NETWORKS, TOUCHSTONE_FILES } from "./networks.ts";

const [releaseFolder, outputFolder] = Deno.args;
const release = await import(pathToFileURL(resolve(releaseFolder, "mod.ts")).href);
const build = (name) => release.createNetwork(NETWORKS[name]);

async function storeFrame(name, frame) {
  for (const format of ["csv", "parquet", "arrow", "json"]) await release.writeFrame(`${name}.${format}`, frame);
}

await Deno.mkdir(outputFolder, { recursive: true });
process.chdir(outputFolder);

for (const [name, { network, since: _since, ...options }] of Object.entries(TOUCHSTONE_FILES)) {
  await release.writeTouchstone(name, build(network), options);
}

for (const [name, { network, hybridScaling }] of Object.entries(FRAMES)) {
  const frame = release.toFrame(build(network));
  await storeFrame(name, hybridScaling ? release.normalize(frame, { hybridScaling }) : frame);
}
await storeFrame("noise", release.noiseFrame(build("amplifier")));

for (const { file, network } of BATCH) await release.writeTouchstone(file, build(network));
const batch = await release.readMany(BATCH.map(({ file }) => file));
const lots = release.pl.DataFrame({ file: BATCH.map(({ file }) => file), lot: BATCH.map(({ lot }) => lot) });
await storeFrame("batch", batch.join(lots, { on: "file", how: "left" }));
for (const { file } of BATCH) await Deno.remove(file);
