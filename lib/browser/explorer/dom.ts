// Elements are made here, and text enters them only as text nodes. So no text from a file is ever read as markup.
import { printable } from "../../messages/escape.ts";

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: readonly (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, printable(value));
  made.append(...children.map((child) => typeof child === "string" ? printable(child) : child));
  return made;
}

export function setText(target: Element, text: string): void {
  target.textContent = printable(text);
}

export function button(label: string, onClick: () => void): HTMLButtonElement {
  const made = element("button", { type: "button" }, label);
  made.addEventListener("click", onClick);
  return made;
}

export function section(heading: string, ...children: readonly Node[]): HTMLElement {
  return element("section", { "aria-label": heading }, element("h3", {}, heading), ...children);
}

export function table(headings: readonly string[], rows: readonly (readonly string[])[]): HTMLTableElement {
  const row = (tag: "th" | "td", cells: readonly string[]) =>
    element("tr", {}, ...cells.map((cell) => element(tag, {}, cell)));
  const head = headings.length > 0 ? [row("th", headings)] : [];
  return element("table", { class: "facts" }, ...head, ...rows.map((cells) => row("td", cells)));
}
