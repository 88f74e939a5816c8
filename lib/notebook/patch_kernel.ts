import { inKernelThatDrops, pause } from "./kernel.ts";
import { watchForStoppedCell } from "./stopped_cell.ts";

const PAUSE_AFTER_CELL_MILLISECONDS = 30;

/** The part of Deno's private API that is patched. */
interface KernelInternals {
  /** The kernel calls this at the end of each cell that succeeds. */
  broadcastResult?: (...args: unknown[]) => unknown;
  /** Our mark, so that a second copy of this library does not patch the kernel again. */
  drains?: true;
}

/**
 * Makes each cell that succeeds wait for its outputs, and lets the kernel go on after a cell was stopped. It does
 * nothing if the kernel's private API is not as expected.
 */
export function patchKernel(): void {
  if (!inKernelThatDrops()) return;
  const internals = findInternals();
  if (!internals || internals.drains) return;
  const sendResult = internals.broadcastResult;
  if (typeof sendResult !== "function") return;

  internals.drains = true;
  internals.broadcastResult = async (...args) => {
    await sendResult(...args);
    pause(PAUSE_AFTER_CELL_MILLISECONDS);
    watchForStoppedCell();
  };
  watchForStoppedCell();
}

function findInternals(): KernelInternals | undefined {
  const internalKey: symbol = Reflect.get(Deno, "internal");
  return Reflect.get(Deno, internalKey)?.jupyter;
}
