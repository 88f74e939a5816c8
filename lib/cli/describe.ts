import { describeMetric, qualityMetrics } from "../analysis/quality.ts";
import { textTable } from "../messages/display.ts";
import { plural } from "../messages/format.ts";
import { summarize } from "../network/summarize.ts";
import type { Network } from "../network/types.ts";
import type { Invocation } from "./arguments.ts";
import { SUCCESS } from "./exit_status.ts";
import { loadOne } from "./load.ts";
import { printWarning, stdout } from "./terminal.ts";

const MOST_COMMENTS = 40;

/** `touchstone describe`. */
export async function run(call: Invocation): Promise<number> {
  const { network } = await loadOne(call);
  printDescription(network);
  return SUCCESS;
}

export function printDescription(network: Network): void {
  const rows = [...summarize(network), ...qualityRows(network), ...commentRows(network)];
  stdout.line(textTable(rows));
}

function qualityRows(network: Network): string[][] {
  const metrics = qualityMetrics(network, { onWarning: printWarning });
  return metrics.map((result) => [capitalize(result.metric), describeMetric(result)]);
}

function commentRows({ comments }: Network): string[][] {
  const lines = comments.length > 0 ? comments.slice(0, MOST_COMMENTS) : ["none"];
  const leftOut = comments.length - MOST_COMMENTS;
  if (leftOut > 0) lines.push(`(and ${plural(leftOut, "more line")})`);
  return lines.map((line, index) => [index === 0 ? "Comments" : "", line]);
}

const capitalize = (word: string): string => word[0].toUpperCase() + word.slice(1);
