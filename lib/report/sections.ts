// What a report says of a network that could be read.
import type { ComparisonOptions } from "../analysis/compared_kind.ts";
import { type Dataset, datasetOf } from "../analysis/dataset.ts";
import { describeMetric, qualityMetrics } from "../analysis/quality.ts";
import { escapeMarkup } from "../messages/escape.ts";
import { formatComplex, formatHertz, plural } from "../messages/format.ts";
import { type ComputeOptions, convert, reporting } from "../network/convert.ts";
import { unitOf } from "../network/scale.ts";
import { summarize } from "../network/summarize.ts";
import type { Network } from "../network/types.ts";
import { createFigure } from "../notebook/figure.ts";
import { type ComparedEntry, matrixNear, shownKind } from "../plot/both_forms.ts";
import type { Chart } from "../plot/chart.ts";
import { normalizationChart } from "../plot/charts/normalization.ts";
import { metricsChart } from "../plot/charts/quality.ts";
import { responseChart } from "../plot/charts/response.ts";
import { smithChart } from "../plot/charts/smith.ts";
import { formatScale } from "../plot/describe_factors.ts";
import { table, tag } from "./page.ts";

const MOST_ENTRIES = 16;
const MOST_COMMENTS = 200;
const DIGITS = 6;
const NO_NORMALIZED_FORM =
  "These ports have a field solver's impedances, so there is no normalized form. Renormalize the file first.";

/** Gives the HTML of each heading, table and figure, in order. */
export function networkSections(network: Network, options: ComparisonOptions): string[] {
  const listeners = reporting(options);
  const scattering = convert(network, "S", listeners);
  return [
    tag("h3", "Summary"),
    table([], summarize(network)),
    tag("h3", "Quality"),
    ...qualitySection(scattering, listeners),
    tag("h3", "Response"),
    figure(responseChart([namedDataset(scattering)], listeners)),
    figure(smithChart([namedDataset(scattering)], listeners)),
    tag("h3", "Normalized and un-normalized"),
    ...bothFormsSection(network, options),
    ...commentsSection(network),
  ];
}

function figure(chart: Chart): string {
  return `<figure>${createFigure(chart).svg}</figure>`;
}

function namedDataset(network: Network): Dataset {
  return datasetOf(network, network.origin?.name);
}

function qualitySection(scattering: Network, options: ComputeOptions): string[] {
  const metrics = qualityMetrics(scattering, options);
  const rows = metrics.map((metric) => [metric.metric, describeMetric(metric)]);
  const rated = { file: scattering.origin?.name, frequencies: scattering.frequencies, metrics };
  return [table(["IEEE 370 metric", "Result"], rows), figure(metricsChart([rated]))];
}

function bothFormsSection(network: Network, options: ComparisonOptions): string[] {
  if (network.portImpedances) return [tag("p", NO_NORMALIZED_FORM)];

  const { hybridScaling } = options;
  const parameter = options.parameter ?? shownKind(datasetOf(network), network.parameter);
  const dataset = namedDataset(convert(network, parameter, reporting(options)));
  const { frequency, entries } = matrixNear(dataset, { hybridScaling });
  const rows = entries.slice(0, MOST_ENTRIES).map(entryRow);
  const extent = rows.length < entries.length ? `, the first ${rows.length} of ${entries.length} entries` : "";
  return [
    figure(normalizationChart([dataset], { hybridScaling })),
    tag("p", `At ${formatHertz(frequency)}${extent}:`),
    table(["Entry", "Normalized", "Factor", "Un-normalized"], rows),
  ];
}

function entryRow({ trace, normalized, unnormalized }: ComparedEntry): string[] {
  return [
    trace.entry,
    formatComplex(normalized, DIGITS),
    formatScale(trace),
    `${formatComplex(unnormalized, DIGITS)} ${unitOf(trace)}`,
  ];
}

function commentsSection({ comments }: Network): string[] {
  if (comments.length === 0) return [];
  const lines = comments.slice(0, MOST_COMMENTS).map(escapeMarkup);
  const parts = [tag("h3", "Comments"), `<pre>${lines.join("\n")}</pre>`];
  const leftOut = comments.length - lines.length;
  if (leftOut > 0) parts.push(tag("p", `And ${plural(leftOut, "more line")}.`));
  return parts;
}
