/**
 * The `touchstone` command. Run it; it exports nothing.
 *
 * @module
 */
// Whatever only some calls need is imported when it is used, so that `touchstone check` starts quickly.
import { quote } from "../messages/escape.ts";
import { drawProgressOn } from "../messages/progress.ts";
import { VERSION } from "../messages/version.ts";
import { terminalScreen } from "../notebook/terminal_screen.ts";
import { COMMANDS, isCommand } from "./commands.ts";
import { FAILURE, SUCCESS, WRONG_USAGE } from "./exit_status.ts";
import { parseInvocation } from "./parse_invocation.ts";
import { printError, stderr, stdout, type Stream } from "./terminal.ts";
import { UsageError } from "./usage_error.ts";

const HELP_FLAGS = ["--help", "-help", "-h"];
const VERSION_FLAGS = ["--version", "-version"];

/** Returns the exit status. */
async function main(args: readonly string[]): Promise<number> {
  drawProgressOn(terminalScreen);
  try {
    return await dispatch(args);
  } catch (error) {
    if (!(error instanceof UsageError)) {
      printError(error);
      return FAILURE;
    }
    const helpCall = isCommand(args[0]) ? `touchstone ${args[0]} --help` : "touchstone --help";
    printError(error, `. See "${helpCall}".`);
    return WRONG_USAGE;
  }
}

async function dispatch(args: readonly string[]): Promise<number> {
  const [first, ...rest] = args;
  if (args.length === 0) {
    await printHelp(stderr);
    return WRONG_USAGE;
  }
  if (first === "help" || hasHelpFlag(args)) {
    await printHelp(stdout, first === "help" ? rest[0] : first);
    return SUCCESS;
  }
  if (VERSION_FLAGS.includes(first)) {
    stdout.line(`touchstone ${VERSION}`);
    return SUCCESS;
  }
  if (isCommand(first)) return await runCommand(first, rest);

  const looksLikeCommand = /^[a-z]+$/i.test(first);
  if (looksLikeCommand && !await exists(first)) {
    throw new UsageError(`${quote(first)} is neither a command nor a file`);
  }
  const tschk2 = await import("./tschk2.ts");
  return await tschk2.run(args);
}

async function runCommand(name: string, args: readonly string[]): Promise<number> {
  const call = parseInvocation(name, args);
  if (call.has("output")) {
    const { checkOutput } = await import("./check_output.ts");
    const { cleanUpOnSignals } = await import("../files/clean_up.ts");
    await checkOutput(name, call);
    cleanUpOnSignals();
  }
  const { run } = await COMMANDS[name].load();
  return await run(call);
}

function hasHelpFlag(args: readonly string[]): boolean {
  for (const word of args) {
    if (word === "--") return false; // The rest are files.
    if (HELP_FLAGS.includes(word)) return true;
  }
  return false;
}

async function printHelp(stream: Stream, topic = ""): Promise<void> {
  const { commandHelp, generalHelp } = await import("./help.ts");
  stream.line(isCommand(topic) ? commandHelp(topic) : generalHelp());
}

function exists(path: string): Promise<boolean> {
  return Deno.stat(path).then(() => true, () => false);
}

if (import.meta.main) {
  // `main` itself throws only if standard error cannot be written.
  const status = await main(Deno.args).catch(() => FAILURE);
  Deno.exit(status);
}
