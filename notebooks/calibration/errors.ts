// How far each result is from the true device.
import { difference, type Network, pl, plotTable } from "../../mod.ts";

/** Draws, for each method, the largest |ΔS| of the four entries at each frequency. */
export function plotErrors(results: Record<string, Network>, truth: Network, title: string): object {
  const tables = Object.entries(results).map(([method, result]) =>
    difference(result, truth)
      .groupBy("frequency")
      .agg(pl.col("error").max())
      .sort("frequency")
      .withColumns(pl.lit(method).alias("method"))
  );
  const y = { type: "log", label: "Largest |ΔS|" } as const;
  return plotTable(pl.concat(tables), { columns: "error", colorBy: "method", y, title });
}
