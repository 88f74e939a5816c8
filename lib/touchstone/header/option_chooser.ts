import { quote } from "../../messages/escape.ts";
import { option, phrase } from "../../messages/phrase.ts";
import type { PlacedComment } from "../comments/placed_comment.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import type { ReadSettings } from "../read_options.ts";
import { CellSplitter, type Habit, reportHabits } from "../text/cells.ts";
import {
  DEFAULT_OPTIONS,
  type OptionFields,
  type OptionLine,
  optionLineIn,
  parseOptionLine,
  suppliedOptions,
} from "./option_line.ts";

/** A line that starts with `#`. */
interface Candidate extends Place {
  /** What follows the `#`. */
  readonly text: string;
  readonly habits: readonly Habit[];
  readonly reading: OptionLine;
}

/** The option line that counts, and where it stood. */
export interface ChosenOptions extends OptionFields, Place {
  /** A resistance such as `50,75`, which only decimal commas in the data can show to be one number. */
  readonly doubtfulComma?: Place;
  /** Where R stands with no number. Only the rest of the file can show whether it needs one. */
  readonly bareRColumn?: number;
}

const isBare = ({ reading }: Candidate): boolean => reading.tokens === 0;
const parses = ({ reading }: Candidate): boolean => reading.parses;
const lacksOnlyResistance = ({ reading }: Candidate): boolean => reading.bareRColumn !== undefined;
/** At least half of its words belong on an option line. */
const isMistyped = ({ reading }: Candidate): boolean => !reading.parses && 2 * reading.recognized >= reading.tokens;

/** Finds the option line among the lines that start with `#`, some of which may be prose. */
export class OptionChooser {
  /** The number of the first line above the data that reads as an option line. */
  firstLine?: number;
  readonly #candidates: Candidate[] = [];
  readonly #supplied?: OptionFields;
  #chosen?: ChosenOptions;
  /** The number of the first `#` line that is prose. */
  #firstProseLine?: number;

  constructor(
    readonly diagnostics: Diagnostics,
    readonly settings: Pick<ReadSettings, "optionLine" | "decimalMark">,
    readonly keepProse: (text: string, place: Place) => void,
  ) {
    this.#supplied = suppliedOptions(settings.optionLine);
  }

