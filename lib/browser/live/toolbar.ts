// The line under a live figure: how to use it, and the buttons that go back and that save.
import { htmlElement } from "./elements.ts";

/** What the buttons work on. */
export interface ToolbarTarget {
  reset(): void;
  /** The figure as it is now shown, with no cursor. */
  picture(): { readonly svg: string; readonly title: string };
}

const HINT = "Drag to zoom, double-click to go back, click a key to hide its trace.";
export const KEYBOARD_HINT = "Arrow keys move the cursor, + and − zoom, and Escape goes back.";
const BAR_STYLE = "display:flex;flex-wrap:wrap;gap:2px 6px;align-items:center;padding:2px 14px;" +
  "font:11px system-ui,sans-serif;contain:inline-size";
const BUTTON_STYLE = "font:inherit;color:inherit;background:none;border:1px solid #8888;border-radius:4px;" +
  "padding:1px 7px;cursor:pointer";
/** A PNG has this many pixels for each of the figure's, so that it is sharp in a slide. */
const PNG_SCALE = 2;

export function createToolbar(target: ToolbarTarget): HTMLElement {
  const hint = htmlElement("span", "flex:1 1 200px;opacity:0.7", HINT);
  hint.title = KEYBOARD_HINT;

  function saveSvg(): void {
    const { svg, title } = target.picture();
    download(svgAddress(svg), title, "svg");
  }
  async function savePng(): Promise<void> {
    const { svg, title } = target.picture();
    download(await pngAddress(svg), title, "png");
  }
  const buttons = [button("Reset", target.reset), button("Save SVG", saveSvg), button("Save PNG", savePng)];
  const toolbar = htmlElement("div", BAR_STYLE, hint, ...buttons);
  // A page's CSS leaves it out of print.
  toolbar.className = "touchstone-toolbar";
  return toolbar;
}

function button(label: string, action: () => void): HTMLElement {
  const element = htmlElement("button", BUTTON_STYLE, label);
  element.type = "button";
  element.addEventListener("click", action);
  return element;
}

function svgAddress(svg: string): string {
  // HTML has a name for the no-break space, which XML lacks.
  return `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg.replaceAll("&nbsp;", "&#160;"))}`;
}

async function pngAddress(svg: string): Promise<string> {
  const image = new Image();
  image.src = svgAddress(svg);
  await image.decode();
  const canvas = document.createElement("canvas");
  canvas.width = PNG_SCALE * image.width;
  canvas.height = PNG_SCALE * image.height;
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL("image/png");
}

function download(address: string, title: string, extension: string): void {
  const words = title.match(/[\p{L}\p{N}]+/gu) ?? ["figure"];
  const link = document.createElement("a");
  link.href = address;
  link.download = `${words.join("_")}.${extension}`;
  link.click();
}
