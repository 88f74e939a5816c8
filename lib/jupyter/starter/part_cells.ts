// The cells for what is best seen as one impedance: a one-port, or a part between two ports.
import { pairAt } from "../../matrix/complex.ts";
import type { Network } from "../../network/types.ts";
import { type Cell, code, markdown } from "./cell.ts";
import { normalizationCells, responseCell, SMITH_CELL } from "./common_cells.ts";

export function onePortCells(): Cell[] {
  return [
    responseCell(["S11"], "Reflection"),
    SMITH_CELL,
    markdown("The best match in the sweep."),
    code('touchstone.preview(touchstone.returnLoss(data).sort("return_loss_db", true), { rows: 1 })'),
    ...normalizationCells("Z"),
  ];
}

export function seriesPartCells(network: Network): Cell[] {
  return [
    markdown("A part in series has no Z matrix. Its impedance is the B of its ABCD matrix."),
    ...impedanceCells("ABCD", "B", isCapacitive(network)),
    responseCell(["S21", "S11"], "Transmission and reflection"),
    ...normalizationCells("Y"),
  ];
}

export function shuntPartCells(network: Network): Cell[] {
  return [
    markdown("The impedance of a part from the line to ground is Z21."),
    ...impedanceCells("Z", "Z21", isCapacitive(network)),
    responseCell(["S21", "S11"], "Transmission and reflection"),
  ];
}

/** At the lowest frequency above DC. In series or to ground, Im S11 has the sign of the part's reactance. */
function isCapacitive({ frequencies, values }: Network): boolean {
  const point = frequencies.findIndex((frequency) => frequency > 0);
  return pairAt(values, 4 * point).im < 0;
}

function impedanceCells(parameter: string, entry: string, capacitive: boolean): Cell[] {
  return [
    code(
      'const aboveDc = data.filter(pl.col("frequency").gt(0));',
      `const part = touchstone.convert(aboveDc, "${parameter}").filter(pl.col("entry").eq(pl.lit("${entry}")));`,
      'touchstone.plotResponse(part, { quantity: "mag", title: "Impedance", x: { type: "log" }, y: { type: "log" } })',
    ),
    markdown(
      capacitive
        ? "The capacitance in farads, where the part is capacitive."
        : "The inductance in henries, where the part is inductive.",
      "Resistance and reactance are in ohms.",
    ),
    code(
      'const omega = pl.col("frequency").mul(2 * Math.PI);',
      'const reactance = pl.col("im");',
      `const values = part.filter(reactance.${capacitive ? "lt" : "gt"}(0)).select(`,
      '  pl.col("frequency"),',
      '  pl.col("re").alias("resistance"),',
      '  reactance.alias("reactance"),',
      capacitive
        ? '  pl.lit(-1).div(omega.mul(reactance)).alias("capacitance"),'
        : '  reactance.div(omega).alias("inductance"),',
      ");",
      "touchstone.preview(values, { rows: 5 })",
    ),
  ];
}
