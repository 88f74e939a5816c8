// The explorer's matrix of entries. This needs no browser.
import { matrix } from "../../lib/browser/explorer/controls/matrix.ts";
import { matrixGrid } from "../../lib/browser/explorer/controls/matrix_grid.ts";
import { enter, fire, textsOf } from "../browser/mock_page.ts";
import { assert, assertEquals, assertMatch } from "../support/assert.ts";
import { fixed, randomNetwork, steps } from "../support/networks.ts";
import { fileOf, rowsOf, sceneFor, shownControl, stateOf } from "./files.ts";

/** Its entries are 20, 60, 0 and 40 dB below the strongest. */
const AMPLIFIER = fileOf("amplifier", fixed("S", [0.5, 0.005, 5, 0.05], [25, 100]));
const PORT_NAMES = ["in", "", "", "out"];
const FOUR_PORT = fileOf("pair", randomNetwork(1, 4, { references: [40, 60, 40, 60], portNames: PORT_NAMES }, 1));
const PAIRS = [[1, 3], [2, 4]];

const cellsOf = (element) => [...element.querySelectorAll("td button")];
const attributeOfCells = (element, name) => cellsOf(element).map((cell) => cell.getAttribute(name));
const askedNames = (asked) => asked.map(({ cells }) => cells.map(({ name }) => name).join(" "));
const WITH_S21 = { cells: [{ row: 1, col: 0 }] };

Deno.test("the matrix has its entries by rows, and marks those that are drawn", () => {
  const { element } = shownControl(matrix, [AMPLIFIER], { cells: [{ row: 1, col: 0 }, { row: 0, col: 0 }] });

  assertEquals(textsOf(element, "td button"), ["S11", "S12", "S21", "S22"]);
  assertEquals(attributeOfCells(element, "aria-pressed"), ["true", "false", "true", "false"]);
  assertEquals(element.querySelector("input").value, "S21 S11");
});

Deno.test("the shade of an entry fades over 50 dB", () => {
  const cells = cellsOf(shownControl(matrix, [AMPLIFIER]).element);
  assertEquals(cells.map(({ style }) => Number(style.getPropertyValue("--shade"))), [0.6, 0, 1, 0.2]);
});

Deno.test("an entry says that it leads from the port of its column to that of its row", () => {
  const { element } = shownControl(matrix, [FOUR_PORT]);

  fire(cellsOf(element)[4], "pointerenter");

  assertEquals(textsOf(element, ".pointed"), ["S21: from port 1 · in to port 2"]);
  assertEquals(textsOf(element, "th"), ["1", "2", "3", "4", "1 · in", "2", "3", "4 · out"]);
});

/** One matrix control, and a function that shows a file in it. */
function changingMatrix() {
  const { element, update } = matrix({});
  return { element, show: (file, changes = {}) => update(stateOf([file], changes), sceneFor([file], changes)) };
}

Deno.test("the matrix takes the names of another kind", () => {
  const { element, show } = changingMatrix();

  show(AMPLIFIER);
  show(AMPLIFIER, { parameter: "Y" });

  assertEquals(textsOf(element, "td button"), ["Y11", "Y12", "Y21", "Y22"]);
});

Deno.test("the matrix takes the modes of other pairs", () => {
  const { element, show } = changingMatrix();
  const unnamed = fileOf("pair", randomNetwork(1, 4, { references: 50 }, 1));

  show(unnamed, { pairs: PAIRS });
  show(unnamed, { pairs: [[1, 2], [3, 4]] });

  assertEquals(textsOf(element, "[scope=col]"), ["D1,2", "D3,4", "C1,2", "C3,4"]);
});

Deno.test("the matrix keeps its buttons, and so the focus, when other entries are drawn", () => {
  const { element, show } = changingMatrix();
  show(AMPLIFIER);
  const [button] = cellsOf(element);

  show(AMPLIFIER, WITH_S21);

  assert(cellsOf(element)[0] === button);
});

Deno.test("the matrix takes the port names of another file with the same entries", () => {
  const { element, show } = changingMatrix();

  show(FOUR_PORT);
  show(fileOf("other", { ...FOUR_PORT.network, portNames: ["", "tx", "rx", ""] }));

  assertEquals(textsOf(element, "[scope=row]"), ["1", "2 · tx", "3 · rx", "4"]);
});

Deno.test("in mixed mode, the matrix is headed by the modes", () => {
  const { element } = shownControl(matrix, [FOUR_PORT], { pairs: PAIRS });
  assertEquals(textsOf(element, "[scope=col]"), ["D1,3", "D2,4", "C1,3", "C2,4"]);
});

