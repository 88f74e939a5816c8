import { themeOf } from "../../plot/theme.ts";
import { element } from "./dom.ts";

/** Keeps the styles and the keys of an app apart from those of the page round it. */
export function isolated(content: HTMLElement, css: string): HTMLElement {
  const host = element("div", { "data-lm-suppress-shortcuts": "true" });
  const style = element("style");
  style.textContent = css;
  host.attachShadow({ mode: "open" }).append(style, content);
  host.addEventListener("keydown", (event) => event.stopPropagation());
  return host;
}

/** Sets the colours that the style refers to. */
export function applyTheme(frame: HTMLElement, theme: "light" | "dark"): void {
  const { paper, ink, muted, faint, alarm, colours } = themeOf({ theme });
  for (const [name, colour] of Object.entries({ paper, ink, muted, faint, alarm, accent: colours[0] })) {
    frame.style.setProperty(`--${name}`, colour);
  }
  frame.style.colorScheme = theme;
}
