import { inKernelThatDrops, pause } from "./kernel.ts";

const PAUSE_AFTER_WARNING_MILLISECONDS = 4;
/** The first warnings of a loop are sent one by one, to stay in order with other output. The rest go in batches. */
const MOST_SINGLE_WARNINGS = 20;
const BATCH_MILLISECONDS = 250;

const unsent: string[] = [];
let warningsInLoop = 0;
let lastSentAt = 0;

/** Prints a warning so that it reaches its cell, even from a tight loop, and even if the cell throws next. */
export function printWarningLine(line: string): void {
  if (!inKernelThatDrops()) return console.warn("%s", line);

  unsent.push(line);
  warningsInLoop++;
  const isBatchDue = performance.now() - lastSentAt > BATCH_MILLISECONDS;
  if (warningsInLoop <= MOST_SINGLE_WARNINGS || isBatchDue) sendWarnings();

  // This runs as soon as the cell waits, ends or throws, and before the kernel hears of it.
  queueMicrotask(() => {
    warningsInLoop = 0;
    sendWarnings();
  });
}

function sendWarnings(): void {
  if (unsent.length === 0) return;
  console.warn("%s", unsent.join("\n"));
  unsent.length = 0;
  // A cell that throws does not pause at its end, so the kernel must send this now.
  pause(PAUSE_AFTER_WARNING_MILLISECONDS);
  lastSentAt = performance.now();
}
