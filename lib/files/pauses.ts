// Files are read with blocking calls, which are the fastest. So the reader pauses now and then, to
// let timers and other tasks run. The bytes of all files count together, since many small files
// block for as long as a large one.
import { setImmediate } from "node:timers";

/** About five milliseconds of parsing. */
const BYTES_BETWEEN_PAUSES = 1024 * 1024;

let bytesSincePause = 0;
let currentPause: Promise<void> | undefined;

/** Notes work that was done without a pause. */
export function countBytes(bytes: number): void {
  bytesSincePause += bytes;
}

export function isPauseDue(): boolean {
  return bytesSincePause >= BYTES_BETWEEN_PAUSES;
}

/** Waits for one turn of the event loop. All reads share the pause, and go on in the order in which they came. */
export function pause(): Promise<void> {
  currentPause ??= new Promise((resolve) => {
    setImmediate(() => {
      currentPause = undefined;
      bytesSincePause = 0;
      resolve();
    });
  });
  return currentPause;
}
