// Passive models of two simulated fixtures.
import { join } from "node:path";
import { readNetwork, selectBand, writeTouchstone } from "../../mod.ts";
import { ROOT } from "../support/project.ts";
import { FOLDER } from "./files.ts";
import { race, script } from "./race.ts";
import { comparison, comparisons, formatError } from "./table.ts";

const CASES = [
  { label: "`fitModel`: a filter, 2 ports, 241 points", file: "bandpass.s2p", to: Infinity },
  { label: "`fitModel`: a coupled pair, 4 ports, 100 points", file: "coupled_pair.s4p", to: 5e9 },
];

/** Times the fit with its enforcement of passivity, and says how good each program's model is. */
export async function fitting() {
  const folder = join(FOLDER, "fitting");
  await Deno.mkdir(folder, { recursive: true });

  const rows = [];
  for (const { label, file, to } of CASES) {
    const path = join(folder, file);
    await writeTouchstone(path, selectBand(await readNetwork(join(ROOT, "fixtures", file)), { to }));
    const { ours, theirs } = await race(label, {
      ours: script("ours_fitting.ts", path),
      theirs: script("peers_fitting.py", path),
    });
    const beside = [
      `RMS error ${formatError(ours.error)} against ${formatError(theirs.error)}`,
      `order ${ours.order} against ${theirs.order}`,
      `largest σ ${ours.sigma.toFixed(4)} against ${theirs.sigma.toFixed(4)}`,
    ];
    rows.push(comparison(label, ours.seconds, theirs.seconds, beside));
  }
  return comparisons(rows);
}
