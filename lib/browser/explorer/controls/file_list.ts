import { button, element, section } from "../dom.ts";
import { type ExploredFile, hasData, haveSameEntries } from "../explored_file.ts";
import { showingFiles } from "../state.ts";
import { headlineOf } from "../summary.ts";
import type { Control, Store } from "./control.ts";
import { fileDetails } from "./file_details.ts";

/** A row for each file, which shows or hides it and opens to its details. */
export function fileList(store: Store): Control {
  const boxes = new Map<ExploredFile, HTMLInputElement>();
  const list = element("div", { class: "files" });
  const showAll = button("Show all with these ports", () => {
    const { files, shown } = store.state();
    store.change({ shown: files.filter((file) => hasData(file) && haveSameEntries(file, shown[0])) });
  });
  const root = section("Files", list, showAll);

  return {
    element: root,
    update({ files, shown }) {
      root.hidden = files.length === 0;
      showAll.hidden = files.length < 3 || shown.length === 0;
      for (const file of files.filter((each) => !boxes.has(each))) {
        const box = checkbox(file, store);
        const details = detailsOf(file, files.length === 1 || !hasData(file));
        boxes.set(file, box);
        list.append(element("div", { class: "file" }, box, details));
      }
      for (const [file, box] of boxes) box.checked = shown.includes(file);
    },
  };
}

function checkbox(file: ExploredFile, { state, change }: Store): HTMLInputElement {
  const title = "Shift-click for this file alone";
  const box = element("input", { "type": "checkbox", "aria-label": `Show ${file.name}`, title });
  box.disabled = !hasData(file);
  box.addEventListener("click", ({ shiftKey }) => {
    const others = state().shown.filter((other) => other !== file);
    if (shiftKey) change({ ...showingFiles(state(), [file]), shown: [file] });
    else if (box.checked) change(showingFiles(state(), [file]));
    else change({ shown: others.length > 0 ? others : [file] });
  });
  return box;
}

function detailsOf(file: ExploredFile, isOpen: boolean): HTMLElement {
  const tone = file.check?.valid === false ? "invalid" : "hint";
  const headline = element("span", { class: tone }, headlineOf(file));
  const details = element("details", {}, element("summary", {}, element("b", {}, file.name), " ", headline));
  // Rating a file takes time, so it waits until the details are opened.
  details.addEventListener("toggle", () => details.append(...fileDetails(file)), { once: true });
  details.open = isOpen;
  return details;
}
