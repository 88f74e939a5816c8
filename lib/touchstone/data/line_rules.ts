// How version 1 spreads a point over lines. Version 2 has no such rules.
import { plural } from "../../messages/format.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import type { NumberLine } from "../numbers/number_line.ts";

const MOST_PAIRS_ON_LINE = 4;

/**
 * Holds a line to "Lines in version 1" of docs/format.md.
 * `filled` numbers of the point, with its frequency, came before this line.
 */
export function checkLine(line: NumberLine, filled: number, ports: number, diagnostics: Diagnostics): void {
  // Positions in the matrix, which leaves out the frequency.
  const start = filled === 0 ? 0 : filled - 1;
  const end = filled + line.numbers.length - 1;
  const count = end - start;
  const rowSize = 2 * ports;
  if (count > 2 * MOST_PAIRS_ON_LINE) {
    diagnostics.report("long-line", line, "In version 1, a line holds at most four pairs");
  }
  // A line that ends within a pair has most often lost a number. So a split pair is reported on the next line.
  if (start % 2 === 1) {
    diagnostics.report("split-pair", line, "This line begins with the second number of a pair");
  } else if (ports > 2 && start % rowSize + count > rowSize) {
    diagnostics.report("row-layout", line, "In version 1, each row of the matrix starts on a new line");
  }
}

/** The same rules, for a point that begins at `place` and takes several lines. */
export function checkLineCount(lines: number, place: Place, ports: number, diagnostics: Diagnostics): void {
  if (ports <= 2) {
    const cause = `${lines} lines were read as one point of ${plural(ports, "port")}`;
    diagnostics.report("split-point", place, cause);
  } else if (ports <= MOST_PAIRS_ON_LINE && lines > ports) {
    const cause = `In version 1, a point of ${ports} ports takes one line for each row`;
    diagnostics.report("row-layout", place, cause);
  }
}
