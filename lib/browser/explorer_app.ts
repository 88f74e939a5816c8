// The explorer: one state, the scene that follows from it, and controls that show both.
import { supplyPlot } from "../plot/observable.ts";
import { BUNDLED_PLOT } from "./bundled_plot.ts";
import type { ExplorerData } from "./explorer/explored_file.ts";
import { createPage } from "./explorer/page.ts";
import { pageTheme, watchTheme } from "./explorer/page_theme.ts";
import type { Look } from "./explorer/scene.ts";
import { initialState, type State } from "./explorer/state.ts";
import { unpackData } from "./packed_data.ts";

/** Puts the explorer in place of its still form. */
export function start(root: HTMLElement, bytes: Uint8Array): void {
  supplyPlot(() => BUNDLED_PLOT);
  const { files, filesLeftOut } = unpackData(bytes) as ExplorerData;
  let state = initialState(files);
  let drawnLook: Look;
  let isRedrawDue = false;
  const page = createPage({ state: () => state, change }, filesLeftOut);

  function change(changes: Partial<State>): void {
    state = { ...state, ...changes };
    // A slider may move many times between two frames.
    if (!isRedrawDue) requestAnimationFrame(redraw);
    isRedrawDue = true;
  }

  function redraw(): void {
    isRedrawDue = false;
    drawnLook = page.show(state, pageTheme());
  }

  function followLook(): void {
    const width = page.figure.clientWidth;
    // A figure that is hidden has no width.
    const hasNewWidth = width > 0 && width !== drawnLook.width;
    if (hasNewWidth || pageTheme() !== drawnLook.theme) change({});
  }

  root.replaceChildren(page.element);
  redraw();
  new ResizeObserver(followLook).observe(page.figure);
  const watching = new AbortController();
  watchTheme(() => root.isConnected ? followLook() : watching.abort(), watching.signal);
}
