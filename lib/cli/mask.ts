import { datasetOf, inFile } from "../analysis/dataset.ts";
import type { Limit } from "../analysis/limit_line.ts";
import { warnOfLimitSigns } from "../analysis/limit_signs.ts";
import { describeMargin, judgeLimits, type Verdict } from "../analysis/limits.ts";
import { textTable } from "../messages/display.ts";
import { printable } from "../messages/escape.ts";
import { plural } from "../messages/format.ts";
import { inCommand, phraseOf } from "../messages/phrase.ts";
import type { ReadOptions } from "../touchstone/read_options.ts";
import type { Invocation } from "./arguments.ts";
import { asciiJson } from "./ascii_json.ts";
import { FAILURE, SUCCESS } from "./exit_status.ts";
import { expand, openInput, readOptionsOf } from "./input.ts";
import { applyChanges, type Changes, readInput, referencesOf } from "./load.ts";
import { readMask } from "./mask/read_mask.ts";
import { printError, printWarning, stdout } from "./terminal.ts";

interface FileResult {
  readonly file: string;
  readonly passed: boolean;
  readonly verdicts: readonly Verdict[];
  /** Why the file could not be judged. */
  readonly error?: string;
}

/** What is the same for all files of a call. */
interface Job {
  readonly limits: readonly Limit[];
  readonly readOptions: ReadOptions;
  readonly changes: Changes;
  readonly stdinName?: string;
}

/** `touchstone mask`. A file that cannot be judged fails, and does not stop the others. */
export async function run(call: Invocation): Promise<number> {
  const [mask, ...files] = call.files;
  const job: Job = {
    readOptions: readOptionsOf(call),
    changes: { references: referencesOf(call) },
    stdinName: call.text("name"),
    limits: await readMask(mask),
  };
  warnOfLimitSigns(job.limits, { onWarning: printWarning });

  const results: FileResult[] = [];
  for (const file of await expand(files)) {
    const result = await judgeFile(file, job);
    if (!call.has("json")) printResult(result);
    results.push(result);
  }

  const passes = results.filter(({ passed }) => passed).length;
  if (call.has("json")) stdout.line(asciiJson(results.map(jsonOf)));
  else if (results.length > 1) stdout.line(`${passes} of ${plural(results.length, "file")} passed`);
  return passes === results.length ? SUCCESS : FAILURE;
}

async function judgeFile(path: string, { limits, readOptions, changes, stdinName }: Job): Promise<FileResult> {
  try {
    const input = await openInput(path, stdinName);
    const network = applyChanges(readInput(input, readOptions), changes, input.name);
    const dataset = datasetOf(network, input.name);
    const verdicts = inFile(dataset, { onWarning: printWarning }, (own) => judgeLimits(dataset, limits, own));
    return { file: input.name, passed: verdicts.every(({ passed }) => passed), verdicts };
  } catch (error) {
    printError(error);
    return { file: path, passed: false, verdicts: [], error: inCommand(phraseOf(error as Error)) };
  }
}

function printResult({ file, passed, verdicts, error }: FileResult): void {
  const verdict = passed ? stdout.paint("good", "PASS") : stdout.paint("error", "FAIL");
  if (error !== undefined) return stdout.line(`${printable(file)}: ${verdict}, could not be judged`);
  stdout.line(`${printable(file)}: ${verdict}, ${describeMargin(worstOf(verdicts))}`);
  const rows = verdicts.map((own) => ["", own.passed ? "pass" : "FAIL", own.label, describeMargin(own)]);
  stdout.line(textTable(rows));
}

/** The verdict that lacks data, or else the least margin. Margins in unlike units are not compared. */
function worstOf(verdicts: readonly Verdict[]): Verdict {
  const failed = verdicts.filter(({ passed }) => !passed);
  const candidates = failed.length > 0 ? failed : verdicts;
  const comparable = candidates.filter(({ unit }) => unit === candidates[0].unit);
  const least = comparable.reduce((worst, next) => next.margin < worst.margin ? next : worst);
  return failed.find(({ missing }) => missing) ?? least;
}

/** One item of the output of `--json`. A limit has the columns of `checkLimits`. */
function jsonOf({ file, passed, verdicts, error }: FileResult): object {
  const worst = verdicts.length > 0 ? worstOf(verdicts) : undefined;
  const limits = verdicts.map(({ worstFrequency, ...fields }) => ({ ...fields, worst_frequency: worstFrequency }));
  return { file, passed, margin: worst?.margin ?? null, unit: worst?.unit ?? null, limits, error };
}
