// What data and what orders a fit can take.
import { rangeError } from "../../messages/errors.ts";
import { formatBytes, formatHertz, plural } from "../../messages/format.ts";
import { either, phrase } from "../../messages/phrase.ts";
import type { Network } from "../../network/types.ts";

/** The search for the order ends here. */
const LARGEST_FOUND_ORDER = 600;
/** The option `order` may ask for so many poles. */
export const LARGEST_GIVEN_ORDER = 2000;

const FEWEST_POINTS = 4;
const MOST_BYTES = 2e9;
/** About how many copies of the data, and of the basis, a fit holds at once. */
const COPIES = 5;
const BYTES_PER_PAIR = 16;
const FEWER_NUMBERS = either(
  "keep fewer ports with selectPorts, or fewer points with selectBand or interpolate",
  "give a file with fewer ports or fewer points",
);

/** Refuses S-parameters that hold NaN or an infinite value. */
export function requireFiniteValues({ values, frequencies, ports }: Network): void {
  const index = values.findIndex((value) => !Number.isFinite(value));
  if (index < 0) return;
  const place = formatHertz(frequencies[Math.floor(index / (2 * ports ** 2))]);
  const remedy = either(
    "leave that frequency out, with selectBand or a filter",
    "remove that point from a copy of the file",
  );
  throw rangeError("not-finite", phrase`Cannot fit a model: S is ${values[index]} at ${place}; ${remedy}`);
}

/**
 * The largest order that a fit may have: `order` if it is given, or else what the points and the memory allow.
 * A pole and its residue are two unknowns and a point gives two numbers, so there must be more points than poles.
 */
export function largestOrderFor({ frequencies, ports }: Network, order: number | undefined): number {
  const distinctPoints = new Set(frequencies).size;
  const neededPoints = Math.max(FEWEST_POINTS, (order ?? 0) + 2);
  if (distinctPoints < neededPoints) {
    const remedy = distinctPoints < FEWEST_POINTS ? "give it a longer sweep" : "ask for a lower order, or for none";
    const subject = order === undefined ? "a model" : `a model of order ${order}`;
    throw rangeError(
      "too-few-points",
      `Cannot fit ${subject}: it needs ${neededPoints} different frequencies, and has ${distinctPoints}; ${remedy}`,
    );
  }

  const bytesPerColumn = COPIES * BYTES_PER_PAIR * frequencies.length;
  const orderInMemory = Math.floor(MOST_BYTES / bytesPerColumn) - ports ** 2 - 1;
  const leastOrder = order ?? 2;
  if (orderInMemory < leastOrder) {
    const size = `${plural(ports, "port")} at ${plural(frequencies.length, "point")}`;
    const need = formatBytes(bytesPerColumn * (ports ** 2 + leastOrder + 1));
    throw rangeError(
      "out-of-memory",
      phrase`Cannot fit ${size}: it would need ${need}, and the limit is ${formatBytes(MOST_BYTES)}; ${FEWER_NUMBERS}`,
    );
  }

  // With as many poles as points, a model would pass through every point and say nothing of what lies between.
  const orderInPoints = Math.max(2, Math.floor(distinctPoints * 2 / 3));
  return order ?? Math.min(LARGEST_FOUND_ORDER, orderInPoints, orderInMemory);
}
