import { quote } from "../messages/escape.ts";
import type { Version } from "../network/types.ts";
import { type Annotations, Comments } from "./comments/comments.ts";
import type { PlacedComment } from "./comments/placed_comment.ts";
import { DataSection } from "./data/data_section.ts";
import type { PointAssembler } from "./data/point_assembler.ts";
import type { Diagnostics, Place } from "./diagnostics.ts";
import { readDeclarations } from "./header/declarations.ts";
import { Header } from "./header/header.ts";
import { parseKeywordLine } from "./header/keywords.ts";
import { isVersion2, versionOf } from "./header/layout.ts";
import { checkMissingResistance } from "./header/missing_resistance.ts";
import { OptionChooser } from "./header/option_chooser.ts";
import { type NumberLine, repairedLine, valueOf } from "./numbers/number_line.ts";
import type { ReadSettings } from "./read_options.ts";
import { CellSplitter, reportHabits } from "./text/cells.ts";

/** A file that was parsed to its end. */
export interface ParsedFile {
  readonly points: PointAssembler;
  readonly annotations: Annotations;
}

/** Knows where in the file the parser is, and hands each line to the part that it belongs to. */
export class Sections {
  readonly #comments: Comments;
  readonly #options: OptionChooser;
  readonly #header: Header;
  readonly #splitter: CellSplitter;
  /** Lines of words since the last line of data. They are a footer, unless more data follows. */
  #footer: PlacedComment[] = [];
  #data?: DataSection;
  #ended = false;
  #sawContent = false;

  constructor(readonly settings: ReadSettings, readonly diagnostics: Diagnostics, readonly share: () => number) {
    const keepProse = (text: string, place: Place) => this.addComment(text, place);
    this.#comments = new Comments(diagnostics);
    this.#options = new OptionChooser(diagnostics, settings, keepProse);
    this.#header = new Header(diagnostics, settings.decimalMark, keepProse);
    this.#splitter = new CellSplitter(settings.decimalMark);
  }

  /** Whether a line of plain numbers is certain to be data, and so can skip `addContent`. */
  get expectsData(): boolean {
    return this.#data !== undefined && this.admitsData;
  }

  /** As far as the file has shown it. */
  get version(): Version | undefined {
    return this.#data && versionOf(this.#data.preamble);
  }

  /** Whether a line of very many plain numbers would be data, though it be the first. */
  get admitsData(): boolean {
    return !this.#ended && !this.#header.isCollecting && this.settings.decimalMark !== ",";
  }

