import { gate as gateNetwork, type GateOptions } from "../../correction/gate.ts";
import { checkGate } from "../../correction/time_gate.ts";
import type { Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import { type SameKind, transform } from "../for_each_file.ts";

/**
 * Keeps the part of the response that arrives from `start` to `stop`, in seconds, or with `action: "remove"` all but
 * that part. Times are those of `timeDomain`: for a reflection, there and back. Leave 2/bandwidth between each end of
 * the gate and the nearest echo.
 *
 * The band is first continued by linear prediction, and the window is divided out afterwards, so the result holds up
 * to the edges of the band. The sweep needs no DC. A gate does not undo the loss of what lies before it.
 *
 * It warns of a gate that is narrower than 4/bandwidth or outside the period 1/Δf, of a stray point at an end of
 * the sweep, and of a result that is not passive.
 *
 * @param source A Network, or a frame of whole matrices. Any other kind than S is gated as S, and converted back.
 * @param options The times, the action, and the S entries to gate: by default all. The others stay as they are.
 * @returns A frame for a frame, and a Network for a Network.
 * @throws {RangeError} If the times are not in order, an entry does not exist or holds NaN, or the ports have a field
 * solver's impedances.
 * @example Keep the echo of 0.2 at 1 ns, and drop the one at 3 ns
 * ```ts
 * import assert from "node:assert/strict";
 * import { createNetwork, gate } from "@kzk/touchstone";
 *
 * const frequencies = Array.from({ length: 200 }, (_, k) => (k + 1) * 5e7);
 * const values = frequencies.flatMap((frequency) => {
 *   const angle = -2 * Math.PI * frequency * 1e-9;
 *   return [0.2 * Math.cos(angle) + 0.5 * Math.cos(3 * angle), 0.2 * Math.sin(angle) + 0.5 * Math.sin(3 * angle)];
 * });
 * const first = gate(createNetwork({ parameter: "S", frequencies, values }), { start: 0.5e-9, stop: 1.5e-9 });
 * assert.equal(Math.hypot(first.values[0], first.values[1]).toFixed(3), "0.200");
 * ```
 */
export function gate<T extends Source>(source: T, options: GateOptions): SameKind<T> {
  checkGate(options);
  checkOptions(options, ["start", "stop", "entry", "action"]);
  return transform(source, options, gateNetwork);
}
