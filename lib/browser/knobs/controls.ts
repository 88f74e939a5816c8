import { formatHertz, plural, subscript } from "../../messages/format.ts";
import { groupOf, parseModes, REFERENCE_RATIO } from "../../network/modes.ts";
import { HYBRID_SCALINGS, isHybrid, isWaveKind, needsTwoPorts, PARAMETERS } from "../../network/parameters.ts";
import type { Network } from "../../network/types.ts";
import { choice } from "../explorer/controls/choice.ts";
import { ohmsSlider } from "../explorer/controls/ohms_slider.ts";
import { button, element, setText } from "../explorer/dom.ts";
import type { KnobsData, Setting } from "./knobs_data.ts";

export interface Controls {
  readonly element: HTMLElement;
  show(setting: Setting): void;
}

type Change = (changes: Partial<Setting>) => void;

/** The kind of matrix, the convention for H and G, and the sliders. */
export function controls(data: KnobsData, current: () => Setting, change: Change): Controls {
  const { network } = data;
  const kindNames = PARAMETERS.filter((name) => !isWaveKind(name) && (network.ports === 2 || !needsTwoPorts(name)));
  const kinds = choice("Matrix", kindNames.map((name) => [name, name]), (parameter) => change({ parameter }));
  const conventions = choice(
    "Convention",
    HYBRID_SCALINGS.map((name) => [name, `${name} convention`]),
    (hybridScaling) => change({ hybridScaling }),
  );
  const reset = button("Reset", () => change(data.start));
  const sliders = network.references.map((_, index) => {
    const move = (ohms: number) => change({ references: movedReferences(network, current(), index, ohms) });
    return ohmsSlider(referenceLabel(network, index), move);
  });
  const frequency = frequencySlider(data, change);

  const choices = element("div", { class: "row choices" }, kinds.element, conventions.element, reset);
  const references = element("div", { class: "sliders" }, ...sliders.map((slider) => slider.element));
  return {
    element: element("section", { class: "controls" }, choices, references, frequency.element),
    show(setting) {
      kinds.show(setting.parameter);
      conventions.show(setting.hybridScaling);
      conventions.element.hidden = !isHybrid(setting.parameter);
      for (const [index, slider] of sliders.entries()) slider.show(setting.references[index], true, "");
      frequency.show(setting);
    },
  };
}

function referenceLabel({ modes }: Network, index: number): string {
  const symbol = `r${subscript(index)}`;
  return modes ? `${symbol} (${modes[index]})` : symbol;
}

/** The two modes of a pair move together, since a file can hold them only on 2R and R/2. */
function movedReferences(network: Network, { references }: Setting, moved: number, ohms: number): number[] {
  if (!network.modes) return references.with(moved, ohms);
  const modes = parseModes(network.modes);
  const singleEndedOhms = ohms / REFERENCE_RATIO[modes[moved].kind];
  return modes.map((mode, index) => {
    const isInMovedPair = groupOf(mode) === groupOf(modes[moved]);
    return isInMovedPair ? singleEndedOhms * REFERENCE_RATIO[mode.kind] : references[index];
  });
}

function frequencySlider({ network: { frequencies }, totalPoints }: KnobsData, change: Change): Controls {
  const lastPoint = frequencies.length - 1;
  const slider = element("input", { "type": "range", "max": String(lastPoint), "aria-label": "Frequency" });
  slider.disabled = lastPoint === 0;
  slider.addEventListener("input", () => change({ point: slider.valueAsNumber }));
  const reading = element("span", { class: "reading" });
  const row = element("div", { class: "slider" }, element("span", {}, "Frequency"), slider, reading);

  const thinning = `The slider reaches ${plural(frequencies.length, "point")} of ${totalPoints.toLocaleString("en")}.`;
  const note = element("p", { class: "hint" }, frequencies.length < totalPoints ? thinning : "");
  return {
    element: element("div", {}, row, note),
    show({ point }) {
      const hertz = formatHertz(frequencies[point]);
      slider.valueAsNumber = point;
      slider.setAttribute("aria-valuetext", hertz);
      setText(reading, hertz);
    },
  };
}
