import { createHash } from "node:crypto";
import type { ByteSource } from "../touchstone/byte_source.ts";

/** The SHA-256 of a file's bytes, in hexadecimal. */
export function sha256(input: ByteSource): string {
  const hash = createHash("sha256");
  for (const chunk of input.chunks()) hash.update(chunk);
  return hash.digest("hex");
}
