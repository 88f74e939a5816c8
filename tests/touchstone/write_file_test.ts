import { readNetwork, writeTouchstone } from "../../lib/core.ts";
import { writeAtomically } from "../../lib/files/write_atomically.ts";
import { assert, assertEquals, assertRejects } from "../support/assert.ts";
import { inFolderWith, MEASUREMENT, posixTest } from "../support/files.ts";
import { fixed } from "../support/networks.ts";

const LOAD = fixed("S", [0.5]);

function* failingChunks() {
  yield new Uint8Array(10);
  throw new Error("stopped");
}

Deno.test("writeAtomically() leaves the old file, and nothing beside it, if it fails part-way", () =>
  inFolderWith({ "a.s1p": MEASUREMENT }, async ({ path, read, names }) => {
    await assertRejects(() => writeAtomically(path("a.s1p"), failingChunks()), Error, "stopped");

    assertEquals(read("a.s1p"), MEASUREMENT);
    assertEquals(names(), ["a.s1p"]);
  }));

Deno.test("writeTouchstone() says that a folder is missing", () =>
  inFolderWith({}, async ({ path }) => {
    await assertRejects(() => writeTouchstone(path("no/a.s1p"), LOAD), Error, "no such file or folder");
  }));

posixTest(
  "writeTouchstone() follows a link, and keeps the mode of its target",
  () =>
    inFolderWith({ "target.s1p": "old" }, async ({ path }) => {
      const target = path("target.s1p");
      const link = path("link.s1p");
      await Deno.chmod(target, 0o600);
      await Deno.symlink(target, link);

      await writeTouchstone(link, LOAD);

      assert(Deno.lstatSync(link).isSymlink);
      assertEquals(Deno.statSync(target).mode & 0o777, 0o600);
      assertEquals((await readNetwork(target)).values[0], 0.5);
    }),
);
