import { gather } from "../matrix/indices.ts";
import { rangeError } from "../messages/errors.ts";
import { requireTwoPort } from "../network/checks.ts";
import { checkedReferences } from "../network/create_network.ts";
import { entryNamer } from "../network/entry_names.ts";
import { seal } from "../network/network.ts";
import { isHybrid, needsTwoPorts } from "../network/parameters.ts";
import type { HybridScaling, Network } from "../network/types.ts";
import { arrangeMatrices } from "./arrange_matrices.ts";
import { unguardName } from "./csv_text.ts";
import { type FileRows, kindsIn } from "./file_rows.ts";
import { readModes, readPortNames, readWaves } from "./port_labels.ts";
import type { Rows } from "./rows.ts";

/** What `references` holds where a field solver's impedances take its place. */
export const NOMINAL_REFERENCE = 50;

/** Gives the Network of one file's rows, which must be whole matrices, in any order. It keeps their form. */
export function assembleNetwork(file: FileRows): Network {
  const { rows } = file;
  const kinds = kindsIn(file);
  const { parameter, normalized } = kinds[0];
  if (kinds.some((kind) => kind.parameter !== parameter || kind.normalized !== normalized)) {
    throw rangeError(
      "mixed-rows",
      "The frame mixes kinds of parameter, or normalized and un-normalized rows; filter it to one first",
    );
  }
  const ports = kinds.reduce((most, kind) => Math.max(most, kind.row + 1, kind.col + 1, kind.ports), 0);
  if (needsTwoPorts(parameter) && ports > 2) requireTwoPort({ ports }, `take these rows as ${parameter}`);
  const modes = readModes(kinds, ports);
  const portNames = readPortNames(kinds, ports);
  const { frequencies, ordered } = arrangeMatrices(file, ports, entryNamer({ parameter, modes }));

  const values = valuesOf(rows, ordered);
  const { references, portImpedances } = readReferences(rows, ordered, ports);
  return seal({
    parameter,
    ports,
    frequencies,
    values,
    normalized,
    hybridScaling: normalized ? readScaling(rows, ordered) : undefined,
    references,
    portImpedances,
    waves: portImpedances && readWaves(kinds),
    modes,
    portNames: file.mayBeFromCsv ? portNames?.map(unguardName) : portNames,
    comments: [],
  });
}

/** The values of the rows in that order. Rows that follow each other in the frame need no copy. */
function valuesOf({ pairs }: Rows, ordered: Uint32Array): Float64Array {
  for (let slot = 1; slot < ordered.length; slot++) {
    if (ordered[slot] !== ordered[0] + slot) return gather(pairs, ordered, 2);
  }
  return pairs.subarray(2 * ordered[0], 2 * (ordered[0] + ordered.length));
}

/** The references of whole matrices in order. A field solver's are given anew at each point. */
function readReferences(
  rows: Rows,
  ordered: Uint32Array,
  ports: number,
): Pick<Network, "references" | "portImpedances"> {
  const { rRow, rCol, xRow } = rows;
  const entries = ports * ports;
  const isFromSolver = xRow !== undefined && ordered.some((member) => rows.hasSolverImpedances(member));
  /** The frame's row that holds the first entry of a matrix row at a point. */
  const leader = (point: number, port: number) => ordered[(isFromSolver ? point * entries : 0) + port * ports];

  const resistances = new Float64Array(ports);
  let slot = 0;
  for (let point = 0; slot < ordered.length; point++) {
    for (let port = 0; port < ports; port++) resistances[port] = rRow[leader(point, port)];
    for (let row = 0; row < ports; row++) {
      for (let col = 0; col < ports; col++, slot++) {
        if (!Object.is(rRow[ordered[slot]], resistances[row])) throw severalReferences(row);
        if (!Object.is(rCol[ordered[slot]], resistances[col])) throw severalReferences(col);
      }
    }
  }
  if (!isFromSolver) {
    return { references: checkedReferences(resistances, ports) };
  }
  const portImpedances = new Float64Array(2 * ordered.length / ports);
  for (let pair = 0; pair < portImpedances.length / 2; pair++) {
    const member = leader(Math.floor(pair / ports), pair % ports);
    portImpedances[2 * pair] = rRow[member];
    portImpedances[2 * pair + 1] = xRow[member];
  }
  return { references: checkedReferences(NOMINAL_REFERENCE, ports), portImpedances };
}

function severalReferences(port: number): RangeError {
  return rangeError(
    "stale-column",
    `The columns r_row and r_col give port ${port + 1} more than one reference; use renormalize to change references`,
  );
}

/** Checks the scale of each normalized row, and gives the convention of H or G. */
function readScaling(rows: Rows, ordered: Uint32Array): HybridScaling | undefined {
  for (const member of ordered) rows.scale(member);
  // Only an entry off the diagonal shows the convention.
  const offDiagonal = ordered.find((member) => rows.kind(member).row !== rows.kind(member).col);
  if (offDiagonal === undefined || !isHybrid(rows.kind(offDiagonal).parameter)) return undefined;
  return rows.scalingOf(offDiagonal);
}
