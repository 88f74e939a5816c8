import type { Limit } from "../../analysis/limit_line.ts";
import { inFileError } from "../../messages/errors.ts";
import { aboutFile, warn, type WarningOptions } from "../../messages/warnings.ts";
import type { ByteSource } from "../../touchstone/byte_source.ts";
import { decodeLine, Transcoder } from "../../touchstone/text/transcoder.ts";
import { openInput } from "../input.ts";
import { printWarning } from "../terminal.ts";
import { parseMask } from "./parse_mask.ts";

/** Reads the limits in a file, or in standard input if `path` is "-". */
export async function readMask(path: string): Promise<Limit[]> {
  const input = await openInput(path);
  const options = aboutFile({ onWarning: printWarning }, input.name);
  try {
    return parseMask(await textOf(input, options), options);
  } catch (error) {
    throw inFileError(input.name, error);
  }
}

/** Text in UTF-8, UTF-16 or Windows-1252. */
async function textOf(source: ByteSource, options: WarningOptions): Promise<string> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const transcoder = new Transcoder((chunk) => chunks.push(chunk.slice()));
  for (const chunk of source.chunks()) transcoder.push(chunk);
  transcoder.finish();
  const bytes = await new Blob(chunks).bytes();
  const text = decodeLine(bytes);
  if (text !== new TextDecoder().decode(bytes)) {
    warn(options, "mask-encoding", "The mask was read as Windows-1252. If a label looks wrong, save it as UTF-8.");
  }
  return text.normalize();
}
