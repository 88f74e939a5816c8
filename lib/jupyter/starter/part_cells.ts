// The cells for what is best seen as one impedance: a one-port, or a part between two ports.
import { pairAt } from "../../matrix/complex.ts";
import type { Network } from "../../network/types.ts";
import { type Cell, code, literal, markdown } from "./cell.ts";
import { normalizationCells, responseCell, SMITH_CELL } from "./common_cells.ts";

export function onePortCells(): Cell[] {
  return [
    responseCell(["S11"], "Reflection"),
    SMITH_CELL,
    markdown("The best match in the sweep."),
    code('touchstone.preview(touchstone.returnLoss(data).sort("return_loss_db", true), { rows: 1 })'),
    markdown("The band round it where S11 is under −10 dB, in Hz. An edge that the sweep does not have is NaN."),
    code("touchstone.bandwidth(data)"),
    code('touchstone.plotTable(touchstone.impedance(data), { columns: ["resistance", "reactance"] })'),
    ...normalizationCells("Z"),
  ];
}

export function seriesPartCells(network: Network): Cell[] {
  return [
    markdown("A part in series has no Z matrix. Its impedance is the B of its ABCD matrix."),
    ...impedanceCells("series", network),
    responseCell(["S21", "S11"], "Transmission and reflection"),
    ...normalizationCells("Y"),
  ];
}

export function shuntPartCells(network: Network): Cell[] {
  return [
    markdown("The impedance of a part from the line to ground is Z21."),
    ...impedanceCells("shunt", network),
    responseCell(["S21", "S11"], "Transmission and reflection"),
  ];
}

/** At the lowest frequency above DC. In series or to ground, Im S11 has the sign of the part's reactance. */
function isCapacitive({ frequencies, values }: Network): boolean {
  const point = frequencies.findIndex((frequency) => frequency > 0);
  return pairAt(values, 4 * point).im < 0;
}

function impedanceCells(connection: "series" | "shunt", network: Network): Cell[] {
  const options = `{ connection: ${literal(connection)} }`;
  const value = isCapacitive(network) ? "capacitance" : "inductance";
  return [
    code(
      `const part = touchstone.impedance(data, ${options});`,
      'const logScales = { x: { type: "log" }, y: { type: "log" } };',
      `touchstone.plotTable(part, { columns: ["ohms", "resistance", "${value}"], title: "Impedance", ...logScales })`,
    ),
    markdown(`The values where the part has ${value}, in hertz, ohms, henries and farads.`),
    code(`touchstone.preview(part.filter(pl.col("${value}").isNotNan()), { rows: 5 })`),
    markdown("The resonances in the sweep, if there are any."),
    code(`touchstone.resonances(data, ${options})`),
  ];
}
