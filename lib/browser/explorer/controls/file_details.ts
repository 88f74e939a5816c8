// What is known of one file: its summary, its quality, the checker's findings and its comments.
import { describeMetric, qualityMetrics } from "../../../analysis/quality.ts";
import { plural } from "../../../messages/format.ts";
import { QUIET } from "../../../network/convert.ts";
import { diagnosticTable } from "../../../touchstone/check.ts";
import { element, table } from "../dom.ts";
import type { ExploredFile } from "../explored_file.ts";
import { summaryOf } from "../summary.ts";

const MOST_COMMENTS = 40;
/** Rating takes time in proportion to points × ports³. This much is about a second. */
const MOST_RATING_COST = 2e7;

export function fileDetails(file: ExploredFile): HTMLElement[] {
  const facts = [...summaryOf(file), ...qualityRows(file)];
  return [table([], facts), ...findings(file), ...comments(file)];
}

function qualityRows({ network, thinned }: ExploredFile): string[][] {
  if (!network) return [];
  const isTooLarge = network.frequencies.length * network.ports ** 3 > MOST_RATING_COST;
  if (thinned || isTooLarge) return [["Quality", "not rated in this page; use quality() or touchstone describe"]];
  const capitalized = (word: string) => word[0].toUpperCase() + word.slice(1);
  try {
    return qualityMetrics(network, QUIET).map((metric) => [capitalized(metric.metric), describeMetric(metric)]);
  } catch (error) {
    return [["Quality", (error as Error).message]];
  }
}

function findings({ check }: ExploredFile): HTMLElement[] {
  if (!check) return [element("p", { class: "hint" }, "The checker needs the file itself. Drop it here to check it.")];
  return check.diagnostics.length > 0 ? [table(...diagnosticTable(check))] : [];
}

function comments({ network }: ExploredFile): HTMLElement[] {
  const all = network?.comments ?? [];
  if (all.length === 0) return [];
  const lines = all.slice(0, MOST_COMMENTS).map((comment) => `! ${comment}`);
  if (all.length > lines.length) lines.push(`and ${plural(all.length - lines.length, "more comment")}`);
  return [element("div", { class: "comments", tabindex: "0" }, ...lines.map((line) => element("div", {}, line)))];
}
