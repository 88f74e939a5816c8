// Turns the keys of a drawing into switches.
import type { Chart, LegendItem, Part } from "../../plot/chart.ts";
import { keyName } from "../../plot/parts.ts";
import { svgElement } from "./elements.ts";

const KEY_HEIGHT = 18;

/** Makes each key that stands for series call `toggle`, on a click, on Enter and on the space bar. */
export function activateKeys(
  svg: SVGSVGElement,
  chart: Chart,
  hidden: ReadonlySet<string>,
  toggle: (seriesIds: readonly string[]) => void,
): void {
  const items = [...chart.legend, ...keysIn(chart.body)];
  for (const sample of svg.querySelectorAll<SVGGraphicsElement>("[data-key]")) {
    const item = items.find(({ seriesIds }) => keyName(seriesIds) === sample.dataset.key);
    const seriesIds = item?.seriesIds;
    if (!seriesIds) continue;

    const control = svgElement("g", {
      "role": "switch",
      "tabindex": 0,
      "cursor": "pointer",
      "aria-label": item.label,
      "aria-checked": String(seriesIds.some((id) => !hidden.has(id))),
    });
    const label = sample.nextElementSibling!;
    sample.before(control);
    control.append(clickArea(sample), sample, label);
    control.addEventListener("click", () => toggle(seriesIds));
    control.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      toggle(seriesIds);
    });
  }
}

/** The sample is a thin line, so an unseen box round it takes the click. */
function clickArea(sample: SVGGraphicsElement): SVGElement {
  return svgElement("path", {
    "d": `${sample.getAttribute("d")}h8`,
    "stroke": "transparent",
    "stroke-width": KEY_HEIGHT,
  });
}

function keysIn(parts: readonly Part[]): LegendItem[] {
  return parts.flatMap((part) => {
    if (part.kind === "group") return keysIn(part.parts);
    return part.kind === "key" ? [part] : [];
  });
}
