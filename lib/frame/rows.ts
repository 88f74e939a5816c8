import { oneOf } from "../display/arguments.ts";
import { isHybrid, isWaveKind } from "../network/network.ts";
import { type EntryPlace, scaleOf } from "../network/scale.ts";
import { HYBRID_SCALINGS, type HybridScaling, type Parameter, PARAMETERS } from "../network/types.ts";
import { checkLabels } from "./labels.ts";
import { parseNormalized, unclearNormalized } from "./normalized_flag.ts";
import type { Frame } from "./polars.ts";
import { hasValues, labelColumn, numberColumn, optionalNumberColumn } from "./read_columns.ts";
import { roundingTolerance } from "./single_precision.ts";
import { fromValueColumns } from "./value_columns.ts";

/** Every column of the long layout that this module makes. Any other was added by the user. */
export const OWN_COLUMNS: readonly string[] = [
  ...["frequency", "entry", "parameter", "row", "col", "re", "im", "mag", "db", "deg", "unit", "normalized", "scale"],
  ...["r_row", "r_col", "ports", "x_row", "x_col", "waves", "mode_row", "mode_col", "name_row", "name_col"],
  ...["repeat", "file"],
];

/** What each row of a frame says of itself, in any order and any subset. */
export class Rows {
  readonly pairs: Float64Array;
  /** From 1, as in the frame. */
  readonly row: Float64Array;
  readonly col: Float64Array;
  readonly rRow: Float64Array;
  readonly rCol: Float64Array;
  readonly xRow?: Float64Array;
  readonly parameter: (row: number) => Parameter;
  readonly #normalized?: (row: number) => { cell: unknown; flag?: boolean };
  readonly #scale?: Float64Array;
  readonly #scaleTolerance: number;

  constructor(readonly frame: Frame) {
    this.pairs = fromValueColumns(frame);
    this.parameter = labelColumn(frame, "parameter", (value) => oneOf("The column parameter", value, PARAMETERS));
    [this.row, this.col] = ["row", "col"].map((name) => {
      const positions = numberColumn(frame, name), bad = positions.findIndex((k) => !(Number.isInteger(k) && k >= 1));
      if (bad < 0) return positions;
      throw new RangeError(`The column ${name} counts from 1, but holds ${positions[bad]}`);
    });
    [this.rRow, this.rCol] = ["r_row", "r_col"].map((name) => numberColumn(frame, name));
    checkLabels(frame);
    // Without x_row, complex references would pass for real ones, so x_col alone is refused.
    this.xRow = hasValues(frame, "x_col") ? numberColumn(frame, "x_row") : optionalNumberColumn(frame, "x_row");
    this.#scale = optionalNumberColumn(frame, "scale");
    this.#scaleTolerance = roundingTolerance(frame, ["scale", "r_row", "r_col"]);
    if (frame.columns.includes("normalized")) {
      this.#normalized = labelColumn(frame, "normalized", (cell) => ({ cell, flag: parseNormalized(cell) }));
    }
  }

  get count(): number {
    return this.row.length;
  }

  place(k: number): EntryPlace {
    return {
      parameter: this.parameter(k),
      row: this.row[k] - 1,
      col: this.col[k] - 1,
      rRow: this.rRow[k],
      rCol: this.rCol[k],
    };
  }

  normalized(k: number): boolean {
    if (isWaveKind(this.parameter(k))) return false;
    if (!this.#normalized) {
      throw new RangeError(
        "The frame has no column normalized, so its values may be in either form; keep it when you select columns",
      );
    }
    const { cell, flag } = this.#normalized(k);
    if (flag === undefined) throw unclearNormalized(cell);
    return flag;
  }

  hasSolverImpedances(k: number): boolean {
    return this.xRow !== undefined && !Number.isNaN(this.xRow[k]);
  }

  /** The row's factor to its un-normalized value. An edit to it or to the references is refused, not ignored. */
  scale(k: number): number {
    const place = this.place(k), given = this.#scale?.[k], { parameter, row, col, rRow, rCol } = place;
    if (isWaveKind(parameter)) return 1;
    // A and D of a chain matrix depend on the reference of a port that their row does not name.
    const isChainRatio = parameter === "ABCD" && row === col;
    if (given === undefined) {
      const inDoubt = isHybrid(parameter) && this.normalized(k) && row !== col && rRow !== rCol;
      if (!isChainRatio && !inDoubt) return scaleOf(place, "diagonal");
      throw new RangeError(
        `The frame has no column scale, which these ${parameter} values need; keep it when you select columns`,
      );
    }
    if (isChainRatio || this.hasSolverImpedances(k)) return given;
    const scaling = this.scalingOf(k);
    if (scaling) return scaleOf(place, scaling);
    throw new RangeError(
      `The column scale disagrees with r_row and r_col in row ${
        k + 1
      }, as after an edit; drop scale, or use renormalize to change references`,
    );
  }

  /** The first convention that gives the row's scale. */
  scalingOf(k: number): HybridScaling | undefined {
    const place = this.place(k), given = this.#scale?.[k];
    return HYBRID_SCALINGS.find((scaling) =>
      given === undefined || Math.abs(scaleOf(place, scaling) - given) <= this.#scaleTolerance * given
    );
  }
}
