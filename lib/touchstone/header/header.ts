import { quote } from "../../messages/escape.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import { valueOf } from "../numbers/number_line.ts";
import { CellSplitter, reportHabits } from "../text/cells.ts";
import type { Statement } from "./declarations.ts";
import { checkKeywordForm, type Keyword, type KeywordLine, mayChangeMeaning } from "./keywords.ts";

const MARKERS: readonly Keyword[] = ["Begin Information", "End Information", "Network Data", "Noise Data", "End"];
const DESCRIPTOR = /[DC]\d+\s*,\s*\d+(?![^\s,;"])|[^\s,;"]+/gi;

const spell = ({ tokens }: Statement): string => tokens.map(({ text }) => text.toLowerCase()).join(" ");

/** Collects keywords and their arguments, and holds them to the rules of order (K17 to K20, I1 and I2). */
export class Header {
  readonly statements: Map<Keyword, Statement> = new Map();
  /** Set once the header has been used, after which it cannot change. */
  closed = false;
  #repeats: [Keyword, Statement][] = [];
  /** What the next lines may belong to. */
  #open?: { keyword: Keyword; statement: Statement } | "information" | "unknown";

  constructor(
    readonly diagnostics: Diagnostics,
    readonly decimalMark: "." | "," | undefined,
    readonly keepProse: (text: string, place: Place) => void,
  ) {}

  /** Whether the next line may be an argument, whatever it looks like. */
  get isCollecting(): boolean {
    return this.#open !== undefined;
  }

  get inInformation(): boolean {
    return this.#open === "information";
  }

  /** Takes a keyword line. Returns its keyword if that is one that the caller has to act on. */
  addKeyword(found: KeywordLine, content: string): Keyword | undefined {
    const { keyword, line, column } = found;
    if (this.inInformation && keyword !== "End Information") {
      if (keyword !== "Network Data") return void this.continueWith(content, found);
      this.diagnostics.report("information-unclosed", found, "[Begin Information] has no [End Information]");
    } else if (keyword === "End Information" && !this.inInformation) {
      this.diagnostics.report("information-unclosed", found, "[End Information] has no [Begin Information]");
    }
    this.#open = undefined;
    if (!keyword) return void this.#addUnknown(found, content);
    checkKeywordForm(found, this.diagnostics);

    const statement: Statement = { line, column, tokens: [] }, isMarker = MARKERS.includes(keyword);
    if (this.closed && !isMarker) {
      return void this.diagnostics.report("keyword-misplaced", found, `[${keyword}] comes after the start of the data`);
    }
    if (this.closed && keyword === "Begin Information") {
      this.diagnostics.report("keyword-order", found, "The information block comes after the start of the data");
    }
    if (!this.statements.has(keyword)) this.statements.set(keyword, statement);
    else {
      this.#repeats.push([keyword, statement]);
      this.diagnostics.countFault(found);
    }
    if (keyword === "Begin Information") this.#open = "information";
    if (isMarker) return keyword;
    this.#open = { keyword, statement };
    this.#addTokens(found.argument, line);
  }

  /** Takes a line that has no keyword, if it belongs to the keyword before it. */
  continueWith(content: string, place: Place): boolean {
    const open = this.#open;
    if (open === undefined) return false;
    if (open === "information") {
      this.diagnostics.report(
        "information-content",
        place,
        "No information keywords are defined, so these lines were kept as comments",
      );
    } else if (open === "unknown" && !this.closed && this.statements.has("Version")) this.diagnostics.countFault(place);
    else if (open !== "unknown" && this.#wants(content)) return this.#addTokens(content, place.line);
    else {
      this.#open = undefined;
      return false;
    }
    this.keepProse(content.trim(), place);
    return true;
  }

  #wants(content: string): boolean {
    if (typeof this.#open !== "object") return false;
    const { keyword, statement } = this.#open, [first] = /[^\s,;"]+/.exec(content) ?? [""];
    if (keyword === "Mixed-Mode Order") return /^[SDC]\d/i.test(first);
    if (keyword !== "Reference") return statement.tokens.length === 0;
    return valueOf(first) !== undefined && !(statement.tokens.length >= this.#ports);
  }

  /** NaN until [Number of Ports] has given it. */
  get #ports(): number {
    return Number(this.statements.get("Number of Ports")?.tokens[0]?.text);
  }

  #addTokens(content: string, line: number): true {
    const { keyword, statement } = this.#open as { keyword: Keyword; statement: Statement };
    if (keyword === "Mixed-Mode Order") {
      for (const { 0: text, index } of content.matchAll(DESCRIPTOR)) {
        statement.tokens.push({ text, line, column: index + 1 });
      }
      const separator = content.replace(DESCRIPTOR, (text) => " ".repeat(text.length)).search(/\S/);
      if (separator >= 0) {
        this.diagnostics.report(
          "separator",
          { line, column: separator + 1 },
          "Descriptors are separated by more than blanks",
        );
      }
    } else {
      // A lone "2,0" or "50,5" is one number, unless the port count wants two.
      const splitter = new CellSplitter(this.decimalMark);
      splitter.sawDecimalComma = keyword !== "Reference" || this.#ports - statement.tokens.length === 1;
      const cells = splitter.split(content);
      reportHabits(cells, line, this.diagnostics);
      for (const cell of cells.cells) statement.tokens.push({ ...cell, line });
    }
    if (statement.tokens.length > this.diagnostics.limits.ports) {
      this.diagnostics.exceed("ports", statement, `The length of [${keyword}]`);
    }
    return true;
  }

  #addUnknown(found: KeywordLine, content: string): void {
    const name = quote(found.written.trim());
    if (mayChangeMeaning(found)) {
      this.diagnostics.report(
        "unsupported-keyword",
        found,
        `${name} is no keyword of Touchstone 2.1, and may change what the numbers mean`,
      );
    } else {
      this.diagnostics.report(
        "unknown-keyword",
        found,
        `${name} is no keyword of Touchstone 2.1, and was kept as a comment`,
      );
      this.diagnostics.countFault(found);
    }
    this.keepProse(content.trim(), found);
    this.#open = "unknown";
  }

  /** Rule K17, given the line of the option line. */
  checkOrder(optionLine: number | undefined): void {
    const lineOf = (keyword: Keyword) => this.statements.get(keyword)?.line;
    const others = [...this.statements].filter(([keyword]) => keyword !== "Version" && keyword !== "Number of Ports");
    const sequence = ([
      ["[Version]", lineOf("Version")],
      ["The option line", optionLine],
      ["[Number of Ports]", lineOf("Number of Ports")],
      ["", others[0]?.[1].line],
    ] as [string, number | undefined][]).filter((item): item is [string, number] => item[1] !== undefined);
    sequence.forEach(([name, line], k) => {
      if (sequence.slice(k + 1).some(([, later]) => later < line)) {
        this.diagnostics.report("keyword-order", { line, column: 1 }, `${name} comes too late in the header`);
      }
    });
  }

  finish(end: Place): void {
    if (this.inInformation) {
      this.diagnostics.report("information-unclosed", end, "[Begin Information] has no [End Information]");
    }
    for (const [keyword, statement] of this.#repeats) {
      const first = this.statements.get(keyword)!;
      if (spell(first) === spell(statement)) {
        this.diagnostics.report("keyword-repeated", statement, `[${keyword}] is already on line ${first.line}`);
      } else {this.diagnostics.report(
          "keyword-conflict",
          statement,
          `[${keyword}] contradicts the one on line ${first.line}`,
        );}
    }
  }
}
