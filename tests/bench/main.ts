// Times us beside the current scikit-rf, and prints the medians as Markdown: [ROUNDS] [PART...].
import { cpus, totalmem } from "node:os";
import { join } from "node:path";
import { batches, frames } from "./batches.ts";
import { calibration } from "./calibration.ts";
import { correction } from "./correction.ts";
import { fitting } from "./fitting.ts";
import { ROUNDS, runPython } from "./race.ts";
import { memory, singleFiles } from "./single_files.ts";

const PARTS = { files: singleFiles, memory, batches, frames, correction, calibration, fitting };

const chosen = Deno.args.length > 1 ? Deno.args.slice(1) : Object.keys(PARTS);
const unknown = chosen.find((name) => !(name in PARTS));
if (unknown) throw new Error(`There is no part ${unknown}; the parts are ${Object.keys(PARTS).join(", ")}`);

const machine = `${cpus()[0].model}, ${navigator.hardwareConcurrency} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
const peers = await runPython([join(import.meta.dirname!, "peers.py"), "versions"]);
console.log(`${machine}; Deno ${Deno.version.deno}; ${peers.trim()}. Medians of ${ROUNDS}.`);
for (const name of chosen) console.log(`\n${await PARTS[name]()}`);
