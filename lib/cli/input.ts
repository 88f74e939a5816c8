import { type NamedSource, namedSource } from "../files/byte_source.ts";
import { attempt } from "../files/file_error.ts";
import { quote } from "../messages/escape.ts";
import { memorySource } from "../touchstone/byte_source.ts";
import { suppliedOptions } from "../touchstone/header/option_line.ts";
import { type Limits, resolveLimits } from "../touchstone/limits.ts";
import { type ReadOptions, resolveReadOptions } from "../touchstone/read_options.ts";
import type { Invocation } from "./arguments.ts";
import { printWarning } from "./terminal.ts";
import { asUsage, UsageError } from "./usage_error.ts";

/** Expands what the shell did not, as on Windows. */
export async function expand(files: readonly string[]): Promise<readonly string[]> {
  if (!files.some((file) => /[*?]/.test(file))) return files;
  const { findFiles } = await import("../files/find_files.ts");
  return await findFiles(files);
}

export async function openInput(file: string, stdinName = "<stdin>"): Promise<NamedSource> {
  if (file !== "-") return namedSource(file);
  const bytes = await attempt("read", "standard input", () => new Response(Deno.stdin.readable).bytes());
  return { name: stdinName, ...memorySource(bytes) };
}

export function limitsOf(call: Invocation): Limits | undefined {
  const entries = call.list("limit")?.map((item) => {
    const [, name, value] = /^(\w+)=(.+)$/.exec(item) ?? [];
    if (name) return [name, Number(value)];
    throw new UsageError(`--limit takes NAME=N, as in ports=20000, but got ${quote(item)}`);
  });
  const limits = entries && Object.fromEntries(entries);
  asUsage(() => resolveLimits(limits));
  return limits;
}

/** A descriptor has a comma of its own, so only a comma before a letter parts two of them. */
export function modesOf(call: Invocation): string[] | undefined {
  const modes = call.list("modes")?.join(",").trim().split(/[\s,;]+(?=[a-z])/i);
  asUsage(() => resolveReadOptions({ modes }));
  return modes;
}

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
