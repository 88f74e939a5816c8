import { quote } from "../messages/escape.ts";
import type { Version } from "../network/types.ts";
import { type Annotations, Comments } from "./comments/comments.ts";
import type { PlacedComment } from "./comments/placed_comment.ts";
import { DataSection } from "./data/data_section.ts";
import type { PointAssembler } from "./data/point_assembler.ts";
import type { Diagnostics, Place } from "./diagnostics.ts";
import { readDeclarations } from "./header/declarations.ts";
import { Header } from "./header/header.ts";
import { checkKeywordOrder, checkKeywordsHaveVersion } from "./header/keyword_order.ts";
import { parseKeywordLine } from "./header/keywords.ts";
import { checkMissingResistance } from "./header/missing_resistance.ts";
import { OptionChooser } from "./header/option_chooser.ts";
import { isVersion2, versionOf } from "./header/preamble.ts";
import { type NumberLine, repairedLine } from "./numbers/number_line.ts";
import type { ReadSettings } from "./read_options.ts";
import { type Cell, type Cells, CellSplitter, reportHabits } from "./text/cells.ts";
import { countNumbers, isProseAboveOptions, isProseBelowOptions, mayBeFrequency } from "./text/prose.ts";

/** A file that was parsed to its end. */
export interface ParsedFile {
  readonly points: PointAssembler;
  readonly annotations: Annotations;
}

