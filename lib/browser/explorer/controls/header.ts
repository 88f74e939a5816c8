// The heading, and the two ways to add files: a button, and a drop anywhere on the explorer.
import { plural } from "../../../messages/format.ts";
import { memorySource } from "../../../touchstone/byte_source.ts";
import { button, element, setText } from "../dom.ts";
import { type ExploredFile, unusedName } from "../explored_file.ts";
import { readFile } from "../read_file.ts";
import { addingFiles } from "../state.ts";
import { headlineOf } from "../summary.ts";
import type { Control, Store } from "./control.ts";

const MOST_REFUSALS = 3;

export function header({ state, change }: Store, dropZone: HTMLElement): Control {
  const title = element("h2");
  const headline = element("span", { class: "hint" });
  const refusals = element("div", { role: "alert" });

  function showRefusals(files: readonly ExploredFile[]): void {
    const all = files.flatMap(({ refusal }) => refusal ?? []);
    const lines = all.slice(0, MOST_REFUSALS);
    if (all.length > lines.length) lines.push(`And ${all.length - lines.length} more, listed under Files.`);
    refusals.replaceChildren(...lines.map((line) => element("p", { class: "problem" }, line)));
  }

  async function add(given: readonly File[]): Promise<void> {
    const added: ExploredFile[] = [];
    for (const each of given) {
      const file = await readGivenFile(each);
      added.push({ ...file, name: unusedName(file.name, [...state().files, ...added]) });
    }
    showRefusals(added);
    change(addingFiles(state(), added));
  }

  const picker = element("input", { type: "file", multiple: "", hidden: "" });
  picker.addEventListener("change", () => {
    add([...picker.files!]);
    picker.value = "";
  });
  acceptDrops(dropZone, add);
  showRefusals(state().files);

  const open = button("Add files…", () => picker.click());
  open.title = "Or drop them here";
  return {
    element: element("div", {}, element("header", {}, element("div", {}, title, headline), open, picker), refusals),
    update({ shown }) {
      const names = shown.length > 1 ? plural(shown.length, "file") : shown[0]?.name;
      setText(title, names ?? "Touchstone explorer");
      setText(headline, shown.length === 1 ? headlineOf(shown[0]) : "");
    },
  };
}

async function readGivenFile(file: File): Promise<ExploredFile> {
  try {
    return readFile(file.name, memorySource(new Uint8Array(await file.arrayBuffer())));
  } catch (error) {
    // It may be a folder, or too large for the browser.
    const refusal = `Cannot read ${file.name}: ${(error as Error).message}`;
    return { name: file.name, code: "", warnings: [], refusal };
  }
}

function acceptDrops(zone: HTMLElement, onDrop: (files: File[]) => void): void {
  for (const type of ["dragenter", "dragover", "dragleave", "drop"] as const) {
    zone.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      // Otherwise the browser would open the file, or JupyterLab would take it.
      event.preventDefault();
      event.stopPropagation();
      zone.classList.toggle("dropping", type === "dragenter" || type === "dragover");
      if (type === "drop") onDrop([...event.dataTransfer.files]);
    });
  }
}
