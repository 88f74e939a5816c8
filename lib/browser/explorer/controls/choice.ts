import { element } from "../dom.ts";

/** A row of radio buttons. */
export interface Choice<Value extends string> {
  readonly element: HTMLFieldSetElement;
  show(value?: Value): void;
}

/** `labels` has the text of each value. The arrow keys move between them. */
export function choice<Value extends string>(
  name: string,
  labels: readonly (readonly [Value, string])[],
  onChoose: (value: Value) => void,
): Choice<Value> {
  const inputs = labels.map(([value]) => {
    const input = element("input", { type: "radio", name, value });
    input.addEventListener("change", () => onChoose(value));
    return input;
  });
  const options = labels.map(([, text], position) => element("label", {}, inputs[position], element("span", {}, text)));
  return {
    element: element("fieldset", { "class": "choice", "aria-label": name }, ...options),
    show(value) {
      for (const input of inputs) input.checked = input.value === value;
    },
  };
}