/** Any character but a blank, or a separator or a quote of a spreadsheet. */
const CONTENT = /[^\s,;"]/;

/** Knows where in the file the parser is, and hands each line to the part that it belongs to. */
export class Sections {
  readonly #comments: Comments;
  readonly #options: OptionChooser;
  readonly #header: Header;
  readonly #splitter: CellSplitter;
  /** Lines of words since the last line of data. They are a footer, unless more data follows. */
  #footer: PlacedComment[] = [];
  #data?: DataSection;
  #sawEnd = false;
  #sawContent = false;

  /** `shareRead` tells how much of the file has been read, from 0 to 1; or 0 if that is not known. */
  constructor(
    readonly settings: ReadSettings,
    readonly diagnostics: Diagnostics,
    readonly shareRead: () => number,
  ) {
    const keepProse = (text: string, place: Place) => this.addComment(text, place);
    this.#comments = new Comments(diagnostics);
    this.#options = new OptionChooser(diagnostics, settings, keepProse);
    this.#header = new Header(diagnostics, settings.decimalMark, keepProse);
    this.#splitter = new CellSplitter(settings.decimalMark);
  }

  /** Whether a line of plain numbers is certain to be data, and so can go straight to `addNumbers`. */
  get expectsData(): boolean {
    return this.#data !== undefined && this.admitsData;
  }

  /** As `expectsData`, except that a line before the data may also be a title. */
  get admitsData(): boolean {
    return !this.#sawEnd && !this.#header.isCollecting && this.settings.decimalMark !== ",";
  }

  /** Whether an option line has been met, or the caller gave one. */
  get hasOptionLine(): boolean {
    return this.#options.firstLine !== undefined || Boolean(this.settings.optionLine);
  }

  /** The version, as far as the file has shown it. */
  get version(): Version | undefined {
    return this.#data && versionOf(this.#data.preamble);
  }

  /** Takes a line of plain numbers. */
  addNumbers(line: NumberLine): void {
    this.#sawContent = true;
    if (this.#footer.length > 0) this.#refuseFooter();
    const data = this.#data ?? this.#beginData({ line: line.line, column: 1 });
    data.add(line);
  }

  addComment(text: string, place: Place): void {
    this.#comments.add(text, place, !this.#sawNumbers);
  }

  /** Takes any cleaned line, without its comment. */
  addContent(content: string, line: number): void {
    const start = content.search(CONTENT);
    this.#checkLeadingCells(content, start, line);
    if (start < 0) return;
    this.#sawContent = true;
    const place = { line, column: start + 1 };
    if (this.#sawEnd) return this.#skipAfterEnd(place);
    if (content[start] === "[") return this.#addKeyword(content, place);
    if (content[start] === "#" && !this.#header.inInformation) return this.#options.add(content, place);
    const belongsToKeyword = this.#header.continueWith(content, place);
    if (!belongsToKeyword) this.#addDataOrProse(content, place);
  }

  finish(end: Place): ParsedFile {
    const { diagnostics } = this;
    if (!this.#sawContent) {
      diagnostics.halt("no-data", end, "The file is empty, or has only comments: it has no data");
    }
    this.#header.finish(end);
    const data = this.#beginData(end);
    checkKeywordsHaveVersion(data.preamble, diagnostics);
    const { doubtfulComma } = data.preamble.options;
    if (doubtfulComma && !this.#splitter.sawDecimalComma) {
      const cause = "This comma may be a decimal mark, or separate two resistances";
      diagnostics.report("ambiguous-comma", doubtfulComma, cause);
    }
    for (const words of this.#footer) this.#keepStrayText(words);

    const points = data.finish(end);
    const { annotations, giveReferences } = this.#comments.resolve(points.layout, points.pointCount);
    const file = { commentsGiveReferences: giveReferences, hasNoise: points.noise !== undefined };
    checkMissingResistance(points.layout, file, diagnostics);
    return { points, annotations };
  }

  get #sawNumbers(): boolean {
    return this.#data !== undefined && this.#data.lines > 0;
  }

  /** Reports an empty row of a spreadsheet, and separators before a keyword or an option line. */
  #checkLeadingCells(content: string, start: number, line: number): void {
    const firstMark = content.search(/\S/);
    if (firstMark === start) return;
    const isEmptyRow = start < 0;
    if (isEmptyRow || "#[".includes(content[start])) {
      const place = { line, column: firstMark + 1 };
      this.diagnostics.report("separator", place, "Empty cells or quotes were passed over");
    }
    if (isEmptyRow) this.diagnostics.countMisplaced({ line, column: 1 });
  }

  #skipAfterEnd(place: Place): void {
    this.diagnostics.report("after-end", place, "What follows [End] was not read");
    this.diagnostics.countFault(place);
  }

  #addKeyword(content: string, place: Place): void {
    const found = parseKeywordLine(content, place.line);
    const marker = this.#header.addKeyword(found, content);
    if (!marker) return;
    if (marker === "Network Data" && this.#sawNumbers) {
      this.diagnostics.halt("keyword-misplaced", place, "Lines of numbers come before this [Network Data]");
    }
    if (marker === "Network Data") this.#beginData(place);
    if (marker === "Noise Data") this.#beginData(place).startNoise(place);
    if (marker === "End") this.#sawEnd = true;

    const argumentStart = found.argument.search(CONTENT);
    if (argumentStart >= 0) {
      const argumentPlace = { line: place.line, column: argumentStart + 1 };
      this.diagnostics.report("text-after-keyword", argumentPlace, `[${marker}] takes no argument`);
    }
    this.addContent(found.argument, place.line);
  }

  #addDataOrProse(content: string, place: Place): void {
    const { sawDecimalComma } = this.#splitter;
    const split = this.#splitter.split(content);
    const { cells } = split;
    this.#checkTokenLengths(cells, place.line);
    const numbers = countNumbers(cells);
    const isProse = this.#data || this.hasOptionLine
      ? isProseBelowOptions(cells, numbers)
      : isProseAboveOptions(cells, numbers);
    const words = { line: place.line, column: place.column, text: content.trim() };

    // A comma in a title or a footer says nothing about the commas in the data.
    if (isProse && !this.#sawNumbers) {
      this.#splitter.sawDecimalComma = false;
      this.#keepStrayText(words);
      return this.diagnostics.countFault(place, content.length);
    }
    if (isProse && !mayBeFrequency(cells[0])) {
      this.#splitter.sawDecimalComma = sawDecimalComma;
      this.#footer.push(words);
      return this.diagnostics.countFault(place, content.length);
    }
    this.#refuseFooter();
    if (numbers > 0) return this.#addRepaired(split, place);
    this.diagnostics.countFault(place, content.length);
    this.#refuseWords(words);
  }

  #checkTokenLengths(cells: readonly Cell[], line: number): void {
    const tooLong = cells.find(({ text }) => text.length > this.settings.limits.tokenBytes);
    if (!tooLong) return;
    this.diagnostics.exceed("tokenBytes", { line, column: tooLong.column }, "The length of this token");
  }

  #addRepaired({ cells, habits }: Cells, place: Place): void {
    const data = this.#beginData(place);
    reportHabits(habits, place.line, this.diagnostics);
    const line = repairedLine(cells, place.line, this.diagnostics);
    if (line.numbers.items.includes(-Infinity)) data.expectMinusInfinity();
    data.add(line);
  }

  #keepStrayText(words: PlacedComment): void {
    const cause = `${quote(words.text)} is not data, and was kept as a comment`;
    this.diagnostics.report("stray-text", words, cause);
    this.addComment(words.text, words);
  }

  #refuseWords(words: PlacedComment): void {
    const cause = `${quote(words.text)} stands among the data, and is neither numbers nor a comment`;
    this.diagnostics.report("bad-number", words, cause);
  }

  /** More data has come, so the words before it were not a footer. */
  #refuseFooter(): void {
    for (const words of this.#footer) this.#refuseWords(words);
    this.#footer = [];
  }

  /** Closes the header, unless that has been done. */
  #beginData(dataPlace: Place): DataSection {
    if (this.#data) return this.#data;
    const { statements } = this.#header;
    const declared = readDeclarations(statements, this.diagnostics);
    this.#header.closed = true;
    if (isVersion2(declared)) checkKeywordOrder(statements, this.#options.firstLine, this.diagnostics);
    const options = this.#options.choose(dataPlace, this.#comments.aboveData);
    const preamble = { options, statements, declared, dataPlace };
    this.#data = new DataSection(preamble, this.settings, this.diagnostics, this.shareRead);
    return this.#data;
  }
}
