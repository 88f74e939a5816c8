// A field solver writes `Port Impedance` and `Gamma` comments after each point, or one `PortZ` comment at the top.
import type { Place } from "../diagnostics.ts";
import { valueOf } from "../numbers/number_line.ts";
import { NumberList } from "../numbers/number_list.ts";
import { CellSplitter } from "../text/cells.ts";
import type { PlacedComment } from "./placed_comment.ts";

/** "Port Impedance", which it captures, or "Gamma"; with any separators round it. */
const LABEL = /^[\s,;"]*(?:(port[\s,;]*impedances?)|gamma)[\s:=!,;"]*/i;
/** The start of `PortZ Port1:50+j0 Port2:75-j5`. */
const PORT_Z = /^\s*PortZ\s+Port/i;
/** Captures the real part, the sign before j, and the imaginary part. */
const PORT_Z_ITEM = /Port\d+:\s*([+-]?[\d.]+(?:e[+-]?\d+)?)\s*([+-])\s*j\s*([+-]?[\d.]+(?:e[+-]?\d+)?)/gi;
/** A character that is in no number and no separator. The letters are for exponents and "nan". */
const NOT_NUMERIC = /[^\s\d.,;"+\-\u2212\u2013edna]/i;
const TYPOGRAPHIC_MINUS = /[\u2212\u2013]/g;

type ListKind = "impedance" | "gamma";

/** One line of a list of numbers. A long list goes on in comments that have no label. */
interface ListLine {
  readonly kind: ListKind;
  readonly numbers: number[];
  readonly startsList: boolean;
}

/** The numbers of a text that holds nothing else. */
function numbersIn(text: string): number[] | undefined {
  if (NOT_NUMERIC.test(text)) return undefined;
  const { cells } = new CellSplitter().split(text.replace(TYPOGRAPHIC_MINUS, "-"));
  const numbers = cells.map((cell) => valueOf(cell.text));
  return numbers.every((number) => number !== undefined) ? numbers : undefined;
}

function portZNumbers(text: string): number[] {
  return [...text.matchAll(PORT_Z_ITEM)].flatMap(([, resistance, sign, reactance]) => [
    Number(resistance),
    sign === "-" ? -Number(reactance) : Number(reactance),
  ]);
}

/** `openKind` is the kind of the list on the line above, if there is one. */
function parseListLine(text: string, openKind?: ListKind): ListLine | undefined {
  if (PORT_Z.test(text)) return { kind: "impedance", numbers: portZNumbers(text), startsList: true };

  const label = LABEL.exec(text);
  if (label) {
    const [prefix, impedanceLabel] = label;
    const numbers = numbersIn(text.slice(prefix.length));
    return numbers && { kind: impedanceLabel ? "impedance" : "gamma", numbers, startsList: true };
  }

  if (!openKind) return undefined;
  const numbers = numbersIn(text);
  return numbers && { kind: openKind, numbers, startsList: false };
}

/** Whether the reader would take a comment as a field solver's, and not keep it as text. */
export function isSolverComment(text: string): boolean {
  return parseListLine(text) !== undefined;
}

/** Collects the lists of port impedances in a file's comments. */
export class SolverComments {
  /** The first comment that gave impedances. */
  first?: PlacedComment & { readonly aboveData: boolean };
  readonly #numbers = new NumberList();
  /** Where each list begins in `#numbers`. */
  readonly #listStarts = new NumberList();
  /** The list that a comment of bare numbers on `nextLine` would continue. */
  #openList?: { kind: ListKind; nextLine: number };

  get listCount(): number {
    return this.#listStarts.length;
  }

  /** Takes the comment if it is a solver's, and returns whether it was. */
  take(text: string, place: Place, aboveData: boolean): boolean {
    const openKind = this.#openList?.nextLine === place.line ? this.#openList.kind : undefined;
    const listLine = parseListLine(text, openKind);
    if (!listLine) return false;
    const { kind, numbers, startsList } = listLine;
    // Above the data, these are the user's own notes.
    if (aboveData && (kind === "gamma" || numbers.length === 0)) return false;

    this.#openList = { kind, nextLine: place.line + 1 };
    if (kind === "gamma") return true; // Nothing uses the propagation constants.
    if (startsList) this.#listStarts.push(this.#numbers.length);
    this.first ??= { line: place.line, column: place.column, text, aboveData };
    for (const number of numbers) this.#numbers.push(number);
    return true;
  }

  /** The numbers of all the lists, as they were written. */
  allNumbers(): Float64Array {
    return this.#numbers.toArray();
  }

  /**
   * The impedances by list, then port, then re and im. A list may hold a pair for each port, or a matrix with those on
   * its diagonal. Gives `undefined` if any list is neither.
   */
  impedances(ports: number): Float64Array | undefined {
    const bounds = [...this.#listStarts.toArray(), this.#numbers.length];
    const impedances = new NumberList();
    for (let list = 0; list < this.listCount; list++) {
      const pairCount = (bounds[list + 1] - bounds[list]) / 2;
      if (pairCount !== ports && pairCount !== ports * ports) return undefined;
      const pairStep = pairCount === ports ? 1 : ports + 1;
      for (let port = 0; port < ports; port++) {
        const start = bounds[list] + 2 * pairStep * port;
        impedances.append(this.#numbers.items, start, start + 2);
      }
    }
    return impedances.toArray();
  }
}
