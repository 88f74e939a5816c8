import { allEqual } from "../../../matrix/statistics.ts";
import { formatOhms } from "../../../network/summarize.ts";
import type { Network, Version } from "../../../network/types.ts";
import { isVersion1, VERSIONS } from "../../../touchstone/vocabulary.ts";
import { formatTouchstone } from "../../../touchstone/write.ts";
import { button, element, section, setText } from "../dom.ts";
import type { Scene } from "../scene.ts";
import type { Control, Store } from "./control.ts";

/** The browser has this long to start a download before its data is freed. */
const DOWNLOAD_MILLISECONDS = 60_000;
const TOUCHSTONE_EXTENSION = /\.([syzhg]\d+p|ts)$/i;

/** Saves a file with the kind, the modes and the references that are shown, in any version. */
export function download({ state }: Store): Control {
  let scene: Scene;
  const picker = element("select", { "aria-label": "File to download" });
  const status = element("p", { class: "hint", role: "status" });
  const buttons = VERSIONS.map((version) => button(`Version ${version}`, () => save(version)));
  picker.addEventListener("change", describe);

  function obstacle(): string | undefined {
    const file = state().shown[picker.selectedIndex];
    if (!file.network) return "A Touchstone file needs whole matrices, and the frame holds only some rows.";
    if (file.thinned) return "This page holds only some of the points. Drop the file here to download all of it.";
    return scene.isTransformed ? undefined : "There is no such matrix to download.";
  }

  function describe(): void {
    const reason = obstacle();
    for (const each of buttons) each.disabled = reason !== undefined;
    status.className = "hint";
    const content = reason ?? describeContent(scene.datasets[picker.selectedIndex].network());
    setText(status, scene.gating && !reason ? `${content} It is not gated.` : content);
  }

  function save(version: Version): void {
    const dataset = scene.datasets[picker.selectedIndex];
    const network = dataset.network();
    const remarks: string[] = [];
    try {
      const text = formatTouchstone(network, { version, onWarning: ({ message }) => remarks.push(message) });
      const name = fileName(dataset.file!, network, version);
      offer(name, text);
      status.className = remarks.length > 0 ? "caution" : "hint";
      setText(status, [`Saved as ${name}.`, ...remarks].join(" "));
    } catch (error) {
      status.className = "problem";
      setText(status, (error as Error).message);
    }
  }

  return {
    element: section("Download", element("div", { class: "row" }, picker, ...buttons), status),
    update({ shown }, newScene) {
      scene = newScene;
      const chosen = shown.findIndex(({ name }) => name === picker.value);
      picker.replaceChildren(...shown.map(({ name }) => element("option", { value: name }, name)));
      picker.selectedIndex = Math.max(chosen, 0);
      picker.hidden = shown.length === 1;
      describe();
    },
  };
}

function describeContent({ parameter, modes, references, portImpedances }: Network): string {
  const kind = modes ? `mixed-mode ${parameter}` : parameter;
  const ohms = formatOhms(allEqual(references) ? references.slice(0, 1) : references);
  return `The whole ${kind} matrix, on ${portImpedances ? "the solver's impedances" : ohms}.`;
}

function fileName(original: string, { parameter, ports }: Network, version: Version): string {
  const extension = isVersion1(version) ? `${parameter.toLowerCase()}${ports}p` : "ts";
  return `${original.replace(TOUCHSTONE_EXTENSION, "")}_v${version.replace(".", "")}.${extension}`;
}

function offer(name: string, text: string): void {
  const address = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  element("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), DOWNLOAD_MILLISECONDS);
}
