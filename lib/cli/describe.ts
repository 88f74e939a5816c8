import { describeMetric, qualityMetrics } from "../analysis/quality.ts";
import { textTable } from "../messages/display.ts";
import { plural } from "../messages/format.ts";
import { summarize } from "../network/summarize.ts";
import type { Network } from "../network/types.ts";
import type { Invocation } from "./arguments.ts";
import { loadOne } from "./load.ts";
import { printWarning, stdout } from "./terminal.ts";

const MOST_COMMENTS = 40;

export function printDescription(network: Network): void {
  const { comments } = network, shown = comments.length > 0 ? comments.slice(0, MOST_COMMENTS) : ["none"];
  if (comments.length > MOST_COMMENTS) shown.push(`(and ${plural(comments.length - MOST_COMMENTS, "more line")})`);
  stdout.line(textTable([
    ...summarize(network),
    ...qualityMetrics(network, { onWarning: printWarning }).map((
      metric,
    ) => [metric.metric[0].toUpperCase() + metric.metric.slice(1), describeMetric(metric)]),
    ...shown.map((comment, k) => [k === 0 ? "Comments" : "", comment]),
  ]));
}

export async function run(call: Invocation): Promise<number> {
  printDescription((await loadOne(call)).network);
  return 0;
}
