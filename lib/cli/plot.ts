import { type Dataset, datasetOf } from "../analysis/dataset.ts";
import { quote } from "../messages/escape.ts";
import { plural } from "../messages/format.ts";
import { inCommand } from "../messages/phrase.ts";
import { createFigure } from "../notebook/figure.ts";
import { withAdvice } from "../plot/advice.ts";
import type { Chart } from "../plot/chart.ts";
import { gridChart } from "../plot/charts/grid.ts";
import { matrixChart } from "../plot/charts/matrix.ts";
import { normalizationChart } from "../plot/charts/normalization.ts";
import { polarChart } from "../plot/charts/polar.ts";
import { qualityChart } from "../plot/charts/quality.ts";
import { responseChart } from "../plot/charts/response.ts";
import { smithChart } from "../plot/charts/smith.ts";
import { timeDomainChart } from "../plot/charts/time_domain.ts";
import type { FigureOptions } from "../plot/figure_options.ts";
import { withDistinctNames } from "../plot/files.ts";
import { withLimitedEntries } from "../plot/limit_views.ts";
import { parseShifted } from "../touchstone/numbers/scan_numbers.ts";
import type { Invocation } from "./arguments.ts";
import { SUCCESS } from "./exit_status.ts";
import { loadNetworks } from "./load.ts";
import { limitsOfMaskFlag } from "./mask_flag.ts";
import { printWarning } from "./terminal.ts";
import { UsageError } from "./usage_error.ts";

/** One value of `--kind`. */
interface Kind {
  /** It checks the values of its own options. */
  build(datasets: readonly Dataset[], options: FigureOptions): Chart;
  /** The flags that it takes, of those that only some kinds take. */
  readonly flags: readonly string[];
}

const KINDS: Record<string, Kind> = {
  "response": {
    build: (datasets, options) => responseChart(datasets, withLimitedEntries(datasets, options)),
    flags: ["entry", "quantity", "markers", "log", "mask"],
  },
  "normalization": { build: normalizationChart, flags: ["entry", "quantity", "log"] },
  "matrix": { build: matrixChart, flags: ["frequency"] },
  "grid": { build: gridChart, flags: ["entry", "quantity", "log"] },
  "smith": { build: smithChart, flags: ["entry", "markers"] },
  "polar": { build: polarChart, flags: ["entry", "markers"] },
  "time-domain": { build: timeDomainChart, flags: ["entry", "quantity", "mode"] },
  "quality": { build: qualityChart, flags: ["log"] },
};

/** A number, and then perhaps a prefix and "Hz". */
const FREQUENCY = /^(\d+\.?\d*(?:e[+-]?\d+)?|\.\d+)\s*([kmg]?)(?:hz)?$/i;
const PREFIX_EXPONENTS: Record<string, number> = { "": 0, k: 3, m: 6, g: 9 };

/** Runs `touchstone plot`, which draws the files in one figure. */
export async function run(call: Invocation): Promise<number> {
  const kind = call.text("kind") ?? "response";
  refuseUnusedFlags(call, kind);
  const options = { ...optionsOf(call), limitLines: await limitsOfMaskFlag(call) };
  const loaded = await Array.fromAsync(loadNetworks(call));
  const datasets = withDistinctNames(loaded.map(({ network }) => datasetOf(network, network.origin?.name)));
  const chart = withAdvice(KINDS[kind].build(datasets, options), inCommand);
  if (options.limitLines) warnOfUndrawnLimits(chart, options.limitLines.length);
  await createFigure(chart, options).save(call.text("output")!);
  return SUCCESS;
}

function warnOfUndrawnLimits(chart: Chart, given: number): void {
  const drawn = chart.body.flatMap((part) => part.kind === "lines" ? part.limitLines ?? [] : []).length;
  if (drawn >= given) return;
  const message = `The figure shows ${drawn} of the mask's ${plural(given, "limit")}. ` +
    "Choose the others with --entry and --quantity.";
  printWarning({ code: "limit-not-drawn", message });
}

function refuseUnusedFlags(call: Invocation, kind: string): void {
  const allFlags = Object.values(KINDS).flatMap(({ flags }) => flags);
  const unused = allFlags.find((flag) => call.has(flag) && !KINDS[kind].flags.includes(flag));
  if (unused) throw new UsageError(`--${unused} has no meaning for --kind ${kind}`);
}

function optionsOf(call: Invocation) {
  const frequency = call.text("frequency");
  return {
    entry: call.list("entry"),
    quantity: call.text("quantity"),
    mode: call.text("mode"),
    markers: call.list("markers")?.map(parseHertz),
    frequency: frequency === undefined ? undefined : parseHertz(frequency),
    x: call.has("log") ? { type: "log" as const } : undefined,
    hybridScaling: call.text("hybrid-scaling"),
    title: call.text("title"),
    theme: call.text<"light" | "dark">("theme"),
    onWarning: printWarning,
  };
}

function parseHertz(text: string): number {
  const match = FREQUENCY.exec(text.trim());
  if (!match) throw new UsageError(`${quote(text)} is not a frequency; write it as 2.4e9 or 2.4GHz`);
  const [, digits, prefix] = match;
  return parseShifted(digits, PREFIX_EXPONENTS[prefix.toLowerCase()]);
}
