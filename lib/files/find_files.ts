import { stat } from "node:fs/promises";
import { isAbsolute, sep } from "node:path";
import { convertPathToPattern, glob, isDynamicPattern } from "npm:tinyglobby@0.2.17";
import { plainError, rangeError } from "../messages/errors.ts";
import { quote } from "../messages/escape.ts";

/** The files that each pattern names, in the patterns' order and then by name, each once. */
export async function findFiles(patterns: readonly string[]): Promise<string[]> {
  if (patterns.length === 0) {
    throw rangeError("invalid-argument", 'Name at least one file or pattern, such as "lot/*.s2p"');
  }
  const found = await Promise.all(patterns.map(findMatches));
  return [...new Set(found.flat())];
}

async function findMatches(given: string): Promise<string[]> {
  const pattern = sep === "\\" ? given.replaceAll("\\", "/") : given;
  // A plain path is passed on even if it is missing: the reader reports that.
  if (!isDynamicPattern(pattern)) return [given];
  // The name of a file may look like a pattern, as `unit[1].s2p` does.
  if (await exists(given)) return [given];

  const options = { absolute: isAbsolute(given), caseSensitiveMatch: false, expandDirectories: false };
  const matches = await glob(await escapeFolder(pattern), options);
  if (matches.length === 0) {
    const message = `No file matches ${quote(given)}; check the pattern and the working folder`;
    throw plainError("file-not-found", message, { file: given });
  }
  // Numbers in names sort by value, so unit_2 comes before unit_10.
  return matches.sort(new Intl.Collator("en", { numeric: true }).compare);
}

function exists(path: string): Promise<boolean> {
  return stat(path).then(() => true, () => false);
}

/** Escapes the longest leading folder that exists, so that the brackets of `lot 7 (hot)/` are not a pattern. */
async function escapeFolder(pattern: string): Promise<string> {
  for (let end = pattern.lastIndexOf("/"); end > 0; end = pattern.lastIndexOf("/", end - 1)) {
    const folder = pattern.slice(0, end);
    if (await exists(folder)) return convertPathToPattern(folder) + pattern.slice(end);
  }
  return pattern;
}
