import { quote } from "../messages/escape.ts";
import type { Figure } from "../plot/figure.ts";
import { plotGrid } from "../plot/plot_grid.ts";
import { plotMatrix } from "../plot/plot_matrix.ts";
import { plotNormalization } from "../plot/plot_normalization.ts";
import { plotPolar } from "../plot/plot_polar.ts";
import { plotQuality } from "../plot/plot_quality.ts";
import { plotResponse } from "../plot/plot_response.ts";
import { plotSmith } from "../plot/plot_smith.ts";
import { plotTimeDomain } from "../plot/plot_time_domain.ts";
import { parseShifted } from "../touchstone/numbers/scan_numbers.ts";
import type { Invocation } from "./arguments.ts";
import { loadNetworks } from "./load.ts";
import { printWarning } from "./terminal.ts";
import { UsageError } from "./usage_error.ts";

/** Each figure, and those of the optional flags that it has a use for. */
const KINDS: Record<string, [draw: (source: never, options: never) => Figure, flags: string[]]> = {
  "response": [plotResponse, ["entry", "quantity", "markers", "log"]],
  "normalization": [plotNormalization, ["entry", "quantity", "log"]],
  "matrix": [plotMatrix, ["frequency"]],
  "grid": [plotGrid, ["entry", "quantity", "log"]],
  "smith": [plotSmith, ["entry", "markers"]],
  "polar": [plotPolar, ["entry", "markers"]],
  "time-domain": [plotTimeDomain, ["entry", "quantity"]],
  "quality": [plotQuality, ["log"]],
};

function parseHertz(text: string): number {
  const match = /^(\d+\.?\d*(?:e[+-]?\d+)?|\.\d+)\s*([kmg]?)(?:hz)?$/i.exec(text.trim());
  if (match) return parseShifted(match[1], 3 * ["", "k", "m", "g"].indexOf(match[2].toLowerCase()));
  throw new UsageError(`${quote(text)} is not a frequency; write it as 2.4e9 or 2.4GHz`);
}

export async function run(call: Invocation): Promise<number> {
  const kind = call.text("kind") ?? "response", [draw, usable] = KINDS[kind];
  const idle = Object.values(KINDS).flatMap(([, flags]) => flags).find((flag) =>
    call.has(flag) && !usable.includes(flag)
  );
  if (idle) throw new UsageError(`--${idle} has no meaning for --kind ${kind}`);
  const options = {
    entry: call.list("entry"),
    quantity: call.text("quantity"),
    markers: call.list("markers")?.map(parseHertz),
    frequency: call.has("frequency") ? parseHertz(call.text("frequency")!) : undefined,
    x: call.has("log") ? { type: "log" } : undefined,
    hybridScaling: call.text("hybrid-scaling"),
    title: call.text("title"),
    theme: call.text("theme"),
    onWarning: printWarning,
  };
  const networks = (await Array.fromAsync(loadNetworks(call))).map(({ network }) => network);
  await draw(networks as never, options as never).save(call.text("output")!);
  return 0;
}
