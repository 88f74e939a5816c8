import { element } from "../dom.ts";
import { withoutRoundingError } from "../move_gate.ts";
import type { Gate } from "../state.ts";
import { VIEWS } from "../views.ts";
import { choice } from "./choice.ts";
import type { Control, Store } from "./control.ts";

const ACTIONS = [["keep", "Keep"], ["remove", "Remove"]] as const;
const NANOSECOND = 1e-9;

/** For the views against time: how late the axis goes, and the gate as numbers. */
export function timeToolbar({ change }: Store): Control {
  let gate: Gate;
  function changeGate(changes: Partial<Gate>): void {
    gate = { ...gate, ...changes };
    change({ gate });
  }

  function timeField(end: "start" | "stop"): HTMLInputElement {
    const field = element("input", { type: "number", step: "any", required: "" });
    field.addEventListener("change", () => {
      if (field.reportValidity()) changeGate({ [end]: withoutRoundingError(field.valueAsNumber * NANOSECOND) });
    });
    return field;
  }

  const actions = choice("Action of the gate", ACTIONS, (action) => changeGate({ action }));
  const start = timeField("start");
  const stop = timeField("stop");
  const gateRow = element(
    "div",
    { class: "row" },
    actions.element,
    labelled("From (ns)", start),
    labelled("To (ns)", stop),
  );
  const wholePeriod = element("input", { type: "checkbox" });
  wholePeriod.addEventListener("change", () => change({ showsWholePeriod: wholePeriod.checked }));
  const root = element("div", { class: "row" }, gateRow, labelled(wholePeriod, "Show later times"));

  return {
    element: root,
    update({ view, showsWholePeriod = false }, { gating }) {
      root.hidden = !VIEWS[view].showsTime;
      wholePeriod.checked = showsWholePeriod;
      gateRow.hidden = !gating;
      if (!gating) return;
      // A field that the user is typing in is written only when the gate has moved.
      if (gating.gate.start !== gate?.start) start.value = inNanoseconds(gating.gate.start);
      if (gating.gate.stop !== gate?.stop) stop.value = inNanoseconds(gating.gate.stop);
      gate = gating.gate;
      actions.show(gate.action);
    },
  };
}

function labelled(...content: (Node | string)[]): HTMLElement {
  return element("label", { class: "field" }, ...content);
}

function inNanoseconds(seconds: number): string {
  return String(withoutRoundingError(seconds / NANOSECOND));
}
