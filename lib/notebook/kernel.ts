// Since Deno 2.8.2 the kernel sends a cell's outputs from another thread, one at a time, and may report the cell done
// first. Jupyter then drops the rest. A cell cannot ask whether its outputs have gone, so it leaves them time.
import { watchForStoppedCell } from "./stopped_cell.ts";

const FIRST_RACING_VERSION = "2.8.2";
const PAUSE_AFTER_CELL_MILLISECONDS = 30;
const PAUSE_AFTER_WARNING_MILLISECONDS = 4;
/** So many warnings of one loop go singly, in order with what else the cell prints. The rest go in batches. */
const MOST_SINGLE_WARNINGS = 20;
const BATCH_MILLISECONDS = 250;

/** The kernel's API, or `undefined` outside a notebook, where even reading the property throws. */
export function jupyterKernel(): typeof Deno.jupyter | undefined {
  try {
    return Deno.jupyter;
  } catch {
    return undefined;
  }
}

/** Whether the kernel of this version of Deno can drop outputs. */
export function dropsOutputs(version: string): boolean {
  return version.localeCompare(FIRST_RACING_VERSION, "en", { numeric: true }) >= 0;
}

const inRacingKernel = (): boolean => jupyterKernel() !== undefined && dropsOutputs(Deno.version.deno);

/** Blocks this thread only, so the kernel goes on sending. */
function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

interface KernelInternals {
  broadcastResult?: (...args: unknown[]) => unknown;
  drains?: true;
}

/**
 * Makes each cell that succeeds wait for its outputs, and lets the kernel go on after one that was stopped. On a kernel
 * that is built otherwise, this does nothing.
 */
export function mendKernel(): void {
  if (!inRacingKernel()) return;
  const deno = Deno as unknown as { internal: symbol } & Record<symbol, { jupyter?: KernelInternals } | undefined>;
  const internals = deno[deno.internal]?.jupyter;
  const send = internals?.broadcastResult;
  if (!internals || typeof send !== "function" || internals.drains) return;
  internals.drains = true;
  internals.broadcastResult = async (...args) => {
    await send(...args);
    pause(PAUSE_AFTER_CELL_MILLISECONDS);
    watchForStoppedCell();
  };
  watchForStoppedCell();
}

const unsent: string[] = [];
let warningsInLoop = 0;
let lastSent = 0;

/** Prints a warning so that it reaches its cell, even from a tight loop, and even if the cell throws next. */
export function printWarningLine(line: string): void {
  if (!inRacingKernel()) return console.warn("%s", line);
  unsent.push(line);
  warningsInLoop++;
  if (warningsInLoop <= MOST_SINGLE_WARNINGS || performance.now() - lastSent > BATCH_MILLISECONDS) sendWarnings();
  // This runs as soon as the cell waits, ends or throws, and before the kernel hears of it.
  queueMicrotask(() => {
    warningsInLoop = 0;
    sendWarnings();
  });
}

function sendWarnings(): void {
  if (unsent.length === 0) return;
  console.warn("%s", unsent.splice(0).join("\n"));
  // A cell that throws has no wait at its end, so no queue may build up.
  pause(PAUSE_AFTER_WARNING_MILLISECONDS);
  lastSent = performance.now();
}
