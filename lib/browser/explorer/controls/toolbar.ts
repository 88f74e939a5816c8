import { FILE_PARAMETERS } from "../../../touchstone/vocabulary.ts";
import { element } from "../dom.ts";
import { choosingKind, type Form, hasTwoForms, shownKind } from "../state.ts";
import { type ViewName, VIEWS } from "../views.ts";
import { choice } from "./choice.ts";
import type { Control, Store } from "./control.ts";

const FORMS: readonly [Form, string][] = [
  ["unnormalized", "Un-normalized"],
  ["normalized", "Normalized"],
  ["both", "Both"],
];

/** The kind of matrix, the view and the form. */
export function toolbar({ state, change }: Store): Control {
  const kindLabels = FILE_PARAMETERS.map((kind) => [kind, kind] as const);
  const viewLabels = Object.entries(VIEWS).map(([name, { label }]) => [name as ViewName, label] as const);
  const kinds = choice("Parameter", kindLabels, (kind) => change(choosingKind(state(), kind)));
  const views = choice("View", viewLabels, (view) => change({ view }));
  const forms = choice("Form", FORMS, (form) => change({ form }));
  return {
    element: element("div", { class: "row" }, kinds.element, views.element, forms.element),
    update(current) {
      kinds.show(shownKind(current));
      views.show(current.view);
      forms.show(hasTwoForms(current) ? current.form : undefined);
      forms.element.disabled = !hasTwoForms(current);
      forms.element.title = forms.element.disabled ? "This view is the same in both forms" : "";
    },
  };
}
