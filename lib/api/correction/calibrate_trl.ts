import type { Calibration } from "../../correction/calibration/calibration.ts";
import { requireKeys } from "../../correction/calibration/standards.ts";
import type { SwitchTerms } from "../../correction/calibration/switch_terms.ts";
import { type LineStandard, solveTrl } from "../../correction/calibration/trl/trl.ts";
import type { Source } from "../../frame/polars.ts";
import { checkOptions, optionalOneOf, showValue } from "../../messages/arguments.ts";
import { rangeError, typeError } from "../../messages/errors.ts";
import type { ComputeOptions } from "../../network/convert.ts";
import { isSource } from "../sources.ts";
import { readStandard, readSwitchTerms } from "./read_standards.ts";

/** A line of a TRL calibration. */
export interface TrlLine {
  /** Its raw two-port sweep. */
  readonly source: Source;
  /** Its length less that of the thru, in metres. */
  readonly length: number;
}

/** The raw two-port sweeps of a TRL calibration. */
export interface TrlStandards {
  /** Its middle becomes the reference plane. */
  readonly thru: Source;
  /** The same short or open on both ports. Its value need not be known. */
  readonly reflect: Source;
  /** One or more, in any order, with the cross-section of the thru. */
  readonly lines: readonly TrlLine[];
}

/** The options of {@linkcode calibrateTrl}. */
export interface TrlOptions extends ComputeOptions {
  /** What the reflect is at DC. The default is `"short"`. The wrong kind negates corrected S11 and S22. */
  readonly reflectKind?: "short" | "open";
  /** A rough ε_eff of the lines. It checks their lengths, and counts the turns of a long waveguide. */
  readonly permittivity?: number;
  /** `{ forward, reverse }`, or a two-port with the forward term in S21 and the reverse term in S12. */
  readonly switchTerms?: SwitchTerms<Source>;
}

/**
 * Calibrates two ports from a thru, a reflect and one or more lines (TRL and multiline TRL).
 *
 * The reference plane is at the middle of the thru. Results refer to the line's own impedance, whatever reference
 * they are labelled with. It warns if there are no switch terms, and of bands where no pair of lines is 20° to 160°
 * apart.
 *
 * @param standards The raw sweeps, all on the same frequencies.
 * @param options `reflectKind`, a rough `permittivity`, and `switchTerms`.
 * @returns A Calibration for `correct`, `errorTerms` and `lineParameters`.
 * @throws {RangeError} If the sweeps differ, a file is given twice, a length does not fit its line, or a standard is
 * not what it is given as.
 * @example A line of 10 mm delays by 90° at 5 GHz, so its permittivity is 2.25
 * ```ts
 * import assert from "node:assert/strict";
 * import { calibrateTrl, createNetwork, lineParameters } from "@kzk/touchstone";
 *
 * const twoPort = (values: number[]) => createNetwork({ parameter: "S", frequencies: [5e9], values });
 * const thru = twoPort([0, 0, 1, 0, 1, 0, 0, 0]);
 * const reflect = twoPort([-1, 0, 0, 0, 0, 0, -1, 0]);
 * const line = twoPort([0, 0, 0, -1, 0, -1, 0, 0]);
 * const switchTerms = twoPort([0, 0, 0, 0, 0, 0, 0, 0]);
 *
 * const calibration = calibrateTrl({ thru, reflect, lines: [{ source: line, length: 10e-3 }] }, { switchTerms });
 * const permittivity = lineParameters(calibration).getColumn("permittivity").get(0);
 * assert.ok(Math.abs(permittivity - 2.25) < 0.01);
 * ```
 */
export function calibrateTrl(standards: TrlStandards, options: TrlOptions = {}): Calibration {
  requireKeys("the standards", standards, ["thru", "reflect", "lines"]);
  checkOptions(options, ["reflectKind", "permittivity", "switchTerms"]);
  const reflectKind = optionalOneOf("reflectKind", options.reflectKind, ["short", "open"]) ?? "short";
  requirePermittivity(options.permittivity);
  const sweeps = {
    thru: readStandard("thru", standards.thru, options),
    reflect: readStandard("reflect", standards.reflect, options),
    lines: readLines(standards.lines, options),
    switchTerms: readSwitchTerms(options.switchTerms, options),
  };
  return solveTrl(sweeps, { ...options, reflectKind });
}

function requirePermittivity(permittivity: number | undefined): void {
  if (permittivity === undefined || (Number.isFinite(permittivity) && permittivity > 0)) return;
  throw rangeError(
    "invalid-argument",
    `The option permittivity must be a number above 0, but is ${showValue(permittivity)}`,
    { option: "permittivity" },
  );
}

function readLines(lines: readonly TrlLine[], options: ComputeOptions): LineStandard[] {
  if (!Array.isArray(lines) || lines.length === 0) {
    throw typeError(
      "invalid-argument",
      `Give lines as a list of one or more { source, length }; got ${showValue(lines)}`,
    );
  }
  return lines.map((line, index) => readLine(`lines[${index}]`, line, options));
}

function readLine(key: string, line: TrlLine, options: ComputeOptions): LineStandard {
  if (isSource(line)) throw typeError("invalid-argument", `The standard ${key} has no length; give { source, length }`);
  requireKeys(key, line, ["source", "length"]);
  const standard = readStandard(key, line.source, options);
  if (Number.isFinite(line.length) && line.length !== 0) return { ...standard, length: line.length };
  throw rangeError(
    "wrong-length",
    `The length of ${standard.name} is ${
      showValue(line.length)
    }; give its length beyond the thru, as a number of metres`,
  );
}
