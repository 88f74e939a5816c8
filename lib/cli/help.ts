import { textTable } from "../messages/display.ts";
import { type Command, type CommandName, COMMANDS } from "./commands.ts";

const indent = (text: string): string => text.replace(/^/gm, "  ");
const examples = (lines: readonly string[]): string => indent(lines.map((line) => `touchstone ${line}`).join("\n"));

export function generalHelp(): string {
  return `Check, convert, describe and draw Touchstone files of versions 1.0, 1.1, 2.0 and 2.1.

Usage: touchstone COMMAND [FLAGS] FILE...

${indent(textTable(Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary])))}

The forms of tschk2:
  touchstone FILE                  check it, and print one verdict
  touchstone -canonical-v2 FILE    check it, and print it as version 2 (also -canonical, -canonical -v2)
  touchstone -canonical-v1 FILE    check it, and print it as version 1 (also -canonical -v1)
  touchstone -describe FILE        check it, and say what it holds
  -precision N,N                   digits of the frequencies and of the values; 0 loses none

Examples:
${examples(Object.values(COMMANDS).slice(0, 6).map(({ examples }) => examples[0]))}

A FILE of - is standard input. "touchstone COMMAND --help" lists a command's flags; --version prints the version.
The exit status is 0 for success, 1 for an invalid file or an impossible conversion, and 2 for wrong usage.`;
}

export function commandHelp(name: CommandName): string {
  const command: Command = COMMANDS[name];
  const flags = Object.entries(command.flags).map(([flag, { short, value, help }]) => {
    const form = `${short ? `-${short}, ` : ""}--${flag}${value ? ` ${value}` : ""}`;
    return form.length <= 32 ? form.padEnd(34) + help : `${form}\n${"".padEnd(34)}${help}`;
  });
  return `${command.summary}.

Usage: touchstone ${name} ${command.operands}${command.needsOutput ? " -o OUT" : ""} [FLAGS]

${indent(flags.join("\n"))}

Examples:
${examples(command.examples)}`;
}
