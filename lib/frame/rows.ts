import { rangeError } from "../messages/errors.ts";
import { HYBRID_SCALINGS, isHybrid, isWaveKind } from "../network/parameters.ts";
import { type EntryPlace, scaleOf } from "../network/scale.ts";
import type { HybridScaling } from "../network/types.ts";
import type { Frame } from "./polars.ts";
import { hasValues, numberColumn, optionalNumberColumn } from "./read_columns.ts";
import { readRowKinds, type RowKind } from "./row_kinds.ts";
import { roundingTolerance } from "./single_precision.ts";
import { fromValueColumns } from "./value_columns.ts";

/** What each row of a frame says of itself. The rows may be any subset, in any order, of any number of files. */
export class Rows {
  readonly count: number;
  /** The value of each row, as re, im pairs. */
  readonly pairs: Float64Array;
  /** The distinct sets of labels. */
  readonly kinds: readonly RowKind[];
  /** For each row, the position of its labels in `kinds`. */
  readonly kindOf: Uint32Array;
  readonly rRow: Float64Array;
  readonly rCol: Float64Array;
  readonly xRow?: Float64Array;
  readonly #scales?: Float64Array;
  readonly #scaleTolerance: number;

  /** Copies the columns out of Polars, each one once. */
  constructor(frame: Frame) {
    this.count = frame.height;
    this.pairs = fromValueColumns(frame);
    const { kinds, kindOf } = readRowKinds(frame);
    this.kinds = kinds;
    this.kindOf = kindOf;
    this.rRow = numberColumn(frame, "r_row");
    this.rCol = numberColumn(frame, "r_col");
    // Without x_row, complex references would pass for real ones, so x_col alone is refused.
    this.xRow = hasValues(frame, "x_col") ? numberColumn(frame, "x_row") : optionalNumberColumn(frame, "x_row");
    // S and T have one form only, so their scale says nothing.
    const needsScales = kinds.some(({ parameter }) => !isWaveKind(parameter));
    this.#scales = needsScales ? optionalNumberColumn(frame, "scale") : undefined;
    this.#scaleTolerance = roundingTolerance(frame, ["scale", "r_row", "r_col"]);
  }

  kind(k: number): RowKind {
    return this.kinds[this.kindOf[k]];
  }

  place(k: number): EntryPlace {
    const { parameter, row, col } = this.kind(k);
    return { parameter, row, col, rRow: this.rRow[k], rCol: this.rCol[k] };
  }

  hasSolverImpedances(k: number): boolean {
    return this.xRow !== undefined && !Number.isNaN(this.xRow[k]);
  }

  /** The row's factor to its un-normalized value. An edit to it or to the references is refused, not ignored. */
  scale(k: number): number {
    const place = this.place(k);
    const { parameter, row, col, rRow, rCol } = place;
    if (isWaveKind(parameter)) return 1;
    if (this.hasSolverImpedances(k)) return NaN;

    const given = this.#givenScale(k);
    // A and D of a chain matrix depend on the reference of a port that their row does not name.
    const isChainRatio = parameter === "ABCD" && row === col;
    if (given === undefined) {
      const dependsOnConvention = isHybrid(parameter) && this.kind(k).normalized && row !== col && rRow !== rCol;
      if (!isChainRatio && !dependsOnConvention) return scaleOf(place, "diagonal");
      throw rangeError(
        "missing-column",
        `The frame has no column scale, which these ${parameter} values need; keep it when you select columns`,
      );
    }
    if (isChainRatio) return given;
    const scaling = this.scalingOf(k);
    if (scaling) return scaleOf(place, scaling);
    throw rangeError(
      "stale-column",
      `The column scale disagrees with r_row and r_col in row ${k + 1}, as after an edit; ` +
        "drop scale, or use renormalize to change references",
    );
  }

  /** The first convention that gives the row's scale. */
  scalingOf(k: number): HybridScaling | undefined {
    const place = this.place(k);
    const given = this.#givenScale(k);
    if (given === undefined) return HYBRID_SCALINGS[0];
    return HYBRID_SCALINGS.find((scaling) => Math.abs(scaleOf(place, scaling) - given) <= this.#scaleTolerance * given);
  }

  #givenScale(k: number): number | undefined {
    const scale = this.#scales?.[k];
    return Number.isNaN(scale) ? undefined : scale;
  }
}
