import { namedSource } from "../files/byte_source.ts";
import { findFiles } from "../files/find_files.ts";
import { openAnywhere } from "../files/open_anywhere.ts";
import { pageWriter } from "../files/page_writer.ts";
import { toPath } from "../files/to_path.ts";
import { formatReport } from "./format_report.ts";
import type { ReportOptions } from "./report_options.ts";

/**
 * Writes one HTML page about some Touchstone files.
 *
 * For each file it has the SHA-256, the checker's findings, a summary, the response, the quality metrics, and the
 * normalized values beside the un-normalized ones. A file that the reader refuses gets only its findings, and a
 * warning. Your own `sections` come before these; raw HTML in them stays text. The page works offline, has no script
 * unless `live` is set, and the same input always gives the same bytes.
 *
 * With `limitLines`, the page opens with the yield and a verdict on each file, and its figures show the lines. A file
 * that the reader refuses, or that lacks a line's entry, counts as failed.
 *
 * @param path Where to write the page. A name that ends with .pdf gives a PDF, through an installed Chromium, Chrome
 * or Edge. A file that is there is replaced only when the new one is complete.
 * @param files The paths of the files, or patterns as `readMany` takes them, in the order in which they appear.
 * @param options The title, your sections, limit lines, whether figures are live, the kind of parameter that is shown in both
 * forms, and the reader's options.
 * @returns A promise that resolves when the page is written.
 * @throws {RangeError} If `files` is empty, if an option has a wrong value, or if `path` is an input or any other
 * Touchstone file.
 * @throws {TypeError} If a section is not Markdown, a figure, a frame or an explanation.
 * @throws {Error} If a pattern matches nothing, a file cannot be opened, or the page cannot be written.
 * @example Report on one file, with a sentence and a figure of your own
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotSmith, readTouchstone, writeReport } from "@kzk/touchstone";
 *
 * const path = await Deno.makeTempFile({ suffix: ".html" });
 * const pad = await readTouchstone("fixtures/pad_50_75.s2p");
 * const sections = ["## Match\nBoth ports have $|S_{ii}| < 0.01$.", plotSmith(pad)];
 * await writeReport(path, ["fixtures/pad_50_75.s2p"], { sections });
 * assert.match(await Deno.readTextFile(path), /valid Touchstone v1 file/);
 * await Deno.remove(path);
 * ```
 */
export async function writeReport(
  path: string | URL,
  files: readonly (string | URL)[],
  options: ReportOptions = {},
): Promise<void> {
  // A notebook is not type-checked, so one path that is not in a list is accepted too.
  const inputPaths = await expandPatterns([files].flat());
  const writePage = await pageWriter(path, inputPaths, options);
  const html = await formatReport(inputPaths.map((file) => namedSource(file, openAnywhere)), options);
  await writePage(html);
}

/** A pattern adds the files that are not listed yet. A path or a URL adds its file, even a second time. */
async function expandPatterns(files: readonly (string | URL)[]): Promise<string[]> {
  const paths: string[] = [];
  for (const file of files) {
    const path = toPath(file);
    const matches = file instanceof URL ? [path] : await findFiles([path]);
    const listed = new Set(paths);
    paths.push(...matches.filter((match) => match === path || !listed.has(match)));
  }
  return paths;
}
