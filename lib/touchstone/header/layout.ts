import { plural } from "../../messages/format.ts";
import { option, phrase } from "../../messages/phrase.ts";
import type { Mode } from "../../network/modes.ts";
import { allEqual, isHybrid } from "../../network/network.ts";
import type { Version } from "../../network/types.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import type { ReadSettings } from "../read_options.ts";
import { type MatrixFormat, portsInName } from "../vocabulary.ts";
import type { Declarations, Statements } from "./declarations.ts";
import type { Keyword } from "./keywords.ts";
import { resolveModes } from "./mode_layout.ts";
import type { ChosenOptions } from "./option_chooser.ts";

/** All that stands above the data. */
export interface Preamble {
  readonly options: ChosenOptions;
  readonly statements: Statements;
  readonly declared: Declarations;
  readonly dataPlace: Place;
}

/** What the numbers of a file mean. */
export interface Layout extends Preamble {
  readonly version: Version;
  readonly ports: number;
  readonly matrix: MatrixFormat;
  /** A two-port that lists N21 before N12 (rules D5 and B7). */
  readonly columnFirst: boolean;
  /** Whether the rules for lines of version 1 apply (D3 to D8). */
  readonly fixedLines: boolean;
  /** Those of the single-ended ports. */
  readonly references: readonly number[];
  readonly modes?: readonly Mode[];
  readonly valuesNormalized: boolean;
  /** Whether the caller said so, with the option `storedAs`. */
  readonly storageGiven: boolean;
  /** `undefined` where the file does not say. */
  readonly noiseNormalized?: boolean;
}

export const isVersion2 = ({ version }: Declarations): boolean => version === "2.0" || version === "2.1";

/** Rules V1 and V2. */
export function versionOf({ declared, options }: Preamble): Version {
  return isVersion2(declared) ? declared.version as Version : options.resistances.length > 1 ? "1.1" : "1.0";
}

/** Reports a keyword that is missing. `consequence` ends the message. */
export function needKeyword(
  statements: Statements,
  keyword: Keyword,
  place: Place,
  diagnostics: Diagnostics,
  consequence = "",
): void {
  if (!statements.has(keyword)) diagnostics.report("keyword-missing", place, `[${keyword}] is missing${consequence}`);
}

/** Settles the meaning of the data, once the number of ports is known. */
export function resolveLayout(
  preamble: Preamble,
  ports: number,
  settings: ReadSettings,
  diagnostics: Diagnostics,
): Layout {
  const { options, statements, declared, dataPlace } = preamble, { parameter } = options;
  const at = (keyword: Keyword): Place => statements.get(keyword) ?? dataPlace;
  checkPortCount(preamble, ports, settings, diagnostics);
  const version2 = isVersion2(declared), matrix = declared.matrix ?? "full";
  if (version2) checkKeywordsPresent(preamble, ports, diagnostics);
  const listed = resolveReferences(preamble, ports, diagnostics);
  const { modes, references } = resolveModes(preamble, listed, settings, diagnostics);

  // Keywords without [Version] leave it open which version's rule of normalization the writer followed.
  const versionKnown = declared.version !== undefined || statements.size === 0;
  const stored = settings.storedAs ? settings.storedAs === "normalized" : versionKnown ? !version2 : undefined;
  if (stored === undefined && parameter !== "S") {
    const cause = `With keywords but no [Version], these ${parameter} values may be normalized or not`;
    diagnostics.report("ambiguous-normalization", options, cause);
  }
  if (isHybrid(parameter) && (ports !== 2 || modes || statements.has("Mixed-Mode Order"))) {
    const found = ports === 2 ? "is mixed-mode" : `has ${plural(ports, "port")}`;
    diagnostics.report(
      "hybrid-ports",
      options,
      `${parameter} parameters need two single-ended ports, and this file ${found}`,
    );
  } else if (isHybrid(parameter) && matrix !== "full") {
    const cause =
      `A triangle makes ${parameter}12 equal to ${parameter}21, but in a reciprocal network they are opposite`;
    diagnostics.report("hybrid-triangle", at("Matrix Format"), cause);
  } else if (isHybrid(parameter) && stored && !allEqual(references) && !settings.hybridScaling) {
    const cause =
      `Tools disagree on how ${parameter} is normalized to unequal references; only the diagonal was scaled`;
    diagnostics.report("hybrid-scaling", options, cause);
  } else if (modes && stored && parameter !== "S" && allEqual(listed) && !settings.storedAs) {
    const cause = `Version 1 has no rule for mixed-mode ${parameter}; it was taken as normalized to 2R and R/2`;
    diagnostics.report("mode-scaling", options, cause);
  }
  return {
    ...preamble,
    version: versionOf(preamble),
    ports,
    matrix,
    columnFirst: ports === 2 && matrix === "full" && declared.order !== "12_21",
    fixedLines: statements.size === 0,
    references,
    modes,
    valuesNormalized: stored === true,
    storageGiven: settings.storedAs !== undefined,
    noiseNormalized: versionKnown ? !version2 : stored,
  };
}

