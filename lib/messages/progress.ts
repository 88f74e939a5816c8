import { printable, shorten } from "./escape.ts";

/** How far a long piece of work has come. */
export interface Progress {
  /** What is being done, such as `Reading package.s32p`. */
  readonly task: string;
  /** The bytes, points or files that are done. */
  readonly done: number;
  /** How many there are in all; 0 if that is not known, as for a pipe. */
  readonly total: number;
}

/** Where progress goes. */
export interface ProgressOptions {
  /** Called as the work goes on. By default, work that lasts over a second draws a bar in the cell or the terminal. */
  readonly onProgress?: (progress: Progress) => void;
}

const QUIET_MILLISECONDS = 1000;
const REDRAW_MILLISECONDS = 150;
const BAR_LENGTH = 20;
const MOST_TASK_LENGTH = 50;
const OPERATIONS_PER_REPORT = 2e6;
/** What a step costs in operations, besides its arithmetic. */
const LEAST_STEP_COST = 200;

/** Somewhere to draw one line, again and again. The empty text removes it. */
export type Screen = (text: string) => void;

let openScreen = (): Screen => () => {};

/** Sets where a bar is drawn when the caller gave no `onProgress`. Until then, it is drawn nowhere. */
export function drawProgressOn(open: () => Screen): void {
  openScreen = open;
}

/** Reports one piece of work. Call `finish` in a `finally`, so that no bar is left behind. */
export class ProgressMeter {
  #nextDraw = performance.now() + QUIET_MILLISECONDS;
  #screen?: Screen;

  constructor(readonly task: string, readonly total: number, readonly options: ProgressOptions) {}

  update(done: number): void {
    const { task, total, options } = this;
    if (options.onProgress) return options.onProgress({ task, done, total });
    const now = performance.now();
    if (now < this.#nextDraw) return;
    this.#nextDraw = now + REDRAW_MILLISECONDS;
    this.#screen ??= openScreen();
    this.#screen(`${shorten(printable(task), MOST_TASK_LENGTH)} ${formatBar(done, total)}`);
  }

  finish(): void {
    this.#screen?.("");
  }
}

function formatBar(done: number, total: number): string {
  if (!(total > 0)) return "…";
  const fraction = Math.min(1, done / total);
  const bar = "█".repeat(Math.round(fraction * BAR_LENGTH)).padEnd(BAR_LENGTH, "░");
  return `${bar} ${Math.floor(100 * fraction)}%`;
}

/** Runs `step` for each of `count` points, of about `cost` operations each, and reports now and then. */
export function withProgress(
  { task, count, cost }: { task: string; count: number; cost: number },
  options: ProgressOptions,
  step: (index: number) => void,
): void {
  const meter = new ProgressMeter(task, count, options);
  const stepsPerReport = Math.ceil(OPERATIONS_PER_REPORT / (cost + LEAST_STEP_COST));
  try {
    for (let start = 0; start < count; start += stepsPerReport) {
      const end = Math.min(count, start + stepsPerReport);
      for (let index = start; index < end; index++) {
        step(index);
      }
      meter.update(end);
    }
  } finally {
    meter.finish();
  }
}
