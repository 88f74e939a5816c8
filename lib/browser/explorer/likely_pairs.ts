import { indices } from "../../matrix/indices.ts";
import { pairsOfLines, sampledScattering } from "../../network/check_pairs.ts";
import { couplingOf, strongestPaths } from "../../network/coupling.ts";
import type { Network } from "../../network/types.ts";

/** A first guess at the pairs: two lines at the same end, or else neighbours. Port 1 of a balun stays single. */
export function likelyPairs(network: Network): number[][] {
  const lines = strongestPaths(couplingOf(sampledScattering(network)));
  if (lines.length >= 2) return pairsOfLines(lines);
  const firstPort = network.ports === 3 ? 2 : 1;
  return indices(Math.floor(network.ports / 2)).map((pair) => [firstPort + 2 * pair, firstPort + 2 * pair + 1]);
}
