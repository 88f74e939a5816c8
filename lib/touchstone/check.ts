import { checkOptions } from "../messages/arguments.ts";
import { tableBundle, withDisplay } from "../messages/display.ts";
import { plural } from "../messages/format.ts";
import type { ProgressOptions } from "../messages/progress.ts";
import type { WarningOptions } from "../messages/warnings.ts";
import type { Version } from "../network/types.ts";
import { type ByteSource, contentSource } from "./byte_source.ts";
import type { Diagnostic } from "./diagnostic.ts";
import type { Limits } from "./limits.ts";
import { parse } from "./parser.ts";
import { resolveReadOptions } from "./read_options.ts";
import { isVersion1 } from "./vocabulary.ts";

/**
 * Options of the checker. It judges the bytes alone, so it takes none that would repair them. Its findings are in its
 * result; `onWarning` hears only of an unknown option.
 */
export interface CheckOptions extends ProgressOptions, WarningOptions {
  /** The file's name, for the diagnostics and to compare its extension with its content. */
  readonly name?: string;
  /** Bounds on the file, in place of the defaults. */
  readonly limits?: Limits;
}

/** The checker's findings. In a notebook they show as a table. */
export interface CheckResult {
  /** Whether the file breaks no rule of the format. A valid file may still have warnings. */
  readonly valid: boolean;
  /** The file's version; `null` if the checker gave up before it was known. */
  readonly version: Version | null;
  /** In the order of the file. After ten of one code, the rest are folded into a count. */
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Holds the text or the bytes of a file to every rule of the format. It never throws on bad content.
 *
 * @param content The text or the bytes of the file.
 * @param options The name of the file, and the limits.
 * @returns Whether the file is valid, its version, and each departure from the format.
 * @throws {TypeError} If `content` is neither a string nor a `Uint8Array`.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { checkTouchstone } from "@kzk/touchstone/core";
 *
 * const { valid, diagnostics } = checkTouchstone("# MHz S RI R 50\n1 0.4x7 0\n");
 * assert.deepEqual([valid, diagnostics[0].code, diagnostics[0].line], [false, "bad-number", 2]);
 * ```
 */
export function checkTouchstone(content: string | Uint8Array, options: CheckOptions = {}): CheckResult {
  checkOptions(options, ["name", "limits"]);
  return checkSource(contentSource(content), options);
}

/** As {@linkcode checkTouchstone}, from bytes that arrive in chunks. */
export function checkSource(source: ByteSource, options: CheckOptions): CheckResult {
  const { name, limits, onProgress } = options;
  const outcome = parse(source, resolveReadOptions({ name, limits, onProgress }), "checker");
  const diagnostics = outcome.diagnostics.list();
  const result = {
    valid: diagnostics.every(({ severity }) => severity !== "error"),
    version: outcome.version ?? null,
    diagnostics,
  };
  return withDisplay(result, () => {
    const title = name ? `${name}: ${verdict(result)}` : verdict(result);
    return tableBundle(title, ...diagnosticTable(result));
  });
}

/** The verdict in the words of tschk2, which does not tell 1.0 from 1.1. */
export function verdict({ valid, version, diagnostics }: CheckResult): string {
  if (valid) {
    const shownVersion = version && isVersion1(version) ? "1" : version;
    return `valid Touchstone v${shownVersion} file`;
  }
  const errors = diagnostics
    .filter(({ severity }) => severity === "error")
    .reduce((sum, { count }) => sum + count, 0);
  return `invalid Touchstone file (${plural(errors, "error")})`;
}

/** The findings as text, one row for each. */
export function diagnosticTable({ diagnostics }: CheckResult): [headings: string[], rows: string[][]] {
  const fields = ["line", "column", "severity", "code", "message"] as const;
  const rows = diagnostics.map((diagnostic) => fields.map((field) => String(diagnostic[field])));
  return [[...fields], rows];
}
