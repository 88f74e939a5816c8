// Where each control stands.
import { plural } from "../../messages/format.ts";
import { code } from "./controls/code.ts";
import type { Control, Store } from "./controls/control.ts";
import { download } from "./controls/download.ts";
import { figure } from "./controls/figure.ts";
import { fileList } from "./controls/file_list.ts";
import { header } from "./controls/header.ts";
import { matrix } from "./controls/matrix.ts";
import { modes } from "./controls/modes.ts";
import { references } from "./controls/references.ts";
import { timeToolbar } from "./controls/time_toolbar.ts";
import { toolbar } from "./controls/toolbar.ts";
import { element } from "./dom.ts";
import { applyTheme, isolated } from "./frame.ts";
import { type Look, sceneOf } from "./scene.ts";
import type { State } from "./state.ts";
import { STYLE } from "./style.ts";

const INVITATION = "Drop Touchstone files here. They are read in this page, and sent nowhere.";

export interface Page {
  readonly element: HTMLElement;
  /** The element whose width the figure has. */
  readonly figure: HTMLElement;
  /** Shows a state, and gives the look that its figure got. */
  show(state: State, theme: Look["theme"]): Look;
}

export function createPage(store: Store, filesLeftOut: number): Page {
  const frame = element("div", { class: "explorer" });
  const top = header(store, frame);
  const list = fileList(store);
  const bar = toolbar(store);
  const chart = figure(store);
  const timeBar = timeToolbar(store);
  const side = [matrix(store), modes(store), references(store)];
  const outputs = [code(), download(store)];

  const invitation = element("p", { class: "empty" }, INVITATION);
  const sideColumn = stack(side, "side");
  const outputRows = stack(outputs);
  const lowerPart = element("div", { class: "stack" }, outputRows, list.element);
  const columns = element("div", { class: "columns" }, chart.element, sideColumn, lowerPart);
  const leftOut = filesLeftOut > 0 ? `${plural(filesLeftOut, "more file")} did not fit this page.` : "";
  frame.append(
    top.element,
    element("p", { class: "caution" }, leftOut),
    invitation,
    bar.element,
    timeBar.element,
    columns,
  );

  function show(state: State, theme: Look["theme"]): Look {
    const hasData = state.shown.length > 0;
    invitation.hidden = hasData;
    for (const part of [bar.element, timeBar.element, chart.element, sideColumn, outputRows]) part.hidden = !hasData;
    applyTheme(frame, theme);

    const look = { width: chart.element.clientWidth, theme };
    const scene = sceneOf(state, look);
    const controls = hasData ? [top, list, bar, timeBar, ...side, ...outputs, chart] : [top, list];
    for (const control of controls) control.update(state, scene);
    return look;
  }

  return { element: isolated(frame, STYLE), figure: chart.element, show };
}

function stack(controls: readonly Control[], className = ""): HTMLElement {
  return element("div", { class: `stack ${className}` }, ...controls.map((control) => control.element));
}
