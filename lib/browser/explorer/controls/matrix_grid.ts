// The table of buttons behind the matrix. It is one stop for the Tab key, and the arrow keys move in it.
import { element } from "../dom.ts";
import type { Entry } from "../entries.ts";
import type { Cell } from "../state.ts";

/** Up to this many ports, a cell has room for its name. */
const MOST_NAMED_PORTS = 4;
/** Entries of further ports are reached by typing their names. */
const MOST_PORTS = 64;

const MOVES: Readonly<Record<string, Cell>> = {
  ArrowUp: { row: -1, col: 0 },
  ArrowDown: { row: 1, col: 0 },
  ArrowLeft: { row: 0, col: -1 },
  ArrowRight: { row: 0, col: 1 },
};

export interface GridEvents {
  onPick(cell: Cell, isAlone: boolean): void;
  /** Hears of the entry under the pointer or the focus, and of none when it leaves. */
  onPoint(description?: string): void;
}

export interface Grid {
  readonly element: HTMLElement;
  /** Sets the look of the entry at a position of the list. `shade` is from 0 to 1. */
  mark(position: number, look: { isDrawn: boolean; isUsable: boolean; shade: number }): void;
}

const keyOf = ({ row, col }: Cell) => `${row},${col}`;

/** `modes` and `portNames` have an item for each matrix index, or are empty. */
export function matrixGrid(
  entries: readonly Entry[],
  modes: readonly string[],
  portNames: readonly string[],
  events: GridEvents,
): Grid {
  const allPorts = [...new Set(entries.flatMap(({ row, col }) => [row, col]))].sort((a, b) => a - b);
  const ports = allPorts.slice(0, MOST_PORTS);
  const isDense = ports.length > MOST_NAMED_PORTS;
  const shortLabel = (port: number) => modes[port] ?? String(port + 1);
  const longLabel = (port: number) => [shortLabel(port), portNames[port]].filter(Boolean).join(" · ");

  const buttons = new Map<string, HTMLButtonElement>();
  for (const entry of entries) {
    if (Math.max(entry.row, entry.col) > ports.at(-1)!) continue;
    const description = `${entry.name}: from port ${longLabel(entry.col)} to port ${longLabel(entry.row)}`;
    const cell = cellButton(entry, description, events);
    if (!isDense) cell.append(entry.name);
    cell.addEventListener("keydown", (event) => moveFocus(event, entry));
    buttons.set(keyOf(entry), cell);
  }
  let tabStop = [...buttons.values()][0];
  tabStop.tabIndex = 0;

  function moveFocus(event: KeyboardEvent, { row, col }: Cell): void {
    const move = MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    const neighbour = (port: number, step: number) => ports[ports.indexOf(port) + step];
    const next = buttons.get(keyOf({ row: neighbour(row, move.row), col: neighbour(col, move.col) }));
    if (!next) return;
    tabStop.tabIndex = -1;
    tabStop = next;
    next.tabIndex = 0;
    next.focus();
  }

  const heading = (scope: string, port: number, text: string) =>
    element("th", { scope, title: longLabel(port) }, element("span", {}, text));
  const head = element("tr", {}, element("td"), ...ports.map((col) => heading("col", col, shortLabel(col))));
  const rows = ports.map((row) => {
    const cells = ports.map((col) => element("td", {}, buttons.get(keyOf({ row, col })) ?? ""));
    return element("tr", {}, heading("row", row, longLabel(row)), ...cells);
  });
  const grid = element("table", { class: isDense ? "dense" : "", style: `--ports: ${ports.length}` }, head, ...rows);
  if (allPorts.length > ports.length) {
    grid.prepend(element("caption", {}, `The first ${MOST_PORTS} ports. Type the names of other entries below.`));
  }

  return {
    element: grid,
    mark(position, { isDrawn, isUsable, shade }) {
      const cell = buttons.get(keyOf(entries[position]));
      cell?.setAttribute("aria-pressed", String(isDrawn));
      cell?.setAttribute("aria-disabled", String(!isUsable));
      cell?.style.setProperty("--shade", shade.toFixed(2));
    },
  };
}

function cellButton(entry: Entry, description: string, { onPick, onPoint }: GridEvents): HTMLButtonElement {
  const cell = element("button", { "type": "button", "tabindex": "-1", "aria-label": description });
  cell.addEventListener("click", ({ shiftKey }) => {
    if (cell.getAttribute("aria-disabled") !== "true") onPick(entry, shiftKey);
  });
  for (const type of ["pointerenter", "focus"]) cell.addEventListener(type, () => onPoint(description));
  for (const type of ["pointerleave", "blur"]) cell.addEventListener(type, () => onPoint());
  return cell;
}
