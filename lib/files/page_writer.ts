import type { WarningOptions } from "../messages/warnings.ts";
import { formatOfName } from "./formats.ts";
import { toPath } from "./to_path.ts";
import { type Output, writeOutput } from "./write_output.ts";

/** Writes a page of HTML to the destination that it was made for. */
type PageWriter = (html: string) => Promise<void>;

/**
 * Prepares to write a page: as a PDF if the name ends with .pdf, and otherwise as it is.
 * Call it before any long work, because it throws if a PDF is wanted and no browser is installed.
 */
export async function pageWriter(
  destination: string | URL,
  inputs: Output["inputs"] = [],
  options: WarningOptions = {},
): Promise<PageWriter> {
  if (formatOfName(toPath(destination)) !== "PDF") {
    return (html) => writeOutput(destination, html, { format: "HTML", inputs }, options);
  }

  const { findBrowser } = await import("./pdf/find_browser.ts");
  const { printToPdf } = await import("./pdf/print_to_pdf.ts");
  const browser = findBrowser();
  return async (html) => {
    const pdf = await printToPdf(html, browser);
    await writeOutput(destination, [pdf], { format: "PDF", inputs }, options);
  };
}
