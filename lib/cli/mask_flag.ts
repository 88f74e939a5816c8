import type { Limit } from "../analysis/limit_line.ts";
import type { Invocation } from "./arguments.ts";

/** The limits in the file that `--mask` names. The CSV package is loaded only then. */
export async function limitsOfMaskFlag(call: Invocation): Promise<Limit[] | undefined> {
  const path = call.text("mask");
  if (path === undefined) return undefined;
  const { readMask } = await import("./mask/read_mask.ts");
  return await readMask(path);
}
