import { cpSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, succeed } from "./project.ts";

const NOT_PUBLISHED = /^(\.git|\.touchstone|build|node_modules)$/;
const GIT_SETTINGS = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];

/** Makes a git repository of the working tree in `folder`, and gives its URL. */
export async function publishLocally(folder) {
  const origin = join(folder, "origin");
  cpSync(ROOT, origin, { recursive: true, filter: (path) => !NOT_PUBLISHED.test(relative(ROOT, path)) });
  const git = (...args) => succeed("git", args, { cwd: origin });
  await git("init", "-q");
  // Nothing leaves this machine, so time spent on compression is lost.
  await git("config", "core.compression", "0");
  await git("config", "pack.window", "0");
  await git("add", "-A");
  await git(...GIT_SETTINGS, "commit", "-q", "-m", "Copy");
  return pathToFileURL(origin).href;
}

/** Shares the checkout's Jupyter, so that a test in another folder need not install it again. */
export const SHARED_HOME = { TOUCHSTONE_HOME: Deno.env.get("TOUCHSTONE_HOME") ?? join(ROOT, ".touchstone") };
