// What a report says of a network that could be read.
import type { ComparisonOptions } from "../analysis/compared_kind.ts";
import { type Dataset, datasetOf } from "../analysis/dataset.ts";
import { describeMetric, qualityMetrics } from "../analysis/quality.ts";
import { isReflection, magnitudesOf } from "../analysis/trace.ts";
import { toDecibels } from "../matrix/polar.ts";
import { escapeMarkup } from "../messages/escape.ts";
import { formatComplex, formatHertz, plural } from "../messages/format.ts";
import type { TouchstoneWarning } from "../messages/warnings.ts";
import { type ComputeOptions, convert, reporting } from "../network/convert.ts";
import { unitOf } from "../network/scale.ts";
import { summarize } from "../network/summarize.ts";
import type { Network, Parameter } from "../network/types.ts";
import { type ComparedEntry, matrixNear, shownKind } from "../plot/both_forms.ts";
import type { Chart } from "../plot/chart.ts";
import { collectWarnings, withWarningNotes } from "../plot/chart_builder.ts";
import { normalizationChart } from "../plot/charts/normalization.ts";
import { metricsChart } from "../plot/charts/quality.ts";
import { responseChart } from "../plot/charts/response.ts";
import { smithChart } from "../plot/charts/smith.ts";
import { formatScale } from "../plot/describe_factors.ts";
import type { Block } from "./blocks.ts";
import { limitCharts, limitsLeftOut } from "./limit_charts.ts";
import { caption, table, tag } from "./page.ts";
import { marginsSection, type Outcome } from "./verdicts.ts";

const MOST_ENTRIES = 16;
const MOST_COMMENTS = 200;
const DIGITS = 6;
/** Less gain than this may be an error in the calibration, which a report must not excuse. */
const LEAST_GAIN_DB = 1;
const NO_NORMALIZED_FORM = "These ports have a field solver's impedances, so there is no normalized form.";

/** A network as another kind of matrix. The warnings of the conversion belong in each figure of it. */
interface Converted {
  readonly network: Network;
  readonly dataset: Dataset;
  readonly warnings: readonly TouchstoneWarning[];
}

/** Gives each heading, table and figure, in order. */
export function networkSections(network: Network, outcomes: readonly Outcome[], options: ComparisonOptions): Block[] {
  const listeners = reporting(options);
  const scattering = convertTo("S", network, listeners);
  const limitLines = outcomes.filter(({ verdict }) => verdict !== undefined).map(({ limit }) => limit);
  const response = responseChart([scattering.dataset], { ...listeners, limitLines });
  const dataset = datasetOf(network, network.origin?.name);
  const otherCharts = limitCharts(dataset, limitsLeftOut(response, limitLines), listeners);
  return [
    ...marginsSection(outcomes),
    tag("h3", "Summary"),
    table([], summarize(network)),
    tag("h3", "Response"),
    figure(response, scattering),
    ...otherCharts.map((chart) => ({ chart, options: {} })),
    figure(smithChart([scattering.dataset], listeners), scattering),
    tag("h3", "Quality"),
    ...qualitySection(scattering, listeners),
    tag("h3", "Normalized and un-normalized"),
    ...bothFormsSection(network, options),
    ...commentsSection(network),
  ];
}

function convertTo(parameter: Parameter, source: Network, options: ComputeOptions): Converted {
  const { result, warnings } = collectWarnings(options, (listening) => convert(source, parameter, listening));
  return { network: result, dataset: datasetOf(result, result.origin?.name), warnings };
}

function figure(chart: Chart, { dataset, warnings }: Converted): Block {
  return { chart: withWarningNotes(chart, warnings, [dataset]), options: {} };
}

function qualitySection(scattering: Converted, options: ComputeOptions): Block[] {
  const { network, dataset } = scattering;
  const metrics = qualityMetrics(network, options);
  const rows = metrics.map((metric) => [metric.metric, describeMetric(metric)]);
  const rated = { file: dataset.file, frequencies: network.frequencies, metrics };
  return [
    table(["IEEE 370 metric", "Result"], rows),
    ...gainRemark(dataset),
    figure(metricsChart([rated]), scattering),
  ];
}

/** Tells the reader why an amplifier is rated "poor". */
function gainRemark(scattering: Dataset): string[] {
  const transmissions = scattering.traces().filter((trace) => !isReflection(trace));
  const amplified = transmissions.find((trace) => magnitudesOf(trace).some((size) => toDecibels(size) > LEAST_GAIN_DB));
  if (!amplified) return [];
  const remark = `${amplified.entry} has gain, and gain makes the passivity low. ` +
    "Passivity and reciprocity are measures for passive parts: a poor rating is no fault in an amplifier.";
  return [tag("p", remark)];
}

function bothFormsSection(network: Network, options: ComparisonOptions): Block[] {
  if (network.portImpedances) return [tag("p", NO_NORMALIZED_FORM)];

  const { hybridScaling } = options;
  const listeners = reporting(options);
  const parameter = options.parameter ?? shownKind(datasetOf(network), network.parameter);
  const converted = convertTo(parameter, network, listeners);
  const { frequency, entries } = matrixNear(converted.dataset, { hybridScaling });
  const rows = entries.slice(0, MOST_ENTRIES).map(entryRow);
  const extent = rows.length < entries.length ? `, the first ${rows.length} of ${entries.length} entries` : "";
  return [
    figure(normalizationChart([converted.dataset], { ...listeners, hybridScaling }), converted),
    caption(`At ${formatHertz(frequency)}${extent}:`),
    table(["Entry", "Normalized", "Factor", "Un-normalized"], rows, "values"),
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
