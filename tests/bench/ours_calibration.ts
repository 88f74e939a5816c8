// Multiline TRL, as the first call in a new process: FOLDER LENGTH... Prints JSON.
import { join } from "node:path";
import { calibrateTrl, correct, difference, readNetwork } from "../../mod.ts";
import { timed } from "./measure.ts";

const [folder, ...lengths] = Deno.args;
const read = (name) => readNetwork(join(folder, `${name}.s2p`));
const readLine = async (length, index) => ({ source: await read(`line_${index}`), length: Number(length) });

const lines = await Promise.all(lengths.map(readLine));
const [thru, reflect, switchTerms, raw] = await Promise.all(["thru", "reflect", "switch_terms", "raw"].map(read));

function run() {
  // The lines are too short for the lowest frequencies, which gives a warning.
  const options = { reflectKind: "short", permittivity: 5, switchTerms, onWarning() {} } as const;
  return correct(raw, calibrateTrl({ thru, reflect, lines }, options));
}

const { result, seconds } = await timed(run);
const { seconds: again } = await timed(run);
const error = difference(result, await read("device")).getColumn("error").max();
console.log(JSON.stringify({ seconds, again, error }));
