// Importing this file makes our warnings, progress bars and errors suit the cell or the terminal. It changes nothing
// outside this library.
import { onEachError } from "../messages/errors.ts";
import { drawProgressOn } from "../messages/progress.ts";
import { printWarningsWith } from "../messages/warnings.ts";
import { cellScreen } from "./cell_screen.ts";
import { jupyterKernel } from "./kernel.ts";
import { printWarningLine } from "./print_warning.ts";
import { shortenStack } from "./shorten_stack.ts";
import { terminalScreen } from "./terminal_screen.ts";

const kernel = jupyterKernel();

if (kernel) {
  printWarningsWith(printWarningLine);
  drawProgressOn(() => cellScreen(kernel));
  onEachError(shortenStack);
} else {
  drawProgressOn(terminalScreen);
}
