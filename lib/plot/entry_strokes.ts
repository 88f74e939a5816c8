import type { Trace } from "../analysis/trace.ts";
import { DASHES, type Stroke, type Theme } from "./theme.ts";

/** Whether two entries often lie on each other, as S12 on S21, or S22 on S11. */
function areTwins(first: Trace, second: Trace): boolean {
  if (first.row === first.col) return second.row === second.col;
  return first.row === second.col && first.col === second.row;
}

/**
 * Gives each entry a colour and a pattern. The later of two twins is dashed, so that the earlier shows through.
 * If there are more entries than colours, twins off the diagonal share a colour.
 */
export function entryStrokes(entries: readonly Trace[], { colours }: Theme): Stroke[] {
  const isShortOfColours = entries.length > colours.length;
  const colourNumbers: number[] = [];
  let coloursUsed = 0;

  return entries.map((entry, position) => {
    const twin = entries.slice(0, position).findIndex((earlier) => areTwins(entry, earlier));
    const hasTwin = twin >= 0;
    if (hasTwin && isShortOfColours && entry.row !== entry.col) {
      colourNumbers.push(colourNumbers[twin]);
    } else {
      colourNumbers.push(coloursUsed);
      coloursUsed++;
    }

    // Each time that the colours start again, the next two patterns are used.
    const colourNumber = colourNumbers[position];
    const round = Math.floor(colourNumber / colours.length);
    const pattern = 2 * round + (hasTwin ? 1 : 0);
    return { colour: colours[colourNumber % colours.length], dash: DASHES[pattern % DASHES.length] };
  });
}
