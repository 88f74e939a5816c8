// Since Deno 2.8.2 the kernel sends a cell's outputs from another thread, one at a time, and may report the cell done
// first. Jupyter then drops the rest. A cell cannot ask whether its outputs have gone, so it has to pause for them.

const FIRST_VERSION_THAT_DROPS = "2.8.2";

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
  return version.localeCompare(FIRST_VERSION_THAT_DROPS, "en", { numeric: true }) >= 0;
}

/** Whether this code runs in a notebook whose kernel can drop outputs. */
export function inKernelThatDrops(): boolean {
  return jupyterKernel() !== undefined && dropsOutputs(Deno.version.deno);
}

/** Blocks this thread only, so the kernel goes on sending. */
export function pause(milliseconds: number): void {
  const neverChanged = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  Atomics.wait(neverChanged, 0, 0, milliseconds);
}
