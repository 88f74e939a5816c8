import type { Cursor } from "./cursor.ts";
import type { LiveChart } from "./live_chart.ts";
import { firstCursor, panelOf, read, stepPoints, stepTraces } from "./move_cursor.ts";
import { magnifiedBox } from "./zoom.ts";

/** The points that an arrow key moves with Shift held. */
const LONG_STEP = 10;
const MAGNIFICATION = 2;

/** The arrow keys, Home and End move the cursor, + and − zoom about it, and Escape goes back. */
export function listenToKeyboard(chart: LiveChart): void {
  const { stage } = chart;
  stage.tabIndex = 0;
  // Otherwise JupyterLab takes the keys for its own commands.
  stage.dataset.lmSuppressShortcuts = "true";
  stage.addEventListener("blur", () => chart.showCursor(undefined));
  stage.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const cursor = chart.cursor ?? firstCursor(chart.panels);
    const moved = cursor && applyKey(chart, cursor, event);
    if (!moved) return;
    event.preventDefault();
    event.stopPropagation();
    chart.showCursor(moved);
  });
}

/** Gives the cursor after a key, or `undefined` if the key means nothing here. */
function applyKey(chart: LiveChart, cursor: Cursor, { key, shiftKey }: KeyboardEvent): Cursor | undefined {
  const { panels } = chart;
  const step = shiftKey ? LONG_STEP : 1;
  switch (key) {
    case "ArrowLeft":
      return stepPoints(cursor, -step, panels);
    case "ArrowRight":
      return stepPoints(cursor, step, panels);
    case "Home":
      return stepPoints(cursor, -Infinity, panels);
    case "End":
      return stepPoints(cursor, Infinity, panels);
    case "ArrowUp":
      return stepTraces(cursor, -1, panels);
    case "ArrowDown":
      return stepTraces(cursor, 1, panels);
    case "+":
    case "=": {
      const placed = panelOf(cursor, panels);
      chart.zoomTo(magnifiedBox(placed, read(cursor, panels).anchor, MAGNIFICATION), placed);
      return cursor;
    }
    case "-":
      chart.undoZoom();
      return cursor;
    case "Escape":
      chart.resetZoom();
      return cursor;
    default:
      return undefined;
  }
}
