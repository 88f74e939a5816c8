import { cpSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, succeed } from "./project.ts";

/** Makes a git repository of the working tree in `folder`, and gives its URL. */
export async function publishLocally(folder) {
  const origin = join(folder, "origin"), left = /^(\.git|\.touchstone|build|node_modules)$/;
  cpSync(ROOT, origin, { recursive: true, filter: (path) => !left.test(relative(ROOT, path)) });
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  for (const args of [["init", "-q"], ["add", "-A"], [...identity, "commit", "-q", "-m", "Copy"]]) {
    await succeed("git", args, { cwd: origin });
  }
  return pathToFileURL(origin).href;
}

/** Shares the checkout's Jupyter, so that a test in another folder need not install it again. */
export const SHARED_HOME = { TOUCHSTONE_HOME: Deno.env.get("TOUCHSTONE_HOME") ?? join(ROOT, ".touchstone") };
