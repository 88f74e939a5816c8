import { formatPlace } from "../../../messages/warnings.ts";
import { mountChart } from "../../live/mount_chart.ts";
import { element, setText } from "../dom.ts";
import type { Control } from "./control.ts";

const MOST_WARNINGS = 6;

/** The chart, or why there is none, and the warnings on its data. */
export function figure(): Control {
  const canvas = element("div", { class: "chart" });
  const problem = element("p", { class: "problem", role: "alert" });
  const warnings = element("ul", { "class": "warnings", "aria-label": "Warnings" });
  let mounted: ReturnType<typeof mountChart> | undefined;

  return {
    element: element("div", {}, problem, canvas, warnings),
    update({ shown }, scene) {
      setText(problem, scene.problem ?? "");
      canvas.hidden = !scene.chart;
      if (scene.chart && mounted) mounted.update(scene.chart);
      else if (scene.chart) mounted = mountChart(canvas, scene.chart);

      const all = [...scene.warnings, ...shown.flatMap((file) => file.warnings)];
      const lines = [...new Set(all.map((warning) => formatPlace(warning) + warning.message))];
      const listed = lines.slice(0, MOST_WARNINGS);
      if (lines.length > listed.length) listed.push(`And ${lines.length - listed.length} more; show fewer files.`);
      warnings.replaceChildren(...listed.map((line) => element("li", {}, line)));
    },
  };
}
