// Observable Plot as the user gets it. It differs from the package in `plot` alone.
import { loadPlot } from "../files/lazy_packages.ts";
import { type MediaBundle, withDisplay } from "../messages/display.ts";
import { printable } from "../messages/escape.ts";
import type { PlotDocument, PlotModule, PlotOptions } from "../plot/observable.ts";
import { createDocument } from "./figure.ts";
import { lazyObject } from "./lazy_object.ts";
import { RampCanvas } from "./ramp_canvas.ts";

type Drawn = ReturnType<PlotModule["plot"]>;

/**
 * The copy of Observable Plot that this module uses. Its `plot` needs no `document`, and the result shows in a cell.
 *
 * @ignore
 */
export const Plot: PlotModule = lazyObject(() => ({ ...loadPlot(), plot }));

function plot(options: PlotOptions = {}): Drawn {
  const pageDocument = (globalThis as { window?: { document?: unknown } }).window?.document;
  if (options.document ?? pageDocument) return loadPlot().plot(options);

  // Plot assigns a style that is text to a property, which only a browser allows.
  const { style, ...rest } = options;
  const isStyleText = typeof style === "string";
  const drawn = loadPlot().plot({ ...isStyleText ? rest : options, document: documentWithCanvas() });
  if (isStyleText) chartIn(drawn).setAttribute("style", style);
  return withDisplay(drawn, () => mediaBundle(drawn, options));
}

function documentWithCanvas(): PlotDocument {
  const document = createDocument();
  const createElement = document.createElement.bind(document);
  return Object.assign(document, {
    createElement: (name: string) => name === "canvas" ? new RampCanvas() : createElement(name),
  });
}

/** With a title or a legend, Plot gives a `figure` whose last `svg` is the chart. */
function chartIn(drawn: Drawn): Pick<Drawn, "setAttribute"> {
  return [...drawn.children].findLast(({ localName }) => localName === "svg") ?? drawn;
}

function mediaBundle(drawn: Drawn, { title }: PlotOptions): MediaBundle {
  return {
    // The classes keep a typesetter from taking `$…$` in a label for a formula.
    "text/html": `<div class="tex2jax_ignore mathjax_ignore">${drawn.outerHTML}</div>`,
    "text/plain": typeof title === "string" ? `Plot: ${printable(title)}` : "Plot",
  };
}
