// What a report says of limit lines: the yield, and each file's verdicts.
import type { Dataset } from "../analysis/dataset.ts";
import type { Limit } from "../analysis/limit_line.ts";
import { describeLimit, describeMargin, judgeLimit, type Verdict } from "../analysis/limits.ts";
import { plural } from "../messages/format.ts";
import type { ComputeOptions } from "../network/convert.ts";
import { table, tag } from "./page.ts";

/** How a file does against one limit. */
export interface Outcome {
  readonly limit: Limit;
  readonly passed: boolean;
  /** The margin and its frequency, or else why there is none. */
  readonly detail: string;
  /** There is none if the file lacks what the limit is about. */
  readonly verdict?: Verdict;
}

/** A file's outcome for each limit. A file that could not be read has none. */
export interface JudgedFile {
  readonly name: string;
  readonly outcomes?: readonly Outcome[];
}

/** Holds a file to a limit. If the file cannot give the entry, it fails. */
export function outcomeOf(dataset: Dataset, limit: Limit, options: ComputeOptions): Outcome {
  try {
    const verdict = judgeLimit(dataset, limit, options);
    return { limit, passed: verdict.passed, detail: describeMargin(verdict), verdict };
  } catch (error) {
    if (!(error instanceof RangeError && "code" in error)) throw error;
    const lacking = error.code === "no-such-entry" ? limit.entry : `${limit.entry} ${limit.quantity}`;
    return { limit, passed: false, detail: `the file has no ${lacking}` };
  }
}

/** The opening of a report: the yield, how many files pass each limit, and the verdict on each file. */
export function yieldSection(files: readonly JudgedFile[], limits: readonly Limit[]): string[] {
  const passing = files.filter(passesAll).length;
  // Rounded down, so that a batch with a failure never shows 100 %.
  const percent = Math.floor(1000 * passing / files.length) / 10;
  const limitRows = limits.map((limit, position) => {
    const count = files.filter(({ outcomes }) => outcomes?.[position].passed).length;
    const verdict = files.map(({ outcomes }) => outcomes?.[position].verdict).find(Boolean);
    return [nameWithDemand(limit, verdict), `${count} of ${files.length}`];
  });
  return [
    tag("h2", `Yield: ${percent} %, ${passing} of ${plural(files.length, "file")} passed`),
    table(["Limit", "Passed"], limitRows),
    table(["File", "Verdict", "Failed limits"], files.map(fileRow), "verdicts"),
  ];
}

/** The table of one file's margins. */
export function marginsSection(outcomes: readonly Outcome[]): string[] {
  if (outcomes.length === 0) return [];
  const rows = outcomes.map(({ limit, passed, detail, verdict }) => {
    return [nameWithDemand(limit, verdict), wordFor(passed), detail];
  });
  return [tag("h3", "Limits"), table(["Limit", "Verdict", "Worst case"], rows, "verdicts")];
}

function passesAll({ outcomes }: JudgedFile): boolean {
  return outcomes !== undefined && outcomes.every(({ passed }) => passed);
}

function fileRow(file: JudgedFile): string[] {
  const failures = file.outcomes
    ?.filter(({ passed }) => !passed)
    .map(({ limit, detail, verdict }) => `${limit.label || describeLimit(limit, verdict?.unit)}: ${detail}`);
  return [file.name, wordFor(passesAll(file)), failures?.join("; ") ?? "The file could not be read."];
}

function wordFor(passed: boolean): string {
  return passed ? "pass" : "FAIL";
}

/** Only a verdict knows the unit of the entry, such as Ω for Z11. */
function nameWithDemand(limit: Limit, verdict: Verdict | undefined): string {
  const demand = describeLimit(limit, verdict?.unit);
  return limit.label ? `${limit.label}: ${demand}` : demand;
}
