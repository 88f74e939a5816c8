import { printable } from "../messages/escape.ts";
import { type CheckResult, checkSource, verdict } from "../touchstone/check.ts";
import type { Invocation } from "./arguments.ts";
import { expand, limitsOf, openInput } from "./input.ts";
import { printDiagnostics } from "./print_diagnostics.ts";
import { printError, stdout, type Stream } from "./terminal.ts";

export function printVerdict(stream: Stream, name: string, result: CheckResult): void {
  stream.line(`${printable(name)}: ${stream.paint(result.valid ? "good" : "error", verdict(result))}`);
}

/** `findings` is where the diagnostics go. A file that cannot be opened does not stop the others. */
export async function run(call: Invocation, findings: Stream = stdout): Promise<number> {
  const limits = limitsOf(call), results: (CheckResult & { file: string; error?: string })[] = [];
  for (const file of await expand(call.files)) {
    try {
      const input = await openInput(file, call.text("name")),
        result = checkSource(input, { name: input.name, limits });
      if (!call.has("json")) {
        printDiagnostics(findings, input, result.diagnostics);
        printVerdict(stdout, input.name, result);
      }
      results.push({ file: input.name, ...result });
    } catch (error) {
      printError((error as Error).message);
      results.push({ file, valid: false, version: null, diagnostics: [], error: (error as Error).message });
    }
  }
  if (call.has("json")) stdout.line(asciiJson(results));
  return results.every(({ valid }) => valid) ? 0 : 1;
}

/** JSON lets through controls that a terminal would obey. */
function asciiJson(value: unknown): string {
  return JSON.stringify(value, null, 2).replace(
    /[^\n -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
