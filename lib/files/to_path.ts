import { fileURLToPath } from "node:url";
import { typeError } from "../messages/errors.ts";

/** A path from a path or a `file:` URL. */
export function toPath(path: string | URL): string {
  if (path instanceof URL) return fileURLToPath(path);
  if (typeof path === "string") return path;
  throw typeError("invalid-argument", `A path must be a string or a file URL, but is of type ${typeof path}`);
}
