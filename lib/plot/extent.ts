import type { Domain } from "./chart.ts";

/** A range narrower than this share of its values is only rounding error. */
const FLAT_SHARE = 1e-7;

/** The least and the greatest of the finite values that `accept` takes. Both are NaN if there are none. */
export function extent(lists: readonly ArrayLike<number>[], accept: (value: number) => boolean = () => true): Domain {
  let low = Infinity;
  let high = -Infinity;
  for (const list of lists) {
    for (let index = 0; index < list.length; index++) {
      const value = list[index];
      if (!Number.isFinite(value) || !accept(value)) continue;
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
  }
  return low <= high ? [low, high] : [NaN, NaN];
}

/** Adds a share of the range at each end. Flat data gets a wide range, so that rounding does not look like noise. */
export function padded([low, high]: Domain, share = 0.05): Domain {
  if (Number.isNaN(low)) return [0, 1];
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (size === 0) return [-1, 1];

  const isFlat = high - low <= FLAT_SHARE * size;
  const room = isFlat ? 0.1 * size : share * (high - low);
  const start = low >= 0 ? Math.max(0, low - room) : low - room;
  return [start, high + room];
}
