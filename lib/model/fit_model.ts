// From a Network to a Model: the checks, the fit, passivity, and the warnings.
import { AlgebraError } from "../matrix/dense/algebra_error.ts";
import { largestSingularValue } from "../matrix/largest_singular_value.ts";
import { showValue, wholeNumber } from "../messages/arguments.ts";
import { rangeError, typeError } from "../messages/errors.ts";
import { formatHertz, formatNumber, formatSi } from "../messages/format.ts";
import { either, phrase } from "../messages/phrase.ts";
import { warn } from "../messages/warnings.ts";
import { portImpedanceError } from "../network/checks.ts";
import { type ComputeOptions, scattering } from "../network/convert.ts";
import { matrixAt } from "../network/network.ts";
import type { Network } from "../network/types.ts";
import { errorsAgainst } from "./compare.ts";
import { LARGEST_GIVEN_ORDER, largestOrderFor, requireFiniteValues } from "./fit/check_data.ts";
import { fitRational } from "./fit/fit_rational.ts";
import { warnOfHiddenResonances } from "./hidden_resonances.ts";
import { createModel, type Model, type ModelSource } from "./model.ts";
import { makePassive } from "./passivity/make_passive.ts";
import { findViolations } from "./passivity/violations.ts";
import { findLostValue, type LostValue } from "./small_values.ts";

/** The options of `fitModel`. */
export interface FitOptions extends ComputeOptions {
  /** The RMS error in S for which the order is found. The default is 0.001. */
  readonly tolerance?: number;
  /** The number of poles, in which a pair counts as two. By default it is found, and is at most 600. */
  readonly order?: number;
  /** Whether to make the model passive. By default it is, unless a singular value of the data exceeds 1.05. */
  readonly passive?: boolean;
}

const DEFAULT_TOLERANCE = 1e-3;
/** The search aims for this share of the tolerance, to leave room for the change that passivity needs. */
const SHARE_BEFORE_PASSIVITY = 0.8;
/** A gain of up to this is taken for an error in the data of a passive device. */
const MOST_PASSIVE_GAIN = 1.05;
/** A missed tolerance is blamed on passivity if that raised the error by more than this factor. */
const LARGE_PASSIVITY_FACTOR = 2;
/** It is blamed on the largest order if the model has this share of it. */
const NEAR_LARGEST_SHARE = 0.9;
/** A larger tolerance is no remedy for a miss: it would give a worse model. */
const KEEP_IT = "If this error is small enough for your use, keep the model.";

/** Fits a model. `describe` says what the model keeps of the S-parameters. */
export function fitNetwork(network: Network, options: FitOptions, describe: (data: Network) => ModelSource): Model {
  checkFitOptions(options);
  try {
    return fitAndJudge(network, options, describe);
  } catch (cause) {
    if (!(cause instanceof AlgebraError)) throw cause;
    const message = "The fit broke down on this data. Fit a narrower band, or give a lower order.";
    throw rangeError("fit-failed", message, { cause });
  }
}

function fitAndJudge(network: Network, options: FitOptions, describe: (data: Network) => ModelSource): Model {
  if (network.portImpedances) throw portImpedanceError("fit a model");
  const { tolerance = DEFAULT_TOLERANCE, order } = options;
  const largestOrder = largestOrderFor(network, order);
  const data = scattering(network, options);
  requireFiniteValues(data);

  const makesPassive = decidePassivity(data, options);
  const target = makesPassive ? SHARE_BEFORE_PASSIVITY * tolerance : tolerance;
  const fitted = fitRational(data, { target, largestOrder, isOrderFixed: order !== undefined }, options);
  const fitError = errorsAgainst(fitted, data).rmsError;
  const goal = { fitError, mayAddPoles: order === undefined, negligibleChange: tolerance - target };
  const { rational, passive } = makesPassive
    ? makePassive(fitted, data.frequencies, goal, options)
    : { rational: fitted, passive: findViolations(fitted).length === 0 };
  const { rmsError, maxError } = errorsAgainst(rational, data);
  const model = createModel({ rational, source: describe(data), rmsError, maxError, passive });
  warnIfInaccurate(model, { fitError, largestOrder }, options);
  const lost = findLostValue(rational, data);
  if (lost) warnOfLostValue(lost, model, options);
  warnOfHiddenResonances(rational, { frequencies: data.frequencies, maxError }, options);
  return model;
}

