import { totalmem } from "node:os";
import process from "node:process";
import { rangeError } from "../messages/errors.ts";
import { formatBytes, plural } from "../messages/format.ts";
import { either, phrase } from "../messages/phrase.ts";
import { type Limits, resolveLimits } from "../touchstone/limits.ts";

/** The columns of one row, and the arrays that they are made from. */
export const BYTES_PER_ROW = 200;

let machineBytes: number | undefined;

/** The most bytes that a frame may take: by default, half of the machine's memory. */
export function frameLimit(limits: Limits = {}): number {
  resolveLimits(limits);
  if (limits.frameBytes !== undefined) return limits.frameBytes;
  machineBytes ??= Math.min(totalmem(), process.constrainedMemory?.() || Infinity);
  return machineBytes / 2;
}

export function frameTooLarge(limit: number, rows?: number): RangeError {
  const need = rows === undefined
    ? "The frame would need"
    : `A frame of ${plural(rows, "row")} would need ${formatBytes(rows * BYTES_PER_ROW)},`;
  const setting = either("limits.frameBytes", "--limit frameBytes=N");
  const remedy = "use readNetwork, which needs a twelfth of that, and selectPorts before toFrame";
  return rangeError(
    "out-of-memory",
    phrase`${need} more than the limit of ${formatBytes(limit)} (${setting}); ${remedy}`,
    { option: "limits" },
  );
}

export function requireRoom(rows: number, limits?: Limits): void {
  const limit = frameLimit(limits);
  if (rows * BYTES_PER_ROW > limit) throw frameTooLarge(limit, rows);
}
