// A receipt is a file in a virtual environment, which records that a package was installed. It is empty at first. Once
// the package is seen to work, it holds the size that all packages had then.
import { join } from "node:path";

/** Python adds these folders as it runs. */
const CACHE_FOLDER = "__pycache__";

export function receiptFor(environment: string, requirement: string): string {
  return join(environment, `installed-${requirement.replace(/\W+/g, "-")}`);
}

/** Whether the package was seen to work, and no package has gained or lost a file or a byte since. */
export function isProven(environment: string, requirement: string): boolean {
  try {
    return Deno.readTextFileSync(receiptFor(environment, requirement)) === packagesSize(environment);
  } catch {
    return false;
  }
}

export function recordAsProven(environment: string, requirement: string): void {
  try {
    Deno.writeTextFileSync(receiptFor(environment, requirement), packagesSize(environment));
  } catch { /* The package is then tried again next time. */ }
}

function packagesSize(environment: string): string {
  const sizes = [...fileSizes(join(environment, "lib"))];
  const bytes = sizes.reduce((sum, size) => sum + size, 0);
  return `${sizes.length} files, ${bytes} bytes`;
}

function* fileSizes(folder: string): Generator<number> {
  for (const { name, isDirectory } of Deno.readDirSync(folder)) {
    const path = join(folder, name);
    if (!isDirectory) yield Deno.lstatSync(path).size;
    else if (name !== CACHE_FOLDER) yield* fileSizes(path);
  }
}
