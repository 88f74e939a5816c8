// A notebook passes one frame to many functions, and taking it apart is most of their time. So its datasets are kept.
// A frame can be changed in place, so they are used again only if every cell is still what it was.
import type { FrameBatch } from "./batch.ts";
import type { Frame } from "./polars.ts";

/** A clone shares the memory of its frame, and does not follow a change to it. */
const KNOWN = new WeakMap<Frame, { readonly clone: Frame; readonly batch: FrameBatch }>();

export function rememberBatch(frame: Frame, batch: FrameBatch): void {
  KNOWN.set(frame, { clone: frame.clone(), batch });
}

/** The datasets of a frame that was seen before, and has not changed since. */
export function knownBatch(frame: Frame): FrameBatch | undefined {
  const known = KNOWN.get(frame);
  return known && isUnchanged(frame, known.clone) ? known.batch : undefined;
}

function isUnchanged(frame: Frame, clone: Frame): boolean {
  const nullEqualsNull = true;
  return String(frame.dtypes) === String(clone.dtypes) && frame.frameEqual(clone, nullEqualsNull);
}
