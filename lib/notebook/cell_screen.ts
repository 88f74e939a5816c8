import type { Screen } from "../messages/progress.ts";

/** One output of the running cell, which each new text replaces. */
export function cellScreen(kernel: typeof Deno.jupyter): Screen {
  const transient = { display_id: crypto.randomUUID() };
  let messageType = "display_data";
  return (text) => {
    // Not awaited: the kernel sends it from another thread, so it shows even during a long computation.
    kernel.broadcast(messageType, { data: { "text/plain": text }, metadata: {}, transient });
    messageType = "update_display_data";
  };
}
