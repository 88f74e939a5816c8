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
    const fraction = Math.min(1, done / total), filled = Math.round(fraction * BAR_LENGTH);
    const bar = total > 0 ? `${"█".repeat(filled).padEnd(BAR_LENGTH, "░")} ${Math.floor(100 * fraction)}%` : "…";
    this.#screen ??= openScreen();
    this.#screen(`${shorten(printable(task), 50)} ${bar}`);
  }

  finish(): void {
    this.#screen?.("");
  }
}

/** Runs `step` for each of `count` points, of about `cost` operations each, and reports now and then. */
export function withProgress(
  work: { task: string; count: number; cost: number },
  options: ProgressOptions,
  step: (index: number) => void,
): void {
  const meter = new ProgressMeter(work.task, work.count, options), every = Math.ceil(2e6 / (work.cost + 200));
  try {
    for (let index = 0; index < work.count; index++) {
      step(index);
      if ((index + 1) % every === 0 || index + 1 === work.count) meter.update(index + 1);
    }
  } finally {
    meter.finish();
  }
}
