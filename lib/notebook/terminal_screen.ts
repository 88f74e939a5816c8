import type { Screen } from "../messages/progress.ts";

/** One line of standard error, which each new text replaces. Nothing is drawn into a pipe or a file. */
export function terminalScreen(): Screen {
  if (typeof Deno === "undefined" || !Deno.stderr.isTerminal()) return () => {};
  let previousLength = 0;
  return (text) => {
    const line = text.padEnd(previousLength);
    Deno.stderr.writeSync(new TextEncoder().encode(`\r${line}\r`));
    previousLength = text.length;
  };
}
