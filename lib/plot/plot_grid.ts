import { inFile } from "../analysis/dataset.ts";
import { frequencyAxis } from "./axes.ts";
import { composeFigure, type Figure, placed, text } from "./figure.ts";
import { linePanel } from "./line_panel.ts";
import { describeKind, type QuantityOptions, quantityTraces, unitOfTrace, viewFor } from "./quantity_traces.ts";
import { describeLayers, layerLegend, layersOf, layerStroke, type PlotSource } from "./series.ts";
import { themeOf } from "./theme.ts";

const MOST_PORTS = 4;
const HEADING = 10;

/**
 * Draws each entry of the matrix in a panel of its own, at its row and column. Of more than four ports it shows the first
 * four, unless `entry` names others.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotGrid, readTouchstone } from "@kzk/touchstone";
 *
 * assert.match(plotGrid(await readTouchstone("fixtures/three_port.s3p")).svg, />S32</);
 * ```
 */
export function plotGrid(source: PlotSource, options: QuantityOptions = {}): Figure {
  const theme = themeOf(options), layers = layersOf(source);
  const all = layers.flatMap((layer, index) =>
    inFile(layer, options, (own) => quantityTraces(layer, own)).map((trace) => ({
      trace,
      ...layerStroke(layers, index, theme),
    }))
  );
  const [rows, cols] = (["row", "col"] as const).map((side) =>
    [...new Set(all.map(({ trace }) => trace[side]))].sort((a, b) => a - b).slice(
      0,
      options.entry ? Infinity : MOST_PORTS,
    )
  );
  const shown = all.filter(({ trace }) => rows.includes(trace.row) && cols.includes(trace.col));
  const { width = [0, 560, 760, 900][cols.length] ?? 1080, height = cols.length > 2 ? 170 : 220 } = options;
  const view = viewFor(shown[0].trace, options),
    x = { ...frequencyAxis(shown.map(({ trace }) => trace.frequencies)), label: null };
  const panelWidth = Math.floor(width / cols.length), notes: string[] = [], labels = new Set<string>();

  const body = rows.flatMap((row, i) =>
    cols.map((col, j) => {
      const members = shown.filter(({ trace }) => trace.row === row && trace.col === col);
      if (members.length === 0) return "";
      const lines = members.map((member) => ({
        ...member,
        x: member.trace.frequencies,
        y: view.values(member.trace, options),
      }));
      const y = (values: readonly Float64Array[]) => {
        const axis = view.axis(unitOfTrace(members[0].trace), values);
        labels.add(axis.label!);
        return { ...axis, label: null };
      };
      const panel = linePanel(
        { lines, x, y, width: panelWidth, height, panels: rows.length * cols.length, marginLeft: 64 },
        theme,
        options,
      );
      notes.push(...panel.notes);
      return placed(
        j * panelWidth,
        i * (height + HEADING),
        placed(0, HEADING, panel.svg) + text(64, HEADING + 11, members[0].trace.entry, 'font-weight="600"'),
      );
    })
  );
  if (shown.length < all.length) {
    notes.unshift(`Showing the first ${MOST_PORTS} ports. Choose other entries with the option entry.`);
  }
  return composeFigure(
    {
      title: `${describeKind(shown[0].trace)}: ${labels.size === 1 ? [...labels][0] : view.name} against frequency`,
      subtitle: describeLayers(layers),
      legend: layerLegend(layers, theme),
      notes,
      width,
      height: rows.length * (height + HEADING),
      body: body.join(""),
    },
    theme,
    options,
  );
}
