// Which entries and which quantity a figure must show, to draw some limit lines.
import type { Dataset } from "../analysis/dataset.ts";
import { checkedLimitLines, type LimitLine } from "../analysis/limit_line.ts";
import { checkedQuantity, type Quantity } from "../analysis/quantity.ts";
import { isNamed } from "../analysis/trace.ts";
import { groupBy } from "../matrix/group_by.ts";
import { parameterOfEntry } from "../network/entry_names.ts";
import type { ResponseOptions } from "./charts/response.ts";

/** A checked line that names its entry, and so has a quantity. */
interface EntryLine extends LimitLine {
  readonly entry: string;
  readonly quantity: Quantity;
}

/** The options of one figure, and the lines that it draws. */
interface LimitView {
  readonly entry: readonly string[];
  readonly quantity: Quantity;
  readonly limitLines: readonly LimitLine[];
}

/** A view for each kind of matrix and quantity that the lines are about. */
export function limitViews(lines: readonly EntryLine[]): LimitView[] {
  const groups = groupBy(lines, ({ entry, quantity }) => `${parameterOfEntry(entry)} ${quantity}`);
  return [...groups.values()].map((limitLines) => {
    const entries = new Set(limitLines.map(({ entry }) => entry.toUpperCase()));
    return { entry: [...entries], quantity: limitLines[0].quantity, limitLines };
  });
}

/** If the options name no entry and every limit line does, adds the entries and the quantity that draw most lines. */
export function withLimitedEntries(datasets: readonly Dataset[], options: ResponseOptions): ResponseOptions {
  if (options.entry !== undefined) return options;
  const lines = checkedLimitLines(options.limitLines ?? []);
  if (!lines.every((line): line is EntryLine => line.entry !== undefined)) return options;

  const drawable = lines.filter((line) => agreesWith(options, line) && !lackEntry(datasets, line.entry));
  const [view] = limitViews(drawable).sort((first, second) => second.limitLines.length - first.limitLines.length);
  return view ? { ...options, entry: view.entry, quantity: view.quantity } : options;
}

function agreesWith({ parameter, quantity }: ResponseOptions, line: EntryLine): boolean {
  if (parameter !== undefined && String(parameter).toUpperCase() !== parameterOfEntry(line.entry)) return false;
  return !quantity || checkedQuantity(quantity) === line.quantity;
}

/** Whether some dataset has that kind of matrix, but not that entry. */
function lackEntry(datasets: readonly Dataset[], entry: string): boolean {
  const ofItsKind = datasets.filter(({ parameter }) => parameter === parameterOfEntry(entry));
  return ofItsKind.some((dataset) => !dataset.traces().some((trace) => isNamed(trace, entry)));
}
