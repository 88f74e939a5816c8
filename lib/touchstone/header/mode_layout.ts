import { plural } from "../../messages/format.ts";
import { option, phrase } from "../../messages/phrase.ts";
import {
  findModeFault,
  findUnequalPair,
  formatMode,
  type Mode,
  parseModes,
  portsOf,
  REFERENCE_RATIO,
} from "../../network/modes.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import type { ReadSettings } from "../read_options.ts";
import type { Preamble } from "./layout.ts";

/** What the rows of a file's matrix are. */
export interface ModeLayout {
  /** Absent from single-ended data. */
  readonly modes?: readonly Mode[];
  /** Those of the single-ended ports. */
  readonly references: readonly number[];
}

const spell = (modes: readonly Mode[]): string => modes.map(formatMode).join(" ");

/** Takes the modes from [Mixed-Mode Order], or from the caller. `references` are as the file lists them. */
export function resolveModes(
  { statements, declared, dataPlace }: Preamble,
  references: readonly number[],
  settings: ReadSettings,
  diagnostics: Diagnostics,
): ModeLayout {
  const given = settings.modes && parseModes(settings.modes);
  const keyword = statements.get("Mixed-Mode Order");
  if (keyword) {
    if (!declared.modes) return { references };
    const fault = findModeFault(declared.modes, references.length);
    if (fault) {
      diagnostics.report("bad-modes", keyword, `In [Mixed-Mode Order], ${fault}`);
      return { references };
    }
    if (given && spell(given) !== spell(declared.modes)) {
      const cause = phrase`[Mixed-Mode Order] is ${spell(declared.modes)}, but ${option("modes")} is ${spell(given)}`;
      diagnostics.report("modes-conflict", keyword, cause);
    }
    return checkPairs(declared.modes, references, keyword, diagnostics);
  }
  if (!given) return { references };
  if (given.length !== references.length) {
    const ports = plural(references.length, "port");
    const cause = phrase`The file has ${ports}, but ${option("modes")} has ${plural(given.length, "descriptor")}`;
    diagnostics.report("modes-conflict", dataPlace, cause);
    return { references };
  }
  // A file that cannot name its modes may still list their references, as in R 100 100 25 25.
  return checkPairs(given, referencesBehind(given, references) ?? references, dataPlace, diagnostics);
}

/** Rule X9. */
function checkPairs(
  modes: readonly Mode[],
  references: readonly number[],
  place: Place,
  diagnostics: Diagnostics,
): ModeLayout {
  const unequal = findUnequalPair(modes, references);
  if (unequal) {
    diagnostics.report("mode-references", place, `The two ports of ${formatMode(unequal)} have different references`);
  }
  return { modes, references };
}

/** The references of the single-ended ports, if `listed` has 2R and R/2 for the two modes of every pair. */
function referencesBehind(modes: readonly Mode[], listed: readonly number[]): number[] | undefined {
  const references: number[] = [];
  for (const [row, mode] of modes.entries()) {
    const ohms = listed[row] / REFERENCE_RATIO[mode.kind];
    for (const port of portsOf(mode)) {
      references[port - 1] ??= ohms;
      if (references[port - 1] !== ohms) return undefined;
    }
  }
  return references;
}
