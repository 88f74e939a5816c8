import { printable } from "../messages/escape.ts";
import { type CheckResult, checkSource, verdict } from "../touchstone/check.ts";
import type { Invocation } from "./arguments.ts";
import { asciiJson } from "./ascii_json.ts";
import { FAILURE, SUCCESS } from "./exit_status.ts";
import { expand, limitsOf, openInput } from "./input.ts";
import { printDiagnostics } from "./print_diagnostics.ts";
import { printError, stdout, type Stream } from "./terminal.ts";

/** One item of the output of `--json`. */
interface FileResult extends CheckResult {
  readonly file: string;
  /** Why the file could not be opened. */
  readonly error?: string;
}

/** `touchstone check`. The diagnostics go to `findings`. A file that cannot be opened does not stop the others. */
export async function run(call: Invocation, findings: Stream = stdout): Promise<number> {
  const limits = limitsOf(call);
  const results: FileResult[] = [];

  for (const file of await expand(call.files)) {
    try {
      const input = await openInput(file, call.text("name"));
      const result = checkSource(input, { name: input.name, limits });
      if (!call.has("json")) {
        printDiagnostics(findings, input, result.diagnostics);
        printVerdict(stdout, input.name, result);
      }
      results.push({ file: input.name, ...result });
    } catch (error) {
      printError(error);
      results.push({ file, valid: false, version: null, diagnostics: [], error: (error as Error).message });
    }
  }

  if (call.has("json")) stdout.line(asciiJson(results));
  return results.every(({ valid }) => valid) ? SUCCESS : FAILURE;
}

export function printVerdict(stream: Stream, name: string, result: CheckResult): void {
  const colour = result.valid ? "good" : "error";
  stream.line(`${printable(name)}: ${stream.paint(colour, verdict(result))}`);
}
