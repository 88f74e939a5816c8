import type { ComparisonOptions } from "../analysis/compared_kind.ts";
import { datasetOf } from "../analysis/dataset.ts";
import { describeMetric, qualityMetrics } from "../analysis/quality.ts";
import { times } from "../matrix/complex.ts";
import { escapeMarkup } from "../messages/escape.ts";
import { formatComplex, formatHertz, plural } from "../messages/format.ts";
import { convert, reporting } from "../network/convert.ts";
import { unitOf } from "../network/scale.ts";
import { summarize } from "../network/summarize.ts";
import type { Network } from "../network/types.ts";
import { formatScale, matrixNear, shownKind } from "../plot/both_forms.ts";
import type { Figure } from "../plot/figure.ts";
import { plotNormalization } from "../plot/plot_normalization.ts";
import { drawQuality } from "../plot/plot_quality.ts";
import { plotResponse } from "../plot/plot_response.ts";
import { plotSmith } from "../plot/plot_smith.ts";
import { table, tag } from "./page.ts";

const MOST_ENTRIES = 16, MOST_COMMENTS = 200;

const figure = ({ svg }: Figure): string => `<figure>${svg}</figure>`;

/** What a report says of a network that could be read. */
export function networkSections(network: Network, options: ComparisonOptions): string[] {
  const quiet = reporting(options), s = convert(network, "S", quiet), metrics = qualityMetrics(s, quiet);
  return [
    tag("h3", "Summary"),
    table([], summarize(network)),
    tag("h3", "Quality"),
    table(
      ["IEEE 370 metric", "Result"],
      metrics.map((metric) => [metric.metric, describeMetric(metric)]),
    ),
    figure(drawQuality([{ ...datasetOf(s, s.origin?.name), frequencies: s.frequencies, metrics }], quiet)),
    tag("h3", "Response"),
    figure(plotResponse(s, quiet)),
    figure(plotSmith(s, quiet)),
    tag("h3", "Normalized and un-normalized"),
    ...bothForms(network, options),
    ...comments(network),
  ];
}

function bothForms(network: Network, options: ComparisonOptions): string[] {
  if (network.portImpedances) {
    return [
      tag(
        "p",
        "These ports have a field solver's impedances, so there is no normalized form. Renormalize the file first.",
      ),
    ];
  }
  const source = convert(
    network,
    options.parameter ?? shownKind(datasetOf(network), network.parameter),
    reporting(options),
  );
  const { hybridScaling } = options, { frequency, cells } = matrixNear(datasetOf(source), { hybridScaling });
  const rows = cells.slice(0, MOST_ENTRIES).map(({ trace, value }) => [
    trace.entry,
    formatComplex(times(value, 1 / trace.scale), 6),
    formatScale(trace),
    `${formatComplex(value, 6)} ${unitOf(trace)}`,
  ]);
  const part = rows.length < cells.length ? `, the first ${rows.length} of ${cells.length} entries` : "";
  return [
    figure(plotNormalization(source, { hybridScaling })),
    tag("p", `At ${formatHertz(frequency)}${part}:`),
    table(["Entry", "Normalized", "Factor", "Un-normalized"], rows),
  ];
}

function comments({ comments: all }: Network): string[] {
  if (all.length === 0) return [];
  const rest = all.length > MOST_COMMENTS ? [tag("p", `And ${plural(all.length - MOST_COMMENTS, "more line")}.`)] : [];
  return [tag("h3", "Comments"), `<pre>${all.slice(0, MOST_COMMENTS).map(escapeMarkup).join("\n")}</pre>`, ...rest];
}
