// The figures that a report adds, so that each limit is drawn somewhere.
import type { Dataset } from "../analysis/dataset.ts";
import type { Limit } from "../analysis/limit_line.ts";
import type { ComputeOptions } from "../network/convert.ts";
import type { Chart } from "../plot/chart.ts";
import { responseChart } from "../plot/charts/response.ts";
import { limitViews } from "../plot/limit_views.ts";
import { panelsIn } from "../plot/parts.ts";

/** The limits that a chart does not draw. */
export function limitsLeftOut({ body }: Chart, limits: readonly Limit[]): Limit[] {
  const drawn = panelsIn(body).flatMap((panel) => panel.kind === "lines" ? panel.limitLines ?? [] : []);
  return limits.filter((limit) =>
    !drawn.some(({ entry, quantity }) => entry === limit.entry && quantity === limit.quantity)
  );
}

/** A chart for each kind of matrix and quantity that the limits are about. */
export function limitCharts(dataset: Dataset, limits: readonly Limit[], options: ComputeOptions): Chart[] {
  return limitViews(limits).map((view) => responseChart([dataset], { ...options, ...view }));
}
