import { element } from "../dom.ts";

/** The stops of a slider in each decade, in ohms: the E24 series, and the usual references. */
const STOPS_IN_DECADE = [
  [10, 11, 12, 12.5, 13, 15, 16, 18, 20, 22, 24, 25, 27, 30, 33, 36, 37.5, 39],
  [42.5, 45, 47, 50, 53, 56, 60, 62, 68, 75, 82, 85, 90, 93],
].flat();
const STOPS = [-2, -1, 0, 1]
  .flatMap((exponent) => STOPS_IN_DECADE.map((stop) => Number(`${stop}e${exponent}`)))
  .concat(1000);

export interface OhmsSlider {
  readonly element: HTMLElement;
  /** Without `isExact`, the field is left empty and shows `placeholder`. */
  show(ohms: number, isExact: boolean, placeholder: string): void;
}

/** A slider from 0.1 Ω to 1 kΩ, beside a field that takes any resistance. */
export function ohmsSlider(label: string, onChange: (ohms: number) => void): OhmsSlider {
  const slider = element("input", { "type": "range", "max": String(STOPS.length - 1), "aria-label": label });
  const field = element("input", { "type": "number", "step": "any", "aria-label": `${label}, in ohms` });
  slider.addEventListener("input", () => onChange(STOPS[slider.valueAsNumber]));
  field.addEventListener("change", () => {
    field.setCustomValidity(field.valueAsNumber > 0 ? "" : "A reference is a positive number of ohms");
    if (field.reportValidity()) onChange(field.valueAsNumber);
  });
  return {
    element: element("div", { class: "slider" }, element("span", { title: label }, label), slider, field, "Ω"),
    show(ohms, isExact, placeholder) {
      const nextStop = STOPS.findIndex((stop) => stop >= ohms);
      slider.valueAsNumber = nextStop < 0 ? STOPS.length - 1 : nextStop;
      slider.setAttribute("aria-valuetext", isExact ? `${ohms} ohms` : placeholder);
      field.value = isExact ? String(ohms) : "";
      field.placeholder = placeholder;
      field.setCustomValidity("");
    },
  };
}
