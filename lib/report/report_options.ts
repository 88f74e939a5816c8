import { comparedKind, type ComparisonOptions } from "../analysis/compared_kind.ts";
import { checkOptions } from "../messages/arguments.ts";
import { READ_OPTION_NAMES, type ReadOptions, resolveReadOptions } from "../touchstone/read_options.ts";

/** Options of `writeReport`. Those of the reader apply to every file. All are recorded in the report. */
export interface ReportOptions extends Omit<ReadOptions, "name">, ComparisonOptions {
  /** The heading. The default is "Touchstone report". */
  readonly title?: string;
}

const READER_OPTION_NAMES = READ_OPTION_NAMES.filter((name) => name !== "name");
const OPTION_NAMES: readonly string[] = ["title", "parameter", ...READER_OPTION_NAMES];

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
  return options;
}

/** The options that go to the reader. */
export function readerOptionsIn(options: ReportOptions): ReadOptions {
  const { title: _title, parameter: _parameter, ...readerOptions } = options;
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
  if (Array.isArray(value)) return value.join(" ");
  if (typeof value === "object" && value !== null) return `(${describeOptions(value)})`;
  return String(value);
}
