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
import type { Preamble } from "./preamble.ts";

/** What the rows of a file's matrix are. */
interface ModeLayout {
  /** Absent from single-ended data. */
  readonly modes?: readonly Mode[];
  /** The references of the single-ended ports. */
  readonly references: readonly number[];
}

const MODES_OPTION = option("modes");

const spell = (modes: readonly Mode[]): string => modes.map(formatMode).join(" ");

/** Takes the modes from [Mixed-Mode Order], or from the caller. `references` are as the file lists them. */
export function resolveModes(
  { statements, declared, dataPlace }: Preamble,
  references: readonly number[],
  settings: ReadSettings,
  diagnostics: Diagnostics,
): ModeLayout {
  const given = settings.modes && parseModes(settings.modes);
  const keywordPlace = statements.get("Mixed-Mode Order");
  if (!keywordPlace) {
    return given ? useGivenModes(given, references, dataPlace, diagnostics) : { references };
  }
  // A descriptor that could not be read has been reported already.
  if (!declared.modes) return { references };

  const fault = findModeFault(declared.modes, references.length);
  if (fault) {
    diagnostics.report("bad-modes", keywordPlace, `In [Mixed-Mode Order], ${fault}`);
    return { references };
  }
  const inFile = spell(declared.modes);
  if (given && spell(given) !== inFile) {
    const cause = phrase`[Mixed-Mode Order] is ${inFile}, but ${MODES_OPTION} is ${spell(given)}`;
    diagnostics.report("modes-conflict", keywordPlace, cause);
  }
  return checkPairs(declared.modes, references, keywordPlace, diagnostics);
}

function useGivenModes(
  modes: readonly Mode[],
  references: readonly number[],
  place: Place,
  diagnostics: Diagnostics,
): ModeLayout {
  if (modes.length !== references.length) {
    const ports = plural(references.length, "port");
    const descriptors = plural(modes.length, "descriptor");
    const cause = phrase`The file has ${ports}, but ${MODES_OPTION} has ${descriptors}`;
    diagnostics.report("modes-conflict", place, cause);
    return { references };
  }
  // A file that cannot name its modes may still list their references, as in R 100 100 25 25.
  return checkPairs(modes, referencesBehind(modes, references) ?? references, place, diagnostics);
}

/** The two ports of a pair must have the same reference. */
function checkPairs(
  modes: readonly Mode[],
  references: readonly number[],
  place: Place,
  diagnostics: Diagnostics,
): ModeLayout {
  const unequal = findUnequalPair(modes, references);
  if (unequal) {
    const cause = `The two ports of ${formatMode(unequal)} have different references`;
    diagnostics.report("mode-references", place, cause);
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
