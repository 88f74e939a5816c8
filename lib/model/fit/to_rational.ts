import { times } from "../../matrix/complex.ts";
import type { Network } from "../../network/types.ts";
import { isPair, type RationalModel } from "../rational.ts";
import { firstColumns } from "./basis.ts";
import type { Fit } from "./residues.ts";

/** The fit of a network's samples, as a model in rad/s. */
export function toRational({ poles, coefficients }: Fit, network: Network): RationalModel {
  const { ports, references, frequencies } = network;
  const unit = 2 * Math.PI * frequencies[frequencies.length - 1];
  const residues = new Float64Array(2 * poles.length * coefficients.length);
  for (const [index, first] of firstColumns(poles).entries()) {
    for (const [entry, own] of coefficients.entries()) {
      const position = 2 * (index * coefficients.length + entry);
      residues[position] = unit * own[first];
      if (isPair(poles[index])) residues[position + 1] = unit * own[first + 1];
    }
  }
  const constant = Float64Array.from(coefficients, (own) => own[own.length - 1]);
  return { ports, references, poles: poles.map((pole) => times(pole, unit)), residues, constant };
}
