// The tolerance is an absolute error in S, but the value of a part can lie in a far smaller number: 1 mΩ in series on
// 50 Ω is an S11 of 0.00001. A model can then meet the tolerance, and have the wrong value.
import { connectionTerms } from "../analysis/part_connection.ts";
import { abs, add, type Complex, ONE, pairAt, sub, times } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";
import { entryNamer } from "../network/entry_names.ts";
import { twoPortAt } from "../network/two_port_entries.ts";
import type { Network } from "../network/types.ts";
import { evaluateRational, type RationalModel } from "./rational.ts";

/** A value is small below this, which is −40 dB. */
const SMALL = 0.01;
/** A value is lost where the model's error is over this share of it. */
const LOST_SHARE = 0.5;
/** It must be lost at this share of the points, so that the bottom of a notch does not count. */
const WIDE_SHARE = 0.1;
/** A value is above the noise if it is this close, as a share of itself, to the mean of its two neighbours. */
const SMOOTH_SHARE = 0.1;
/** A two-port is like a lone part where one connection disturbs the line this many times more than the other. */
const PART_RATIO = 10;
/** A value is kept well by an error of this share of it. */
const GOOD_SHARE = 0.1;

/** A number that carries the value of a part. */
interface Carrier {
  readonly name: string;
  /** The number at a point, on the scale of S. */
  at(values: Float64Array, point: number): Complex;
  /** Whether it carries the value at a point of the data. By default it does. */
  matters?(point: number): boolean;
}

/** A small value that a model does not keep. */
export interface LostValue {
  readonly name: string;
  /** The lowest and the highest frequency at which it is lost, in Hz. */
  readonly band: readonly [number, number];
  /** The largest ratio of the error to the value. */
  readonly ratio: number;
  /** A power of ten: the tolerance that the value needs. */
  readonly tolerance: number;
}

/** Of the small values that the model loses, the one that needs the tightest tolerance. `data` is S. */
export function findLostValue(rational: RationalModel, data: Network): LostValue | undefined {
  const modelled = evaluateRational(rational, data.frequencies);
  const lost = [...twoPortCarriers(data), ...portCarriers(data)].flatMap((carrier) => judge(carrier, data, modelled));
  return lost.sort((first, second) => first.tolerance - second.tolerance)[0];
}

/** How far each reflection is from a short and from an open. */
function portCarriers(data: Network): Carrier[] {
  const { ports } = data;
  const nameOf = entryNamer(data);
  return indices(ports).flatMap((port): Carrier[] => {
    const entry = nameOf(port, port);
    const reflection = (values: Float64Array, point: number) => pairAt(values, (point * ports + port) * ports + port);
    return [
      { name: `the low impedance of ${entry}`, at: (values, point) => add(ONE, reflection(values, point)) },
      { name: `the high impedance of ${entry}`, at: (values, point) => sub(ONE, reflection(values, point)) },
    ];
  });
}

/**
 * The transmission of a two-port, and the part that it holds in series or in shunt.
 * Other weak entries do not count: the echo of a matched line, the reverse path of an amplifier, and crosstalk.
 */
function twoPortCarriers(data: Network): Carrier[] {
  if (data.ports !== 2) return [];
  const nameOf = entryNamer(data);
  const termsAt = (values: Float64Array, point: number) => connectionTerms(twoPortAt(values, point));
  const part = (own: "series" | "shunt", other: "series" | "shunt"): Carrier => ({
    name: `the part in ${own}`,
    // A small part has a term of four times its reflection.
    at: (values, point) => times(termsAt(values, point)[own], 1 / 4),
    matters(point) {
      const terms = termsAt(data.values, point);
      return abs(terms[own]) > PART_RATIO * abs(terms[other]);
    },
  });
  const path = (name: string, own: "s21" | "s12", other: "s21" | "s12"): Carrier => ({
    name: `the weak ${name}`,
    at: (values, point) => twoPortAt(values, point)[own],
    matters: (point) => abs(twoPortAt(data.values, point)[other]) < SMALL,
  });
  return [
    part("series", "shunt"),
    part("shunt", "series"),
    path(nameOf(1, 0), "s21", "s12"),
    path(nameOf(0, 1), "s12", "s21"),
  ];
}

/** Gives one item if the carrier is lost over a wide band, and else none. */
function judge(carrier: Carrier, { frequencies, values }: Network, modelled: Float64Array): LostValue[] {
  const given = indices(frequencies.length).map((point) => carrier.at(values, point));
  const sizes = given.map(abs);
  const ratioAt = (point: number) => abs(sub(carrier.at(modelled, point), given[point])) / sizes[point];
  const lost = indices(frequencies.length).slice(1, -1).filter((point) => {
    if (sizes[point] >= SMALL || carrier.matters?.(point) === false) return false;
    const between = times(add(given[point - 1], given[point + 1]), 1 / 2);
    const isAboveNoise = abs(sub(given[point], between)) < SMOOTH_SHARE * sizes[point];
    return isAboveNoise && ratioAt(point) > LOST_SHARE;
  });
  if (lost.length < WIDE_SHARE * frequencies.length) return [];

  const least = lost.reduce((smallest, point) => Math.min(smallest, sizes[point]), Infinity);
  return [{
    name: carrier.name,
    band: [frequencies[lost[0]], frequencies[lost[lost.length - 1]]],
    ratio: lost.reduce((largest, point) => Math.max(largest, ratioAt(point)), 0),
    tolerance: Number(`1e${Math.round(Math.log10(GOOD_SHARE * least))}`),
  }];
}
