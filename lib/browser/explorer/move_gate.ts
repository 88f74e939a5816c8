import type { Domain } from "../../plot/chart.ts";
import { clamp } from "../live/cursor.ts";
import type { Gate } from "./state.ts";

/** What a handle moves: one end of the gate, or both. */
export type GatePart = "start" | "stop" | "whole";

/** The shortest move of a gate: a power of ten, from a tenth to a hundredth of the sweep's resolution. */
function timeGrain(resolution: number): number {
  return 10 ** Math.floor(Math.log10(resolution / 10));
}

/** Drops the digits that the sweep cannot resolve, so that the line of code is short. */
export function roundTime(time: number, resolution: number): number {
  const grain = timeGrain(resolution);
  return withoutRoundingError(Math.round(time / grain) * grain);
}

/** Makes 0.30000000000000004 into 0.3. */
export function withoutRoundingError(value: number): number {
  return Number(value.toPrecision(12));
}

/** Moves a part of a gate by `shift` seconds. The gate stays in the period, and its ends do not cross. */
export function moveGate(
  { gate, period, resolution }: { gate: Gate; period: Domain; resolution: number },
  part: GatePart,
  shift: number,
): Gate {
  const { start, stop } = gate;
  const [first, last] = period;
  const grain = timeGrain(resolution);
  const earliest = part === "stop" ? start + grain - stop : first + grain - start;
  const latest = part === "start" ? stop - grain - start : last - grain - stop;
  const allowed = clamp(shift, earliest, latest);
  return {
    ...gate,
    start: part === "stop" ? start : roundTime(start + allowed, resolution),
    stop: part === "start" ? stop : roundTime(stop + allowed, resolution),
  };
}
