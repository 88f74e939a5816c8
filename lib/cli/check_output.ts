import { formatOfName, USUAL_ENDING, type WrittenFormat } from "../files/formats.ts";
import { findLoss, findWrongName } from "../files/write_output.ts";
import { printable } from "../messages/escape.ts";
import type { Invocation } from "./arguments.ts";
import { type Command, type CommandName, COMMANDS } from "./commands.ts";
import { expand } from "./input.ts";
import { UsageError } from "./usage_error.ts";

const STDIN = 0;

/** Refuses, before any work is done, an `-o` that would destroy data or that promises another format. */
export async function checkOutput(name: CommandName, call: Invocation): Promise<void> {
  const { writes, operands }: Command = COMMANDS[name];
  const path = call.text("output");
  if (path === undefined || writes === undefined) return;
  const refusal = (reason: string): UsageError =>
    new UsageError(`${name} will not write ${printable(path)}: ${reason}`);

  // Where there is a choice of formats, the name makes it.
  const format = writes.length === 1 ? writes[0] : writes.find((choice) => choice === formatOfName(path));
  if (format === undefined) {
    throw refusal(`end the name with one of ${writes.map((choice) => USUAL_ENDING[choice]).join(", ")}`);
  }
  const wrongName = await findWrongName(path, { format });
  if (wrongName) throw refusal(wrongName + pointToCommand(path, format));

  const files = operands === "NOTEBOOK" ? call.files : await expand(call.files);
  const inputs = files.map((file) => file === "-" ? STDIN : file);
  const loss = await findLoss(path, { format, inputs });
  if (loss) throw refusal(loss);
}

/** Names the command that does write what `path` promises. */
function pointToCommand(path: string, format: WrittenFormat): string {
  const promised = formatOfName(path);
  // A Touchstone name is more likely an input, as in `-o *.s2p`.
  if (promised === "Touchstone" || promised === format) return "";
  const commands: [string, Command][] = Object.entries(COMMANDS);
  const found = commands.find(([, { writes }]) => writes?.some((choice) => choice === promised));
  return found ? `, or use ${found[0]}` : "";
}
