import { tracesOf } from "../analysis/trace.ts";
import { checkOptions, oneOf } from "../display/arguments.ts";
import { printable } from "../display/escape.ts";
import { isWaveKind, requireNetwork } from "../network/network.ts";
import { unitOf } from "../network/scale.ts";
import type { Network } from "../network/types.ts";
import type { Limits } from "../touchstone/limits.ts";
import { requireRoom } from "./memory.ts";
import { type Frame, pl, series } from "./polars.ts";
import { shown } from "./preview.ts";
import { OWN_COLUMNS } from "./rows.ts";
import { toValueColumns } from "./value_columns.ts";

/** Options of `toFrame`. */
export interface FrameOptions {
  /** `"long"`, the default, has a row for each frequency and entry. `"wide"` has one for each frequency, for spreadsheets. */
  readonly layout?: "long" | "wide";
  /** Of these, `frameBytes` counts. */
  readonly limits?: Limits;
}

/**
 * Gives a Network as a frame, with a row for each frequency and matrix entry. Noise data and comments stay behind.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseNetwork, toFrame } from "@kzk/touchstone";
 *
 * const network = parseNetwork("# GHz S RI R 50\n1 0.1 0 0.9 0 0.02 0 0.3 0");
 * assert.deepEqual(toFrame(network).getColumn("entry").toArray(), ["S11", "S12", "S21", "S22"]);
 * assert.equal(toFrame(network, { layout: "wide" }).toRecords()[0].S21_re, 0.9);
 * ```
 */
export function toFrame(network: Network, options: FrameOptions = {}): Frame {
  requireNetwork(network);
  checkOptions(options, ["layout", "limits"]);
  requireRoom(network.values.length / 2, options.limits);
  const layout = oneOf("layout", options.layout ?? "long", ["long", "wide"] as const);
  return shown(layout === "long" ? longFrame(network) : wideFrame(network));
}

function pointColumns({ frequencies }: Network) {
  const repeats = new Int32Array(frequencies.length);
  frequencies.forEach((frequency, k) => repeats[k] = frequency === frequencies[k - 1] ? repeats[k - 1] + 1 : 0);
  return [series("frequency", frequencies), ...(repeats.some(Boolean) ? [series("repeat", repeats)] : [])];
}

function longFrame(network: Network): Frame {
  const { ports, modes, portNames, portImpedances, parameter } = network, traces = tracesOf(network);
  const byIndex = (prefix: string, labels?: readonly string[]) =>
    labels
      ? (["row", "col"] as const).map((side) => series(`${prefix}_${side}`, traces.map((trace) => labels[trace[side]])))
      : [];
  // A column of strings is slow to make, so the labels of one matrix are made once and joined to every point.
  const entries = pl.DataFrame([
    series("entry", traces.map(({ entry }) => entry)),
    series("row", Int32Array.from(traces, ({ row }) => row + 1)),
    series("col", Int32Array.from(traces, ({ col }) => col + 1)),
    series("unit", traces.map((trace) => network.normalized ? "" : unitOf(trace))),
    series("scale", Float64Array.from(traces, ({ scale }) => portImpedances && !isWaveKind(parameter) ? NaN : scale)),
    series("r_row", Float64Array.from(traces, ({ rRow }) => rRow)),
    series("r_col", Float64Array.from(traces, ({ rCol }) => rCol)),
    ...(network.waves ? [series("waves", traces.map(() => network.waves))] : []),
    ...byIndex("mode", modes),
    ...byIndex("name", portNames?.map(printable)),
  ]);
  const frame = pl.DataFrame(pointColumns(network)).join(entries, { how: "cross" })
    .withColumns(
      pl.lit(parameter).alias("parameter"),
      pl.lit(network.normalized).alias("normalized"),
      pl.lit(ports).cast(pl.Int32).alias("ports"),
    )
    .withColumns(
      ...Object.entries({ ...toValueColumns(network.values), ...impedanceColumns(network) }).map(([name, values]) =>
        series(name, values)
      ),
    );
  return frame.select(...OWN_COLUMNS.filter((name) => frame.columns.includes(name)));
}

function impedanceColumns({ ports, values, portImpedances }: Network): Record<string, Float64Array> {
  if (!portImpedances) return {};
  const column = (stride: number, part: number) =>
    new Float64Array(values.length / 2).map((_, k) => {
      const point = Math.floor(k / (ports * ports)), port = Math.floor(k / stride) % ports;
      return portImpedances[2 * (point * ports + port) + part];
    });
  return { r_row: column(ports, 0), r_col: column(1, 0), x_row: column(ports, 1), x_col: column(1, 1) };
}

function wideFrame(network: Network): Frame {
  const values = tracesOf(network).flatMap((trace) =>
    Object.entries(toValueColumns(trace.pairs())).map(([part, column]) => series(`${trace.entry}_${part}`, column))
  );
  return pl.DataFrame([...pointColumns(network), ...values]).withColumns(
    pl.lit(network.normalized).alias("normalized"),
  );
}
