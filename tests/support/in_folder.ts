import { inFolderWith, posixTest } from "./files.ts";
import { touchstone } from "./project.ts";

/**
 * Adds `call` to what `inFolderWith` gives. It runs the command in that folder, with a list of arguments or with a
 * line that is split at its blanks.
 */
function inFolderWithCommand(files, work) {
  return inFolderWith(files, (folder) => {
    function call(line, options = {}) {
      const args = Array.isArray(line) ? line : line.split(" ");
      return touchstone(args, { cwd: folder.cwd, ...options });
    }
    return work({ ...folder, call });
  });
}

/** A test that runs in a new folder that holds `files`. */
export function testInFolder(name, files, work) {
  Deno.test(name, () => inFolderWithCommand(files, work));
}

/** The same, for a test that needs links, signals or a POSIX shell. */
export function posixTestInFolder(name, files, work) {
  posixTest(name, () => inFolderWithCommand(files, work));
}
