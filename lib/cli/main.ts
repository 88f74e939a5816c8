/**
 * The `touchstone` command. Run it; it exports nothing.
 *
 * @module
 */
import "../notebook/outputs.ts";
import { cleanUpOnSignals } from "../files/clean_up.ts";
import { quote } from "../messages/escape.ts";
import { VERSION } from "../messages/version.ts";
import { type Invocation, parseInvocation } from "./arguments.ts";
import { checkOutput } from "./check_output.ts";
import { type CommandName, isCommand } from "./commands.ts";
import { commandHelp, generalHelp } from "./help.ts";
import { printError, stderr, stdout } from "./terminal.ts";
import { UsageError } from "./usage_error.ts";

// Each is loaded when it is called, so that check, convert and describe need neither Polars nor a DOM.
const MODULES: Record<CommandName, () => Promise<{ run(call: Invocation): Promise<number> }>> = {
  check: () => import("./check.ts"),
  convert: () => import("./convert.ts"),
  describe: () => import("./describe.ts"),
  export: () => import("./export.ts"),
  plot: () => import("./plot.ts"),
  report: () => import("./report.ts"),
  lab: () => import("./lab.ts"),
  run: () => import("./run.ts"),
};

const exists = (path: string): Promise<boolean> => Deno.stat(path).then(() => true, () => false);

async function dispatch(args: readonly string[]): Promise<number> {
  const [first, ...rest] = args, flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  const print = (text: string) => (stdout.line(text), 0);
  if (first === undefined) return (stderr.line(generalHelp()), 2);
  if (first === "help" || flags.some((flag) => ["--help", "-help", "-h"].includes(flag))) {
    const topic = first === "help" ? rest[0] ?? "" : first;
    return print(isCommand(topic) ? commandHelp(topic) : generalHelp());
  }
  if (first === "--version" || first === "-version") return print(`touchstone ${VERSION}`);
  if (isCommand(first)) {
    const call = parseInvocation(first, rest);
    await checkOutput(first, call);
    return await (await MODULES[first]()).run(call);
  }
  if (/^[a-z]+$/i.test(first) && !await exists(first)) {
    throw new UsageError(`${quote(first)} is neither a command nor a file`);
  }
  return await (await import("./tschk2.ts")).run(args);
}

async function main(args: readonly string[]): Promise<number> {
  cleanUpOnSignals();
  try {
    return await dispatch(args);
  } catch (error) {
    const isUsage = error instanceof UsageError, message = error instanceof Error ? error.message : String(error);
    const help = `touchstone ${isCommand(args[0]) ? `${args[0]} ` : ""}--help`;
    printError(isUsage ? `${message}. See "${help}".` : message);
    return isUsage ? 2 : 1;
  }
}

if (import.meta.main) Deno.exit(await main(Deno.args).catch(() => 1));
