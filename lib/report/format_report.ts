import { createHash } from "node:crypto";
import type { NamedSource } from "../files/byte_source.ts";
import { rangeError } from "../messages/errors.ts";
import { plural } from "../messages/format.ts";
import { phrase, phraseOf, withPhrase } from "../messages/phrase.ts";
import { VERSION } from "../messages/version.ts";
import { emitWarning, formatPlace, type TouchstoneWarning, warn } from "../messages/warnings.ts";
import { type CheckResult, checkSource, diagnosticTable, verdict } from "../touchstone/check.ts";
import { TouchstoneSyntaxError } from "../touchstone/diagnostics.ts";
import { baseName, readSource } from "../touchstone/read.ts";
import { page, table, tag } from "./page.ts";
import { checkReportOptions, describeOptions, readerOptionsIn, type ReportOptions } from "./report_options.ts";
import { networkSections } from "./sections.ts";

/** What the report says of one file. */
interface FileReport {
  /** Its row in the table at the top. */
  readonly overviewRow: readonly string[];
  readonly html: string;
}

/** The whole report as HTML. */
export function formatReport(inputs: readonly NamedSource[], givenOptions: ReportOptions): string {
  if (inputs.length === 0) throw rangeError("invalid-argument", "A report needs at least one file");
  const options = checkReportOptions(givenOptions);
  const reports = inputs.map((input) => reportOnFile(input, options));

  const origin = `Made by @kzk/touchstone ${VERSION} from ${plural(inputs.length, "file")}.`;
  return page(options.title ?? "Touchstone report", [
    tag("p", `${origin} Options: ${describeOptions(options)}.`),
    table(["File", "Verdict", "SHA-256"], reports.map(({ overviewRow }) => overviewRow)),
    ...reports.map(({ html }) => html),
  ]);
}

function reportOnFile(input: NamedSource, options: ReportOptions): FileReport {
  // Only the last part of the path is shown, so that the report is the same in any folder.
  const name = baseName(input.name);
  const result = checkSource(input, { name, limits: options.limits, onProgress: options.onProgress });
  const parts = [tag("h2", name), ...checkSection(result), ...contentSections(input, name, options)];
  return {
    overviewRow: [name, verdict(result), sha256(input)],
    html: `<section>\n${parts.join("\n")}\n</section>`,
  };
}

function sha256(input: NamedSource): string {
  const hash = createHash("sha256");
  for (const chunk of input.chunks()) hash.update(chunk);
  return hash.digest("hex");
}

function checkSection(result: CheckResult): string[] {
  const parts = [tag("h3", "Check"), tag("p", verdict(result))];
  const [headings, rows] = diagnosticTable(result);
  if (rows.length > 0) parts.push(table(headings, rows));
  return parts;
}

/** Reads the file and describes its network. The warnings of that work come first, each only once. */
function contentSections(input: NamedSource, name: string, options: ReportOptions): string[] {
  const warningLines = new Set<string>();

  function onWarning(warning: TouchstoneWarning): void {
    const line = formatPlace({ line: warning.line }) + warning.message;
    if (warningLines.has(line)) return;
    warningLines.add(line);
    emitWarning(options, withPhrase({ ...warning, file: input.name }, phraseOf(warning)));
  }

  const sections = describeNetwork(input, name, { ...options, onWarning });
  if (warningLines.size === 0) return sections;
  const paragraphs = [...warningLines].map((line) => tag("p", line));
  return [tag("h3", "Warnings"), ...paragraphs, ...sections];
}

/** If the reader refuses the file, this warns and gives no section. */
function describeNetwork(input: NamedSource, name: string, options: ReportOptions): string[] {
  try {
    const network = readSource(input, { ...readerOptionsIn(options), name });
    return networkSections(network, options);
  } catch (error) {
    if (!(error instanceof TouchstoneSyntaxError)) throw error;
    const message = phrase`The file could not be read, so the report has only its findings. ${phraseOf(error)}`;
    warn(options, "file-skipped", message);
    return [];
  }
}
