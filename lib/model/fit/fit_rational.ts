import { ProgressMeter, type ProgressOptions } from "../../messages/progress.ts";
import type { Network } from "../../network/types.ts";
import type { RationalModel } from "../rational.ts";
import { samplesOf } from "./samples.ts";
import { PoleSearch } from "./search.ts";
import { toRational } from "./to_rational.ts";

/** What a fit is to reach. */
export interface FitGoal {
  /** The RMS error at which the search ends. */
  readonly target: number;
  readonly largestOrder: number;
  /** Whether the model must have just the largest order, whatever its error. */
  readonly isOrderFixed: boolean;
}

/** A stable model of finite S-parameters, which need not be passive. Progress counts poles, up to the largest order. */
export function fitRational(network: Network, goal: FitGoal, options: ProgressOptions): RationalModel {
  const { target, largestOrder, isOrderFixed } = goal;
  const meter = new ProgressMeter("Fitting a model", largestOrder, options);
  let highestOrder = 0;
  function report(order: number): void {
    highestOrder = Math.max(highestOrder, order);
    meter.update(highestOrder);
  }

  try {
    const search = new PoleSearch(samplesOf(network), report);
    const fit = isOrderFixed ? search.toOrder(largestOrder) : search.toTarget(target, largestOrder);
    report(largestOrder);
    return toRational(fit, network);
  } finally {
    meter.finish();
  }
}
