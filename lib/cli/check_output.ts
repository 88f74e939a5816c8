import { formatOfName, USUAL_ENDING, type WrittenFormat } from "../files/formats.ts";
import { findLoss, findWrongName } from "../files/write_output.ts";
import { printable } from "../messages/escape.ts";
import type { Invocation } from "./arguments.ts";
import { COMMANDS } from "./commands.ts";
import { expand } from "./input.ts";
import { UsageError } from "./usage_error.ts";

const STDIN_DESCRIPTOR = 0;

/** Refuses, before any work is done, an `-o` that would destroy data or whose extension means another format. */
export async function checkOutput(name: string, call: Invocation): Promise<void> {
  const { writes, defaultFormat, operands } = COMMANDS[name];
  const path = call.text("output");
  if (path === undefined || writes === undefined) return;
  const refusal = (reason: string) => new UsageError(`${name} will not write ${printable(path)}: ${reason}`);

  const format = chooseFormat(writes, path) ?? defaultFormat;
  if (format === undefined) {
    const endings = writes.map((choice) => USUAL_ENDING[choice]);
    throw refusal(`end the name with one of ${endings.join(", ")}`);
  }

  const wrongName = await findWrongName(path, { format });
  if (wrongName) throw refusal(wrongName + suggestCommand(path, format));

  const files = operands === "NOTEBOOK" ? call.files : await expand(call.files);
  const loss = await findLoss(path, { format, inputs: inputsOf(files) });
  if (loss) throw refusal(loss);
}

/** The files of a call, with standard input as its descriptor. */
export function inputsOf(files: readonly string[]): (string | number)[] {
  return files.map((file) => file === "-" ? STDIN_DESCRIPTOR : file);
}

/** If a command can write several formats, the extension chooses among them. */
function chooseFormat(formats: readonly WrittenFormat[], path: string): WrittenFormat | undefined {
  if (formats.length === 1) return formats[0];
  return formats.find((format) => format === formatOfName(path));
}

/** The end of a sentence that names the commands which write files like `path`, if there are any. */
function suggestCommand(path: string, format: WrittenFormat): string {
  const namedFormat = formatOfName(path);
  // A Touchstone name is more likely an input, as in `-o *.s2p`.
  if (namedFormat === "Touchstone" || namedFormat === format) return "";
  const writers = Object.keys(COMMANDS).filter((name) => COMMANDS[name].writes?.some((one) => one === namedFormat));
  return writers.length > 0 ? `, or use ${writers.join(" or ")}` : "";
}
