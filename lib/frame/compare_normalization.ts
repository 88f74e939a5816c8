import { checkOptions, optionalOneOf } from "../display/arguments.ts";
import { type ComputeOptions, convert, reporting } from "../network/convert.ts";
import { isNetwork, isWaveKind } from "../network/network.ts";
import { chosenScaling, type NormalizeOptions } from "../network/normalize.ts";
import { type Parameter, PARAMETERS } from "../network/types.ts";
import { mapFiles } from "./adapter.ts";
import { type Frame, pl, type Source } from "./polars.ts";
import { rescale } from "./rescale.ts";
import { Rows } from "./rows.ts";
import { toFrame } from "./to_frame.ts";
import { asNetwork } from "./to_network.ts";
import { VALUE_COLUMNS } from "./value_columns.ts";

/** Options of `compareNormalization`, `explainNormalization` and the figures that show both forms. */
export interface ComparisonOptions extends NormalizeOptions, ComputeOptions {
  /** The kind of matrix. By default the source's own, or Z if that is S or T; a figure takes Y where Z does not exist. */
  readonly parameter?: Parameter;
}

/** The kind whose two forms are to be compared. */
export function comparedKind(own: Parameter, options: ComparisonOptions): Parameter {
  const parameter = optionalOneOf("parameter", options.parameter, PARAMETERS) ?? (isWaveKind(own) ? "Z" : own);
  if (!isWaveKind(parameter)) return parameter;
  throw new RangeError(`${parameter} has one form only, so there is nothing to compare; choose Z, Y, H, G or ABCD`);
}

/**
 * Gives both forms in one table: `normalized_re` × `scale` = `unnormalized_re`, in `unit`, and likewise `_im`, `_mag`,
 * `_db` and `_deg`. For Z, `scale` is √(rᵢrⱼ) ohms.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { compareNormalization, parseTouchstone } from "@kzk/touchstone";
 *
 * const [row] = compareNormalization(parseTouchstone("# MHz Z RI R 50\n1 1.5 0")).toRecords();
 * assert.deepEqual([row.normalized_re, row.scale, row.unnormalized_re, row.unit], [1.5, 50, 75, "Ω"]);
 * ```
 */
export function compareNormalization(source: Source, options: ComparisonOptions = {}): Frame {
  checkOptions(options, ["parameter", "hybridScaling"]);
  return mapFiles(source, options, (part, own) => {
    const kind = isNetwork(part) ? part.parameter : part.height > 0 ? new Rows(part.head(1)).parameter(0) : "S";
    const parameter = comparedKind(kind, own);
    const frame = parameter !== kind
      ? toFrame(convert(asNetwork(part), parameter, reporting(own)))
      : isNetwork(part)
      ? toFrame(part)
      : part;
    const normalized = rescale(frame, true, chosenScaling(own)), plain = rescale(frame, false);
    const present = (names: readonly string[]) => names.filter((name) => plain.columns.includes(name));
    const values = (form: Frame, prefix: string) =>
      present(VALUE_COLUMNS).map((name) => form.getColumn(name).alias(`${prefix}_${name}`));
    const copied = (names: readonly string[]) => present(names).map((name) => plain.getColumn(name));
    return pl.DataFrame([
      ...copied(["frequency", "repeat", "entry", "row", "col"]),
      ...values(normalized, "normalized"),
      normalized.getColumn("scale"),
      ...values(plain, "unnormalized"),
      ...copied(["unit", "r_row", "r_col"]),
    ]);
  });
}
