import { formatPlace } from "../../../messages/warnings.ts";
import { mountChart } from "../../live/mount_chart.ts";
import { element, setText } from "../dom.ts";
import type { Control, Store } from "./control.ts";
import { gateFigure } from "./gate_figure.ts";

const MOST_WARNINGS = 6;

/** The chart, or why there is none, and the warnings on its data. */
export function figure(store: Store): Control {
  const canvas = element("div", { class: "chart" });
  const problem = element("p", { class: "problem", role: "alert" });
  const warnings = element("ul", { "class": "warnings", "aria-label": "Warnings" });
  const timeFigure = gateFigure(store);
  const figures = element("div", { class: "figures" }, timeFigure.element, canvas);
  let mounted: ReturnType<typeof mountChart> | undefined;

  return {
    element: element("div", {}, problem, figures, warnings),
    update(state, scene) {
      timeFigure.update(state, scene);
      setText(problem, scene.problem ?? "");
      canvas.hidden = !scene.chart;
      if (scene.chart && mounted) mounted.update(scene.chart);
      else if (scene.chart) mounted = mountChart(canvas, scene.chart);

      const all = [...scene.warnings, ...state.shown.flatMap((file) => file.warnings)];
      const lines = [...new Set(all.map((warning) => formatPlace(warning) + warning.message))];
      const listed = lines.slice(0, MOST_WARNINGS);
      if (lines.length > listed.length) listed.push(`And ${lines.length - listed.length} more; show fewer files.`);
      warnings.replaceChildren(...listed.map((line) => element("li", {}, line)));
    },
  };
}
