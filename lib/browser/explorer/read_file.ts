import type { TouchstoneWarning } from "../../messages/warnings.ts";
import type { ByteSource } from "../../touchstone/byte_source.ts";
import { checkSource } from "../../touchstone/check.ts";
import { TouchstoneSyntaxError } from "../../touchstone/diagnostic.ts";
import { baseName, readSource } from "../../touchstone/read.ts";
import type { ReadOptions } from "../../touchstone/read_options.ts";
import type { ExploredFile } from "./explored_file.ts";
import { callCode } from "./literal.ts";

/** Checks and reads a file. One that the reader refuses has its findings, and no data. */
export function readFile(path: string, source: ByteSource, options: ReadOptions = {}): ExploredFile {
  const name = baseName(path);
  const { onWarning: _onWarning, ...settings } = options;
  const warnings: TouchstoneWarning[] = [];
  const file = {
    name,
    code: `await ${callCode("readNetwork", JSON.stringify(path), settings)}`,
    check: checkSource(source, { name, limits: options.limits }),
    warnings,
  };
  try {
    const network = readSource(source, { ...settings, name, onWarning: (warning) => warnings.push(warning) });
    return { ...file, network };
  } catch (error) {
    if (!(error instanceof TouchstoneSyntaxError)) throw error;
    return { ...file, refusal: error.message };
  }
}
