// The Stop button ends whatever JavaScript is running. If the cell has awaited anything before, as `readMany` does, its
// promise is then never settled, and the kernel answers no more. It does go on once that promise is collected as
// garbage. So garbage is collected whenever this thread comes back from a long computation that did not end a cell.

const CHECK_MILLISECONDS = 200;
/** If a check comes this late, a computation has blocked the thread. */
const LATE_MILLISECONDS = 300;

let latestWatch = 0;
let collectGarbage: (() => void) | undefined;

/** Starts the watch, in place of any earlier one, which Stop may have ended too. */
export async function watchForStoppedCell(): Promise<void> {
  latestWatch++;
  const thisWatch = latestWatch;
  const neverChanged = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  while (thisWatch === latestWatch) {
    const start = performance.now();
    // Not a timer: if Stop lands in the callback of one, no timer fires again.
    await Atomics.waitAsync(neverChanged, 0, 0, CHECK_MILLISECONDS).value;
    if (thisWatch !== latestWatch) return;

    const isLate = performance.now() - start >= LATE_MILLISECONDS;
    if (!isLate) continue;
    collectGarbage ??= await findCollector();
    collectGarbage();
  }
}

/** Where V8 does not offer its collector, this gives a function that does nothing. */
async function findCollector(): Promise<() => void> {
  try {
    const { setFlagsFromString } = await import("node:v8");
    const { runInNewContext } = await import("node:vm");
    setFlagsFromString("--expose-gc");
    return runInNewContext("gc");
  } catch {
    return () => {};
  }
}
