// How the parser collects the faults that it meets.
import { inProgram, type Phrase, phrase } from "../messages/phrase.ts";
import { type Code, CODES } from "./codes.ts";
import { type Diagnostic, withCause } from "./diagnostic.ts";
import { limitMessage, type Limits } from "./limits.ts";

/** A position in a file. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** Who the file is parsed for. The reader wants its data, and the checker wants every broken rule. */
export type Judge = "reader" | "checker";

/** Thrown to stop the parser when going on is of no use. It never reaches the caller. */
export class Halt extends Error {}

/** A fault as the parser found it. */
interface Finding extends Place {
  readonly code: Code;
  readonly cause: Phrase;
  readonly limit?: keyof Limits;
  count: number;
}

/** How many faults of one code are listed. The rest are only counted. */
const MOST_LISTED = { reader: 1, checker: 10 };
/** A long line takes as much time as many short ones, so this many characters count as one more fault. */
const CHARACTERS_PER_FAULT = 1000;

/** Collects the departures that the parser meets, as one of the two judges sees them. */
export class Diagnostics {
  /** Whether anything was met that the reader cannot go past. */
  refused = false;
  readonly #findings: Finding[] = [];
  readonly #findingsByCode = new Map<Code, Finding[]>();
  #faults = 0;
  #misplacedLines = 0;

  constructor(readonly judge: Judge, readonly limits: Required<Limits>, readonly file?: string) {}

  /** Notes a fault. The parser goes on. */
  report(code: Code, place: Place, cause: Phrase): void {
    this.#record(code, place, cause);
    if (CODES[code].reader === "refuses") this.countFault(place);
  }

  /** Notes a fault, and stops the parser. */
  halt(code: Code, place: Place, cause: Phrase): never {
    this.#record(code, place, cause);
    throw new Halt();
  }

  /** Stops the parser at a limit. `what` is the subject of "… is over the limit". */
  exceed(limit: keyof Limits, place: Place, what: string): never {
    this.#record("limit-exceeded", place, limitMessage(this.limits, limit, what), limit);
    throw new Halt();
  }

  /** Counts a line or a number that could not be used, so that a file of nothing else fails early. */
  countFault(place: Place, characters = 0): void {
    this.#faults += 1 + Math.floor(characters / CHARACTERS_PER_FAULT);
    if (this.#faults > this.limits.diagnostics) {
      this.exceed("diagnostics", place, "The number of faults");
    }
  }

  /** Counts an empty row or a point out of order. A sound file may have many, so their limit is higher. */
  countMisplaced(place: Place): void {
    this.#misplacedLines++;
    if (this.#misplacedLines > this.limits.misplacedLines) {
      this.exceed("misplacedLines", place, "The number of empty rows and of points out of order");
    }
  }

  /** All that the judge is to be told, in the order of the file. */
  list(): Diagnostic[] {
    return this.#findings
      .filter(({ code }) => this.judge === "checker" || CODES[code].reader !== "tolerates")
      .map((finding) => this.#toDiagnostic(finding))
      .sort((first, second) => first.line - second.line || first.column - second.column);
  }

  #record(code: Code, { line, column }: Place, cause: Phrase, limit?: keyof Limits): void {
    if (CODES[code].reader === "refuses") this.refused = true;
    const listed = this.#findingsByCode.get(code) ?? [];
    // Each missing keyword has its own consequence, and there are only a few, so the reader lists them too.
    const mostListed = MOST_LISTED[code === "keyword-missing" ? "checker" : this.judge];
    if (listed.length >= mostListed) {
      listed[listed.length - 1].count++;
      return;
    }
    const finding = { code, line, column, cause, limit, count: 1 };
    this.#findingsByCode.set(code, [...listed, finding]);
    this.#findings.push(finding);
  }

  #toDiagnostic({ code, line, column, cause, limit, count }: Finding): Diagnostic {
    const fields = {
      severity: this.#severityOf(code),
      code,
      message: "",
      line,
      column,
      remedy: inProgram(CODES[code].remedy),
      count,
      ...(this.file ? { file: this.file } : {}),
      ...(limit ? { limit } : {}),
    };
    return withCause(fields, count > 1 ? phrase`${cause} (and ${count - 1} more like it)` : cause);
  }

  #severityOf(code: Code): Diagnostic["severity"] {
    if (this.judge === "checker") return CODES[code].checker;
    return CODES[code].reader === "refuses" ? "error" : "warning";
  }
}
