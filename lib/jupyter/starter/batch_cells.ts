import { type Cell, code, literal, markdown } from "./cell.ts";
import { FRAME_CELLS, openingCells, QUALITY_CELLS } from "./common_cells.ts";

/** `entries` are those to draw, each in a figure of its own. `options` are written as in code. */
export function batchCells(files: readonly string[], entries: readonly string[], options: readonly string[]): Cell[] {
  const figures = entries.map((entry) =>
    code(`touchstone.plotResponse(data, { parameter: "S", entry: ${literal(entry)} })`)
  );
  return [
    ...openingCells("A batch", [
      "const data = await touchstone.readMany([",
      ...files.map((file) => `  ${literal(file)},`),
      `], { ${['onError: "skip"', ...options].join(", ")} });`,
    ]),
    ...(figures.length > 0 ? figures : [code('touchstone.plotResponse(data, { parameter: "S" })')]),
    code("touchstone.explore(data)"),
    markdown("What each file holds. Frequencies are in Hz."),
    code(
      'const files = data.groupBy("file").agg(',
      '  pl.col("ports").first(),',
      '  pl.col("frequency").min().alias("from"),',
      '  pl.col("frequency").max().alias("to"),',
      ");",
      'touchstone.preview(files.sort("file"), { rows: 30 })',
    ),
    ...QUALITY_CELLS,
    ...FRAME_CELLS,
  ];
}
