// A note states a fact. Advice names an option, which is of no use to the reader of a report or of the explorer.
import { option, type Phrase, phrase } from "../messages/phrase.ts";
import type { Chart } from "./chart.ts";

export const CHOOSE_ENTRIES: Phrase = phrase`Choose other entries with ${option("entry")}.`;

/** Gives the chart with its advice after its notes. `wording` is `inProgram` or `inCommand`; it may be empty. */
export function withAdvice(chart: Chart, wording: (words: Phrase) => string): Chart {
  const { advice = [], ...rest } = chart;
  return { ...rest, notes: [...chart.notes, ...advice.map(wording).filter(Boolean)] };
}
