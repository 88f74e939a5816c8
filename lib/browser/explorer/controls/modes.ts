import { element, section } from "../dom.ts";
import { likelyPairs } from "../likely_pairs.ts";
import { choice } from "./choice.ts";
import type { Control, Store } from "./control.ts";

const LABELS = [["single", "Single-ended"], ["mixed", "Mixed mode"]] as const;
const PAIR = /(\d+)\s*,\s*(\d+)/g;

/** Single-ended or mixed mode, and which ports are pairs. */
export function modes({ state, change }: Store): Control {
  const kinds = choice("Ports", LABELS, (kind) => {
    const network = state().shown[0].network!;
    if (network.modes) change({ undoesModes: kind === "single", references: undefined, cells: undefined });
    else change({ pairs: kind === "mixed" ? likelyPairs(network) : undefined, cells: undefined });
  });

  const field = element("input", { type: "text", spellcheck: "false" });
  field.addEventListener("change", () => {
    const pairs = [...field.value.matchAll(PAIR)].map(([, plus, minus]) => [Number(plus), Number(minus)]);
    const isUnderstood = pairs.length > 0 && !/\d/.test(field.value.replace(PAIR, ""));
    field.setCustomValidity(isUnderstood ? "" : "Write each pair as plus,minus: 1,3 2,4");
    if (field.reportValidity()) change({ pairs, cells: undefined });
  });
  const pairsRow = element("label", { class: "field" }, "Pairs (+,−)", field);

  const root = section("Ports", kinds.element, pairsRow);
  return {
    element: root,
    update({ shown, pairs, undoesModes }) {
      const { network } = shown[0];
      root.hidden = !network || network.ports < 2;
      const isMixed = network?.modes ? !undoesModes : pairs !== undefined;
      kinds.show(isMixed ? "mixed" : "single");
      pairsRow.hidden = !pairs;
      field.value = pairs?.map((pair) => pair.join(",")).join(" ") ?? "";
    },
  };
}