  addNumbers(line: NumberLine): void {
    this.#sawContent = true;
    if (this.#footer.length > 0) this.#refuseFooter();
    (this.#data ?? this.#beginData({ line: line.line, column: 1 })).add(line);
  }

  addComment(text: string, place: Place): void {
    this.#comments.add(text, place, !this.#data?.lines);
  }

  /** Takes a cleaned line without its comment. */
  addContent(content: string, line: number): void {
    const first = content.search(/[^\s,;"]/), place = { line, column: first + 1 }, separator = content.search(/\S/);
    if (separator !== first && (first < 0 || "#[".includes(content[first]))) {
      this.diagnostics.report("separator", { line, column: separator + 1 }, "Empty cells or quotes were passed over");
    }
    if (first < 0 && separator >= 0) this.diagnostics.countMisplaced({ line, column: 1 });
    if (first < 0) return;
    this.#sawContent = true;
    if (content[first] === "[") return this.#addKeyword(content, place);
    if (this.#ended) return this.#skipAfterEnd(place);
    if (content[first] === "#" && !this.#header.inInformation) return this.#options.add(content, place);
    if (!this.#header.continueWith(content, place)) this.#addCells(content, place);
  }

  #skipAfterEnd(place: Place): void {
    this.diagnostics.report("after-end", place, "What follows [End] was not read");
    this.diagnostics.countFault(place);
  }

  #addKeyword(content: string, place: Place): void {
    if (this.#ended) return this.#skipAfterEnd(place);
    const found = parseKeywordLine(content, place.line), marker = this.#header.addKeyword(found, content);
    if (!marker) return;
    if (marker === "Network Data" && this.#data?.lines) {
      this.diagnostics.halt("keyword-misplaced", place, "Lines of numbers come before this [Network Data]");
    }
    if (marker === "Network Data") this.#beginData(place);
    if (marker === "Noise Data") this.#beginData(place).startNoise(place);
    if (marker === "End") this.#ended = true;
    const rest = found.argument.search(/[^\s,;"]/);
    if (rest >= 0) {
      this.diagnostics.report(
        "text-after-keyword",
        { line: place.line, column: rest + 1 },
        `[${marker}] takes no argument`,
      );
    }
    this.addContent(found.argument, place.line);
  }

  #addCells(content: string, place: Place): void {
    const { sawDecimalComma } = this.#splitter;
    const split = this.#splitter.split(content), { cells } = split, { tokenBytes } = this.settings.limits;
    const long = cells.find(({ text }) => text.length > tokenBytes);
    if (long) {
      this.diagnostics.exceed("tokenBytes", { line: place.line, column: long.column }, "The length of this token");
    }
    const numbers = cells.filter(({ text }) => valueOf(text) !== undefined).length;
    const aboveOptions = !this.#data && this.#options.firstLine === undefined && !this.settings.optionLine;
    // Below the option line, a line that is mostly numbers is data with a typo, and must not pass for a title.
    const isProse = aboveOptions
      ? numbers < 3 || valueOf(cells[0].text) === undefined || 2 * numbers <= cells.length
      : 2 * numbers < cells.length && !/^[+-]?[\d.]{2,}[,\d]/.test(cells[0].text);
    if (isProse && !this.#data?.lines) {
      this.#splitter.sawDecimalComma = false;
      this.#keepStrayText({ ...place, text: content.trim() });
      return this.diagnostics.countFault(place, content.length);
    }
    // A digit in the first word may be a mistyped frequency, and a lost point must not pass for a footer.
    if (isProse && !/\d/.test(cells[0].text) && valueOf(cells[0].text) === undefined) {
      this.#splitter.sawDecimalComma = sawDecimalComma;
      this.#footer.push({ ...place, text: content.trim() });
      return this.diagnostics.countFault(place, content.length);
    }
    this.#refuseFooter();
    if (numbers === 0) {
      this.diagnostics.countFault(place, content.length);
      return this.#refuseWords({ ...place, text: content.trim() });
    }
    const data = this.#beginData(place);
    reportHabits(split, place.line, this.diagnostics);
    const line = repairedLine(cells, place.line, this.diagnostics);
    if (line.numbers.items.includes(-Infinity)) data.expectMinusInfinity();
    data.add(line);
  }

  #keepStrayText(words: PlacedComment): void {
    this.diagnostics.report("stray-text", words, `${quote(words.text)} is not data, and was kept as a comment`);
    this.addComment(words.text, words);
  }

  #refuseWords(words: PlacedComment): void {
    const cause = `${quote(words.text)} stands among the data, and is neither numbers nor a comment`;
    this.diagnostics.report("bad-number", words, cause);
  }

  #refuseFooter(): void {
    for (const words of this.#footer.splice(0)) this.#refuseWords(words);
  }

  #beginData(dataPlace: Place): DataSection {
    if (this.#data) return this.#data;
    const header = this.#header, { statements } = header, declared = readDeclarations(statements, this.diagnostics);
    header.closed = true;
    if (isVersion2(declared)) header.checkOrder(this.#options.firstLine);
    const options = this.#options.choose(dataPlace, this.#comments.aboveData);
    const preamble = { options, statements, declared, dataPlace };
    return this.#data = new DataSection(preamble, this.settings, this.diagnostics, this.share);
  }

  finish(end: Place): ParsedFile {
    const { diagnostics } = this, [firstKeyword] = this.#header.statements;
    if (!this.#sawContent) diagnostics.halt("no-data", end, "The file is empty, or has only comments: it has no data");
    this.#header.finish(end);
    const data = this.#beginData(end), { declared, options } = data.preamble;
    if (firstKeyword && !isVersion2(declared)) {
      const cause = declared.version
        ? "Version 1 is never written in a file"
        : `[${firstKeyword[0]}] stands in a file with no [Version]`;
      diagnostics.report("keyword-in-version-1", firstKeyword[1], cause);
    }
    if (options.doubtfulComma && !this.#splitter.sawDecimalComma) {
      diagnostics.report(
        "ambiguous-comma",
        options.doubtfulComma,
        "This comma may be a decimal mark, or separate two resistances",
      );
    }
    for (const words of this.#footer) this.#keepStrayText(words);
    const points = data.finish(end);
    const pointCount = points.frequencies.list.length + points.damaged;
    const { annotations, giveReferences } = this.#comments.resolve(points.layout, pointCount);
    const hasNoise = points.noise !== undefined;
    checkMissingResistance(points.layout, { commentsGiveReferences: giveReferences, hasNoise }, diagnostics);
    return { points, annotations };
  }
}
