import { plural } from "../messages/format.ts";
import { formatPlace, type TouchstoneWarning } from "../messages/warnings.ts";
import { type Code, CODES } from "./codes.ts";
import { limitMessage, type Limits } from "./limits.ts";

/** One departure from the format, and where it is. */
export interface Diagnostic extends TouchstoneWarning {
  /** For the checker, an error is a broken rule. For the reader, it is what made it refuse the file. */
  readonly severity: "error" | "warning";
  /** From 1. */
  readonly line: number;
  /** From 1, in characters. */
  readonly column: number;
  /** What to do about it. `message` ends with this. */
  readonly remedy: string;
  /** How many faults of this code it stands for: itself, and any later ones that are not listed. */
  readonly count: number;
}

/** The message without its remedy or its full stop. */
export const causeOf = ({ message, remedy }: Diagnostic): string => message.slice(0, -`. ${remedy}`.length);

/** Thrown by the reader for a file that has no one sensible meaning. */
export class TouchstoneSyntaxError extends Error {
  /** The class's name. */
  override readonly name = "TouchstoneSyntaxError";
  /** What was found, in the order of the file. At least one is an error. */
  declare readonly diagnostics: readonly Diagnostic[];

  /** The message gives the file, the place and the cause of the first error. */
  constructor(diagnostics: readonly Diagnostic[]) {
    const [first, ...others] = diagnostics.filter(({ severity }) => severity === "error");
    const more = others.length > 0 ? ` (${plural(others.length, "other kind")} of error too.)` : "";
    super(`${formatPlace(first)}${first.message}${more}`);
    // Not enumerable, so that an uncaught error prints as its one sentence.
    Object.defineProperty(this, "diagnostics", { value: diagnostics });
  }
}

/** A position in a file. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** Unwinds the parser when going on is of no use. */
export class Halt extends Error {}

interface Finding extends Place {
  readonly code: Code;
  readonly cause: string;
  count: number;
}

/** How many faults of one code are listed before the rest are folded into a count. */
const LISTED = { reader: 1, checker: 10 };

/** Collects the departures that the parser meets, as one of the two judges sees them. */
export class Diagnostics {
  /** Whether anything was met that the reader cannot go past. */
  refused = false;
  #findings: Finding[] = [];
  #byCode = new Map<Code, Finding[]>();
  #faults = 0;
  #misplaced = 0;

  constructor(readonly judge: "reader" | "checker", readonly limits: Required<Limits>, readonly file?: string) {}

  report(code: Code, place: Place, cause: string): void {
    this.#record(code, place, cause);
    if (CODES[code].reader === "refuses") this.countFault(place);
  }

  /**
   * Counts a line or a number that could not be used, so that a file of nothing else is given up on early. A long line
   * takes as long as many, so each thousand of its `characters` count as one more.
   */
  countFault(place: Place, characters = 0): void {
    this.#faults += 1 + Math.floor(characters / 1000);
    if (this.#faults > this.limits.diagnostics) this.exceed("diagnostics", place, "The number of faults");
  }

  /** As `countFault`, for what a sound file may have many of, as a sweep at one frequency has of repeats. */
  countMisplaced(place: Place): void {
    if (++this.#misplaced <= this.limits.misplacedLines) return;
    this.exceed("misplacedLines", place, "The number of empty rows and of points out of order");
  }

  halt(code: Code, place: Place, cause: string): never {
    this.#record(code, place, cause);
    throw new Halt();
  }

  exceed(limit: keyof Limits, place: Place, what: string): never {
    this.halt("limit-exceeded", place, limitMessage(this.limits, limit, what));
  }

  #record(code: Code, { line, column }: Place, cause: string): void {
    this.refused ||= CODES[code].reader === "refuses";
    let same = this.#byCode.get(code);
    if (!same) this.#byCode.set(code, same = []);
    // Each missing keyword has its own consequence, and there are only a few.
    if (same.length >= LISTED[code === "keyword-missing" ? "checker" : this.judge]) same[same.length - 1].count++;
    else {
      const finding = { code, line, column, cause, count: 1 };
      same.push(finding);
      this.#findings.push(finding);
    }
  }

  /** In the order of the file. */
  list(): Diagnostic[] {
    return this.#findings.flatMap(({ code, line, column, cause, count }): Diagnostic[] => {
      const { checker, reader, remedy } = CODES[code];
      if (this.judge === "reader" && reader === "tolerates") return [];
      const severity = this.judge === "checker" ? checker : reader === "refuses" ? "error" : "warning";
      const message = `${cause}${count > 1 ? ` (and ${count - 1} more like it)` : ""}. ${remedy}`;
      return [{ severity, code, message, line, column, remedy, count, ...(this.file ? { file: this.file } : {}) }];
    }).sort((a, b) => a.line - b.line || a.column - b.column);
  }
}
