import { button, element, section, setText } from "../dom.ts";
import type { Control } from "./control.ts";

/** The line of code that draws the present view. */
export function code(): Control {
  const line = element("code", { tabindex: "0" });
  const copy = button("Copy", async () => {
    try {
      await navigator.clipboard.writeText(line.textContent);
      setText(copy, "Copied");
    } catch {
      // A page that is not secure has no clipboard.
      getSelection()?.selectAllChildren(line);
      setText(copy, "Press Ctrl+C");
    }
  });
  const root = section("Code for this view", element("div", { class: "code" }, line, copy));
  return {
    element: root,
    update(_state, scene) {
      root.hidden = !scene.code;
      setText(line, scene.code ?? "");
      setText(copy, "Copy");
    },
  };
}
