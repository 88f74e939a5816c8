import { totalmem } from "node:os";
import process from "node:process";
import { formatBytes, plural } from "../display/format.ts";
import { type Limits, resolveLimits } from "../touchstone/limits.ts";

/** The columns of one row, and the arrays that they are made from. */
export const BYTES_PER_ROW = 200;

export function frameLimit(limits: Limits = {}): number {
  resolveLimits(limits);
  return limits.frameBytes ?? Math.min(totalmem(), process.constrainedMemory?.() || Infinity) / 2;
}

export function frameTooLarge(limit: number, rows?: number): RangeError {
  const need = rows === undefined
    ? "The frame would need"
    : `A frame of ${plural(rows, "row")} would need ${formatBytes(rows * BYTES_PER_ROW)},`;
  return new RangeError(
    `${need} more than the limit of ${
      formatBytes(limit)
    } (limits.frameBytes); use readNetwork, which needs a twelfth of that, and selectPorts before toFrame`,
  );
}

export function requireRoom(rows: number, limits?: Limits): void {
  const limit = frameLimit(limits);
  if (rows * BYTES_PER_ROW > limit) throw frameTooLarge(limit, rows);
}
