import { typeError } from "../messages/errors.ts";
import { printable } from "../messages/escape.ts";
import { notASource } from "../network/checks.ts";
import { type Frame, isFrame, isLazyFrame, pl } from "./polars.ts";

/** Each copy of Polars has its own class for the native object inside a frame. */
const nativeClassOf = (frame: Frame): unknown => (frame as unknown as { inner(): object }).inner().constructor;

const OUR_NATIVE_CLASS = nativeClassOf(pl.DataFrame());

/**
 * Gives a frame that our copy of Polars can work on. Every frame from a user passes through here first, because mixing
 * the objects of two copies ends the process.
 *
 * @param value A frame of any copy of Polars. A lazy one is collected.
 * @param expected What the caller takes, for the error if `value` is no frame.
 */
export function ownFrame(value: unknown, expected = "a Network or a frame"): Frame {
  if (!isFrame(value)) throw notASource(value, expected);
  const frame = isLazyFrame(value) ? value.collectSync() : value;
  return nativeClassOf(frame) === OUR_NATIVE_CLASS ? frame : copyThroughArrow(frame);
}

function copyThroughArrow(frame: Frame): Frame {
  try {
    return pl.readIPC(frame.writeIPC());
  } catch (cause) {
    throw typeError(
      "foreign-frame",
      `The frame is from another version of Polars, and could not be copied (${printable(String(cause))}); ` +
        "make it with the pl that this module exports",
      { cause },
    );
  }
}
