import { availableGainCircle, type Circle, noiseCircle, stabilityCircle } from "../analysis/circles.ts";
import { powerDecibels } from "../analysis/columns.ts";
import { type Dataset, noisyNetwork } from "../analysis/dataset.ts";
import { maximumAvailableGain } from "../analysis/gain.ts";
import { termsAt, twoPortScattering } from "../analysis/two_port.ts";
import { abs, pairAt } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";
import { checkOptions } from "../messages/arguments.ts";
import { formatHertz, formatNumber } from "../messages/format.ts";
import type { ComputeOptions } from "../network/convert.ts";
import { portImpedanceError } from "../network/network.ts";
import { moveNoiseReference, requireNoise } from "../network/noise.ts";
import type { LegendItem } from "./figure.ts";
import type { Point } from "./line_panel.ts";
import { pointNear } from "./markers.ts";
import { type Mark, Plot } from "./observable.ts";
import { DASHES, type Theme } from "./theme.ts";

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

/** The part of a circle that lies near the chart. A stability circle may be a thousand times its size. */
function visibleArc({ centre, radius }: Circle): Point[] {
  const distance = abs(centre), towards = Math.atan2(-centre.im, -centre.re), reach = 1.01;
  const cosine = (distance ** 2 + radius ** 2 - reach ** 2) / (2 * distance * radius);
  if (!(radius > 0 && radius < Infinity) || cosine >= 1) return [];
  const half = cosine > -1 ? Math.acos(cosine) : Math.PI;
  return indices(97, -48).map((
    k,
  ) => [
    centre.re + radius * Math.cos(towards + half * k / 48),
    centre.im + radius * Math.sin(towards + half * k / 48),
  ]);
}

/** A place on the arc, as near its middle as can be, where a label covers no other and not the grid's own. */
function freeSpot(arc: readonly Point[], taken: readonly Point[]): Point {
  const spots = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8].map((share) => arc[Math.round(share * (arc.length - 1))]);
  const isFree = ([x, y]: Point) =>
    Math.abs(y) > 0.09 && taken.every(([u, v]) => Math.abs(x - u) > 0.2 || Math.abs(y - v) > 0.08);
  return spots.find(isFree) ?? spots[0];
}

export function circleMarks(source: Dataset, circles: SmithCircles, theme: Theme, options: ComputeOptions) {
  checkOptions({ ...circles, onWarning: options.onWarning }, ["frequency", "stability", "gain", "noise"]);
  const network = twoPortScattering(source.network(), "draw circles", options);
  if (network.portImpedances) throw portImpedanceError("draw circles");
  const point = pointNear(network.frequencies, circles.frequency),
    terms = termsAt(network, point),
    frequency = network.frequencies[point];
  const marks: Mark[] = [], legend: LegendItem[] = [], notes = [`Circles at ${formatHertz(frequency)}.`];
  const labels: Mark[] = [], taken: Point[] = [];
  const draw = (circle: Circle, { colour, dash }: LegendItem, label?: string) => {
    const arc = visibleArc(circle);
    marks.push(Plot.line(arc, { stroke: colour, strokeDasharray: dash, strokeWidth: 1.4 }));
    if (label && arc.length > 0) {
      const at = freeSpot(arc, taken);
      taken.push(at);
      labels.push(
        Plot.text([at], { text: () => label, fill: colour, stroke: theme.paper, strokeWidth: 6, fontSize: 11 }),
      );
    }
    return arc.length > 0;
  };
  const family = (
    item: LegendItem,
    levels: readonly number[],
    circleOf: (level: number) => Circle | undefined,
  ) => {
    legend.push(item);
    for (const level of [levels].flat()) {
      const circle = circleOf(level);
      if (!circle || !draw(circle, item, `${level} dB`)) {
        notes.push(`${item.label}: no passive source gives ${level} dB.`);
      }
    }
  };

  for (const [k, plane] of circles.stability ? (["source", "load"] as const).entries() : []) {
    const circle = stabilityCircle(terms, plane),
      item = { label: `${k ? "Load" : "Source"} stability`, colour: theme.alarm, dash: DASHES[k] };
    if (draw(circle, item)) {
      legend.push(item);
      notes.push(`Stable ${plane}s lie ${circle.stableInside ? "inside" : "outside"} their circle.`);
    } else {
      const allStable = abs(k ? terms.s11 : terms.s22) < 1;
      notes.push(
        `The ${plane} stability circle is off the chart: ${allStable ? "every" : "no"} passive ${plane} is stable.`,
      );
    }
  }
  if (circles.gain) {
    const most = powerDecibels(maximumAvailableGain(terms));
    family(
      { label: "Available gain", colour: theme.colours[2], dash: DASHES[3] },
      circles.gain,
      (level) => level > most ? undefined : availableGainCircle(terms, level),
    );
  }
  if (circles.noise) {
    const noise = moveNoiseReference(requireNoise(noisyNetwork(source), "draw noise circles"), network.references[0]),
      k = pointNear(noise.frequencies, frequency);
    const parameters = {
      nfMinDb: noise.nfMinDb[k],
      gammaOpt: pairAt(noise.gammaOpt, k),
      rn: noise.rn[k] / noise.reference,
    };
    family(
      { label: "Noise figure", colour: theme.ink },
      circles.noise,
      (level) => noiseCircle(parameters, level),
    );
    marks.push(Plot.dot([parameters.gammaOpt], { x: "re", y: "im", symbol: "times", stroke: theme.ink, r: 4 }));
    notes.push(
      `× is Γopt, with a noise figure of ${formatNumber(parameters.nfMinDb, 3)} dB at ${
        formatHertz(noise.frequencies[k])
      }.`,
    );
  }
  return { marks: [...marks, ...labels], legend, notes };
}