function checkFitOptions({ tolerance, order, passive }: FitOptions): void {
  if (tolerance !== undefined && !(Number.isFinite(tolerance) && tolerance > 0)) {
    const message = `tolerance must be an RMS error above 0, such as 0.001 for −60 dB, but is ${showValue(tolerance)}`;
    throw rangeError("invalid-argument", message, { option: "tolerance" });
  }
  if (order !== undefined) wholeNumber("order", order, 1, LARGEST_GIVEN_ORDER);
  if (passive !== undefined && typeof passive !== "boolean") {
    const message = `passive must be true or false, but is ${showValue(passive)}`;
    throw typeError("invalid-argument", message, { option: "passive" });
  }
}

/** Whether the model is to be made passive. Where the data decides against it, a warning says so. */
function decidePassivity(data: Network, options: FitOptions): boolean {
  if (options.passive !== undefined) return options.passive;
  const gains = data.frequencies.map((_, point) => largestSingularValue(matrixAt(data, point)));
  const gain = gains.reduce((largest, own) => Math.max(largest, own));
  if (gain <= MOST_PASSIVE_GAIN) return true;

  const place = formatHertz(data.frequencies[gains.indexOf(gain)]);
  const message = `The data is active: its largest singular value is ${formatNumber(gain, 3)}, at ${place}. ` +
    "The model is left active, and may oscillate in a simulation.";
  const remedy = phrase`If the device is passive, give ${either("passive: true", "--passive true")}.`;
  warn(options, "active-data", phrase`${message} ${remedy}`);
  return false;
}

/** What is known of a fit before it is made passive. */
interface FitOutcome {
  readonly fitError: number;
  readonly largestOrder: number;
}

function warnIfInaccurate(model: Model, outcome: FitOutcome, options: FitOptions): void {
  const { tolerance = DEFAULT_TOLERANCE } = options;
  if (model.rmsError <= tolerance) return;
  const fact = `The model's RMS error is ${formatNumber(model.rmsError, 3)}, at order ${model.order}, ` +
    `and the tolerance is ${formatNumber(tolerance)}.`;
  warn(options, "tolerance-not-met", `${fact} ${explainMiss(model, outcome, options)}`);
}

function explainMiss({ order, rmsError }: Model, { fitError, largestOrder }: FitOutcome, options: FitOptions): string {
  const { tolerance = DEFAULT_TOLERANCE } = options;
  if (fitError <= tolerance || rmsError > LARGE_PASSIVITY_FACTOR * fitError) {
    return `It was ${formatNumber(fitError, 3)} before the model was made passive. ` +
      `Check whether the data is passive and causal. ${KEEP_IT}`;
  }
  if (options.order !== undefined) return "Ask for a higher order, or for none.";
  if (order >= NEAR_LARGEST_SHARE * largestOrder) {
    return `The search ends at order ${largestOrder} for this data. Fit a narrower band, or a finer sweep.`;
  }
  return "More poles gained little, as with data that is noisy or not causal. " +
    `Fit a narrower band. ${KEEP_IT}`;
}

function warnOfLostValue(lost: LostValue, { rmsError }: Model, options: FitOptions): void {
  const { tolerance = DEFAULT_TOLERANCE, order } = options;
  const band = lost.band.map((frequency) => formatSi(frequency, "Hz", 3)).join(" and ");
  const fact = `The model loses ${lost.name} between ${band}: ` +
    `its error there is up to ${formatNumber(lost.ratio, 2)} times that value.`;
  const needed = lost.tolerance.toExponential();
  const tighter = either(`tolerance: ${needed}`, `--tolerance ${needed}`);
  const noOrder = order === undefined ? "" : ", and no order";
  // A search that missed its tolerance would miss a tighter one too.
  const hasStalled = order === undefined && (rmsError > tolerance || lost.tolerance >= tolerance);
  const remedy = hasStalled ? "fit that band alone" : phrase`give ${tighter}${noOrder}`;
  warn(options, "small-value-lost", phrase`${fact} If the value matters, ${remedy}.`);
}
