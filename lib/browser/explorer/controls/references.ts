import { indices } from "../../../matrix/indices.ts";
import { allEqual } from "../../../matrix/statistics.ts";
import { QUIET } from "../../../network/convert.ts";
import { toSingleEnded } from "../../../network/mixed_mode.ts";
import { selectPoints } from "../../../network/sample_sweep.ts";
import type { Network } from "../../../network/types.ts";
import { button, element, section, setText } from "../dom.ts";
import type { State } from "../state.ts";
import type { Control, Store } from "./control.ts";
import { type OhmsSlider, ohmsSlider } from "./ohms_slider.ts";

/** A slider for each reference resistance, and one for all. */
export function references({ state, change }: Store): Control {
  let sliders: OhmsSlider[] = [];
  let layout = "";
  let network: Network;

  /** The two ports of a pair move together, since mixed mode needs them equal. */
  function setPort(port: number, ohms: number): void {
    const { pairs = [], references = network.references } = state();
    const moved = pairs.find((pair) => pair.includes(port)) ?? [port];
    change({ references: references.map((old, index) => moved.includes(index + 1) ? ohms : old) });
  }

  const all = ohmsSlider("All ports", (ohms) => change({ references: network.references.map(() => ohms) }));
  const list = element("div", { class: "sliders" });
  const hint = element("p", { class: "hint" });
  const reset = button("Back to the file's own", () => change({ references: undefined }));
  const root = section("References", all.element, list, hint, reset);

  return {
    element: root,
    update(current) {
      root.hidden = !current.shown[0].network;
      if (root.hidden) return;
      network = referredNetwork(current);
      const labels = indices(network.ports).map((index) => portLabel(network, index));
      if (JSON.stringify(labels) !== layout) {
        layout = JSON.stringify(labels);
        sliders = labels.map((label, index) => ohmsSlider(label, (ohms) => setPort(index + 1, ohms)));
        list.replaceChildren(...sliders.map((slider) => slider.element));
      }

      const ohms = current.references ?? network.references;
      const doubt = current.references ? undefined : whyNoOneValue(current);
      for (const [index, slider] of sliders.entries()) slider.show(ohms[index], !doubt, "varies");
      all.show(ohms[0], !doubt && allEqual(ohms), "varies");
      all.element.hidden = network.ports === 1 || network.modes !== undefined;
      setText(hint, doubt ?? "");
      reset.disabled = !current.references;
    },
  };
}

/** The first point of the network whose references the sliders set. */
function referredNetwork({ shown, undoesModes }: State): Network {
  const firstPoint = selectPoints(shown[0].network!, [0]);
  try {
    return undoesModes ? toSingleEnded(firstPoint, QUIET) : firstPoint;
  } catch {
    // The scene meets the same error, and shows it.
    return firstPoint;
  }
}

function portLabel({ modes, portNames }: Network, index: number): string {
  const name = portNames?.[index];
  if (name) return `${modes?.[index] ?? index + 1} · ${name}`;
  return modes?.[index] ?? `Port ${index + 1}`;
}

function whyNoOneValue({ shown }: State): string | undefined {
  const networks = shown.map(({ network }) => network!);
  if (networks.some(({ portImpedances }) => portImpedances)) {
    return "The ports have a field solver's impedances. Set a resistance to renormalize.";
  }
  const differ = networks.some(({ references }) => String(references) !== String(networks[0].references));
  return differ ? "The files have different references. Set a resistance to bring them to one." : undefined;
}
