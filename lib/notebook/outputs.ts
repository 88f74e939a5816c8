// Importing this file sends our warnings and progress bars to the cell or the terminal. It changes nothing outside
// this library.
import { drawProgressOn, type Screen } from "../messages/progress.ts";
import { printWarningsWith } from "../messages/warnings.ts";
import { jupyterKernel, printWarningLine } from "./kernel.ts";

printWarningsWith(printWarningLine);
drawProgressOn(() => cellScreen() ?? terminalScreen());

function cellScreen(): Screen | undefined {
  const jupyter = jupyterKernel();
  if (!jupyter) return undefined;
  const transient = { display_id: crypto.randomUUID() };
  let message = "display_data";
  return (text) => {
    // Not awaited: the kernel sends it from another thread, so it shows even during arithmetic.
    jupyter.broadcast(message, { data: { "text/plain": text }, metadata: {}, transient });
    message = "update_display_data";
  };
}

function terminalScreen(): Screen {
  if (typeof Deno === "undefined" || !Deno.stderr.isTerminal()) return () => {};
  let drawn = 0;
  return (text) => {
    Deno.stderr.writeSync(new TextEncoder().encode(`\r${text.padEnd(drawn)}\r`));
    drawn = text.length;
  };
}
