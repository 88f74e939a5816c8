// The starter for one network: how it is read, and the cells for its kind.
import { convert } from "../../network/convert.ts";
import { renormalize } from "../../network/renormalize.ts";
import type { Network } from "../../network/types.ts";
import type { Cell } from "./cell.ts";
import { FRAME_CELLS, openingCells } from "./common_cells.ts";
import { channelCells, mixedModeCells, multiPortCells } from "./multi_port_cells.ts";
import { onePortCells, seriesPartCells, shuntPartCells } from "./part_cells.ts";
import { type Kind, recognize } from "./recognize.ts";
import { amplifierCells, filterCells, NOISE_CELLS, twoPortCells } from "./two_port_cells.ts";

/** The notebook reads the file again, and shows any warnings then. */
export const QUIET = { onWarning() {}, onProgress() {} };

const USUAL_OHMS = 50;

const STARTERS: Record<Kind, { heading: string; cells(scattering: Network): Cell[] }> = {
  "one-port": { heading: "A one-port", cells: onePortCells },
  "amplifier": { heading: "An amplifier", cells: amplifierCells },
  "series part": { heading: "A part in series", cells: seriesPartCells },
  "shunt part": { heading: "A part to ground", cells: shuntPartCells },
  "filter": { heading: "A filter", cells: filterCells },
  "two-port": { heading: "A two-port", cells: twoPortCells },
  "channel": { heading: "A channel", cells: channelCells },
  "multi-port": { heading: "A multi-port", cells: multiPortCells },
  "mixed mode": { heading: "A mixed-mode network", cells: mixedModeCells },
};

/** `codeToRead` is an expression that gives `network`. */
export function networkCells(network: Network, codeToRead: string): Cell[] {
  const scattering = convert(renormalize(network, USUAL_OHMS, QUIET), "S", QUIET);
  const { heading, cells } = STARTERS[recognize(scattering)];
  const references = network.portImpedances ? scattering.references : network.references;
  return [
    ...openingCells(heading, [
      `const network = ${codeToRead};`,
      ...linesForFrame(network),
      "touchstone.explore(network)",
    ]),
    ...cells({ ...scattering, references }),
    ...(network.noise ? NOISE_CELLS : []),
    ...FRAME_CELLS,
  ];
}

/** The lines that make `data`, a frame of S on real references. */
function linesForFrame({ parameter, portImpedances }: Network): string[] {
  const lines: string[] = [];
  let source = "network";
  if (portImpedances) {
    lines.push(`// The file has a field solver's own port impedances. The frame is on ${USUAL_OHMS} Ω instead.`);
    source = `touchstone.renormalize(${source}, ${USUAL_OHMS})`;
  }
  if (parameter !== "S") source = `touchstone.convert(${source}, "S")`;
  return [...lines, `const data = touchstone.toFrame(${source});`];
}
