// Makes elements. Text is always added as text, and styles are inline, so that a figure needs no style sheet.

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

export function htmlElement<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  style: string,
  ...content: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name);
  element.style.cssText = style;
  element.append(...content);
  return element;
}

export function svgElement(name: string, attributes: Readonly<Record<string, string | number>> = {}): SVGElement {
  const element = document.createElementNS(SVG_NAMESPACE, name);
  for (const [attribute, value] of Object.entries(attributes)) element.setAttribute(attribute, String(value));
  return element;
}
