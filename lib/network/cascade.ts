import { indices } from "../matrix/indices.ts";
import { checkOptions } from "../messages/arguments.ts";
import { cascadeNoise } from "./cascade_noise.ts";
import { isPlainObject } from "./checks.ts";
import { asKindOf, scattering } from "./convert.ts";
import { join } from "./join.ts";
import { haveSameModes } from "./modes.ts";
import { derive, isNetwork } from "./network.ts";
import { dropNoise } from "./noise.ts";
import { type ChainOptions, type Sides, sidesOf } from "./sides.ts";
import { requireSameSweep } from "./sweep.ts";
import type { Network } from "./types.ts";

/** Options of `cascade`. */
export interface CascadeOptions extends ChainOptions {
  /** In kelvin, of the passive stages that have no noise data. Without it 290 K is taken, with a warning. */
  readonly temperature?: number;
}

/** Splits `a, b, …, options?`. Only a plain object counts as options; anything else stays among the sources. */
export function splitOptions<T>(items: readonly unknown[]): [T[], CascadeOptions] {
  const last = items.at(-1);
  const isOptions = isPlainObject(last) && !isNetwork(last);
  if (!isOptions) return [items as T[], {}];
  return [items.slice(0, -1) as T[], last as CascadeOptions];
}

/**
 * Connects Networks in a chain, the output of each to the input of the next. Options may follow the Networks.
 * The main module's `cascade` has the full text.
 */
export function cascade(first: Network, ...rest: Network[] | [...Network[], CascadeOptions]): Network {
  const [others, options] = splitOptions<Network>(rest);
  checkOptions(options, ["portOrder", "temperature"]);
  const stages = [first, ...others].map((stage) => scattering(stage, options));
  const load = endsInLoad(stages) ? stages.at(-1) : undefined;
  const links = load ? stages.slice(0, -1) : stages;
  const sides = sidesOf(links, "cascade", options);
  for (const stage of stages) {
    requireSameSweep(first, stage, "cascade");
  }

  const chain = joinInChain(links, sides, options);
  if (load) {
    dropNoise(stages, "cascade", options);
    const [_chainInput, chainOutput] = sides[0];
    const loadSide = { network: load, joined: indices(load.ports) };
    return asKindOf(first, join({ network: chain, joined: chainOutput }, loadSide, options), options);
  }
  const noise = stages.length === 1 ? first.noise : cascadeNoise(stages, options);
  return asKindOf(first, derive(chain, { noise }), options);
}

/** Whether the last stage is an n-port, and all before it are 2n-ports. */
function endsInLoad(stages: readonly Network[]): boolean {
  const links = stages.slice(0, -1);
  const last = stages[stages.length - 1];
  return links.length > 0 && links.every(({ ports }) => ports === 2 * last.ports);
}

/** Joins S networks of one size. The chain keeps the port order of its first stage. */
function joinInChain(stages: readonly Network[], sides: readonly Sides[], options: ChainOptions): Network {
  const [chainInput, chainOutput] = sides[0];
  let chain = stages[0];
  for (let position = 1; position < stages.length; position++) {
    const [input, output] = sides[position];
    const outputPlaces = ascending(output).map((index) => chainOutput[output.indexOf(index)]);
    const left = { network: chain, joined: chainOutput, places: ascending(chainInput) };
    const right = { network: stages[position], joined: input, places: outputPlaces };
    chain = join(left, right, options);
  }

  const { modes } = stages[0];
  const allHaveSameModes = stages.every((stage) => haveSameModes(stage, { modes }));
  return allHaveSameModes ? derive(chain, { modes }) : chain;
}

function ascending(numbers: readonly number[]): number[] {
  return numbers.toSorted((a, b) => a - b);
}
