import { isHybrid, isWaveKind, portImpedanceError } from "../network/network.ts";
import { scaleOf, unitOf } from "../network/scale.ts";
import type { HybridScaling } from "../network/types.ts";
import { ownFrame } from "./own_frame.ts";
import { type Frame, pl, series, type Source } from "./polars.ts";
import { shown } from "./preview.ts";
import { Rows } from "./rows.ts";
import { toValueColumns } from "./value_columns.ts";

const UNITS = ["", "Ω", "S"];

/** Brings each row of a frame to one form, through its own scale, so that no row needs any other. */
export function rescale(source: Source, toNormalized: boolean, scaling?: HybridScaling): Frame {
  const frame = ownFrame(source);
  const rows = new Rows(frame), { pairs, count } = rows;
  const scales = new Float64Array(count), flags = new Uint8Array(count), units = new Uint8Array(count);
  let changed = false;
  for (let k = 0; k < count; k++) {
    const place = rows.place(k),
      was = rows.normalized(k),
      old = rows.scale(k),
      becomes = toNormalized && !isWaveKind(place.parameter);
    if (becomes && rows.hasSolverImpedances(k)) throw portImpedanceError("normalize");
    const keepsScale = !isHybrid(place.parameter) || rows.hasSolverImpedances(k) || (was && becomes && !scaling);
    const scale = scales[k] = keepsScale ? old : scaleOf(place, becomes && scaling || "diagonal");
    flags[k] = +becomes;
    units[k] = becomes ? 0 : UNITS.indexOf(unitOf(place));
    if (was === becomes && (!was || scale === old)) continue;
    changed = true;
    for (let p = 2 * k; p < 2 * k + 2; p++) pairs[p] = (was ? pairs[p] * old : pairs[p]) / (becomes ? scale : 1);
  }
  if (!changed) return shown(frame.clone());
  const values = Object.entries(toValueColumns(pairs)).filter(([name]) => frame.columns.includes(name));
  const unit = pl.col("unit");
  return shown(
    frame.withColumns(
      ...values.map(([name, column]) => series(name, column)),
      series("scale", scales),
      series("normalized", flags),
      series("unit", units),
    )
      .withColumns(
        pl.col("normalized").cast(pl.Bool),
        pl.when(unit.eq(1)).then(pl.lit(UNITS[1])).when(unit.eq(2)).then(pl.lit(UNITS[2])).otherwise(pl.lit(UNITS[0]))
          .alias("unit"),
      ),
  );
}
