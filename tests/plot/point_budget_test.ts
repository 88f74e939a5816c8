// How the 14,000 points that a figure may draw are shared among its panels and their lines.
import { createDocument } from "../../lib/notebook/figure.ts";
import { plainAxis } from "../../lib/plot/axes.ts";
import { renderChart } from "../../lib/plot/render/render_chart.ts";
import { assertClose, steps } from "../support/networks.ts";
import { seriesOf } from "./charts.ts";
import { THEME } from "./drawing.ts";

const POINTS = 6000;
const fixedAxis = (low, high) => plainAxis("", { rule: "fixed", domain: [low, high] });

/** A line that zigzags from each point to the next, so that every stretch of it has two extremes. */
function zigzag(label) {
  const x = steps(0, 1, POINTS);
  return seriesOf(label, x, x.map((point) => point % 2));
}

function panelOf(labels, width = 1400) {
  const axes = { x: fixedAxis(0, POINTS), y: fixedAxis(-1, 2) };
  return { kind: "lines", id: labels.join(""), width, height: 200, ...axes, series: labels.map(zigzag) };
}

/** The number of points in each line that is drawn. */
function drawnCounts(panels, view = {}) {
  const chart = { title: "", legend: [], notes: [], theme: THEME, width: 1400, bodyHeight: 200, body: panels };
  const { svg } = renderChart(chart, createDocument(), view);
  const counts = [...svg.matchAll(/ d="([^"]*)"/g)].map(([, path]) => path.split("L").length);
  return counts.filter((count) => count > 100);
}

/** A line draws two thirds of its share, since a third is kept for gaps. */
function assertShares(counts, shares) {
  assertClose(counts, shares.map((share) => share * 2 / 3), 0.01);
}

Deno.test("each panel gets an equal share of the points, which its lines share equally", () => {
  const counts = drawnCounts([panelOf(["a", "b"]), panelOf(["c", "d", "e", "f"])]);
  assertShares(counts, [3500, 3500, 1750, 1750, 1750, 1750]);
});

Deno.test("a hidden line leaves its share of the points to the others", () => {
  const counts = drawnCounts([panelOf(["a", "b", "c", "d", "e"])], { hidden: ["b"] });
  assertShares(counts, [3500, 3500, 3500, 3500]);
});

Deno.test("the share of a line is at most four points for each pixel of its panel's width", () => {
  assertShares(drawnCounts([panelOf(["a"], 450)]), [1800]);
});
