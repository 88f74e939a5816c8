// The explanation of normalization, with a slider for each reference and for the frequency.
import { element } from "./explorer/dom.ts";
import { applyTheme, isolated } from "./explorer/frame.ts";
import { pageTheme, watchTheme } from "./explorer/page_theme.ts";
import { controls } from "./knobs/controls.ts";
import type { KnobsData, Setting } from "./knobs/knobs_data.ts";
import { results } from "./knobs/results.ts";
import { KNOBS_STYLE } from "./knobs/style.ts";
import { unpackData } from "./packed_data.ts";

/** Puts the sliders and what they change in place of the typeset product. */
export function start(root: HTMLElement, bytes: Uint8Array): void {
  const data = unpackData(bytes) as KnobsData;
  let setting = data.start;
  const knobs = controls(data, () => setting, change);
  const output = element("div", { class: "stack" });
  const frame = element("div", { class: "explorer knobs" }, knobs.element, output);

  function change(changes: Partial<Setting>): void {
    setting = { ...setting, ...changes };
    knobs.show(setting);
    output.replaceChildren(...results(data.network, setting));
  }

  change({});
  applyTheme(frame, pageTheme());
  root.replaceChildren(isolated(frame, KNOBS_STYLE));
  const watching = new AbortController();
  watchTheme(() => root.isConnected ? applyTheme(frame, pageTheme()) : watching.abort(), watching.signal);
}
