import { Buffer } from "node:buffer";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { plainError } from "../../messages/errors.ts";
import { printable } from "../../messages/escape.ts";
import { attempt } from "../file_error.ts";
import { withScratchFolder } from "../scratch_folder.ts";
import { runBrowser } from "./run_browser.ts";

const LIMIT_SECONDS = 300;

/** While it is printed, a page runs no script and loads nothing. So each figure is in its still form. */
const SECURITY_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";
const DOCTYPE = /^\s*(<!doctype html>)?/i;
const FOLDED_PART = /<details(?=[\s>])/gi;
/** A link that has no scheme, and is not to a place in the page. */
const RELATIVE_LINK = /(<a\b[^<>]*?)\shref="(?!#|[a-z][a-z\d+.-]*:)[^"]*"/gi;
const DATE_ENTRY = /^\/(CreationDate|ModDate) \(D:[^)]*\)/gm;

/** Prints a page with the browser at the path `program`. The same page, browser and fonts give the same bytes. */
export async function printToPdf(html: string, program: string, limitSeconds = LIMIT_SECONDS): Promise<Uint8Array> {
  return await withScratchFolder(async (scratch) => {
    const pagePath = join(scratch, "page.html");
    const pdfPath = join(scratch, "page.pdf");
    const args = [
      `--print-to-pdf=${pdfPath}`,
      "--no-pdf-header-footer",
      "--generate-pdf-document-outline",
      pathToFileURL(pagePath).href,
    ];

    await attempt("write", pagePath, () => writeFile(pagePath, readyToPrint(html)));
    const failure = await runBrowser({ program, args, scratch, limitSeconds });
    if (failure !== undefined) throw printingError(program, failure);

    const pdf = await readFile(pdfPath, "latin1").catch(() => "");
    if (!isWholePdf(pdf)) throw printingError(program, "it wrote no complete file");
    return Buffer.from(withoutDates(pdf), "latin1");
  });
}

/** Folded parts are opened, since paper cannot unfold. Relative links would lead into the temporary folder. */
function readyToPrint(html: string): string {
  const policy = `<meta http-equiv="Content-Security-Policy" content="${SECURITY_POLICY}">`;
  return html
    .replace(DOCTYPE, `$&<meta charset="utf-8">${policy}`)
    .replace(FOLDED_PART, "$& open")
    .replace(RELATIVE_LINK, "$1");
}

function isWholePdf(pdf: string): boolean {
  return pdf.startsWith("%PDF-") && pdf.trimEnd().endsWith("%%EOF");
}

/** Spaces take the place of the dates, because a PDF finds its parts by their byte offsets. */
function withoutDates(pdf: string): string {
  return pdf.replace(DATE_ENTRY, (entry) => " ".repeat(entry.length));
}

function printingError(program: string, reason: string): Error {
  const remedy = "Set CHROMIUM to another Chromium, Chrome or Edge, or write an .html file";
  return plainError("pdf-failed", `${printable(program)} could not make the PDF: ${printable(reason)}. ${remedy}`);
}
