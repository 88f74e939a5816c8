import { createHash } from "node:crypto";
import { comparedKind, type ComparisonOptions } from "../analysis/compared_kind.ts";
import { type NamedSource, namedSource } from "../files/byte_source.ts";
import { toPath } from "../files/file_error.ts";
import { writeOutput } from "../files/write_output.ts";
import { checkOptions } from "../messages/arguments.ts";
import { plural } from "../messages/format.ts";
import { VERSION } from "../messages/version.ts";
import { emitWarning, formatPlace, type TouchstoneWarning } from "../messages/warnings.ts";
import { checkSource, diagnosticTable, verdict } from "../touchstone/check.ts";
import { TouchstoneSyntaxError } from "../touchstone/diagnostics.ts";
import { baseName, readSource } from "../touchstone/read.ts";
import { READ_OPTION_NAMES, type ReadOptions, resolveReadOptions } from "../touchstone/read_options.ts";
import { page, table, tag } from "./page.ts";
import { networkSections } from "./sections.ts";

/** Options of `writeReport`. Those of the reader apply to every file. All are recorded in the report. */
export interface ReportOptions extends Omit<ReadOptions, "name">, ComparisonOptions {
  /** The heading. The default is "Touchstone report". */
  readonly title?: string;
}

const OPTION_NAMES: readonly string[] = ["title", "parameter", ...READ_OPTION_NAMES.filter((name) => name !== "name")];

/**
 * Writes one HTML page about some files: their SHA-256, the checker's findings, a summary, the quality metrics, figures,
 * and normalized beside un-normalized. It needs no network, and the same input always gives the same bytes. A file that
 * the reader refuses gets its findings only, and a warning. The page never replaces an input, or any Touchstone file.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { writeReport } from "@kzk/touchstone";
 *
 * const path = await Deno.makeTempFile({ suffix: ".html" });
 * await writeReport(path, ["fixtures/pad_50_75.s2p"]);
 * assert.match(await Deno.readTextFile(path), /valid Touchstone v1 file/);
 * await Deno.remove(path);
 * ```
 */
export async function writeReport(
  path: string | URL,
  files: readonly (string | URL)[],
  options: ReportOptions = {},
): Promise<void> {
  const paths = [files].flat().map(toPath);
  const html = formatReport(paths.map(namedSource), options);
  await writeOutput(path, html, { format: "HTML", inputs: paths }, options);
}

/** Judges the options once, before any file can be blamed for them. Gives those that have an effect. */
function checkedOptions(given: ReportOptions): ReportOptions {
  checkOptions(given, OPTION_NAMES);
  const known = Object.entries(given).filter(([name]) => OPTION_NAMES.includes(name));
  const options: ReportOptions = {
    ...Object.fromEntries(known),
    onWarning: given.onWarning,
    onProgress: given.onProgress,
  };
  const { title: _title, parameter: _parameter, ...reading } = options;
  resolveReadOptions(reading);
  comparedKind("S", options);
  return options;
}

export function formatReport(inputs: readonly NamedSource[], given: ReportOptions): string {
  if (inputs.length === 0) throw new RangeError("A report needs at least one file");
  const options = checkedOptions(given);
  const { limits, onProgress } = options;
  const overview: string[][] = [], sections: string[] = [];
  for (const input of inputs) {
    // Only the last part of the path, so that the report is the same in any folder.
    const name = baseName(input.name), hash = createHash("sha256");
    for (const chunk of input.chunks()) hash.update(chunk);
    const checked = checkSource(input, { name, limits, onProgress });
    const [headings, findings] = diagnosticTable(checked);
    overview.push([name, verdict(checked), hash.digest("hex")]);
    const parts = [
      tag("h2", name),
      tag("h3", "Check"),
      tag("p", verdict(checked)),
      ...(findings.length > 0 ? [table(headings, findings)] : []),
    ];
    sections.push(`<section>\n${[...parts, ...describeInput(input, name, options)].join("\n")}\n</section>`);
  }
  return page(options.title ?? "Touchstone report", [
    tag(
      "p",
      `Made by @kzk/touchstone ${VERSION} from ${plural(inputs.length, "file")}. Options: ${describeOptions(options)}.`,
    ),
    table(["File", "Verdict", "SHA-256"], overview),
    ...sections,
  ]);
}

function describeOptions(options: object): string {
  const given = Object.entries(options).filter(([, value]) => value !== undefined && typeof value !== "function").sort((
    [a],
    [b],
  ) => a < b ? -1 : 1);
  const show = (value: unknown): string => {
    if (Array.isArray(value)) return value.join(" ");
    return typeof value === "object" && value ? `(${describeOptions(value)})` : String(value);
  };
  return given.map(([name, value]) => `${name} = ${show(value)}`).join(", ") || "none";
}

function describeInput(input: NamedSource, name: string, options: ReportOptions): string[] {
  const { title: _title, parameter, ...reading } = options, warnings = new Set<string>();
  const onWarning = (warning: TouchstoneWarning) => {
    const line = formatPlace({ line: warning.line }) + warning.message;
    if (!warnings.has(line)) emitWarning(options, { ...warning, file: input.name });
    warnings.add(line);
  };
  let sections: string[] = [];
  try {
    const network = readSource(input, { ...reading, name, onWarning });
    sections = networkSections(network, { ...reading, parameter, onWarning });
  } catch (error) {
    if (!(error instanceof TouchstoneSyntaxError)) throw error;
    onWarning({
      code: "file-skipped",
      message: `The file could not be read, so the report has only its findings. ${error.message}`,
    });
  }
  return [
    ...(warnings.size > 0 ? [tag("h3", "Warnings"), ...[...warnings].map((line) => tag("p", line))] : []),
    ...sections,
  ];
}
