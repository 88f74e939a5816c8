// The SVG that is written without Plot: text, legend keys and groups. All text is escaped here.
import { escapeMarkup } from "../../messages/escape.ts";
import type { Key, Text } from "../chart.ts";
import { keyName, text } from "../parts.ts";

/** There is no font to measure, so this is a generous mean for text of 12 pixels. */
export const CHARACTER_WIDTH = 6.9;
/** The sample line of a key, and the gap before its label. */
export const SAMPLE_WIDTH = 30;

/** The outline of each symbol, from the left end of a sample line. */
const SYMBOL_SAMPLES = {
  circle: "m15,0a3,3 0 1 0 6,0a3,3 0 1 0 -6,0",
  square: "m15.5,-2.5h5v5h-5z",
  triangle: "m18,-3l3,5.5h-6z",
  diamond: "m18,-4l2.2,4l-2.2,4l-2.2,-4z",
  cross: "m13,0h10m-5,-5v10",
};

const HIDDEN_OPACITY = 0.35;

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** One element. `content` is markup. Attributes that are undefined are left out. */
export function element(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([attribute, value]) => ` ${attribute}="${escapeMarkup(String(value))}"`)
    .join("");
  return content === undefined ? `<${name}${written}/>` : `<${name}${written}>${content}</${name}>`;
}

export function textMarkup(part: Text): string {
  const attributes = {
    "x": Math.round(part.x),
    "y": Math.round(part.y),
    "text-anchor": part.anchor,
    "font-size": part.fontSize,
    "font-weight": part.bold ? 600 : undefined,
    "fill": part.colour,
  };
  return element("text", attributes, escapeMarkup(part.text));
}

export function groupMarkup(left: number, top: number, content: string): string {
  return element("g", { transform: `translate(${Math.round(left)},${Math.round(top)})` }, content);
}

/** A sample of a line, and its label. It is faint if all its series are hidden. */
export function keyMarkup({ x, y, label, stroke, seriesIds = [] }: Key, hidden: ReadonlySet<string>): string {
  const sample = element("path", {
    "d": `M${Math.round(x)},${Math.round(y) - 4}${stroke.symbol ? SYMBOL_SAMPLES[stroke.symbol] : "h24"}`,
    "fill": stroke.symbol && stroke.colour,
    "stroke": stroke.colour,
    "stroke-width": 2.2,
    "stroke-dasharray": stroke.dash,
    "data-key": keyName(seriesIds),
  });
  const markup = sample + textMarkup(text(x + SAMPLE_WIDTH, y, label));
  const isHidden = seriesIds.length > 0 && seriesIds.every((id) => hidden.has(id));
  return isHidden ? element("g", { opacity: HIDDEN_OPACITY }, markup) : markup;
}
