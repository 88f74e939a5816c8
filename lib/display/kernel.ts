/** The kernel's API, or `undefined` outside a notebook, where even reading the property throws. */
export function jupyterKernel(): typeof Deno.jupyter | undefined {
  try {
    return Deno.jupyter;
  } catch {
    return undefined;
  }
}

const DRAIN_MILLISECONDS = 30;

interface KernelInternals {
  broadcastResult?: (...args: unknown[]) => unknown;
  drains?: true;
}

/**
 * The kernel of Deno 2.9 sends a cell's outputs from another thread, and may report the cell done first. Jupyter then
 * drops them, warnings included. So each cell waits a moment for that thread. On a kernel that is built otherwise, this
 * does nothing.
 */
export function keepCellOutputs(): void {
  if (!jupyterKernel()) return;
  const deno = Deno as unknown as { internal: symbol } & Record<symbol, { jupyter?: KernelInternals } | undefined>;
  const internals = deno[deno.internal]?.jupyter, send = internals?.broadcastResult;
  if (!internals || typeof send !== "function" || internals.drains) return;
  internals.drains = true;
  internals.broadcastResult = async (...args) => {
    await send(...args);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, DRAIN_MILLISECONDS);
  };
}
