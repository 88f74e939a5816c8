import type { Dataset } from "../analysis/dataset.ts";

/** A name that ends with an extension, and perhaps with a number that makes it distinct. "w/o shield" is no path. */
const PATH = /^(?<label>.*: )?(?<path>.*\.[a-z]\w*( \d+)?)$/i;
const FOLDER_SEPARATOR = /[/\\]/;

/** Names for a legend: each file with only as many of its folders as it takes to tell all the files apart. */
export function shortFileNames(files: readonly Pick<Dataset, "file">[]): string[] {
  const fullNames = files.map(({ file }) => file ?? "");
  const distinctCount = new Set(fullNames).size;
  const deepest = fullNames.reduce((most, name) => Math.max(most, name.split(FOLDER_SEPARATOR).length), 1);
  for (let depth = 1; depth < deepest; depth++) {
    const names = fullNames.map((name) => lastParts(name, depth));
    if (new Set(names).size === distinctCount) return names;
  }
  return fullNames;
}

function lastParts(name: string, count: number): string {
  const { label = "", path } = PATH.exec(name)?.groups ?? {};
  if (path === undefined) return name;
  return label + path.split(FOLDER_SEPARATOR).slice(-count).join("/");
}
