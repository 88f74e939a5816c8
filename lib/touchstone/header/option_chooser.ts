import { quote } from "../../messages/escape.ts";
import { option, phrase } from "../../messages/phrase.ts";
import type { PlacedComment } from "../comments/placed_comment.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import { type Cells, CellSplitter, reportHabits } from "../text/cells.ts";
import {
  DEFAULT_OPTIONS,
  type OptionFields,
  type OptionLine,
  optionLineIn,
  parseOptionLine,
  suppliedOptions,
} from "./option_line.ts";

interface Candidate extends Place {
  readonly text: string;
  readonly cells: Cells;
  readonly reading: OptionLine;
}

/** The option line that counts, and where it stood. */
export interface ChosenOptions extends OptionFields, Place {
  /** A resistance such as `50,75`, which only decimal commas in the data can show to be one number. */
  readonly doubtfulComma?: Place;
  /** Where R stands with no number. Only the rest of the file can show whether it needs one. */
  readonly bareRColumn?: number;
}

const describe = ({ frequencyUnit, parameter, format, resistances }: OptionFields): string =>
  `# ${frequencyUnit} ${parameter} ${format} R ${resistances.join(" ")}`;

/** The end of a message that points to a comment which looks like the option line; empty if there is none. */
function offerComment(comments: readonly PlacedComment[]): string {
  for (const { text, line } of comments) {
    const optionLine = optionLineIn(text);
    if (optionLine) return `; the comment on line ${line} may be meant as ${quote(optionLine)}`;
  }
  return "";
}

/** Finds the option line among the lines that start with `#`, some of which may be prose. */
export class OptionChooser {
  #candidates: Candidate[] = [];
  #chosen?: ChosenOptions;
  /** The line of the first `#` line that is prose. */
  #firstProse?: number;
  readonly #supplied?: OptionFields;

  constructor(
    readonly diagnostics: Diagnostics,
    readonly settings: { readonly optionLine?: string; readonly decimalMark?: "." | "," },
    readonly keepProse: (text: string, place: Place) => void,
  ) {
    this.#supplied = suppliedOptions(settings.optionLine);
  }

  /** The line of the first `#` line so far that reads as an option line. */
  get firstLine(): number | undefined {
    return this.#candidates.find(({ reading }) => reading.parses || reading.bareRColumn !== undefined)?.line;
  }

  add(content: string, place: Place): void {
    const cells = new CellSplitter(this.settings.decimalMark).split(content.replace("#", " "));
    const candidate = {
      ...place,
      text: content.slice(place.column).trim(),
      cells,
      reading: parseOptionLine(cells.cells),
    };
    const { parses, bareRColumn } = candidate.reading;
    if (!parses && bareRColumn === undefined) this.#firstProse ??= place.line;
    if (this.#chosen || this.#candidates.length > 0) this.diagnostics.countFault(place, content.length);
    if (this.#chosen) this.#passOver(candidate, this.#chosen);
    else this.#candidates.push(candidate);
  }

  /** Decides, when the data begins at `dataPlace`. `comments` are those above it. */
  choose(dataPlace: Place, comments: readonly PlacedComment[]): ChosenOptions {
    const candidates = this.#candidates, parsing = candidates.filter(({ reading }) => reading.parses);
    // A mistyped option line must not lose to a bare #, whose defaults would misread every number.
    const mistyped = candidates.find(({ reading: { parses, recognized, tokens } }) =>
      !parses && 2 * recognized >= tokens
    );
    const lacksResistance = candidates.find(({ reading }) => reading.bareRColumn !== undefined);
    const own = parsing.find(({ reading }) => reading.tokens > 0) ??
      (this.#supplied ? undefined : lacksResistance ?? mistyped ?? parsing[0] ?? candidates[0]);
    const chosen = own ? this.#accept(own) : { ...this.#supplied ?? DEFAULT_OPTIONS, ...dataPlace };
    if (!own && this.#supplied) {
      this.diagnostics.report(
        "supplied-option-line",
        dataPlace,
        `The option line ${quote(describe(chosen))} came from the caller`,
      );
    } else if (!own) {
      const cause = "No option line comes before the data, so its unit and format are unknown";
      this.diagnostics.report("missing-option-line", dataPlace, cause + offerComment(comments));
    } else if (own.reading.tokens === 0 && this.#hasProseAbove(own.line)) {
      const cause = `This bare # among prose was taken as the option line, which means ${quote(describe(chosen))}`;
      this.diagnostics.report("default-options", own, cause + offerComment(comments));
    } else if (this.#supplied && describe(this.#supplied) !== describe(chosen)) {
      this.diagnostics.report(
        "extra-option-line",
        own,
        phrase`The file has an option line of its own, so ${option("optionLine")} was not used`,
      );
    }
    for (const candidate of candidates) if (candidate !== own) this.#passOver(candidate, chosen);
    return this.#chosen = chosen;
  }

  #accept({ cells, reading, line, column }: Candidate): ChosenOptions {
    reportHabits(
      { ...cells, habits: cells.habits.filter(({ code }) => code !== "empty-cell") },
      line,
      this.diagnostics,
    );
    for (const fault of reading.faults) {
      if (fault.code === "bad-option" && reading.bareRColumn !== undefined) continue;
      this.diagnostics.report(fault.code, { line, column: fault.column }, fault.cause);
    }
    const comma = cells.habits.find(({ code }) => code === "decimal-comma");
    const doubtful = comma && !this.settings.decimalMark && !reading.resistances.every(Number.isInteger);
    return { ...reading, line, column, doubtfulComma: doubtful ? { line, column: comma.column } : undefined };
  }

  #hasProseAbove(line: number): boolean {
    return this.#firstProse !== undefined && this.#firstProse < line;
  }

  #passOver(candidate: Candidate, chosen: ChosenOptions): void {
    const { reading, text } = candidate;
    // A bare # among prose is an empty line of that prose, which has its own report.
    const isAmongProse = candidate.line < chosen.line
      ? this.#hasProseAbove(chosen.line)
      : this.#firstProse !== undefined;
    if (reading.tokens === 0 && isAmongProse) return;
    if (!reading.parses) this.keepProse(text, candidate);
    // Rule O13: a # line after the option line is skipped, whatever it says.
    if (!reading.parses && candidate.line < chosen.line) {
      return this.diagnostics.report(
        "stray-text",
        candidate,
        `${quote(`# ${text}`)} is no option line, and was kept as a comment`,
      );
    }
    const differs = reading.parses && reading.tokens > 0 && describe(reading) !== describe(chosen);
    const cause = `This ${differs ? "different " : ""}# line was skipped; the option line that counts is ${
      quote(describe(chosen))
    }`;
    this.diagnostics.report("extra-option-line", candidate, cause);
  }
}
