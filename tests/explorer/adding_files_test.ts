// How files come into the explorer's page, and what the list then offers. This needs no browser.
import { fileList } from "../../lib/browser/explorer/controls/file_list.ts";
import { header } from "../../lib/browser/explorer/controls/header.ts";
import { buttonNamed, fire, textsOf } from "../browser/mock_page.ts";
import { assertEquals, assertMatch } from "../support/assert.ts";
import { dropped, fileOf, shownControl, stateOf } from "./files.ts";

const LOAD = "# MHz S RI R 75\n5 0.6 -0.2\n";

/** `changed` gives the first change that the heading asks for. */
function emptyHeader() {
  const zone = document.createElement("div");
  const { promise: changed, resolve } = Promise.withResolvers();
  const { element } = header({ state: () => stateOf([]), change: resolve }, zone);
  return { zone, element, changed };
}

Deno.test("a file that is picked is read and shown", async () => {
  const { element, changed } = emptyHeader();
  const picker = element.querySelector("[type=file]");

  fire(Object.assign(picker, { files: [new File([LOAD], "load.s1p")] }), "change");

  const { shown: [{ name, network }] } = await changed;
  assertEquals([name, ...network.values], ["load.s1p", 0.6, -0.2]);
});

Deno.test("the picker is emptied, so that the same file can be picked again", async () => {
  const { element, changed } = emptyHeader();
  const picker = element.querySelector("[type=file]");

  fire(Object.assign(picker, { files: [new File([LOAD], "load.s1p")], value: "load.s1p" }), "change");

  await changed;
  assertEquals(picker.value, "");
});

Deno.test("a dropped file that cannot be read is refused in the heading", async () => {
  const { zone, element, changed } = emptyHeader();
  const folder = { name: "lot_7", arrayBuffer: () => Promise.reject(new Error("It is a folder")) };

  fire(zone, "drop", { dataTransfer: { types: ["Files"], files: [folder] } });

  await changed;
  assertEquals(textsOf(element, ".problem"), ["Cannot read lot_7: It is a folder"]);
});

Deno.test("the page takes a drag of files and marks it, but leaves a drag of text alone", () => {
  const { zone } = emptyHeader();
  function drag(type, content) {
    const { defaultPrevented } = fire(zone, type, { dataTransfer: { types: [content] } });
    return { isTaken: defaultPrevented, isMarked: zone.classList.contains("dropping") };
  }

  assertEquals(drag("dragover", "text/plain"), { isTaken: false, isMarked: false });
  assertEquals(drag("dragenter", "Files"), { isTaken: true, isMarked: true });
  assertEquals(drag("dragover", "Files"), { isTaken: true, isMarked: true });
  assertEquals(drag("dragleave", "Files"), { isTaken: true, isMarked: false });
});

const listOf = (...names) => shownControl(fileList, names.map((name) => dropped(`${name}.s1p`, LOAD))).element;

Deno.test("the list offers to show all from three files on", () => {
  const isOffered = (list) => !buttonNamed(list, "Show all with these ports").hidden;
  assertEquals([listOf("a", "b"), listOf("a", "b", "c")].map(isOffered), [false, true]);
});

Deno.test("the details of a file are written when they are first opened, and only then", () => {
  const details = listOf("a", "b").querySelector("details");

  fire(details, "toggle");
  const whenOpened = details.textContent;
  fire(details, "toggle");

  assertMatch(whenOpened, /75 Ω/);
  assertEquals(details.textContent, whenOpened);
});

Deno.test("the list does not offer to show all if every file was refused", () => {
  const refused = [..."abc"].map((name) => fileOf(name, undefined, { refusal: "no" }));
  assertEquals(buttonNamed(shownControl(fileList, refused).element, "Show all with these ports").hidden, true);
});

Deno.test("the details of a single file are open from the start", () => {
  assertEquals(listOf("a").querySelector("details").open, true);
});

Deno.test("a file that is added gets one more row in the list", () => {
  const files = ["a.s1p", "b.s1p"].map((name) => dropped(name, LOAD));
  const { element, update } = fileList({});

  update(stateOf(files.slice(0, 1)));
  update(stateOf(files));

  assertEquals(textsOf(element, "summary b"), ["a.s1p", "b.s1p"]);
});
