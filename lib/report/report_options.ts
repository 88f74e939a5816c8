import { comparedKind, type ComparisonOptions } from "../analysis/compared_kind.ts";
import { checkedLimits, type Limit, type LimitLine } from "../analysis/limit_line.ts";
import { warnOfLimitSigns } from "../analysis/limit_signs.ts";
import type { Frame } from "../frame/polars.ts";
import { checkOptions, showValue } from "../messages/arguments.ts";
import { typeError } from "../messages/errors.ts";
import type { Figure } from "../notebook/figure.ts";
import type { Explanation } from "../plot/explanation.ts";
import { READ_OPTION_NAMES, type ReadOptions, resolveReadOptions } from "../touchstone/read_options.ts";

/** A part of a report: Markdown with formulas, a figure, a frame, or the result of `explainNormalization`. */
export type ReportSection = string | Figure | Frame | { collectSync(): Frame } | Explanation;

/** Options of `writeReport`. Those of the reader apply to every file. All but `sections` are recorded in the report. */
export interface ReportOptions extends Omit<ReadOptions, "name">, ComparisonOptions {
  /** The heading. The default is "Touchstone report". */
  readonly title?: string;
  /** Your own text, figures and frames. They stand in this order, before the part on each file. */
  readonly sections?: readonly ReportSection[];
  /** Limits as `checkLimits` takes them. The report then opens with the yield and a verdict on each file. */
  readonly limitLines?: readonly LimitLine[];
  /** Whether the reader can zoom into the figures. The page then has scripts, but still makes no request. */
  readonly live?: boolean;
}

const READER_OPTION_NAMES = READ_OPTION_NAMES.filter((name) => name !== "name");
const OPTION_NAMES: readonly string[] = [
  "title",
  "parameter",
  "sections",
  "limitLines",
  "live",
  ...READER_OPTION_NAMES,
];

/** Checks the options once, so that a mistake in them is not reported for each file. Leaves out unknown ones. */
export function checkReportOptions(given: ReportOptions): ReportOptions {
  checkOptions(given, OPTION_NAMES);
  const knownEntries = Object.entries(given).filter(([name]) => OPTION_NAMES.includes(name));
  const options: ReportOptions = {
    ...Object.fromEntries(knownEntries),
    onWarning: given.onWarning,
    onProgress: given.onProgress,
  };
  // Each of these throws if a value is wrong.
  resolveReadOptions(readerOptionsIn(options));
  comparedKind("S", options);
  warnOfLimitSigns(limitsIn(options), options);
  checkLive(options);
  return options;
}

function checkLive({ live = false }: ReportOptions): void {
  if (typeof live === "boolean") return;
  throw typeError("invalid-argument", `live must be true or false, but is ${showValue(live)}`, { option: "live" });
}

/** The limits that the files are held to, if any. It throws if a line cannot give a verdict. */
export function limitsIn({ limitLines }: ReportOptions): Limit[] {
  return limitLines === undefined ? [] : checkedLimits(limitLines);
}

/** The options that go to the reader. */
export function readerOptionsIn(options: ReportOptions): ReadOptions {
  const {
    title: _title,
    parameter: _parameter,
    sections: _sections,
    limitLines: _lines,
    live: _live,
    ...readerOptions
  } = options;
  return readerOptions;
}

/** Such as "parameter = Y, ports = 2". They are sorted by name, so that their order does not change the report. */
export function describeOptions(options: object): string {
  const entries = Object.entries(options)
    .filter(([, value]) => value !== undefined && typeof value !== "function")
    .sort(([firstName], [secondName]) => firstName < secondName ? -1 : 1);
  if (entries.length === 0) return "none";
  return entries.map(([name, value]) => `${name} = ${describeValue(value)}`).join(", ");
}

function describeValue(value: unknown): string {
  if (Array.isArray(value)) return value.map(describeValue).join(" ");
  if (typeof value === "object" && value !== null) return `(${describeOptions(value)})`;
  return String(value);
}