Deno.test("a frame's matrix has its ports in order, and no button where it has no entry", () => {
  const { element } = shownControl(matrix, [rowsOf("rows", FOUR_PORT.network, ["S24", "S31"])]);

  assertEquals(textsOf(element, "[scope=col]"), ["1", "2", "3", "4"]);
  assertEquals(textsOf(element.querySelectorAll("tr")[2], "td"), ["", "", "", "S24"]);
});

Deno.test("a click adds an entry, and with Shift draws it alone", () => {
  const { element, asked } = shownControl(matrix, [AMPLIFIER], { cells: [{ row: 1, col: 0 }, { row: 1, col: 1 }] });

  fire(cellsOf(element)[1], "click");
  fire(cellsOf(element)[1], "click", { shiftKey: true });

  assertEquals(askedNames(asked), ["S21 S22 S12", "S12"]);
});

Deno.test("on a Smith chart, only a click on a reflection counts", () => {
  const { element, asked } = shownControl(matrix, [AMPLIFIER], { view: "smith" });

  for (const cell of cellsOf(element)) fire(cell, "click", { shiftKey: true });

  assertEquals(askedNames(asked), ["S11", "S22"]);
});

Deno.test("the arrow keys move through the matrix, and stop at its edge", () => {
  const { element } = shownControl(matrix, [FOUR_PORT]);
  const tabStop = () => element.querySelector('button[tabindex="0"]');

  const keys = ["Up", "Down", "Right", "Right", "Down", "Left", "Up"];
  const visited = keys.map((key) => fire(tabStop(), "keydown", { key: `Arrow${key}` }) && tabStop().textContent);

  assertEquals(visited, ["S11", "S21", "S22", "S23", "S33", "S32", "S22"]);
});

Deno.test("an arrow key passes over the ports that a frame lacks", () => {
  const { element } = shownControl(matrix, [rowsOf("rows", FOUR_PORT.network, ["S11", "S41"])]);

  fire(cellsOf(element)[0], "keydown", { key: "ArrowDown" });

  assertEquals(textsOf(element, 'button[tabindex="0"]'), ["S41"]);
});

Deno.test("typed entries are drawn in their order, unless one is unknown", () => {
  const { element, asked } = shownControl(matrix, [AMPLIFIER]);
  const field = element.querySelector("input");

  enter(field, " s22, S12;s11");
  enter(field, "S21 S31");

  assertEquals(askedNames(asked), ["S22 S12 S11"]);
  assertMatch(field.validationMessage, /no entry .S31/);
});

Deno.test("a matrix of zeros has no shade", () => {
  const [cell] = cellsOf(shownControl(matrix, [fileOf("load", fixed("S", [0]))]).element);
  assertEquals(Number(cell.style.getPropertyValue("--shade")), 0);
});

/** The grid of the entries that lead from the first port to each port. */
function gridOf(ports) {
  const entries = steps(0, 1, ports).map((row) => ({ row, col: 0, name: `S${row + 1}_1` }));
  return matrixGrid(entries, [], [], {});
}

Deno.test("a matrix of 64 ports is shown whole", () => {
  const { element } = gridOf(64);
  assertEquals([cellsOf(element).length, textsOf(element, "caption")], [64, []]);
});

Deno.test("a matrix of 65 ports shows the first 64, and says how to reach the rest", () => {
  const { element, mark } = gridOf(65);

  for (const position of [63, 64]) mark(position, { isDrawn: true, isUsable: true, shade: 1 });

  assertEquals(textsOf(element, "caption"), ["The first 64 ports. Type the names of other entries below."]);
  assertEquals(textsOf(element, "[scope=row]"), steps(1, 1, 64).map(String));
  assertEquals(attributeOfCells(element, "aria-pressed"), [...Array(63).fill(null), "true"]);
});

Deno.test("the cells show their names up to four ports", () => {
  assertEquals([4, 5].map((ports) => cellsOf(gridOf(ports).element)[0].textContent), ["S1_1", ""]);
});

Deno.test("an entry is no longer described once the pointer or the focus has left it", () => {
  const { element } = shownControl(matrix, [FOUR_PORT]);
  const atRest = textsOf(element, ".pointed");

  for (const [arrival, departure] of [["pointerenter", "pointerleave"], ["focus", "blur"]]) {
    fire(cellsOf(element)[4], arrival);
    assertMatch(textsOf(element, ".pointed")[0], /^S21/);
    fire(cellsOf(element)[4], departure);
    assertEquals(textsOf(element, ".pointed"), atRest);
  }
});

Deno.test("an arrow key takes the focus along, and does not scroll the page", () => {
  const cells = cellsOf(shownControl(matrix, [AMPLIFIER]).element);
  const focused = [];
  for (const cell of cells) cell.focus = () => focused.push(cell.textContent);

  const { defaultPrevented } = fire(cells[0], "keydown", { key: "ArrowDown" });

  assertEquals([focused, defaultPrevented], [["S21"], true]);
});
