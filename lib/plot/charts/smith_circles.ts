// The circles of amplifier design, with the legend and the sentences that explain them.
import { availableGainCircle, type Circle, noiseCircle, stabilityCircle } from "../../analysis/circles.ts";
import { type Dataset, noisyNetwork } from "../../analysis/dataset.ts";
import { maximumAvailableGain } from "../../analysis/gain.ts";
import { termsAt, twoPortScattering } from "../../analysis/two_port.ts";
import { abs, type Complex, pairAt } from "../../matrix/complex.ts";
import { powerDecibels } from "../../matrix/polar.ts";
import { checkOptions } from "../../messages/arguments.ts";
import { formatHertz, formatNumber } from "../../messages/format.ts";
import { portImpedanceError } from "../../network/checks.ts";
import type { ComputeOptions } from "../../network/convert.ts";
import { moveNoiseReference, requireNoise } from "../../network/noise.ts";
import type { ChartCircle, LegendItem } from "../chart.ts";
import { visibleArc } from "../curves.ts";
import { pointNear } from "../markers.ts";
import { DASH_DOT, DASHED, type Theme } from "../theme.ts";

/** The circles of amplifier design, for a two-port at one frequency. */
export interface SmithCircles {
  /** In Hz; the nearest point is used. By default, the middle one. */
  readonly frequency?: number;
  /** The source and the load stability circle. */
  readonly stability?: boolean;
  /** Available gains in dB, as circles of the source reflection coefficient. */
  readonly gain?: readonly number[];
  /** Noise figures in dB, as circles of the source reflection coefficient. They need a Network with noise data. */
  readonly noise?: readonly number[];
}

/** What some circles add to a Smith chart. */
export interface CircleSet {
  readonly circles: readonly ChartCircle[];
  readonly crosses: readonly Complex[];
  readonly legend: readonly LegendItem[];
  readonly notes: readonly string[];
}

export const NO_CIRCLES: CircleSet = { circles: [], crosses: [], legend: [], notes: [] };

type Terms = ReturnType<typeof termsAt>;

/** The circles that `wanted` asks for. All their sentences make one note. */
export function designCircles(
  dataset: Dataset,
  wanted: SmithCircles,
  theme: Theme,
  options: ComputeOptions,
): CircleSet {
  checkOptions({ ...wanted, onWarning: options.onWarning }, ["frequency", "stability", "gain", "noise"]);
  const network = twoPortScattering(dataset.network(), "draw circles", options);
  if (network.portImpedances) throw portImpedanceError("draw circles");
  const point = pointNear(network.frequencies, wanted.frequency);
  const frequency = network.frequencies[point];
  const terms = termsAt(network, point);

  const sets: CircleSet[] = [];
  if (wanted.stability) sets.push(stabilitySet(terms, "source", theme), stabilitySet(terms, "load", theme));
  if (wanted.gain) sets.push(gainSet(terms, wanted.gain, theme));
  if (wanted.noise) sets.push(noiseSet(dataset, { frequency, reference: network.references[0] }, wanted.noise, theme));

  const sentences = [`Circles at ${formatHertz(frequency)}.`, ...sets.flatMap(({ notes }) => notes)];
  return {
    circles: sets.flatMap(({ circles }) => circles),
    crosses: sets.flatMap(({ crosses }) => crosses),
    legend: sets.flatMap(({ legend }) => legend),
    notes: [sentences.join(" ")],
  };
}

function isOnChart(circle: Circle): boolean {
  return visibleArc(circle).length > 0;
}

function stabilitySet(terms: Terms, plane: "source" | "load", theme: Theme): CircleSet {
  const circle = stabilityCircle(terms, plane);
  if (!isOnChart(circle)) {
    // The whole chart is then like its centre, where the other port shows its own reflection.
    const otherReflection = plane === "source" ? terms.s22 : terms.s11;
    const howMany = abs(otherReflection) < 1 ? "every" : "no";
    const note = `The ${plane} stability circle is off the chart: ${howMany} passive ${plane} is stable.`;
    return { ...NO_CIRCLES, notes: [note] };
  }

  const item = plane === "source"
    ? { label: "Source stability", stroke: { colour: theme.alarm } }
    : { label: "Load stability", stroke: { colour: theme.alarm, dash: DASHED } };
  return {
    circles: [{ centre: circle.centre, radius: circle.radius, stroke: item.stroke }],
    crosses: [],
    legend: [item],
    notes: [`Stable ${plane}s lie ${circle.stableInside ? "inside" : "outside"} their circle.`],
  };
}

function gainSet(terms: Terms, levels: readonly number[], theme: Theme): CircleSet {
  const highest = powerDecibels(maximumAvailableGain(terms));
  const item = { label: "Available gain", stroke: { colour: theme.colours[2], dash: DASH_DOT } };
  return levelSet(item, levels, (level) => level > highest ? undefined : availableGainCircle(terms, level));
}

function noiseSet(
  dataset: Dataset,
  { frequency, reference }: { frequency: number; reference: number },
  levels: readonly number[],
  theme: Theme,
): CircleSet {
  const noise = moveNoiseReference(requireNoise(noisyNetwork(dataset), "draw noise circles"), reference);
  const point = pointNear(noise.frequencies, frequency);
  const parameters = {
    nfMinDb: noise.nfMinDb[point],
    gammaOpt: pairAt(noise.gammaOpt, point),
    rn: noise.rn[point] / noise.reference,
  };
  const item = { label: "Noise figure", stroke: { colour: theme.ink } };
  const set = levelSet(item, levels, (level) => noiseCircle(parameters, level));

  const lowest = formatNumber(parameters.nfMinDb, 3);
  const note = `× is Γopt, with a noise figure of ${lowest} dB at ${formatHertz(noise.frequencies[point])}.`;
  return { ...set, crosses: [parameters.gammaOpt], notes: [...set.notes, note] };
}

/** A circle for each level in dB, or a sentence where the level has none on the chart. */
function levelSet(
  item: LegendItem,
  levels: readonly number[],
  circleOf: (level: number) => Circle | undefined,
): CircleSet {
  const circles: ChartCircle[] = [];
  const notes: string[] = [];
  for (const level of [levels].flat()) {
    const circle = circleOf(level);
    if (circle && isOnChart(circle)) {
      circles.push({ centre: circle.centre, radius: circle.radius, stroke: item.stroke, label: `${level} dB` });
    } else {
      notes.push(`${item.label}: no passive source gives ${level} dB.`);
    }
  }
  return { circles, crosses: [], legend: [item], notes };
}
