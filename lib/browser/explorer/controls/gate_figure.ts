import { mountChart, type MountedChart } from "../../live/mount_chart.ts";
import { element } from "../dom.ts";
import type { Control, Store } from "./control.ts";
import { type GateHandles, gateHandles } from "./gate_handles.ts";

/** The time response, with the gate to drag on it. Other views hide it. */
export function gateFigure({ change }: Store): Control {
  const canvas = element("div", { class: "gate-chart" });
  let mounted: MountedChart | undefined;
  let handles: GateHandles | undefined;

  return {
    element: canvas,
    update(_state, { gating }) {
      canvas.hidden = !gating;
      if (!gating) return;
      if (mounted) mounted.update(gating.chart);
      else mounted = mountChart(canvas, gating.chart);
      handles ??= gateHandles(mounted.live, gating, (gate) => change({ gate }));
      handles.show(gating);
    },
  };
}
