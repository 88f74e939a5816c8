// Where the ticks of an axis stand, and how they are written.
import { indices } from "../../matrix/indices.ts";
import { printable, shorten } from "../../messages/escape.ts";
import { formatNumber, formatSi } from "../../messages/format.ts";
import type { Axis } from "../chart.ts";
import { isOnAxis, type ResolvedAxis } from "./resolve_axis.ts";

const TICK_DIGITS = 12;
const MOST_CATEGORY_TICKS = 40;
const LONGEST_CATEGORY = 32;
/** Plain numbers in this range are written with no exponent. */
const PLAIN_RANGE = { least: 1e-4, most: 999_999 };
/** The range of the SI prefixes, from atto to peta. */
const PREFIX_RANGE = { least: 1e-18, most: 999e15 };
const ROUND_MANTISSAS = [1, 2, 5];
/** How much further apart or closer than wanted the ticks may be, as a factor. */
const SPACING_SLACK = 1.5;
/** A logarithmic axis of fewer decades than this has too few round values, and takes linear ticks. */
const FEWEST_DECADES = 0.9;

/** Sets of round values on an axis. The first has about `wanted` of them, and each later one has fewer. */
export function tickChoices(axis: ResolvedAxis, wanted: number): number[][] {
  const hasLogTicks = axis.isLog && Math.log10(axis.high / axis.low) >= FEWEST_DECADES;
  const sets = hasLogTicks ? logSets(axis) : linearSets(axis, wanted);
  const usable = sets.map((ticks) => ticks.filter((tick) => isOnAxis(axis, tick))).filter(({ length }) => length >= 2);
  const sparsest = usable.at(-1) ?? [axis.low, axis.high];
  const mostTicks = hasLogTicks ? wanted + 1 : SPACING_SLACK * wanted;
  const ends = [sparsest[0], sparsest[sparsest.length - 1]];
  const choices = usable.filter(({ length }) => length <= mostTicks);
  return [...(choices.length > 0 ? choices : [sparsest]), ends, ends.slice(0, 1)];
}

/** As {@linkcode tickChoices}, for an axis of texts: each text, then each second one, and so on. */
export function categoryChoices(axis: ResolvedAxis, count: number): number[][] {
  const places = indices(count).filter((place) => isOnAxis(axis, place));
  const strides = indices(MOST_CATEGORY_TICKS).map((fewer) => Math.ceil(places.length / (MOST_CATEGORY_TICKS - fewer)));
  return [...new Set(strides)].map((stride) => places.filter((_place, position) => position % stride === 0));
}

/** Writes values of one axis alike: if one of the ticks needs an exponent, all get one. */
export function tickWriter(
  axis: Pick<Axis, "format" | "unit" | "categories">,
  ticks: readonly number[],
): (value: number) => string {
  const { categories } = axis;
  if (categories) return (place) => shorten(printable(categories[place] ?? ""), LONGEST_CATEGORY);

  const unit = axis.format === "si" ? axis.unit : "";
  const { least, most } = unit ? PREFIX_RANGE : PLAIN_RANGE;
  const needsExponent = ticks.some((tick) => tick !== 0 && (Math.abs(tick) < least || Math.abs(tick) > most));
  return (value) => {
    const label = needsExponent ? `${withExponent(value)} ${unit}` : formatSi(value, unit, TICK_DIGITS);
    return label.trim().replace(/^-/, "−");
  };
}

function withExponent(value: number): string {
  if (value === 0) return "0";
  return Number(formatNumber(value, TICK_DIGITS)).toExponential().replace("e+", "e");
}

/** The multiples of each round step, from a fine step to a coarse one. */
function linearSets({ low, high }: ResolvedAxis, wanted: number): number[][] {
  const finestPower = Math.floor(Math.log10((high - low) / (SPACING_SLACK * wanted)));
  if (!Number.isFinite(finestPower)) return [];
  return roundValues(indices(3, finestPower), ROUND_MANTISSAS).map((step) => {
    const first = Math.floor(low / step);
    const count = Math.ceil((high - low) / step) + 2;
    return indices(count).map((offset) => Number(((first + offset) * step).toPrecision(15)));
  });
}

/** 1, 2 and 5 in each decade; then each power of ten, each second one, and so on. */
function logSets({ low, high }: ResolvedAxis): number[][] {
  const firstPower = Math.floor(Math.log10(low));
  const powers = indices(Math.ceil(Math.log10(high)) - firstPower + 1, firstPower);
  const strided = indices(powers.length, 1).map((stride) => powers.filter((power) => power % stride === 0));
  return [roundValues(powers, ROUND_MANTISSAS), ...strided.map((some) => roundValues(some, [1]))];
}

function roundValues(powers: readonly number[], mantissas: readonly number[]): number[] {
  return powers.flatMap((power) => mantissas.map((mantissa) => Number(`${mantissa}e${power}`)));
}
