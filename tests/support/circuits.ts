// Small circuits by their closed forms. A complex number is [re, im].
import { createNetwork } from "../../lib/core.ts";
import { delayed, minus, over, plus } from "./phasors.ts";

/** An S network whose entries, by rows, are `entriesAt(frequency)`. */
export function sampled(frequencies, entriesAt, more = {}) {
  return createNetwork({
    parameter: "S",
    frequencies,
    values: frequencies.flatMap((frequency) => entriesAt(frequency).flat()),
    ...more,
  });
}

/** The impedance `impedanceAt(frequency)` in series between two 50 Ω ports. */
export function inSeries(frequencies, impedanceAt) {
  return sampled(frequencies, (frequency) => {
    const through = over([100, 0], plus(impedanceAt(frequency), [100, 0]));
    const reflection = minus([1, 0], through);
    return [reflection, through, through, reflection];
  });
}

/** Matched lines that do not couple. Each of `paths` is [port, port], counted from 1. */
export function uncoupledLines(frequencies, paths, size = 0.9, seconds = 0) {
  const ports = 2 * paths.length;
  return sampled(frequencies, (frequency) => {
    const entries = Array.from({ length: ports * ports }, () => [0, 0]);
    for (const [from, to] of paths) {
      entries[(from - 1) * ports + to - 1] = delayed(size, seconds, frequency);
      entries[(to - 1) * ports + from - 1] = delayed(size, seconds, frequency);
    }
    return entries;
  });
}

/** The entry at a row and a column, both from 1. */
export function entryOf({ ports, values }, row, col, point = 0) {
  const start = 2 * ((point * ports + row - 1) * ports + col - 1);
  return [values[start], values[start + 1]];
}

/** `count` numbers from `first` to `last`, in equal ratios. */
export function logarithmic(first, last, count) {
  return Array.from({ length: count }, (_, index) => first * (last / first) ** (index / (count - 1)));
}
