// A document for the tests that need no browser, with the parts of a form that linkedom lacks.
import { Event, HTMLAnchorElement, HTMLInputElement, HTMLSelectElement, parseHTML } from "linkedom";

globalThis.document = parseHTML("<html><body></body></html>").document;

Object.defineProperty(HTMLInputElement.prototype, "valueAsNumber", {
  configurable: true,
  get() {
    return this.value ? Number(this.value) : NaN;
  },
  set(number) {
    this.value = String(number);
  },
});
Object.assign(HTMLInputElement.prototype, {
  setCustomValidity(message) {
    this.validationMessage = message;
  },
  reportValidity() {
    const isMissing = this.hasAttribute("required") && !this.value;
    return !isMissing && !this.validationMessage;
  },
});
Object.defineProperty(HTMLSelectElement.prototype, "value", {
  configurable: true,
  get() {
    return this.children[this.selectedIndex]?.getAttribute("value") ?? "";
  },
});

/** Sends an event that has these fields, and gives it back. */
export function fire(target, type, fields = {}) {
  const event = Object.assign(new Event(type, { bubbles: true, cancelable: true }), fields);
  target.dispatchEvent(event);
  return event;
}

/** Types a text into a field, and leaves it. */
export function enter(field, text) {
  field.value = text;
  fire(field, "change");
}

export function slide(slider, position) {
  slider.valueAsNumber = position;
  fire(slider, "input");
}

export const textsOf = (root, selector) => [...root.querySelectorAll(selector)].map(({ textContent }) => textContent);
export const labelled = (root, label) => root.querySelector(`[aria-label="${label}"]`);

export function buttonNamed(root, name) {
  return [...root.querySelectorAll("button")].find(({ textContent }) => textContent === name);
}

export function choose(root, value) {
  fire(root.querySelector(`input[type=radio][value="${value}"]`), "change");
}

/** The values of the radio buttons that are on. */
export function chosenValues(root) {
  return [...root.querySelectorAll("input[type=radio]")].filter(({ checked }) => checked).map(({ value }) => value);
}

/** Clicks a button, and gives the file that it offers, if any. */
export function downloadBy(button) {
  let offered;
  HTMLAnchorElement.prototype.click = function () {
    offered = { name: this.getAttribute("download"), address: this.getAttribute("href") };
  };
  fire(button, "click");
  return offered;
}
