// Jupyter shows the whole stack of an error. Our own frames tell the user nothing, and push their line out of view.

/** A frame that ends in a line and a column. Built-in functions, such as `Array.map`, have none. */
const HAS_POSITION = /:\d+:\d+\)?$/;
/** A frame inside Deno itself. */
const IN_RUNTIME = /[ (](ext|node):/;
/** Finds the folder lib/ in a frame of this file: `at captureFrames (FOLDER/notebook/shorten_stack.ts:1:2)`. */
const FOLDER_IN_OWN_FRAME = /\((.*[\\/])notebook[\\/]shorten_stack\.[jt]s/;

/** Cuts the stack of an error that is being made down to its message and the frames of the user's code. */
export function shortenStack(error: Error): void {
  const frames = captureFrames();
  // A frame spells a path or a URL differently from import.meta.url, so our folder is taken from a frame too.
  const ourFolder = FOLDER_IN_OWN_FRAME.exec(frames[0] ?? "")?.[1];
  if (ourFolder === undefined) return;

  const usersFrames = frames
    .filter((frame) => HAS_POSITION.test(frame))
    .filter((frame) => !frame.includes(ourFolder) && !IN_RUNTIME.test(frame));
  error.stack = [`${error.name}: ${error.message}`, ...usersFrames].join("\n");
}

/** Every frame of the present call. An error's own stack stops at ten, which is often before the user's line. */
function captureFrames(): string[] {
  const usersLimit = Error.stackTraceLimit;
  Error.stackTraceLimit = Infinity;
  try {
    const [_heading, ...frames] = String(new Error().stack).split("\n");
    return frames;
  } finally {
    Error.stackTraceLimit = usersLimit;
  }
}
