// The state of a chart in a page, which is its zoom, its hidden series and its cursor, and the drawing of that state.
import type { Chart, Panel } from "../../plot/chart.ts";
import type { PlotOptions } from "../../plot/observable.ts";
import { panelsIn } from "../../plot/parts.ts";
import { renderChart } from "../../plot/render/render_chart.ts";
import { type Cursor, isInside, type Pixel, type Placed, placePanel } from "./cursor.ts";
import { htmlElement, svgElement } from "./elements.ts";
import { activateKeys } from "./legend.ts";
import { read } from "./move_cursor.ts";
import { boxMark, createReadout, cursorMarks, hideReadout, showReadout } from "./overlay.ts";
import { type Box, type Zooms, zoomsFor } from "./zoom.ts";

export class LiveChart {
  /** Holds the drawing and the readout. It outlives each drawing, so it takes the events and the focus. */
  readonly stage: HTMLElement = htmlElement("div", "position:relative;user-select:none;touch-action:pan-y");
  panels: readonly Placed[] = [];
  cursor: Cursor | undefined;
  /** Called after each drawing, for what lies over it and must follow its axes. */
  onDraw: (() => void) | undefined;

  readonly #plotOptions: PlotOptions | undefined;
  readonly #sheet = htmlElement("div", "");
  readonly #readout = createReadout();
  readonly #overlay = svgElement("g", { "pointer-events": "none" });
  #chart: Chart;
  #markup = "";
  #hidden = new Set<string>();
  /** Each zoom so far. The last one is shown. */
  #zooms: Zooms[] = [];

  constructor(chart: Chart, plotOptions?: PlotOptions) {
    this.#chart = chart;
    this.#plotOptions = plotOptions;
    this.stage.append(this.#sheet, this.#readout);
    this.#draw();
  }

  get #svg(): SVGSVGElement {
    return this.#sheet.firstElementChild as SVGSVGElement;
  }

  update(chart: Chart): void {
    const before = panelsIn(this.#chart.body);
    const after = panelsIn(chart.body);
    const differIn = (describe: (panel: Panel) => unknown) =>
      JSON.stringify(before.map(describe)) !== JSON.stringify(after.map(describe));
    if (differIn(meaningOfAxes)) this.#zooms = [];
    // An id is only a position, so it may now stand for another trace.
    if (differIn(namesOfSeries)) this.#hidden.clear();
    this.#chart = chart;
    this.#draw();
  }

  /** The size of the drawing, in the pixels of its panels. A narrow window shrinks it. */
  get size(): { width: number; height: number } {
    return this.#svg.viewBox.baseVal;
  }

  picture(): { svg: string; title: string } {
    return { svg: this.#markup, title: this.#chart.title };
  }

  pixelOf({ clientX, clientY }: MouseEvent): Pixel {
    return new DOMPoint(clientX, clientY).matrixTransform(this.#svg.getScreenCTM()!.inverse());
  }

  panelAt(pixel: Pixel): Placed | undefined {
    return this.panels.find((placed) => isInside(placed, pixel));
  }

  showCursor(cursor: Cursor | undefined): void {
    this.cursor = cursor;
    if (!cursor) {
      this.#overlay.replaceChildren();
      hideReadout(this.#readout);
      return;
    }
    const reading = read(cursor, this.panels);
    this.#overlay.replaceChildren(...cursorMarks(reading, this.#chart.theme));
    showReadout(this.#readout, reading, this.#svg, this.#chart.theme);
  }

  showBox(box: Box): void {
    this.showCursor(undefined);
    this.#overlay.append(boxMark(box, this.#chart.theme));
  }

  zoomTo(box: Box, placed: Placed): void {
    const zooms = zoomsFor(box, placed, this.panels);
    if (zooms) this.#zooms.push({ ...this.#zooms.at(-1), ...zooms });
    this.#draw();
  }

  undoZoom(): void {
    if (this.#zooms.pop()) this.#draw();
  }

  resetZoom(): void {
    if (this.#zooms.splice(0).length > 0) this.#draw();
  }

  reset(): void {
    this.#zooms = [];
    this.#hidden.clear();
    this.#draw();
  }

  #toggle(seriesIds: readonly string[]): void {
    const areHidden = seriesIds.every((id) => this.#hidden.has(id));
    for (const id of seriesIds) {
      if (areHidden) this.#hidden.delete(id);
      else this.#hidden.add(id);
    }
    const switches = () => [...this.#sheet.querySelectorAll<SVGElement>("[role=switch]")];
    const focused = switches().findIndex((control) => control === document.activeElement);
    const wasByKeyboard = switches()[focused]?.matches(":focus-visible");
    this.#draw();
    (wasByKeyboard ? switches()[focused] : this.stage).focus({ preventScroll: true });
  }

  #draw(): void {
    const view = { plot: this.#plotOptions, zoom: this.#zooms.at(-1), hidden: [...this.#hidden] };
    const { svg, frames } = renderChart(this.#chart, document, view);
    this.#markup = svg;
    this.#sheet.innerHTML = svg;
    this.#svg.style.cssText = "display:block;max-width:100%;height:auto";
    // An image has no parts for a screen reader, and its title would pop up over the readout.
    this.#svg.role = "group";
    this.#svg.querySelector("title")?.remove();
    this.#svg.ariaLabel = this.#chart.title;
    this.#svg.append(this.#overlay);
    activateKeys(this.#svg, this.#chart, this.#hidden, (seriesIds) => this.#toggle(seriesIds));

    const frameById = new Map(frames.map((frame) => [frame.id, frame]));
    this.panels = panelsIn(this.#chart.body).map((panel) => placePanel(panel, frameById.get(panel.id)!, this.#hidden));
    this.showCursor(undefined);
    this.onDraw?.();
  }
}

function meaningOfAxes(panel: Panel): unknown {
  if (panel.kind === "heat-map") return panel.id;
  if (panel.kind === "plane") return [panel.id, panel.grid.kind === "polar" ? panel.grid.unit : "reflection"];
  const sweep = panel.series[0]?.x;
  return [panel.id, panel.x.unit, panel.y.label, panel.y.unit, sweep?.at(0), sweep?.at(-1)];
}

function namesOfSeries(panel: Panel): unknown {
  return panel.kind === "heat-map" ? [] : panel.series.map(({ id, label }) => [id, label]);
}
