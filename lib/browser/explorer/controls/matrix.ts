// The matrix of entries: a click draws one, and the shade of each tells how strong it is.
import { quote } from "../../../messages/escape.ts";
import type { Network } from "../../../network/types.ts";
import { element, section, setText } from "../dom.ts";
import { type Entry, isDiagonal, isSameCell, toggled } from "../entries.ts";
import type { Scene } from "../scene.ts";
import { VIEWS } from "../views.ts";
import type { Control, Store } from "./control.ts";
import { type Grid, matrixGrid } from "./matrix_grid.ts";

/** An entry this far below the strongest has no shade. */
const SHADED_DECIBELS = 50;
const HINT = "Click to add or remove, Shift-click for one alone. Stronger entries have more colour.";

export function matrix({ change }: Store): Control {
  let scene: Scene;
  let grid: Grid | undefined;
  let layout = "";

  const holder = element("div", { class: "matrix" });
  const hint = element("p", { class: "hint pointed" }, HINT);
  const field = element("input", { type: "text", spellcheck: "false" });
  field.addEventListener("change", () => {
    const names = field.value.toUpperCase().split(/[\s,;]+/).filter(Boolean);
    const cells = names.map((name) => scene.entries.find((entry) => entry.name === name));
    const unknown = names.find((_, position) => !cells[position]);
    field.setCustomValidity(unknown ? `There is no entry ${quote(unknown)}` : "");
    if (field.reportValidity()) change({ cells: cells as Entry[] });
  });

  function rebuild(portLabels: readonly string[], portNames: readonly string[]): void {
    grid = matrixGrid(scene.entries, portLabels, portNames, {
      onPick: (cell, isAlone) => change({ cells: isAlone ? [cell] : toggled(scene.drawn, cell) }),
      onPoint: (description) => setText(hint, description ?? HINT),
    });
    holder.replaceChildren(grid.element);
  }

  return {
    element: section("Entries", holder, hint, element("label", { class: "field" }, "Drawn", field)),
    update(state, newScene) {
      scene = newScene;
      const { entries, drawn } = scene;
      const network: Partial<Network> = state.shown[0].network ? scene.datasets[0].network() : {};
      const { modes = [], portNames = [] } = network;
      const newLayout = JSON.stringify([entries.map(({ name }) => name), modes, portNames]);
      if (newLayout !== layout) rebuild(modes, portNames);
      layout = newLayout;

      const strongest = entries.reduce((most, { power }) => Math.max(most, power), 0);
      for (const [position, entry] of entries.entries()) {
        grid!.mark(position, {
          isDrawn: drawn.some((other) => isSameCell(other, entry)),
          isUsable: isDiagonal(entry) || !VIEWS[state.view].needsReflections,
          shade: Math.max(0, 1 + 10 * Math.log10(entry.power / strongest) / SHADED_DECIBELS) || 0,
        });
      }
      field.value = drawn.map(({ name }) => name).join(" ");
    },
  };
}