  /** Takes a line that has its `#` at `place`. */
  add(content: string, place: Place): void {
    const { line, column } = place;
    const { cells, habits } = new CellSplitter(this.settings.decimalMark).split(content.replace("#", " "));
    const text = content.slice(column).trim();
    const candidate = { line, column, text, habits, reading: parseOptionLine(cells) };
    const isProse = !parses(candidate) && !lacksOnlyResistance(candidate);
    if (isProse) this.#firstProseLine ??= line;
    if (this.#chosen || this.#candidates.length > 0) this.diagnostics.countFault(place, content.length);
    if (this.#chosen) return this.#passOver(candidate, this.#chosen);
    if (!isProse) this.firstLine ??= line;
    this.#candidates.push(candidate);
  }

  /** Decides, when the data begins at `dataPlace`. `comments` are those above it. */
  choose(dataPlace: Place, comments: readonly PlacedComment[]): ChosenOptions {
    const best = this.#bestCandidate();
    const chosen = best ? this.#accept(best, comments) : this.#fallBack(dataPlace, comments);
    for (const candidate of this.#candidates) {
      if (candidate !== best) this.#passOver(candidate, chosen);
    }
    this.#chosen = chosen;
    return chosen;
  }

  #bestCandidate(): Candidate | undefined {
    const candidates = this.#candidates;
    const sound = candidates.find((candidate) => parses(candidate) && !isBare(candidate));
    if (sound || this.#supplied) return sound;
    // A faulty option line must not lose to a bare #, whose defaults would misread every number.
    const faulty = candidates.find(lacksOnlyResistance) ?? candidates.find(isMistyped);
    return faulty ?? candidates.find(isBare) ?? candidates.at(0);
  }

  /** The options of a file that has no option line. */
  #fallBack(dataPlace: Place, comments: readonly PlacedComment[]): ChosenOptions {
    if (this.#supplied) {
      const cause = `The option line ${quote(spell(this.#supplied))} came from the caller`;
      this.diagnostics.report("supplied-option-line", dataPlace, cause);
      return { ...this.#supplied, ...dataPlace };
    }
    const cause = "No option line comes before the data, so its unit and format are unknown";
    this.diagnostics.report("missing-option-line", dataPlace, cause + suggestComment(comments));
    return { ...DEFAULT_OPTIONS, ...dataPlace };
  }

  #accept(candidate: Candidate, comments: readonly PlacedComment[]): ChosenOptions {
    const { reading, line, column } = candidate;
    this.#reportFaults(candidate);
    if (isBare(candidate) && this.#hasProseAbove(line)) {
      const cause = `This bare # among prose was taken as the option line, which means ${quote(spell(reading))}`;
      this.diagnostics.report("default-options", candidate, cause + suggestComment(comments));
    } else if (this.#supplied && spell(this.#supplied) !== spell(reading)) {
      const cause = phrase`The file has an option line of its own, so ${option("optionLine")} was not used`;
      this.diagnostics.report("extra-option-line", candidate, cause);
    }
    const { frequencyUnit, parameter, format, resistances, statesResistance, bareRColumn } = reading;
    const doubtfulComma = this.#findDoubtfulComma(candidate);
    return {
      frequencyUnit,
      parameter,
      format,
      resistances,
      statesResistance,
      bareRColumn,
      doubtfulComma,
      line,
      column,
    };
  }

  #reportFaults(candidate: Candidate): void {
    const { habits, reading, line } = candidate;
    reportHabits(habits.filter(({ code }) => code !== "empty-cell"), line, this.diagnostics);
    for (const { code, column, cause } of reading.faults) {
      // An R with no number is judged at the end of the file.
      if (code === "bad-option" && lacksOnlyResistance(candidate)) continue;
      this.diagnostics.report(code, { line, column }, cause);
    }
  }

  #findDoubtfulComma({ habits, reading, line }: Candidate): Place | undefined {
    const comma = habits.find(({ code }) => code === "decimal-comma");
    if (!comma || this.settings.decimalMark || reading.resistances.every(Number.isInteger)) return undefined;
    return { line, column: comma.column };
  }

  #hasProseAbove(line: number): boolean {
    return this.#firstProseLine !== undefined && this.#firstProseLine < line;
  }

  /** Reports a `#` line that is not the option line. */
  #passOver(candidate: Candidate, chosen: ChosenOptions): void {
    const { reading, text } = candidate;
    const isAbove = candidate.line < chosen.line;
    // A bare # among prose is an empty line of that prose, which has its own report.
    const isAmongProse = isAbove ? this.#hasProseAbove(chosen.line) : this.#firstProseLine !== undefined;
    if (isBare(candidate) && isAmongProse) return;

    if (!reading.parses) this.keepProse(text, candidate);
    if (!reading.parses && isAbove) {
      const cause = `${quote("# " + text)} is no option line, and was kept as a comment`;
      return this.diagnostics.report("stray-text", candidate, cause);
    }
    // A # line after the option line is skipped, whatever it says.
    const differs = reading.parses && !isBare(candidate) && spell(reading) !== spell(chosen);
    const subject = differs ? "This different # line" : "This # line";
    const cause = `${subject} was skipped; the option line that counts is ${quote(spell(chosen))}`;
    this.diagnostics.report("extra-option-line", candidate, cause);
  }
}

/** An option line in its standard form. */
function spell({ frequencyUnit, parameter, format, resistances }: OptionFields): string {
  return `# ${frequencyUnit} ${parameter} ${format} R ${resistances.join(" ")}`;
}

/** The end of a message that points to a comment which looks like the option line; empty if there is none. */
function suggestComment(comments: readonly PlacedComment[]): string {
  for (const { text, line } of comments) {
    const optionLine = optionLineIn(text);
    if (optionLine) return `; the comment on line ${line} may be meant as ${quote(optionLine)}`;
  }
  return "";
}
