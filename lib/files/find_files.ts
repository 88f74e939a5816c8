import { stat } from "node:fs/promises";
import { isAbsolute, sep } from "node:path";
import { convertPathToPattern, glob, isDynamicPattern } from "npm:tinyglobby@0.2.17";
import { quote } from "../messages/escape.ts";

/** The files that each pattern names, in the patterns' order and then by name, each once. */
export async function findFiles(patterns: readonly string[]): Promise<string[]> {
  if (patterns.length === 0) throw new RangeError('Name at least one file or pattern, such as "lot/*.s2p"');
  const found = await Promise.all(patterns.map(async (given) => {
    // A path that exists is itself, even if it has brackets; and one that is no pattern is the reader's to miss.
    const pattern = sep === "\\" ? given.replaceAll("\\", "/") : given;
    if (!isDynamicPattern(pattern) || await exists(given)) return [given];
    const options = { absolute: isAbsolute(given), caseSensitiveMatch: false, expandDirectories: false };
    const matches = await glob(await escapeFolder(pattern), options);
    if (matches.length === 0) {
      throw new Error(`No file matches ${quote(given)}; check the pattern and the working folder`);
    }
    return matches.sort(new Intl.Collator("en", { numeric: true }).compare);
  }));
  return [...new Set(found.flat())];
}

const exists = (path: string): Promise<boolean> => stat(path).then(() => true, () => false);

/** Takes the longest leading folder that exists as it is written, such as `lot 7 (hot)/`. */
async function escapeFolder(pattern: string): Promise<string> {
  for (let end = pattern.lastIndexOf("/"); end > 0; end = pattern.lastIndexOf("/", end - 1)) {
    if (await exists(pattern.slice(0, end))) return convertPathToPattern(pattern.slice(0, end)) + pattern.slice(end);
  }
  return pattern;
}