function checkPortCount(preamble: Preamble, ports: number, settings: ReadSettings, diagnostics: Diagnostics): void {
  const statement = preamble.statements.get("Number of Ports"), place = statement ?? preamble.dataPlace;
  if (ports > settings.limits.ports) {
    diagnostics.exceed("ports", place, statement ? `[Number of Ports] ${ports}` : plural(ports, "port"));
  }
  const named = portsInName(settings.name);
  if (settings.ports !== undefined && settings.ports !== ports) {
    diagnostics.report(
      "port-count-conflict",
      place,
      phrase`[Number of Ports] is ${ports}, but ${option("ports")} is ${settings.ports}`,
    );
  } else if (settings.ports === undefined && named !== undefined && named !== ports) {
    diagnostics.report("extension", place, `The name suggests ${plural(named, "port")}, but the content has ${ports}`);
  }
}

function checkKeywordsPresent({ statements, dataPlace }: Preamble, ports: number, diagnostics: Diagnostics): void {
  const need = (keyword: Keyword, consequence?: string) =>
    needKeyword(statements, keyword, dataPlace, diagnostics, consequence);
  const order = statements.get("Two-Port Data Order");
  need("Number of Ports", `, so ${ports} was taken from the data`);
  if (ports === 2) need("Two-Port Data Order", ", so 21_12, the order of version 1, was assumed");
  else if (order) diagnostics.report("keyword-not-allowed", order, "[Two-Port Data Order] is for two-ports only");
  need("Number of Frequencies");
  need("Network Data");
}

function resolveReferences({ options, statements, declared }: Preamble, ports: number, diagnostics: Diagnostics) {
  const { resistances } = options, listed = declared.references;
  const miscount = (place: Place, what: string, count: number) =>
    diagnostics.report(
      "reference-count",
      place,
      `${what} gives ${plural(count, "resistance")} for ${plural(ports, "port")}`,
    );
  if (resistances.length > 1 && resistances.length !== ports) miscount(options, "The option line", resistances.length);
  if (resistances.length > 1 && isVersion2(declared)) {
    const use = listed ? "[Reference] was used" : "the list was used";
    diagnostics.report("reference-list-in-version-2", options, `A version 2 option line takes one resistance; ${use}`);
  }
  if (listed && listed.length !== ports) {
    const place = statements.get("Reference")!;
    // The other ports take either this one value or the option line's R. If the two are the same, there is no doubt.
    const confirmed = listed.length === 1 && options.statesResistance && resistances.every((r) => r === listed[0]);
    if (confirmed) {
      const cause = `[Reference] gives only the option line's ${listed[0]} Ω, which was used for all ${ports} ports`;
      diagnostics.report("single-reference", place, cause);
    } else miscount(place, "[Reference]", listed.length);
  }
  return [listed, resistances].find((list) => list?.length === ports) ?? new Array<number>(ports).fill(resistances[0]);
}
