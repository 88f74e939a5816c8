import { quote } from "../../messages/escape.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import { valueOf } from "../numbers/number_line.ts";
import { CellSplitter, type DecimalMark, reportHabits } from "../text/cells.ts";
import type { Statement } from "./declarations.ts";
import { checkKeywordForm, type Keyword, type KeywordLine, mayChangeMeaning } from "./keywords.ts";

/** The keywords that mark a part of the file, and have no argument. */
const MARKERS: readonly Keyword[] = ["Begin Information", "End Information", "Network Data", "Noise Data", "End"];
/** A descriptor such as `D1,2`, whose comma is not a separator; or any other word. */
const DESCRIPTOR = /[DC]\d+\s*,\s*\d+(?![^\s,;"])|[^\s,;"]+/gi;
const WORD = /[^\s,;"]+/;
const INFORMATION_UNCLOSED = "[Begin Information] has no [End Information]";

interface NamedStatement {
  readonly keyword: Keyword;
  readonly statement: Statement;
}

/** Collects keywords and their arguments, and holds them to the order under "Keywords" in docs/format.md. */
export class Header {
  /** The first statement of each keyword, in the order of the file. */
  readonly statements: Map<Keyword, Statement> = new Map();
  /** Set once the header has been used, after which it cannot change. */
  closed = false;
  readonly #repeats: NamedStatement[] = [];
  /** What the next lines may belong to: a keyword's argument, the information block, or an unknown keyword. */
  #open?: NamedStatement | "information" | "unknown";

  constructor(
    readonly diagnostics: Diagnostics,
    readonly decimalMark: DecimalMark | undefined,
    readonly keepProse: (text: string, place: Place) => void,
  ) {}

  /** Whether the next line may be an argument, whatever it looks like. */
  get isCollecting(): boolean {
    return this.#open !== undefined;
  }

  get inInformation(): boolean {
    return this.#open === "information";
  }

  /** Takes a keyword line. Returns its keyword if that is a marker, which the caller has to act on. */
  addKeyword(found: KeywordLine, content: string): Keyword | undefined {
    const { keyword } = found;
    const endsInformation = keyword === "End Information" || keyword === "Network Data";
    if (this.inInformation && !endsInformation) {
      this.#keepInformation(content, found);
      return undefined;
    }
    this.#checkInformationEnd(found);
    this.#open = undefined;
    if (!keyword) {
      this.#addUnknown(found, content);
      return undefined;
    }
    checkKeywordForm(found, this.diagnostics);
    if (MARKERS.includes(keyword)) {
      this.#addMarker(keyword, found);
      return keyword;
    }
    this.#addWithArgument(keyword, found);
    return undefined;
  }

  /** Takes a line that has no keyword if it belongs to the keyword before it, and returns whether it does. */
  continueWith(content: string, place: Place): boolean {
    const open = this.#open;
    if (open === "information") {
      this.#keepInformation(content, place);
      return true;
    }
    // In version 2 the data starts only at [Network Data], so a line before that belongs to the unknown keyword.
    if (open === "unknown" && !this.closed && this.statements.has("Version")) {
      this.diagnostics.countFault(place);
      this.keepProse(content.trim(), place);
      return true;
    }
    if (typeof open === "object" && this.#isArgumentOf(open, content)) {
      this.#addTokens(open, content, place.line);
      return true;
    }
    this.#open = undefined;
    return false;
  }

  finish(end: Place): void {
    if (this.inInformation) this.diagnostics.report("information-unclosed", end, INFORMATION_UNCLOSED);
    for (const { keyword, statement } of this.#repeats) {
      const first = this.statements.get(keyword)!;
      if (argumentOf(first) === argumentOf(statement)) {
        const cause = `[${keyword}] is already on line ${first.line}`;
        this.diagnostics.report("keyword-repeated", statement, cause);
      } else {
        const cause = `[${keyword}] contradicts the one on line ${first.line}`;
        this.diagnostics.report("keyword-conflict", statement, cause);
      }
    }
  }

  /** The port count so far. It is NaN until [Number of Ports] has given it. */
  get #ports(): number {
    return Number(this.statements.get("Number of Ports")?.tokens[0]?.text);
  }

  #keepInformation(content: string, place: Place): void {
    const cause = "No information keywords are defined, so these lines were kept as comments";
    this.diagnostics.report("information-content", place, cause);
    this.keepProse(content.trim(), place);
  }

  #checkInformationEnd(found: KeywordLine): void {
    const isEnd = found.keyword === "End Information";
    if (this.inInformation && !isEnd) {
      this.diagnostics.report("information-unclosed", found, INFORMATION_UNCLOSED);
    } else if (!this.inInformation && isEnd) {
      this.diagnostics.report("information-unclosed", found, "[End Information] has no [Begin Information]");
    }
  }

  #addUnknown(found: KeywordLine, content: string): void {
    const unknown = `${quote(found.written.trim())} is no keyword of Touchstone 2.1`;
    if (mayChangeMeaning(found)) {
      this.diagnostics.report("unsupported-keyword", found, `${unknown}, and may change what the numbers mean`);
    } else {
      this.diagnostics.report("unknown-keyword", found, `${unknown}, and was kept as a comment`);
      this.diagnostics.countFault(found);
    }
    this.keepProse(content.trim(), found);
    this.#open = "unknown";
  }

  #addMarker(keyword: Keyword, place: Place): void {
    if (keyword === "Begin Information") {
      if (this.closed) {
        const cause = "The information block comes after the start of the data";
        this.diagnostics.report("keyword-order", place, cause);
      }
      this.#open = "information";
    }
    this.#addStatement(keyword, place);
  }

  #addWithArgument(keyword: Keyword, found: KeywordLine): void {
    if (this.closed) {
      const cause = `[${keyword}] comes after the start of the data`;
      return this.diagnostics.report("keyword-misplaced", found, cause);
    }
    this.#open = { keyword, statement: this.#addStatement(keyword, found) };
    this.#addTokens(this.#open, found.argument, found.line);
  }

  #addStatement(keyword: Keyword, { line, column }: Place): Statement {
    const statement = { line, column, tokens: [] };
    if (this.statements.has(keyword)) {
      this.#repeats.push({ keyword, statement });
      this.diagnostics.countFault(statement);
    } else {
      this.statements.set(keyword, statement);
    }
    return statement;
  }

  /** Whether a line starts or continues the argument of the keyword above it. */
  #isArgumentOf({ keyword, statement }: NamedStatement, content: string): boolean {
    const firstWord = WORD.exec(content)?.[0] ?? "";
    if (keyword === "Mixed-Mode Order") return /^[SDC]\d/i.test(firstWord);
    if (keyword !== "Reference") return statement.tokens.length === 0;
    const isComplete = statement.tokens.length >= this.#ports;
    return !isComplete && valueOf(firstWord) !== undefined;
  }

  #addTokens(open: NamedStatement, content: string, line: number): void {
    const { keyword, statement } = open;
    if (keyword === "Mixed-Mode Order") this.#addDescriptors(statement, content, line);
    else this.#addCells(open, content, line);
    if (statement.tokens.length > this.diagnostics.limits.ports) {
      this.diagnostics.exceed("ports", statement, `The length of [${keyword}]`);
    }
  }

  #addDescriptors(statement: Statement, content: string, line: number): void {
    for (const match of content.matchAll(DESCRIPTOR)) {
      statement.tokens.push({ text: match[0], line, column: match.index + 1 });
    }
    const withoutDescriptors = content.replace(DESCRIPTOR, (text) => " ".repeat(text.length));
    const separator = withoutDescriptors.search(/\S/);
    if (separator >= 0) {
      const cause = "Descriptors are separated by more than blanks";
      this.diagnostics.report("separator", { line, column: separator + 1 }, cause);
    }
  }

  #addCells({ keyword, statement }: NamedStatement, content: string, line: number): void {
    const splitter = new CellSplitter(this.decimalMark);
    // A lone "2,0" or "50,5" is one number, unless more than one reference is still to come.
    const expectsOneNumber = keyword !== "Reference" || this.#ports - statement.tokens.length === 1;
    splitter.sawDecimalComma = expectsOneNumber;
    const { cells, habits } = splitter.split(content);
    reportHabits(habits, line, this.diagnostics);
    for (const { text, column } of cells) statement.tokens.push({ text, line, column });
  }
}

function argumentOf({ tokens }: Statement): string {
  return tokens.map(({ text }) => text.toLowerCase()).join(" ");
}
