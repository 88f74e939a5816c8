import { oneOf } from "../messages/arguments.ts";

/** Each window as Σ aₘ cos(mπx), for x from 0 at its middle to 1 at its end. */
const WINDOWS = { hamming: [0.54, 0.46], hann: [0.5, 0.5], blackman: [0.42, 0.5, 0.08], rectangular: [1] };
export type Window = keyof typeof WINDOWS;

/** The window that the option names, or the default. */
export function chooseWindow(name: string | undefined): Window {
  return oneOf("window", name ?? "hamming", Object.keys(WINDOWS) as Window[]);
}

/** The weight at `offset` from the middle of a window that ends at `reach` on each side. */
export function windowWeight(window: Window, offset: number, reach: number): number {
  return WINDOWS[window].reduce((sum, term, order) => sum + term * Math.cos(order * Math.PI * offset / reach), 0);
}
