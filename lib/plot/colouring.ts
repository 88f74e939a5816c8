// Colours for the values of a column: numbers lie on a ramp, and anything else has a colour for each category.
import { groupBy } from "../matrix/group_by.ts";
import { indices } from "../matrix/indices.ts";
import { formatNumber, plural } from "../messages/format.ts";
import type { LegendItem } from "./chart.ts";
import { colourRamp } from "./colour_ramp.ts";
import { extent } from "./extent.ts";
import { type Theme, themeOf } from "./theme.ts";

/** How some things, such as files or lines, are coloured. Each is known by its position. */
export interface Colouring {
  readonly colours: readonly string[];
  /** The keys of the legend, each with the things that it stands for. */
  readonly keys: readonly ColourKey[];
  readonly notes: readonly string[];
}

interface ColourKey {
  readonly label: string;
  readonly colour: string;
  readonly members: readonly number[];
}

/** What the values are. */
export interface ColourSubject {
  /** The name of the column. */
  readonly name: string;
  /** The words in the legend for one value. */
  describe(value: string | number): string;
}

/** A value of a column. `undefined` is an empty cell. */
export type CellValue = string | number | undefined;

/** These follow the theme's own colours. They are of middle lightness, so they show on light and on dark paper. */
const MORE_COLOURS = [
  ...["#8e44d9", "#8c5a2b", "#7fb800", "#e6194b", "#00b8c4", "#f032e6", "#7d7d00", "#4055e8", "#ff8f7a"],
  ...["#1d7a1d", "#a3245f", "#b49af0", "#c4a878", "#2f7078", "#5fd38d", "#96a0aa", "#6b4c8a"],
];

/** With more categories, neither the colours nor the legend could be read. */
export const MOST_CATEGORIES = themeOf({}).colours.length + MORE_COLOURS.length;
/** With more distinct numbers, the legend shows samples of the ramp. */
const MOST_LISTED_NUMBERS = 12;
const RAMP_SAMPLES = 6;
const SAMPLE_DIGITS = 4;

/** Each ramp leaves out the end that would fade into the paper. */
const lightRamp = colourRamp("viridis", [0, 1.15]);
const darkRamp = colourRamp("viridis", [-0.35, 1]);

/** A cell of any type as a number or as text. */
export function cellValue(cell: unknown): CellValue {
  if (cell === null || cell === undefined || Number.isNaN(cell)) return undefined;
  if (typeof cell === "number" || typeof cell === "bigint") return Number(cell);
  if (cell instanceof Date) return cell.toISOString().replace("T00:00:00.000Z", "");
  return typeof cell === "object" ? JSON.stringify(cell) : String(cell);
}

/** Gives a colour for each value. An empty cell is grey. */
export function colourValues(values: readonly CellValue[], subject: ColourSubject, theme: Theme): Colouring {
  const positionsOf = groupBy(indices(values.length), (position) => values[position]);
  const distinct = [...positionsOf.keys()].filter((value) => value !== undefined);
  const scale = distinct.every(Number.isFinite)
    ? numberScale(distinct as number[], subject, theme)
    : categoryScale(distinct, subject, theme);

  const keys = scale.keys.map(({ label, colour, covered }) => {
    return { label, colour, members: covered.flatMap((value) => positionsOf.get(value)!) };
  });
  const empty = positionsOf.get(undefined);
  if (empty) keys.push({ label: `no ${subject.name}`, colour: theme.muted, members: empty });
  const colours = values.map((value) => scale.colourOf.get(value) ?? theme.muted);
  return { colours, keys, notes: scale.notes };
}

/** The legend of a colouring. `seriesIdsOf` gives the series of the thing at a position. */
export function colourLegend({ keys }: Colouring, seriesIdsOf: (position: number) => string[]): LegendItem[] {
  return keys.map(({ label, colour, members }) => ({
    label,
    stroke: { colour },
    seriesIds: members.flatMap((position) => seriesIdsOf(position)),
  }));
}

interface Scale {
  readonly colourOf: ReadonlyMap<CellValue, string>;
  readonly keys: readonly { label: string; colour: string; covered: readonly CellValue[] }[];
  readonly notes: readonly string[];
}

function numberScale(numbers: readonly number[], subject: ColourSubject, theme: Theme): Scale {
  const sorted = numbers.toSorted((first, second) => first - second);
  const [low, high] = extent([sorted]);
  const shareOf = (value: number) => high > low ? (value - low) / (high - low) : 0;
  const colours = sorted.map((value) => rampColour(shareOf(value), theme));
  if (sorted.length <= MOST_LISTED_NUMBERS) return listedScale(sorted, colours, subject);

  const areWhole = sorted.every(Number.isInteger);
  const labelAt = (share: number) => {
    const sample = Number(formatNumber(low + share * (high - low), digitsToResolve(low, high)));
    return subject.describe(areWhole ? Math.round(sample) : sample);
  };
  return {
    colourOf: zip(sorted, colours),
    keys: sampleKeys(sorted, shareOf, labelAt, theme),
    notes: [`The colour changes smoothly with ${subject.name}; the legend shows samples.`],
  };
}

/** Numbers that lie close together need more digits. */
function digitsToResolve(low: number, high: number): number {
  const size = Math.max(Math.abs(low), Math.abs(high));
  return SAMPLE_DIGITS + Math.max(0, Math.floor(Math.log10(size / (high - low))));
}

function categoryScale(categories: readonly (string | number)[], subject: ColourSubject, theme: Theme): Scale {
  if (categories.length <= MOST_CATEGORIES) {
    return listedScale(categories, [...theme.colours, ...MORE_COLOURS], subject);
  }

  const last = categories.length - 1;
  const shares = zip(categories, categories.map((_, position) => position / last));
  const shareOf = (category: string | number) => shares.get(category)!;
  const labelAt = (share: number) => subject.describe(categories[Math.round(share * last)]);
  const count = plural(categories.length, "value");
  return {
    colourOf: zip(categories, categories.map((category) => rampColour(shareOf(category), theme))),
    keys: sampleKeys(categories, shareOf, labelAt, theme),
    notes: [`The colour runs through the ${count} of ${subject.name} in their order; the legend shows samples.`],
  };
}

/** A scale whose legend lists every value. */
function listedScale(values: readonly (string | number)[], colours: readonly string[], subject: ColourSubject): Scale {
  const keys = values.map((value, position) => ({
    label: subject.describe(value),
    colour: colours[position],
    covered: [value],
  }));
  return { colourOf: zip(values, colours), keys, notes: [] };
}

/** Keys at even steps along the ramp. Each stands for the values that are nearest to it. */
function sampleKeys<Value extends CellValue>(
  values: readonly Value[],
  shareOf: (value: Value) => number,
  labelAt: (share: number) => string,
  theme: Theme,
): Scale["keys"] {
  const steps = RAMP_SAMPLES - 1;
  const nearest = groupBy(values, (value) => Math.round(shareOf(value) * steps));
  return indices(RAMP_SAMPLES).map((step) => ({
    label: labelAt(step / steps),
    colour: rampColour(step / steps, theme),
    covered: nearest.get(step) ?? [],
  }));
}

function rampColour(share: number, theme: Theme): string {
  const isDark = theme.paper === themeOf({ theme: "dark" }).paper;
  return isDark ? darkRamp(share) : lightRamp(share);
}

function zip<Key, Value>(keys: readonly Key[], values: readonly Value[]): Map<Key, Value> {
  return new Map(keys.map((key, position) => [key, values[position]]));
}
