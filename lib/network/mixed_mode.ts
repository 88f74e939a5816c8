import { indices } from "../matrix/indices.ts";
import { checkOptions } from "../messages/arguments.ts";
import { rangeError, typeError } from "../messages/errors.ts";
import { warnOfPairedEnds } from "./check_pairs.ts";
import { type ComputeOptions, scattering } from "./convert.ts";
import {
  findModeFault,
  findUnequalPair,
  formatMode,
  type Mode,
  modeNames,
  modeReferences,
  parseModes,
  portsOf,
  REFERENCE_RATIO,
  singleEndedNames,
} from "./modes.ts";
import { withoutModeComments } from "./mode_comments.ts";
import { derive, formatOhms, needsTwoPorts, portImpedanceError, portIndices } from "./network.ts";
import { dropNoise } from "./noise.ts";
import { denormalize } from "./normalize.ts";
import type { Network } from "./types.ts";

/** The weights of a pair's plus and minus port in each mode (rule X11). That of waves lacks its factor 1/√2. */
const WAVES = { D: [1, -1], C: [1, 1], S: [1] };
const VOLTAGES = { D: [1, -1], C: [0.5, 0.5], S: [1] };
const CURRENTS = { D: [0.5, -0.5], C: [1, 1], S: [1] };

/** One row of a sparse real matrix. `halved` rows have a further factor 1/√2, so that two make exactly 1/2. */
interface Row {
  readonly terms: [index: number, weight: number][];
  halved: boolean;
}

/**
 * Gives differential and common modes, in the order all D, all C, then the ports in no pair: Sₘₘ = W S Wᵀ (rule X12).
 * Each pair is `[plus, minus]`. A differential mode refers to 2R ohms and a common mode to R/2.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { readNetwork, toMixedMode } from "@kzk/touchstone/core";
 *
 * const pair = toMixedMode(await readNetwork("fixtures/coupled_pair.s4p"), [[1, 3], [2, 4]]);
 * assert.deepEqual(pair.references, [100, 100, 25, 25]);
 * ```
 */
export function toMixedMode(
  network: Network,
  pairs: readonly (readonly number[])[],
  options: ComputeOptions = {},
): Network {
  const source = transformable(network, "form mixed modes", options);
  if (source.modes) {
    throw rangeError(
      "mode-mismatch",
      "Cannot form mixed modes: the network is mixed-mode already; call toSingleEnded first",
    );
  }
  if (!Array.isArray(pairs) || !pairs.every((pair) => Array.isArray(pair) && pair.length === 2)) {
    throw typeError("invalid-argument", "Pairs must be a list of [plus, minus] ports, such as [[1, 3], [2, 4]]");
  }
  const paired = portIndices(source, pairs.flat());
  const modes: Mode[] = [
    ...(["D", "C"] as const).flatMap((kind) => pairs.map(([plus, minus]) => ({ kind, plus, minus }))),
    ...indices(source.ports).filter((port) => !paired.includes(port)).map((port) => ({
      kind: "S" as const,
      plus: port + 1,
    })),
  ];
  const unequal = findUnequalPair(modes, source.references);
  if (unequal) {
    const ohms = formatOhms(portsOf(unequal).map((port) => source.references[port - 1]));
    throw rangeError(
      "reference-mismatch",
      `Cannot pair ports ${unequal.plus} and ${unequal.minus}: their references differ (${ohms}); renormalize first`,
    );
  }
  const mixed = derive(source, {
    values: congruence(
      source,
      modeRows(modes, source.parameter === "S" ? WAVES : source.parameter === "Z" ? VOLTAGES : CURRENTS),
    ),
    modes: modes.map(formatMode),
    references: modeReferences(modes, source.references),
    portNames: source.portNames && modeNames(modes, source.portNames),
    noise: dropNoise([source], "toMixedMode", options),
  });
  warnOfPairedEnds(source, mixed, options);
  return mixed;
}

/**
 * Undoes `toMixedMode`: S = Wᵀ Sₘₘ W (rule X12). A single-ended network keeps its ports.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { readNetwork, toMixedMode, toSingleEnded } from "@kzk/touchstone/core";
 *
 * const pair = toMixedMode(await readNetwork("fixtures/coupled_pair.s4p"), [[1, 3], [2, 4]]);
 * assert.deepEqual(toSingleEnded(pair).references, [50, 50, 50, 50]);
 * ```
 */
export function toSingleEnded(network: Network, options: ComputeOptions = {}): Network {
  if (!network?.modes) return denormalize(network);
  const what = "convert to single-ended", source = transformable(network, what, options);
  const references = singleEndedReferences(source, what), modes = parseModes(network.modes);
  const weights = source.parameter === "S" ? WAVES : source.parameter === "Z" ? CURRENTS : VOLTAGES;
  const transposed = modes.map((): Row => ({ terms: [], halved: false }));
  modeRows(modes, weights).forEach(({ terms, halved }, mode) => {
    for (const [port, weight] of terms) {
      transposed[port].terms.push([mode, weight]);
      transposed[port].halved = halved;
    }
  });
  return derive(source, {
    values: congruence(source, transposed),
    modes: undefined,
    comments: withoutModeComments(source.comments, source.ports),
    references,
    portNames: source.portNames && singleEndedNames(modes, source.portNames),
    noise: dropNoise([source], "toSingleEnded", options),
  });
}

/** The references of the ports behind a whole set of modes. `what` completes "Cannot …". */
export function singleEndedReferences(network: Network, what: string): number[] {
  const modes = parseModes(network.modes!), fault = findModeFault(modes, network.ports), references: number[] = [];
  if (fault) throw rangeError("mode-mismatch", `Cannot ${what}: it needs every mode of every port, and ${fault}`);
  modes.forEach((mode, index) => {
    const ohms = network.references[index] / REFERENCE_RATIO[mode.kind];
    for (const port of portsOf(mode)) {
      if ((references[port - 1] ??= ohms) === ohms) continue;
      throw rangeError(
        "reference-mismatch",
        `Cannot ${what}: the two modes of ${
          formatMode(mode)
        } must refer to 2R and R/2; renormalize to one resistance first`,
      );
    }
  });
  return references;
}

/** Un-normalized S, Y or Z: the kinds that have a mixed-mode form (rule X1). */
function transformable(network: Network, what: string, options: ComputeOptions): Network {
  const source = denormalize(network);
  checkOptions(options, []);
  if (source.portImpedances) throw portImpedanceError(what);
  return needsTwoPorts(source.parameter) ? scattering(source, options) : source;
}

function modeRows(modes: readonly Mode[], weights: typeof WAVES): Row[] {
  return modes.map((mode) => ({
    terms: portsOf(mode).map((port, side) => [port - 1, weights[mode.kind][side]]),
    halved: weights === WAVES && mode.kind !== "S",
  }));
}

/** T M Tᵀ at every point. */
function congruence({ values, ports }: Network, rows: readonly Row[]): Float64Array {
  const result = new Float64Array(values.length), size = 2 * ports * ports;
  const factors = [1, Math.SQRT1_2, 0.5];
  for (let base = 0; base < values.length; base += size) {
    for (let row = 0, out = base; row < ports; row++) {
      for (let col = 0; col < ports; col++, out += 2) {
        const factor = factors[+rows[row].halved + +rows[col].halved];
        for (const left of rows[row].terms) {
          for (const right of rows[col].terms) {
            const weight = factor * left[1] * right[1], from = base + 2 * (left[0] * ports + right[0]);
            result[out] += weight * values[from];
            result[out + 1] += weight * values[from + 1];
          }
        }
      }
    }
  }
  return result;
}
