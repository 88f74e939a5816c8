// Multiline TRL on a simulated wafer: six lines with the thru, at 750 points to 150 GHz.
import { join } from "node:path";
import { writeTouchstone } from "../../mod.ts";
import { networkOf, randomDevice, simulatedAnalyser } from "../support/analyser.ts";
import { steps } from "../support/networks.ts";
import { measureWafer } from "../support/wafer.ts";
import { FOLDER } from "./files.ts";
import { race, script } from "./race.ts";
import { comparison, comparisons, formatError, time } from "./table.ts";

const SEED = 1;
const SWEEP = steps(0.2e9, 0.2e9, 750);
/** In metres beyond the thru. */
const LENGTHS = [0.25e-3, 0.7e-3, 1.6e-3, 3.3e-3, 5.05e-3];
const LABEL = "`calibrateTrl` and `correct`";

/** Times the calibration and the correction of one device, and holds each program's result against the truth. */
export async function calibration() {
  const folder = join(FOLDER, "calibration");
  await Deno.mkdir(folder, { recursive: true });
  for (const [name, network] of Object.entries(simulate())) {
    await writeTouchstone(join(folder, `${name}.s2p`), network);
  }

  const args = [folder, ...LENGTHS.map(String)];
  const { ours, tug, nist } = await race(LABEL, {
    ours: script("ours_calibration.ts", ...args),
    tug: script("peers_calibration.py", "tug", ...args),
    nist: script("peers_calibration.py", "nist", ...args),
  });
  const beside = [
    `error ${formatError(ours.error)} against ${formatError(tug.error)}`,
    `second call ${time(ours.again)} against ${time(tug.again)}`,
    `\`NISTMultilineTRL\` ${time(nist.seconds)}`,
  ];
  return comparisons([comparison(LABEL, ours.seconds, tug.seconds, beside)]);
}

/** The networks that the contenders read, by the names of their files. */
function simulate() {
  const analyser = simulatedAnalyser(SEED, SWEEP);
  const device = randomDevice(SEED);
  const { thru, reflect, lines } = measureWafer(analyser, LENGTHS);
  return {
    thru,
    reflect,
    ...Object.fromEntries(lines.map(({ source }, index) => [`line_${index}`, source])),
    switch_terms: analyser.switchTerms,
    raw: analyser.measure(device),
    device: networkOf(SWEEP, device),
  };
}
