import type { Version } from "../../network/types.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import type { Declarations, Statements } from "./declarations.ts";
import type { Keyword } from "./keywords.ts";
import type { ChosenOptions } from "./option_chooser.ts";

/** All that stands above the data. */
export interface Preamble {
  readonly options: ChosenOptions;
  readonly statements: Statements;
  readonly declared: Declarations;
  /** Where the data begins. */
  readonly dataPlace: Place;
}

export function isVersion2({ version }: Declarations): boolean {
  return version === "2.0" || version === "2.1";
}

/** Only version 2 is declared. Of the others, 1.1 is the one that lists several resistances. */
export function versionOf({ declared, options }: Preamble): Version {
  if (declared.version === "2.0" || declared.version === "2.1") return declared.version;
  return options.resistances.length > 1 ? "1.1" : "1.0";
}

/** Reports a keyword if it is missing. `consequence` ends the message. */
export function needKeyword(
  statements: Statements,
  keyword: Keyword,
  place: Place,
  diagnostics: Diagnostics,
  consequence = "",
): void {
  if (statements.has(keyword)) return;
  diagnostics.report("keyword-missing", place, `[${keyword}] is missing${consequence}`);
}
