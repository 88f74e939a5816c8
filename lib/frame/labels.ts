import { quote } from "../display/escape.ts";
import { entryNamer, parameterOfEntry } from "../network/entry_names.ts";
import { unitOf } from "../network/scale.ts";
import type { Parameter } from "../network/types.ts";
import type { Frame } from "./polars.ts";

const MEANING = ["parameter", "row", "col", "normalized", "mode_row"];

/**
 * `entry` and `unit` follow from other columns, which are what counts. So an edit that makes them say something else is
 * refused. A label of the user's that is no entry's name is left alone.
 */
export function checkLabels(frame: Frame): void {
  const names = ["entry", "unit", ...MEANING].filter((name) => frame.columns.includes(name));
  const distinct = frame.select(...names).unique(),
    cells = distinct.toObject() as Record<string, unknown[] | undefined>;
  for (let k = 0; k < distinct.height; k++) {
    const text = (name: string) => String(cells[name]?.[k] ?? "");
    const place = {
      parameter: text("parameter").toUpperCase() as Parameter,
      row: Number(text("row")) - 1,
      col: Number(text("col")) - 1,
    };
    const entry = entryNamer(place)(place.row, place.col), unit = text("normalized") === "true" ? "" : unitOf(place);
    // The numbers in a mixed-mode name depend on the whole matrix, which a subset may not show.
    const staleEntry = parameterOfEntry(text("entry")) && !text("mode_row") && text("entry").toUpperCase() !== entry;
    const staleUnit = cells.unit && cells.normalized && text("unit") !== unit;
    if (!staleEntry && !staleUnit) continue;
    const [name, expected] = staleEntry ? ["entry", entry] : ["unit", unit];
    throw new RangeError(
      `The column ${name} says ${quote(text(name))} where parameter, row, col and normalized say ${
        quote(expected)
      }, as after an edit; ` +
        `drop ${name} if they are right, or use selectPorts to reorder ports`,
    );
  }
}
