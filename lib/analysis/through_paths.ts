import { powerDecibels } from "../matrix/polar.ts";
import { printable } from "../messages/escape.ts";
import { formatNumber } from "../messages/format.ts";
import { warn } from "../messages/warnings.ts";
import { type ComputeOptions, scattering } from "../network/convert.ts";
import { type Coupling, couplingOf } from "../network/coupling.ts";
import type { Network } from "../network/types.ts";
import type { Columns } from "./columns.ts";

/** A path that is 20 dB below the strongest of the network is crosstalk. */
const WEAKEST_PATH = 0.01;

/** A further path from a port, as in a divider, is crosstalk if it is 10 dB below that port's strongest. */
const WEAKEST_BRANCH = 0.1;

/** If the strongest path of the network is below this, −60 dB, it is likely to be leakage too. */
const LEAKAGE = 1e-6;

/** Two matrix indices, the lower one first. */
type Path = readonly [from: number, to: number];

/** A row for each path. The main module's `throughPaths` has the full text. */
export function throughPathColumns(network: Network, options: ComputeOptions): Columns {
  const coupling = couplingOf(scattering(network, options));
  const paths = findPaths(coupling);
  const strongest = Math.max(...paths.map(([from, to]) => coupling[from][to]));
  if (paths.length > 0 && strongest < LEAKAGE) warn(options, "weak-paths", describeLeakage(strongest));
  const labelColumns = (suffix: string, labels: readonly string[] | undefined): Columns => {
    if (!labels) return {};
    return {
      [`from_${suffix}`]: paths.map(([from]) => labels[from]),
      [`to_${suffix}`]: paths.map(([, to]) => labels[to]),
    };
  };
  return {
    from_port: Int32Array.from(paths, ([from]) => from + 1),
    to_port: Int32Array.from(paths, ([, to]) => to + 1),
    db: Float64Array.from(paths, ([from, to]) => powerDecibels(coupling[from][to])),
    ...labelColumns("mode", network.modes),
    ...labelColumns("name", network.portNames?.map(printable)),
  };
}

function describeLeakage(power: number): string {
  return `Even the strongest path passes only ${formatNumber(powerDecibels(power), 3)} dB, so these paths may be ` +
    "leakage or noise. If the device passes only a narrow band, keep that band with selectBand.";
}

/** The strongest path of each port, unless it is crosstalk. */
function findPaths(coupling: Coupling): Path[] {
  const strengths = coupling.map((row) => Math.max(...row));
  const crosstalk = WEAKEST_PATH * Math.max(...strengths);
  const paths: Path[] = [];
  for (let from = 0; from < coupling.length; from++) {
    for (let to = from + 1; to < coupling.length; to++) {
      const power = coupling[from][to];
      const isStrongestOfAnEnd = power === strengths[from] || power === strengths[to];
      const weakestBranch = WEAKEST_BRANCH * Math.max(strengths[from], strengths[to]);
      if (isStrongestOfAnEnd && power > crosstalk && power > weakestBranch) paths.push([from, to]);
    }
  }
  return paths;
}
