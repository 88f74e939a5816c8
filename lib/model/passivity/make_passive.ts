// The step of a fit that enforces passivity, with its progress and its warning.
import { ProgressMeter } from "../../messages/progress.ts";
import { warn } from "../../messages/warnings.ts";
import type { ComputeOptions } from "../../network/convert.ts";
import { orderOf, type RationalModel } from "../rational.ts";
import { MOST_STATES } from "./crossings.ts";
import { type EnforceOptions, enforcePassivity, type JudgedModel } from "./enforce.ts";

/** Enforces passivity, and warns if the exact test cannot confirm the result. */
export function makePassive(
  fitted: RationalModel,
  frequencies: Float64Array,
  goal: Pick<EnforceOptions, "fitError" | "mayAddPoles" | "negligibleChange">,
  options: ComputeOptions,
): JudgedModel {
  const meter = new ProgressMeter("Making the model passive", 0, options);
  let rounds = 0;
  try {
    const result = enforcePassivity(fitted, frequencies, { ...goal, onRound: () => meter.update(++rounds) });
    if (!result.passive) warn(options, "passivity-not-proved", explainDoubt(result.rational));
    return result;
  } finally {
    meter.finish();
  }
}

function explainDoubt({ ports, poles }: RationalModel): string {
  const verdict = "The model could not be proved passive, and is marked as not passive";
  if (ports * orderOf(poles) <= MOST_STATES) return `${verdict}. Fit a narrower band, or give another order.`;
  return `${verdict}: with ${ports} ports, the exact test takes an order of up to ` +
    `${Math.floor(MOST_STATES / ports)}, and this has ${orderOf(poles)}. Fit fewer ports, or give a lower order.`;
}
