import { type NamedSource, namedSource } from "../files/byte_source.ts";
import { attempt } from "../files/file_error.ts";
import { openInDeno } from "../files/file_handle.ts";
import { quote } from "../messages/escape.ts";
import { memorySource } from "../touchstone/byte_source.ts";
import { suppliedOptions } from "../touchstone/header/option_line.ts";
import { type Limits, resolveLimits } from "../touchstone/limits.ts";
import { type ReadOptions, resolveReadOptions } from "../touchstone/read_options.ts";
import type { Invocation } from "./arguments.ts";
import { printWarning } from "./terminal.ts";
import { asUsage, UsageError } from "./usage_error.ts";

/** Expands the patterns that the shell did not, as on Windows. */
export async function expand(files: readonly string[]): Promise<readonly string[]> {
  const hasPattern = files.some((file) => /[*?]/.test(file));
  if (!hasPattern) return files;
  const { findFiles } = await import("../files/find_files.ts");
  return await findFiles(files);
}

/** Opens a file, or standard input if `file` is "-". */
export async function openInput(file: string, stdinName = "<stdin>"): Promise<NamedSource> {
  if (file !== "-") return namedSource(file, openInDeno);
  const bytes = await attempt("read", "standard input", () => new Response(Deno.stdin.readable).bytes());
  return { name: stdinName, ...memorySource(bytes) };
}

/** The limits that `--limit` sets. */
export function limitsOf(call: Invocation): Limits | undefined {
  const items = call.list("limit");
  if (items === undefined) return undefined;
  const limits = Object.fromEntries(items.map(parseLimit));
  asUsage(() => resolveLimits(limits));
  return limits;
}

function parseLimit(item: string): [name: string, value: number] {
  const match = /^(\w+)=(.+)$/.exec(item);
  if (!match) throw new UsageError(`--limit takes NAME=N, as in ports=20000, but got ${quote(item)}`);
  const [, name, value] = match;
  return [name, Number(value)];
}

/** A mode such as D1,2 has a comma of its own. So a comma or a blank separates two modes only before a letter. */
const BETWEEN_MODES = /[\s,;]+(?=[a-z])/i;

/** The modes that `--modes` lists. */
export function modesOf(call: Invocation): string[] | undefined {
  const items = call.list("modes");
  if (items === undefined) return undefined;
  const modes = items.join(",").trim().split(BETWEEN_MODES);
  asUsage(() => resolveReadOptions({ modes }));
  return modes;
}

/** The reader's options that the flags stand for. */
export function readOptionsOf(call: Invocation): Omit<ReadOptions, "name"> {
  asUsage(() => suppliedOptions(call.text("option-line")));
  return {
    ports: call.wholeNumber("ports"),
    optionLine: call.text("option-line"),
    storedAs: call.text("stored-as"),
    modes: modesOf(call),
    hybridScaling: call.text("hybrid-scaling"),
    decimalMark: call.text("decimal-mark"),
    limits: limitsOf(call),
    onWarning: printWarning,
  };
}
