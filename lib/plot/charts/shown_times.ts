// Which part of its period a time response is shown over.
import type { ImpulseResponse } from "../../analysis/band_pass.ts";
import type { Domain } from "../chart.ts";
import { extent } from "../extent.ts";

/** A response has died down when it stays below this share of its peak. */
const SETTLED_SHARE = 0.01;
/** Or when it stays below this many times its median size, which is that of its noise. */
const NOISE_PEAKS = 10;
/** This share of the period with no echo is a long silence. */
const SILENT_SHARE = 0.05;
/** The least time that is shown before and after zero, in units of 1/bandwidth. */
const PERIODS_BEFORE = 3;
const PERIODS_AFTER = 20;

/** From a little before zero until a little after all responses have died down. */
export function shownTimes(responses: readonly ImpulseResponse[], bandwidth: number, riseTime: number): Domain {
  const [first, last] = extent(responses.map(({ time }) => time));
  const settled = Math.max(...responses.map(settlingTime));
  const end = Math.min(last, Math.max(PERIODS_AFTER / bandwidth, 1.3 * settled));
  const lead = Math.max(0.05 * end, PERIODS_BEFORE / bandwidth, riseTime);
  return [Math.max(first, -lead), end];
}

/** The time of the last echo that stands out. If none does, the detail is everywhere. */
function settlingTime({ time, impulse }: ImpulseResponse): number {
  const sizes = impulse.map(Math.abs).sort();
  const peak = sizes[sizes.length - 1];
  if (peak === 0) return 0;
  const noise = NOISE_PEAKS * sizes[Math.floor(sizes.length / 2)];
  const threshold = Math.max(SETTLED_SHARE * peak, noise);
  const echoTimes = time.filter((_time, index) => Math.abs(impulse[index]) > threshold);
  const end = time[time.length - 1];
  return withoutWrappedLead(echoTimes, time[0], end).at(-1) ?? end;
}

/**
 * The response repeats, so what leads up to time zero shows again at the end of the period. Where echoes run from that
 * end on into the start, those after the last long silence are such a lead, and no late detail.
 */
function withoutWrappedLead(echoTimes: Float64Array, start: number, end: number): Float64Array {
  const silence = SILENT_SHARE * (end - start);
  const last = echoTimes[echoTimes.length - 1];
  const gapAcrossEnds = (end - last) + (echoTimes[0] - start);
  if (!(gapAcrossEnds < silence)) return echoTimes;
  const leadStart = echoTimes.findLastIndex((time, index) => time - echoTimes[index - 1] > silence);
  return leadStart < 0 ? echoTimes : echoTimes.subarray(0, leadStart);
}
