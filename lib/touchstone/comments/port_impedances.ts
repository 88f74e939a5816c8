import { formatList, formatNumber, plural } from "../../messages/format.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import { isResistance } from "../header/option_line.ts";
import { valueOf } from "../numbers/number_line.ts";
import { NumberList } from "../numbers/number_list.ts";
import { CellSplitter } from "../text/cells.ts";
import type { WaveDefinition } from "./wave_definition.ts";

const LABEL = /^[\s,;"]*(?:(port[\s,;]*impedances?)|gamma)[\s:=!,;"]*/i;
const PORT_Z = /^\s*PortZ\s+Port/i;
const PORT_Z_ITEM = /Port\d+:\s*([+-]?[\d.]+(?:e[+-]?\d+)?)\s*([+-])\s*j\s*([+-]?[\d.]+(?:e[+-]?\d+)?)/gi;

export const NOT_RENORMALIZED = "Data is not renormalized";

/** A solver's impedance within this share of a resistance is that resistance. It moves S by less than a millionth. */
const ROUNDING = 1e-6;

/** How the warning about port impedances ends, for each definition of the waves. */
const WAVE_REMARKS = {
  traveling: "",
  power: ", with power waves, as a comment declares",
  pseudo: "; a comment names another definition of the waves, but conversions take them as (V ± zI)/2√z",
  unclear: "; the comments leave the definition of the waves unclear, and conversions take them as (V ± zI)/2√z",
};

/** Whether a port's impedance is `ohms` in every record of `pairs`, but for rounding. */
export function staysAt(pairs: Float64Array, ports: number, port: number, ohms: number): boolean {
  for (let p = 2 * port; p < pairs.length; p += 2 * ports) {
    const distance = Math.hypot(pairs[p] - ohms, pairs[p + 1]);
    if (!(distance <= ROUNDING * ohms)) return false;
  }
  return true;
}

/** The numbers of a comment that holds nothing else. */
function numbersIn(text: string): number[] | undefined {
  if (/[^\s\d.,;"+\-\u2212\u2013edna]/i.test(text)) return undefined;
  const values = new CellSplitter().split(text.replace(/[\u2212\u2013]/g, "-")).cells.map((cell) => valueOf(cell.text));
  return values.every((value) => value !== undefined) ? values : undefined;
}

/** Whether a comment would be taken as a field solver's, and not kept as text. */
export function isSolverComment(text: string): boolean {
  const label = LABEL.exec(text);
  return PORT_Z.test(text) || (label !== null && numbersIn(text.slice(label[0].length)) !== undefined);
}

/** What the rest of a file says, against which its impedance comments are read. */
interface FileFacts {
  /** The file's own, by matrix index. */
  readonly references: readonly number[];
  readonly points: number;
  readonly mixedMode: boolean;
  readonly definition: WaveDefinition | "unclear";
}

/** What the comments say that the data refers to. Both fields are absent if they do not say. */
export interface CommentImpedances {
  readonly references?: number[];
  readonly portImpedances?: Float64Array;
}

/** Collects a field solver's `Port Impedance` comments, which follow each point, or its one `PortZ` comment. */
export class PortImpedanceComments {
  readonly #numbers = new NumberList();
  /** Where each comment's numbers begin. */
  readonly #starts = new NumberList();
  #first?: Place & { text: string; aboveData: boolean };
  /** The kind of list that a comment of bare numbers on line `line` would continue. */
  #open?: { kind: "impedance" | "gamma"; line: number };

  /** Returns whether the comment was one of these. */
  take(text: string, place: Place, aboveData: boolean): boolean {
    const label = LABEL.exec(text), isPortZ = PORT_Z.test(text);
    const continued = this.#open?.line === place.line ? this.#open.kind : undefined;
    const kind = isPortZ || label?.[1] ? "impedance" : label ? "gamma" : continued;
    const values = isPortZ
      ? [...text.matchAll(PORT_Z_ITEM)].flatMap(([, re, sign, im]) => [Number(re), Number(`${sign}1`) * Number(im)])
      : kind && numbersIn(text.slice(label?.[0].length ?? 0));
    if (!kind || !values || (aboveData && (kind === "gamma" || values.length === 0))) return false;
    this.#open = { kind, line: place.line + 1 };
    if (kind === "gamma") return true; // Propagation constants play no part.
    if (label || isPortZ) this.#starts.push(this.#numbers.length);
    this.#first ??= { line: place.line, column: place.column, text, aboveData };
    for (const value of values) this.#numbers.push(value);
    return true;
  }

  /** A comment that is of no use goes back to `keep`. */
  resolve(
    file: FileFacts,
    diagnostics: Diagnostics,
    keep: (text: string) => void,
  ): CommentImpedances {
    const first = this.#first, { references, points } = file, ports = references.length, records = this.#starts.length;
    if (!first) return {};
    const pairs = this.#diagonals(ports);
    if (!pairs && records === 1 && first.aboveData) {
      keep(first.text);
      const repeatsOwn = this.#numbers.toArray().every((value) => value === 0 || references.every((r) => r === value));
      if (!repeatsOwn) {
        diagnostics.report(
          "unused-port-impedances",
          first,
          "This comment does not give a pair for each port, and was not used",
        );
      }
      return {};
    }
    const allStayAt = (list: readonly number[]) =>
      pairs !== undefined && list.every((ohms, port) => staysAt(pairs, ports, port, ohms));
    if (allStayAt(references)) return { references: [...references] };
    if (!pairs || (records !== points && !(records === 1 && first.aboveData))) {
      const cause = pairs
        ? `There are ${plural(records, "Port Impedance comment")} for ${plural(points, "point")}`
        : `A Port Impedance comment does not hold ${ports} or ${ports * ports} pairs`;
      diagnostics.report("port-impedance-count", first, `${cause}, so what the data refers to is unknown`);
      return {};
    }
    const constant = references.map((own, port) => staysAt(pairs, ports, port, own) ? own : pairs[2 * port]);
    if (!file.mixedMode && constant.every(isResistance) && allStayAt(constant)) {
      const cause = `A comment overrides the option line: the references are ${formatList(constant, formatNumber)} Ω`;
      diagnostics.report("comment-references", first, cause);
      return { references: constant };
    }
    const doubts = (pairs.every(Number.isFinite) ? "" : ", some of which are NaN") + WAVE_REMARKS[file.definition];
    diagnostics.report(
      "port-impedances",
      first,
      `The data refers not to the option line but to the port impedances in the comments${doubts}`,
    );
    return { portImpedances: new Float64Array(2 * ports * points).map((_, k) => pairs[k % pairs.length]) };
  }

  /** One pair for each comment and port, from n pairs or the diagonal of n × n. */
  #diagonals(ports: number): Float64Array | undefined {
    const starts = [...this.#starts.toArray(), this.#numbers.length], pairs = new NumberList();
    for (let record = 0; record < this.#starts.length; record++) {
      const count = (starts[record + 1] - starts[record]) / 2, step = count === ports ? 2 : 2 * (ports + 1);
      if (count !== ports && count !== ports * ports) return undefined;
      for (let port = 0, p = starts[record]; port < ports; port++, p += step) {
        pairs.append(this.#numbers.items, p, p + 2);
      }
    }
    return pairs.toArray();
  }
}
