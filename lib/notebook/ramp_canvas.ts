// Plot paints the legend of a continuous colour scale on a canvas, and outside a browser there is none.
import { Buffer } from "node:buffer";
import { typeError } from "../messages/errors.ts";
import { element } from "../plot/render/svg_markup.ts";

/** As much of a canvas, and of its context, as that legend uses. The picture is SVG. */
export class RampCanvas {
  width = 0;
  height = 0;
  fillStyle = "black";
  readonly #rectangles: string[] = [];

  getContext(): this {
    return this;
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    this.#rectangles.push(element("rect", { x, y, width, height, fill: this.fillStyle }));
  }

  createImageData(): never {
    throw typeError("invalid-argument", "Plot.raster needs a browser's canvas; use Plot.cell or Plot.contour instead");
  }

  toDataURL(): string {
    const attributes = {
      "xmlns": "http://www.w3.org/2000/svg",
      "viewBox": `0 0 ${this.width} ${this.height}`,
      "preserveAspectRatio": "none",
      "shape-rendering": "crispEdges",
    };
    const svg = element("svg", attributes, this.#rectangles.join(""));
    return `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`;
  }
}
