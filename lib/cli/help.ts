import { COMMANDS, type Flag, GROUPS } from "./commands.ts";

/** The column in which the help of each flag starts. */
const HELP_COLUMN = 34;
/** The least space between a flag and its help. */
const GAP = 2;

/** The text of `touchstone --help`. */
export function generalHelp(): string {
  const firstExamples = Object.values(COMMANDS).map(({ examples }) => examples[0]);
  return `Check, convert, describe and draw Touchstone files of versions 1.0, 1.1, 2.0 and 2.1.

Usage: touchstone COMMAND [FLAGS] FILE...

${GROUPS.map(formatGroup).join("\n\n")}

For users of the checker tschk2:
  touchstone FILE                  check it, and print one verdict
  touchstone -canonical-v2 FILE    check it, and print it as version 2 (also -canonical, -canonical -v2)
  touchstone -canonical-v1 FILE    check it, and print it as version 1 (also -canonical -v1)
  touchstone -describe FILE        check it, and say what it holds
  -precision N,N                   digits of the frequencies and of the values; 0 keeps all digits

Examples:
${formatExamples(firstExamples)}

A FILE of - is standard input. "touchstone COMMAND --help" lists a command's flags; --version prints the version.
The exit status is 0 for success, 1 for a bad file, a difference or a failed mask, and 2 for wrong usage.`;
}

/** A heading, and the summary of each command under it. */
function formatGroup(heading: string): string {
  const width = Math.max(...Object.keys(COMMANDS).map((name) => name.length)) + GAP;
  const lines = Object.entries(COMMANDS)
    .filter(([, { group }]) => group === heading)
    .map(([name, { summary }]) => name.padEnd(width) + summary);
  return `${heading}:\n${indent(lines.join("\n"))}`;
}

/** The text of `touchstone NAME --help`. */
export function commandHelp(name: string): string {
  const { summary, operands, needsOutput, flags, examples } = COMMANDS[name];
  const required = needsOutput ? `${operands} -o OUT` : operands;
  const flagLines = Object.entries(flags).map(([flagName, flag]) => formatFlag(flagName, flag));
  return `${summary}.

Usage: touchstone ${name} ${required} [FLAGS]

${indent(flagLines.join("\n"))}

Examples:
${formatExamples(examples)}`;
}

/** A flag and its help. If the flag is too long, the help goes on the next line. */
function formatFlag(name: string, { short, value, help }: Flag): string {
  const names = short ? `-${short}, --${name}` : `--${name}`;
  const usage = value ? `${names} ${value}` : names;
  if (usage.length + GAP <= HELP_COLUMN) return usage.padEnd(HELP_COLUMN) + help;
  return `${usage}\n${" ".repeat(HELP_COLUMN)}${help}`;
}

function formatExamples(examples: readonly string[]): string {
  const lines = examples.map((example) => `touchstone ${example}`);
  return indent(lines.join("\n"));
}

const indent = (text: string): string => text.replace(/^/gm, "  ");
