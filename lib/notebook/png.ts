// From a figure's SVG to PNG. The renderer is WebAssembly and the font comes from a package, so this needs no FFI, and
// the picture does not depend on the machine. Both are loaded when the first picture is drawn.
import { loadResvg, readPictureFont, readResvgCode } from "../files/lazy_packages.ts";
import { quote } from "../messages/escape.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { withJoinedClips } from "./joined_clips.ts";

/** Pixels of the picture for each pixel of the figure. A figure that fills a page's width then has over 300 dpi. */
const SCALE = 3;

/** The plain DejaVu Sans is wider than the room that a figure leaves for its text. */
const FONT_FILES = ["DejaVuSansCondensed.ttf", "DejaVuSansCondensed-Bold.ttf"];

/** No font has this character, so it is drawn as the box that stands for any missing one. */
const UNASSIGNED_CHARACTER = "\u{10FFFD}";

type Renderer = Awaited<ReturnType<typeof loadRenderer>>;

let loadedRenderer: Promise<Renderer> | undefined;

/** Draws an SVG as the bytes of a PNG file. It warns if the font lacks a character. */
export async function renderPng(svg: string, options: WarningOptions = {}): Promise<Uint8Array> {
  loadedRenderer ??= loadRenderer();
  const renderer = await loadedRenderer;
  warnOfMissingCharacters(svg, renderer, options);

  const drawing = renderer(withAnchoredClips(withJoinedClips(svg)));
  const image = drawing.render();
  try {
    return image.asPng();
  } finally {
    image.free();
    drawing.free();
  }
}

/** The renderer fails on a clipped group that lies far off the picture. An unseen dot in each one prevents that. */
function withAnchoredClips(svg: string): string {
  return svg.replace(
    /<g [^>]*clip-path="[^>]*>/g,
    '$&<rect width="1" height="1" fill="#000" fill-opacity="0" stroke="none"/>',
  );
}

async function loadRenderer() {
  const { initWasm, Resvg } = await loadResvg();
  await initWasm(await readResvgCode());
  const fontBuffers = await Promise.all(FONT_FILES.map(readPictureFont));
  return (svg: string) => new Resvg(svg, { font: { fontBuffers }, fitTo: { mode: "zoom", value: SCALE } });
}

function warnOfMissingCharacters(svg: string, renderer: Renderer, options: WarningOptions): void {
  const box = outlineOf(UNASSIGNED_CHARACTER, renderer);
  const beyondAscii = new Set(svg.match(/\P{ASCII}/gu));
  const missing = [...beyondAscii].filter((character) => outlineOf(character, renderer) === box);
  if (missing.length === 0) return;

  const message = `The font of a PNG lacks ${quote(missing.join(""))}, so boxes are drawn instead. ` +
    "Change the text, or save the figure as .svg.";
  warn(options, "missing-character", message);
}

/** The path that is drawn for a character, as text. */
function outlineOf(character: string, renderer: Renderer): string {
  const drawing = renderer(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><text>${character}</text></svg>`);
  const outline = drawing.toString();
  drawing.free();
  return outline;
}
