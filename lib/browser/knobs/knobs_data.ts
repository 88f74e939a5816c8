// What the sliders of the explanation are given: a bounded part of the sweep, and where they start.
import { datasetOf } from "../../analysis/dataset.ts";
import { derive } from "../../network/network.ts";
import { chosenScaling, denormalize } from "../../network/normalize.ts";
import { selectPoints } from "../../network/sample_sweep.ts";
import type { HybridScaling, Network, Parameter } from "../../network/types.ts";
import { type MatrixOptions, shownKind } from "../../plot/both_forms.ts";
import { pointNear } from "../../plot/markers.ts";
import { CELL_BUDGET, spreadPoints } from "../explorer/bound_data.ts";

/** The position of every control. */
export interface Setting {
  readonly parameter: Parameter;
  readonly hybridScaling: HybridScaling;
  readonly references: readonly number[];
  /** An index into the frequencies of the network. */
  readonly point: number;
}

export interface KnobsData {
  /** Un-normalized, in the source's own kind of matrix. */
  readonly network: Network;
  /** The number of points that the source has. */
  readonly totalPoints: number;
  readonly start: Setting;
}

/** A slider has no more pixels than this. */
const MOST_POINTS = 1001;
/** About 350 kB of a notebook: all those points of a four-port. */
const MOST_NUMBERS = MOST_POINTS * 2 * 4 * 4;

/** Gives nothing if even one matrix is too large for a cell. */
export function knobsData(source: Network, options: MatrixOptions): KnobsData | undefined {
  const { ports, frequencies, references } = source;
  const numbersAtPoint = 2 * ports * ports;
  if (numbersAtPoint > CELL_BUDGET.numbers) return undefined;

  const chosenPoint = pointNear(frequencies, options.frequency);
  const room = Math.min(MOST_POINTS, Math.floor(MOST_NUMBERS / numbersAtPoint));
  const points = keptPoints(frequencies.length, room, chosenPoint);
  const network = denormalize(selectPoints(source, points));
  return {
    network: derive(network, { comments: [], noise: undefined, portNames: undefined, origin: undefined }),
    totalPoints: frequencies.length,
    start: {
      parameter: options.parameter ?? shownKind(datasetOf(source), source.parameter),
      hybridScaling: chosenScaling(options) ?? source.hybridScaling ?? "diagonal",
      references,
      point: points.indexOf(chosenPoint),
    },
  };
}

/** At most `room` points, evenly spread, and always the chosen one. */
function keptPoints(total: number, room: number, chosen: number): number[] {
  const count = total <= room ? total : room - 1;
  const spread = count > 1 ? spreadPoints(total, count) : [];
  return [...new Set([...spread, chosen])].sort((a, b) => a - b);
}
