import { allEqual } from "../../matrix/statistics.ts";
import { plural } from "../../messages/format.ts";
import { option, phrase } from "../../messages/phrase.ts";
import type { Mode } from "../../network/modes.ts";
import { isHybrid } from "../../network/parameters.ts";
import type { Version } from "../../network/types.ts";
import type { Diagnostics } from "../diagnostics.ts";
import type { ReadSettings } from "../read_options.ts";
import { type MatrixFormat, portsInName } from "../vocabulary.ts";
import type { Keyword } from "./keywords.ts";
import { resolveModes } from "./mode_layout.ts";
import { isVersion2, needKeyword, type Preamble, versionOf } from "./preamble.ts";
import { resolveReferences } from "./references.ts";

/** What the numbers of a file mean. */
export interface Layout extends Preamble {
  readonly version: Version;
  readonly ports: number;
  readonly matrix: MatrixFormat;
  /** Whether it is a two-port that lists N21 before N12. */
  readonly columnFirst: boolean;
  /** Whether the rules under "Lines in version 1" in docs/format.md apply. */
  readonly fixedLines: boolean;
  /** The references of the single-ended ports. */
  readonly references: readonly number[];
  readonly modes?: readonly Mode[];
  readonly valuesNormalized: boolean;
  /** Whether the caller said how the values are stored, with the option `storedAs`. */
  readonly storageGiven: boolean;
  /** Whether Rn is normalized; `undefined` where the file does not say. */
  readonly noiseNormalized?: boolean;
}

/** Settles the meaning of the data, once the number of ports is known. */
export function resolveLayout(
  preamble: Preamble,
  ports: number,
  settings: ReadSettings,
  diagnostics: Diagnostics,
): Layout {
  const { options, statements, declared, dataPlace } = preamble;
  checkPortCount(preamble, ports, settings, diagnostics);
  if (isVersion2(declared)) checkKeywordsPresent(preamble, ports, diagnostics);
  const listedReferences = resolveReferences(preamble, ports, diagnostics);
  const { modes, references } = resolveModes(preamble, listedReferences, settings, diagnostics);

  const byVersion = isNormalizedByVersion(preamble);
  const byCaller = settings.storedAs && settings.storedAs === "normalized";
  const valuesNormalized = byCaller ?? byVersion;
  if (valuesNormalized === undefined && options.parameter !== "S") {
    const cause = `With keywords but no [Version], these ${options.parameter} values may be normalized or not`;
    diagnostics.report("ambiguous-normalization", options, cause);
  }

  const matrix = declared.matrix ?? "full";
  const layout = {
    options,
    statements,
    declared,
    dataPlace,
    version: versionOf(preamble),
    ports,
    matrix,
    columnFirst: ports === 2 && matrix === "full" && declared.order !== "12_21",
    fixedLines: statements.size === 0,
    references,
    modes,
    valuesNormalized: valuesNormalized ?? false,
    storageGiven: byCaller !== undefined,
    noiseNormalized: byVersion ?? byCaller,
  };
  if (isHybrid(options.parameter)) checkHybrid(layout, settings, diagnostics);
  else checkModeScaling(layout, listedReferences, diagnostics);
  return layout;
}

/** Version 1 normalizes, and version 2 does not. Keywords with no [Version] could be either. */
function isNormalizedByVersion({ declared, statements }: Preamble): boolean | undefined {
  if (declared.version === undefined && statements.size > 0) return undefined;
  return !isVersion2(declared);
}

function checkPortCount(preamble: Preamble, ports: number, settings: ReadSettings, diagnostics: Diagnostics): void {
  const statement = preamble.statements.get("Number of Ports");
  const place = statement ?? preamble.dataPlace;
  if (ports > settings.limits.ports) {
    diagnostics.exceed("ports", place, statement ? `[Number of Ports] ${ports}` : plural(ports, "port"));
  }
  if (settings.ports === ports) return;
  if (settings.ports !== undefined) {
    const cause = phrase`[Number of Ports] is ${ports}, but ${option("ports")} is ${settings.ports}`;
    return diagnostics.report("port-count-conflict", place, cause);
  }
  const namedPorts = portsInName(settings.name);
  if (namedPorts !== undefined && namedPorts !== ports) {
    const cause = `The name suggests ${plural(namedPorts, "port")}, but the content has ${ports}`;
    diagnostics.report("extension", place, cause);
  }
}

function checkKeywordsPresent({ statements, dataPlace }: Preamble, ports: number, diagnostics: Diagnostics): void {
  const need = (keyword: Keyword, consequence?: string) =>
    needKeyword(statements, keyword, dataPlace, diagnostics, consequence);
  need("Number of Ports", `, so ${ports} was taken from the data`);
  const order = statements.get("Two-Port Data Order");
  if (ports === 2) {
    need("Two-Port Data Order", ", so 21_12, the order of version 1, was assumed");
  } else if (order) {
    diagnostics.report("keyword-not-allowed", order, "[Two-Port Data Order] is for two-ports only");
  }
  need("Number of Frequencies");
  need("Network Data");
}

/** Reports the worst of the doubts that H and G parameters can raise. */
function checkHybrid(layout: Layout, settings: ReadSettings, diagnostics: Diagnostics): void {
  const { options, statements, ports } = layout;
  const { parameter } = options;
  if (ports !== 2 || layout.modes || statements.has("Mixed-Mode Order")) {
    const found = ports === 2 ? "is mixed-mode" : `has ${plural(ports, "port")}`;
    const cause = `${parameter} parameters need two single-ended ports, and this file ${found}`;
    return diagnostics.report("hybrid-ports", options, cause);
  }
  if (layout.matrix !== "full") {
    const cause = `A triangle makes ${parameter}12 equal to ${parameter}21, ` +
      "but in a reciprocal network they are opposite";
    return diagnostics.report("hybrid-triangle", statements.get("Matrix Format")!, cause);
  }
  if (layout.valuesNormalized && !allEqual(layout.references) && !settings.hybridScaling) {
    const cause = `Tools disagree on how ${parameter} is normalized to unequal references; ` +
      "only the diagonal was scaled";
    diagnostics.report("hybrid-scaling", options, cause);
  }
}

/** Warns of mixed-mode Y or Z in a file that does not list the references that it is normalized to. */
function checkModeScaling(layout: Layout, listedReferences: readonly number[], diagnostics: Diagnostics): void {
  const { parameter } = layout.options;
  const isScaled = layout.valuesNormalized && parameter !== "S";
  if (!layout.modes || !isScaled || layout.storageGiven || !allEqual(listedReferences)) return;
  const cause = `Version 1 has no rule for mixed-mode ${parameter}; it was taken as normalized to 2R and R/2`;
  diagnostics.report("mode-scaling", layout.options, cause);
}
