// The last panel of `plotFit`: the largest singular value, from DC to well beyond the band.
import { abs } from "../../matrix/complex.ts";
import { largestSingularValue } from "../../matrix/largest_singular_value.ts";
import { formatNumber, formatSi } from "../../messages/format.ts";
import type { ModelData } from "../../model/model.ts";
import { evaluateRational, type RationalModel } from "../../model/rational.ts";
import { matrixAt } from "../../network/network.ts";
import type { Network } from "../../network/types.ts";
import type { Axis, Domain } from "../chart.ts";
import { extent } from "../extent.ts";
import { evenSweep, logarithmicSweep, withResonances } from "./fit_sweeps.ts";

/** The largest singular value against frequency. */
interface Curve {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

export interface PassivityView {
  readonly heading: string;
  readonly axis: Axis;
  readonly model: Curve;
  readonly data: Curve;
  /** It gives the two ends, which an axis cannot always show. */
  readonly note: string;
}

/** A linear axis ends at this many times the top of the data. */
const LINEAR_REACH = 3;
/** This many times beyond its poles and its band, a model has all but stopped changing. */
const SETTLED = 100;
const SIGMA_DIGITS = 6;
const FREQUENCY_DIGITS = 4;

/** The axis is of the same kind as `bandAxis`, unless a linear one would leave a violation out. */
export function passivityView(model: ModelData, data: Network, bandAxis: Axis): PassivityView {
  const { rational } = model;
  const top = Math.max(model.source.band[1], data.frequencies.at(-1)!);
  const linearDomain: Domain = [0, LINEAR_REACH * top];
  const wideDomain = settledDomain(model, data);
  const given = [...data.frequencies, ...evenSweep(linearDomain), ...logarithmicSweep(wideDomain)];
  const whole = modelCurve(rational, withResonances(rational, given, [0, wideDomain[1]]));

  const hasFarViolation = whole.y.some((sigma, point) => sigma > 1 && whole.x[point] > linearDomain[1]);
  const isLog = bandAxis.scale === "log" || hasFarViolation;
  const domain = isLog ? wideDomain : linearDomain;
  return {
    heading: describeVerdict(model, whole),
    axis: { ...bandAxis, scale: isLog ? "log" : "linear", range: { rule: "fixed", domain } },
    model: partOf(whole, domain),
    data: partOf(curveOf(data), domain),
    note: `The model's σ is ${formatSigma(whole.y[0])} at DC, and ${formatSigma(sigmaAtInfinity(rational))} ` +
      "at infinite frequency.",
  };
}

/** From well below the data and the poles to well above them. */
function settledDomain({ rational, source }: ModelData, data: Network): Domain {
  const corners = rational.poles.map((pole) => abs(pole) / (2 * Math.PI));
  const [low, high] = extent([corners, source.band, data.frequencies], (frequency) => frequency > 0);
  return [low / SETTLED, high * SETTLED];
}

function curveOf(sweep: Pick<Network, "ports" | "frequencies" | "values">): Curve {
  const x = sweep.frequencies;
  return { x, y: x.map((_, point) => largestSingularValue(matrixAt(sweep, point))) };
}

function modelCurve(rational: RationalModel, frequencies: Float64Array): Curve {
  return curveOf({ ports: rational.ports, frequencies, values: evaluateRational(rational, frequencies) });
}

function sigmaAtInfinity({ ports, constant }: RationalModel): number {
  const values = Float64Array.from([...constant].flatMap((entry) => [entry, 0]));
  return largestSingularValue(matrixAt({ ports, values }, 0));
}

function partOf({ x, y }: Curve, [low, high]: Domain): Curve {
  const isInside = (_: number, point: number) => x[point] >= low && x[point] <= high;
  return { x: x.filter(isInside), y: y.filter(isInside) };
}

/** The verdict is that of the exact test. The curve only says where the worst of it is. */
function describeVerdict({ passive, rational }: ModelData, { x, y }: Curve): string {
  if (passive) return "The model is passive";
  const [, finitePeak] = extent([y]);
  const peak = Math.max(finitePeak, sigmaAtInfinity(rational));
  if (peak <= 1) return "The model is not passive";
  const place = peak > finitePeak ? "infinite frequency" : formatSi(x[y.indexOf(peak)], "Hz", FREQUENCY_DIGITS);
  return `The model is not passive: σ reaches ${formatSigma(peak)} at ${place}`;
}

function formatSigma(sigma: number): string {
  return formatNumber(sigma, SIGMA_DIGITS);
}
