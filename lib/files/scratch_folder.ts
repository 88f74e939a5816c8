import { rmSync } from "node:fs";
import { mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import { withCleanUp } from "./clean_up.ts";
import { attempt } from "./file_error.ts";

/** Runs `work` with the path of a new, empty folder. The folder is then removed, even if the program is stopped. */
export async function withScratchFolder<T>(work: (scratch: string) => Promise<T>): Promise<T> {
  const scratch = await attempt("write", tmpdir(), () => mkdtemp(resolve(tmpdir(), "touchstone-")));
  const remove = () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  return await withCleanUp(() => work(scratch), remove);
}
