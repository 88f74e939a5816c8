// Reads a chart as plain data, which is much faster than drawing it.
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { inProgram } from "../../lib/messages/phrase.ts";
import { panelsIn } from "../../lib/plot/parts.ts";

/** Datasets that are named a, b, c and so on. */
export function filesOf(...networks) {
  return networks.map((network, position) => datasetOf(network, String.fromCharCode(97 + position)));
}

export const chartPanels = (chart) => panelsIn(chart.body);
export const firstPanel = (chart) => chartPanels(chart)[0];
export const labelsIn = (items) => items.map(({ label }) => label);
export const adviceOf = (chart) => chart.advice.map(inProgram);

/** The parts of one kind, each with the `left` and the `top` that its groups give it. */
export function placedParts({ body }, kind) {
  function place(part, left, top) {
    if (part.kind !== "group") return part.kind === kind ? [{ ...part, left, top }] : [];
    return part.parts.flatMap((inner) => place(inner, left + part.left, top + part.top));
  }
  return body.flatMap((part) => place(part, 0, 0));
}

/** The headings, and any other text in the body. */
export const textsOf = (chart) => placedParts(chart, "text").map(({ text }) => text);

/** The labels of the series that each key of the legend stands for, by the label of the key. */
export function legendMembers(chart) {
  const labelById = new Map(firstPanel(chart).series.map(({ id, label }) => [id, label]));
  const membersOf = ({ seriesIds = [] }) => seriesIds.map((id) => labelById.get(id));
  return Object.fromEntries(chart.legend.map((item) => [item.label, membersOf(item)]));
}

/** A series whose id is its label. */
export function seriesOf(label, x, y, stroke = {}) {
  return {
    id: label,
    label,
    stroke: { colour: "#123456", ...stroke },
    x: Float64Array.from(x),
    y: Float64Array.from(y),
  };
}
