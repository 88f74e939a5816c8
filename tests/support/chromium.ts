import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const PROGRAM_NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

function findOnPath(): string | undefined {
  const folders = (Deno.env.get("PATH") ?? "").split(delimiter);
  const candidates = folders.flatMap((folder) => PROGRAM_NAMES.map((name) => join(folder, name)));
  return candidates.find((path) => existsSync(path));
}

/** Where Chromium is, if this machine has it. */
export const executablePath = Deno.env.get("CHROMIUM") ?? findOnPath();
