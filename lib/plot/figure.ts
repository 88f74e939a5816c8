import { Buffer } from "node:buffer";
import { toPath } from "../files/file_error.ts";
import { writeOutput } from "../files/write_output.ts";
import { withDisplay } from "../messages/display.ts";
import { escapeMarkup, printable, shorten } from "../messages/escape.ts";
import type { ComputeOptions } from "../network/convert.ts";
import type { PlotOptions } from "./observable.ts";
import type { Stroke, Theme } from "./theme.ts";

/** A drawing, which shows in a notebook cell. */
export interface Figure {
  /** One SVG element that holds its title, its legend and its background. */
  readonly svg: string;
  /** Writes `svg` to a file whose name ends with `.svg`. It never replaces a Touchstone file. */
  save(path: string | URL): Promise<void>;
}

/**
 * What every figure takes. Options of Observable Plot are passed on to each panel: `x` and `y` are merged with ours,
 * `marks` are drawn on top, `width` is that of the figure and `height` that of a panel.
 */
export interface FigureOptions extends ComputeOptions, Omit<PlotOptions, "title" | "subtitle" | "caption"> {
  /** The heading, which screen readers also get. */
  readonly title?: string;
  /** The line under the heading. By default, the file's name. */
  readonly subtitle?: string;
  /** A note at the foot. */
  readonly caption?: string;
  /** The default is `"light"`. Either has its own background. */
  readonly theme?: "light" | "dark";
}

export interface LegendItem extends Stroke {
  readonly label: string;
}

/** The parts of a figure. `body` is SVG of the given size; all else is plain text. */
export interface Sheet {
  readonly title: string;
  readonly subtitle?: string;
  readonly legend?: readonly LegendItem[];
  readonly notes?: readonly string[];
  readonly width: number;
  readonly height: number;
  readonly body: string;
}

const MARGIN = 14;
const LINE = 17;
/** There is no font to measure, so this is a generous mean for 12 px. */
export const CHARACTER_WIDTH = 6.9;
const SWATCH_WIDTH = 30;

/** One line of text. `attributes` is our own markup. */
export function text(x: number, y: number, content: string, attributes = ""): string {
  return `<text x="${Math.round(x)}" y="${Math.round(y)}"${attributes && ` ${attributes}`}>${
    escapeMarkup(content)
  }</text>`;
}

export const placed = (x: number, y: number, svg: string): string =>
  `<g transform="translate(${Math.round(x)},${Math.round(y)})">${svg}</g>`;

/** A sample of a line, and its label. */
export function legendEntry(x: number, y: number, { colour, dash, label }: LegendItem): string {
  const sample = `<path d="M${Math.round(x)},${Math.round(y) - 4}h24" stroke="${colour}" stroke-width="2.2"${
    dash ? ` stroke-dasharray="${dash}"` : ""
  }/>`;
  return sample + text(x + SWATCH_WIDTH, y, label);
}

function wrap(content: string, columns: number): string[] {
  const lines = [""];
  for (const word of printable(content).split(" ").map((word) => shorten(word, columns))) {
    const last = lines[lines.length - 1];
    if (last === "" || last.length + 1 + word.length <= columns) {
      lines[lines.length - 1] = last ? `${last} ${word}` : word;
    } else lines.push(word);
  }
  return lines;
}

export function composeFigure(sheet: Sheet, theme: Theme, options: FigureOptions): Figure {
  const { width } = sheet, columns = Math.floor((width - 2 * MARGIN) / CHARACTER_WIDTH), parts: string[] = [];
  const title = options.title ?? sheet.title, subtitle = options.subtitle ?? sheet.subtitle;
  const notes = [...new Set(sheet.notes), ...(options.caption ? [options.caption] : [])],
    muted = `fill="${theme.muted}"`;
  let y = 6;
  for (const line of wrap(title, Math.floor(columns * 0.76))) {
    parts.push(text(MARGIN, y += 20, line, 'font-size="15" font-weight="600"'));
  }
  for (const line of subtitle ? wrap(subtitle, columns) : []) parts.push(text(MARGIN, y += LINE, line, muted));
  let x = Infinity;
  for (const item of sheet.legend ?? []) {
    const label = shorten(printable(item.label), columns - 6),
      span = SWATCH_WIDTH + label.length * CHARACTER_WIDTH + 18;
    if (x + span - 18 > width - MARGIN) [x, y] = [MARGIN, y + LINE + 4];
    parts.push(legendEntry(x, y, { ...item, label }));
    x += span;
  }
  parts.push(placed(0, y += 8, sheet.body));
  y += sheet.height;
  for (const line of notes.flatMap((note) => wrap(note, columns))) parts.push(text(MARGIN, y += LINE, line, muted));

  const height = Math.round(y + 12),
    description = [subtitle, sheet.legend?.map(({ label }) => label).join(", "), ...notes].filter(Boolean);
  const svg = withOwnIds(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" ` +
      `font-family="system-ui, sans-serif" font-size="12" color="${theme.ink}" fill="${theme.ink}">` +
      `<title>${escapeMarkup(title)}</title><desc>${escapeMarkup(description.join("; "))}</desc>` +
      `<rect width="${width}" height="${height}" rx="6" fill="${theme.paper}"/>${parts.join("")}</svg>`,
  );
  return Object.freeze(withDisplay({ svg, save: (path: string | URL) => save(path, svg, options) }, () => ({
    // JupyterLab shows no SVG from a notebook that it does not trust yet, as in a fresh clone; it does show an image.
    "text/html": `<img alt="${
      escapeMarkup(title)
    }" width="${width}" style="max-width:100%" src="data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}">`,
    "image/svg+xml": svg,
    "text/plain": `Figure: ${printable(title)}`,
  })));
}

async function save(path: string | URL, svg: string, options: FigureOptions): Promise<void> {
  const file = toPath(path);
  // To ask for one of these is to expect a conversion, so a warning would not do.
  if (/\.(png|jpe?g|pdf|eps|gif|webp)$/i.test(file)) {
    throw new RangeError(`Cannot save ${printable(file)}: a figure is SVG; end the name with .svg`);
  }
  await writeOutput(file, `${svg}\n`, { format: "SVG" }, options);
}

/** Plot numbers its ids through the life of the process. These depend on the drawing alone, and differ between drawings. */
function withOwnIds(svg: string): string {
  const pattern = /(?<=id="|url\(#)plot-[a-z]+-\d+/g,
    ids = [...new Set(svg.match(pattern))],
    plain = svg.replace(pattern, "");
  let hash = 0x811c9dc5; // FNV-1a
  for (let k = 0; k < plain.length; k++) hash = Math.imul(hash ^ plain.charCodeAt(k), 0x01000193);
  return svg.replace(pattern, (id) => `t${(hash >>> 0).toString(36)}-${ids.indexOf(id)}`);
}
