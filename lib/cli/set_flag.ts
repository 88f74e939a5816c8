import { attempt } from "../files/file_error.ts";
import { quote } from "../messages/escape.ts";
import type { Invocation } from "./arguments.ts";
import { asUsage, UsageError } from "./usage_error.ts";

/** The notebook's JSON with the values of `--set` in it, or undefined if there are none. */
export async function notebookWithSettings(path: string, call: Invocation): Promise<string | undefined> {
  if (!call.has("set")) return undefined;
  const settings = parseSettings(call.flags.set as string[]);
  const json = await attempt("read", path, () => Deno.readTextFile(path));
  const { setParameters } = await import("../jupyter/parameters/set_parameters.ts");
  return asUsage(() => setParameters(json, settings, path));
}

/** A value may hold anything, also commas and equals signs. */
function parseSettings(words: readonly string[]): Map<string, string> {
  const settings = new Map<string, string>();
  for (const word of words) {
    const equalsSign = word.indexOf("=");
    if (equalsSign < 1) throw new UsageError(`--set must be NAME=VALUE, but is ${quote(word)}`);
    const name = word.slice(0, equalsSign);
    if (settings.has(name)) throw new UsageError(`--set gives ${quote(name)} twice; give it one value`);
    settings.set(name, word.slice(equalsSign + 1));
  }
  return settings;
}
