import type { Pixel, Placed } from "./cursor.ts";
import type { LiveChart } from "./live_chart.ts";
import { locate } from "./move_cursor.ts";
import { draggedBox } from "./zoom.ts";

const MAIN_BUTTON = 0;

/** The cursor follows the pointer, a drag zooms, and a double click goes back. */
export function listenToPointer(chart: LiveChart): void {
  const { stage } = chart;
  let drag: { placed: Placed; from: Pixel } | undefined;

  function hover(event: PointerEvent): void {
    const pixel = chart.pixelOf(event);
    const placed = chart.panelAt(pixel);
    stage.style.cursor = placed ? "crosshair" : "";
    chart.showCursor(placed && locate(placed, pixel));
  }

  stage.addEventListener("pointerdown", (event) => {
    const from = chart.pixelOf(event);
    const placed = chart.panelAt(from);
    if (!placed || event.button !== MAIN_BUTTON) return;
    drag = { placed, from };
    stage.setPointerCapture(event.pointerId);
    hover(event);
  });
  stage.addEventListener("pointermove", (event) => {
    const box = drag && draggedBox(drag.placed, drag.from, chart.pixelOf(event));
    if (box) chart.showBox(box);
    else hover(event);
  });
  stage.addEventListener("pointerup", (event) => {
    if (!drag) return;
    const { placed, from } = drag;
    drag = undefined;
    const box = draggedBox(placed, from, chart.pixelOf(event));
    if (box) chart.zoomTo(box, placed);
  });
  stage.addEventListener("pointercancel", () => {
    drag = undefined;
    chart.showCursor(undefined);
  });
  stage.addEventListener("pointerleave", (event) => {
    // A finger leaves as soon as it is lifted, which is when its readout can be seen.
    if (event.pointerType !== "touch") chart.showCursor(undefined);
  });
  stage.addEventListener("dblclick", () => chart.resetZoom());
}
