// Polars needs FFI, so these commands fail if anything that they load imports it.
import { join } from "node:path";
import { assertStringIncludes } from "../support/assert.ts";
import { CLI, fixture, inTemporaryFolder, succeed } from "../support/project.ts";

/** Runs a command on the 50 Ω to 75 Ω pad, and gives the text of the file that it writes. */
function outputWithoutFfi(args, outputName) {
  return inTemporaryFolder(async (folder) => {
    const output = join(folder, outputName);
    const deno = ["run", "--quiet", "--allow-all", "--deny-ffi", CLI];
    await succeed(Deno.execPath(), [...deno, ...args, fixture("pad_50_75.s2p"), "-o", output]);
    return await Deno.readTextFile(output);
  });
}

Deno.test("touchstone plot works with --deny-ffi", async () => {
  assertStringIncludes(await outputWithoutFfi(["plot", "--kind", "normalization"], "pad.svg"), "Z21 × 61.24 Ω");
});

Deno.test("touchstone report works with --deny-ffi", async () => {
  assertStringIncludes(await outputWithoutFfi(["report"], "pad.html"), "Z21 × 61.24 Ω");
});

Deno.test("touchstone plot writes a PNG with --deny-ffi", async () => {
  assertStringIncludes(await outputWithoutFfi(["plot"], "pad.png"), "PNG\r\n");
});
