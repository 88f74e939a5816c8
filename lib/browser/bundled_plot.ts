// Observable Plot for a page. The bundler keeps only the parts that are listed here.
import * as observable from "npm:@observablehq/plot@0.6.19";
import type { PlotParts } from "../plot/observable.ts";

export const BUNDLED_PLOT: PlotParts = {
  area: observable.area,
  arrow: observable.arrow,
  cell: observable.cell,
  dot: observable.dot,
  frame: observable.frame,
  line: observable.line,
  link: observable.link,
  plot: observable.plot,
  rect: observable.rect,
  ruleX: observable.ruleX,
  ruleY: observable.ruleY,
  scale: observable.scale,
  text: observable.text,
  textX: observable.textX,
};
