// Writes what Plot drew as XML. A document's own `outerHTML` is HTML, which leaves `<` in an attribute as it is.
import { escapeMarkup } from "../../messages/escape.ts";
import { element } from "./svg_markup.ts";

/** The little of a DOM node that is read here. A user's program may have no types of the DOM. */
interface DrawnNode {
  readonly nodeType: number;
  readonly textContent: string | null;
}

/** Likewise for an element. */
export interface DrawnElement extends DrawnNode {
  readonly localName: string;
  readonly attributes: Iterable<{ readonly name: string; readonly value: string }>;
  readonly childNodes: Iterable<DrawnNode>;
}

const ELEMENT_NODE = 1;
const TEXT_NODE = 3;

/** The attributes that hold pixels. */
const GEOMETRY = new Set(["d", "transform", "x", "y", "x1", "x2", "y1", "y2", "cx", "cy", "width", "height"]);
/** A number with more than one decimal, or with decimals and a negative exponent. */
const FINE_NUMBER = /-?\d+\.(?:\d+e-\d+|\d\d+)/g;

/** An element and all that it holds, with coordinates rounded to a tenth of a pixel, which makes the file smaller. */
export function xmlOf(source: DrawnElement): string {
  const attributes: Record<string, string> = {};
  for (const { name, value } of source.attributes) {
    const holdsPixels = GEOMETRY.has(name) && !value.endsWith("em");
    // The figure declares no namespace for xlink, and SVG 2 needs none.
    attributes[name.replace(/^xlink:/, "")] = holdsPixels ? value.replace(FINE_NUMBER, roundToTenth) : value;
  }
  const content = [...source.childNodes].map(contentOf).join("");
  return element(source.localName, attributes, content || undefined);
}

function contentOf(node: DrawnNode): string {
  if (node.nodeType === ELEMENT_NODE) return xmlOf(node as DrawnElement);
  if (node.nodeType !== TEXT_NODE) return "";
  // A tooltip may have several lines.
  return (node.textContent ?? "").split("\n").map(escapeMarkup).join("\n");
}

function roundToTenth(number: string): string {
  return String(Math.round(10 * Number(number)) / 10);
}
