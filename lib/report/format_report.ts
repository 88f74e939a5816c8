import { datasetOf } from "../analysis/dataset.ts";
import type { NamedSource } from "../files/byte_source.ts";
import { sha256 } from "../files/sha256.ts";
import { rangeError } from "../messages/errors.ts";
import { plural } from "../messages/format.ts";
import { factIn, type Phrase, phrase, phraseOf, withPhrase, withRemedy } from "../messages/phrase.ts";
import { VERSION } from "../messages/version.ts";
import { emitWarning, formatPlace, type TouchstoneWarning, warn } from "../messages/warnings.ts";
import { type CheckResult, checkSource, verdict } from "../touchstone/check.ts";
import { causeOf, remedyOf, TouchstoneSyntaxError } from "../touchstone/diagnostic.ts";
import { baseName, readSource } from "../touchstone/read.ts";
import { type Block, enclose, renderBlocks } from "./blocks.ts";
import { page, table, tag } from "./page.ts";
import {
  checkReportOptions,
  describeOptions,
  limitsIn,
  readerOptionsIn,
  type ReportOptions,
} from "./report_options.ts";
import { networkSections } from "./sections.ts";
import { type JudgedFile, type Outcome, outcomeOf, yieldSection } from "./verdicts.ts";

/** What the report says of one file. */
interface FileReport extends JudgedFile {
  /** Its row in the table of files. */
  readonly overviewRow: readonly string[];
  readonly blocks: readonly Block[];
}

/** What the report says of a file's data. A file that could not be read has no outcomes. */
interface Content {
  readonly blocks: readonly Block[];
  readonly outcomes?: readonly Outcome[];
}

/** The whole report as HTML. */
export async function formatReport(inputs: readonly NamedSource[], givenOptions: ReportOptions): Promise<string> {
  if (inputs.length === 0) throw rangeError("invalid-argument", "A report needs at least one file");
  const { sections, ...options } = checkReportOptions(givenOptions);
  const ownBlocks = await blocksOfSections(sections, options);
  const reports = inputs.map((input) => reportOnFile(input, options));

  const origin = `Made by @kzk/touchstone ${VERSION} from ${plural(inputs.length, "file")}.`;
  const blocks = [
    ...enclose("header", overview(reports, options)),
    ...ownBlocks,
    ...reports.flatMap((report) => enclose("section", report.blocks)),
    tag("footer", `${origin} Options: ${describeOptions(options)}.`),
  ];
  return await page(titleOf(options), await renderBlocks(blocks, options), options);
}

function titleOf({ title = "Touchstone report" }: ReportOptions): string {
  return title;
}

/** What the reader sees first. */
function overview(reports: readonly FileReport[], options: ReportOptions): Block[] {
  const rows = reports.map(({ overviewRow }) => overviewRow);
  const limits = limitsIn(options);
  const verdicts = limits.length > 0 ? yieldSection(reports, limits) : [];
  return [tag("h1", titleOf(options)), ...verdicts, table(["File", "Format", "SHA-256"], rows, "files")];
}

async function blocksOfSections(sections: ReportOptions["sections"], options: ReportOptions): Promise<Block[]> {
  if (sections === undefined) return [];
  // This loads Polars, which the command must do without.
  const { userBlocks } = await import("./user_blocks.ts");
  return enclose("article", await userBlocks(sections, options));
}

function reportOnFile(input: NamedSource, options: ReportOptions): FileReport {
  // Only the last part of the path is shown, so that the report is the same in any folder.
  const name = baseName(input.name);
  const result = checkSource(input, { name, limits: options.limits, onProgress: options.onProgress });
  const { blocks, outcomes } = contentSections(input, name, result, options);
  return {
    name,
    outcomes,
    overviewRow: [name, verdict(result), sha256(input)],
    blocks: [tag("h2", name), ...checkSection(result), ...blocks],
  };
}

/** Each finding is given without its remedy, which is for whoever makes or reads the file in a program. */
function checkSection(result: CheckResult): string[] {
  const parts = [tag("h3", "Check"), tag("p", verdict(result))];
  const rows = result.diagnostics.map((finding) => [
    `${finding.line}:${finding.column}`,
    finding.severity,
    `${factIn(phraseOf(finding))} (${finding.code})`,
  ]);
  if (rows.length > 0) parts.push(table(["Line", "Severity", "Finding"], rows, "findings"));
  return parts;
}

/** A warning as the report gives it, with no remedy. */
function warningLine(warning: TouchstoneWarning): string {
  return formatPlace({ line: warning.line }) + factIn(phraseOf(warning));
}

/** Reads the file and describes its network. The warnings of that work come first, unless the check has said them. */
function contentSections(input: NamedSource, name: string, check: CheckResult, options: ReportOptions): Content {
  const warningLines = new Set<string>();

  function onWarning(warning: TouchstoneWarning): void {
    const line = warningLine(warning);
    if (warningLines.has(line)) return;
    warningLines.add(line);
    emitWarning(options, withPhrase({ ...warning, file: input.name }, phraseOf(warning)));
  }

  const content = describeNetwork(input, name, { ...options, onWarning });
  const findings = new Set(check.diagnostics.map(warningLine));
  const items = [...warningLines].filter((line) => !findings.has(line)).map((line) => tag("li", line));
  if (items.length === 0) return content;
  const list = `<ul class="warnings">${items.join("\n")}</ul>`;
  return { ...content, blocks: [tag("h3", "Warnings"), list, ...content.blocks] };
}

/** If the reader refuses the file, this warns and gives no section. */
function describeNetwork(input: NamedSource, name: string, options: ReportOptions): Content {
  try {
    const network = readSource(input, { ...readerOptionsIn(options), name });
    const outcomes = limitsIn(options).map((limit) => outcomeOf(datasetOf(network), limit, options));
    return { blocks: networkSections(network, outcomes, options), outcomes };
  } catch (error) {
    if (!(error instanceof TouchstoneSyntaxError)) throw error;
    warn(options, "file-skipped", describeRefusal(error));
    return { blocks: [] };
  }
}

function describeRefusal({ diagnostics }: TouchstoneSyntaxError): Phrase {
  const first = diagnostics.find(({ severity }) => severity === "error")!;
  const outcome = "The file could not be read, so the report has only its findings.";
  return withRemedy(phrase`${outcome} ${formatPlace(first)}${causeOf(first)}.`, remedyOf(first));
}
