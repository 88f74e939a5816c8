// The rules for how a header begins.
import type { Diagnostics } from "../diagnostics.ts";
import type { Statements } from "./declarations.ts";
import { isVersion2, type Preamble } from "./preamble.ts";

/** [Version], the option line and [Number of Ports] come first, in that order. */
export function checkKeywordOrder(
  statements: Statements,
  optionLineNumber: number | undefined,
  diagnostics: Diagnostics,
): void {
  const firstOther = [...statements.keys()].find((keyword) => keyword !== "Version" && keyword !== "Number of Ports");
  const expected = [
    { name: "[Version]", line: statements.get("Version")?.line },
    { name: "The option line", line: optionLineNumber },
    { name: "[Number of Ports]", line: statements.get("Number of Ports")?.line },
    { name: `[${firstOther}]`, line: firstOther && statements.get(firstOther)?.line },
  ];
  for (const [index, { name, line }] of expected.entries()) {
    if (line === undefined) continue;
    const isLate = expected.slice(index + 1).some((later) => later.line !== undefined && later.line < line);
    if (isLate) diagnostics.report("keyword-order", { line, column: 1 }, `${name} comes too late in the header`);
  }
}

/** Only version 2 has keywords. */
export function checkKeywordsHaveVersion({ statements, declared }: Preamble, diagnostics: Diagnostics): void {
  if (statements.size === 0 || isVersion2(declared)) return;
  const [[firstKeyword, place]] = statements;
  const cause = declared.version
    ? "Version 1 is never written in a file"
    : `[${firstKeyword}] stands in a file with no [Version]`;
  diagnostics.report("keyword-in-version-1", place, cause);
}
