import { parseNetwork, writeTouchstone } from "../../lib/core.ts";
import { assert, assertEquals, assertRejects } from "../support/assert.ts";
import { inFolderWith, MEASUREMENT } from "../support/files.ts";
import { posixTestInFolder, testInFolder } from "../support/in_folder.ts";
import { ROOT, succeed } from "../support/project.ts";

const network = parseNetwork(MEASUREMENT);
const OLD_FILE = { "a.s1p": "old ".repeat(100) };
const COLLEAGUE = { uid: 1234, gid: 5678 };
const ORDINARY_USER = 4321;
/** Only root can give a file to another user. */
const NEEDS_ROOT = { ignore: Deno.uid() !== 0 };

const isLink = (path) => Deno.lstatSync(path).isSymlink;

function ownerOf(path) {
  const { uid, gid } = Deno.statSync(path);
  return { uid, gid };
}

/** Runs `code` in another process, where it has `writeAtomically` and `path`. */
async function runElsewhere(code, path) {
  const script = `import { writeAtomically } from "./lib/files/write_atomically.ts";
    const [path] = Deno.args;
    ${code}`;
  await succeed(Deno.execPath(), ["eval", script, path], { cwd: ROOT });
}

posixTestInFolder("links to a file that does not exist stay links, and it is made", {}, async ({ path, read }) => {
  await Deno.mkdir(path("deep/er"), { recursive: true });
  await Deno.symlink("deep/er", path("short"));
  await Deno.symlink("../new.s1p", path("deep/er/second.s1p"));
  await Deno.symlink("short/second.s1p", path("first.s1p"));

  await writeTouchstone(path("first.s1p"), network);

  assert(isLink(path("first.s1p")));
  assert(isLink(path("deep/er/second.s1p")));
  assertEquals(parseNetwork(read("deep/new.s1p")).values, network.values);
});

posixTestInFolder("a circle of links is refused, and stays", {}, async ({ path }) => {
  await Deno.symlink("a.s1p", path("a.s1p"));
  await assertRejects(() => writeTouchstone(path("a.s1p"), network), Error, "circle");
  assert(isLink(path("a.s1p")));
});

Deno.test("a replaced file keeps its owner and group", NEEDS_ROOT, async () => {
  await inFolderWith(OLD_FILE, async ({ path }) => {
    await Deno.chown(path("a.s1p"), COLLEAGUE.uid, COLLEAGUE.gid);
    await writeTouchstone(path("a.s1p"), network);
    assertEquals(ownerOf(path("a.s1p")), COLLEAGUE);
  });
});

Deno.test("a colleague's file stays theirs when an ordinary user replaces it", NEEDS_ROOT, async () => {
  await inFolderWith(OLD_FILE, async ({ cwd, path, read, names }) => {
    await Deno.chown(path("a.s1p"), COLLEAGUE.uid, COLLEAGUE.gid);
    await Deno.chmod(path("a.s1p"), 0o666);
    await Deno.chmod(cwd, 0o777);

    await runElsewhere(`process.seteuid(${ORDINARY_USER}); await writeAtomically(path, "new");`, path("a.s1p"));

    assertEquals(ownerOf(path("a.s1p")), COLLEAGUE);
    assertEquals(read("a.s1p"), "new");
    assertEquals(names(), ["a.s1p"]);
  });
});

testInFolder("a program that exits during a write leaves only the old file", OLD_FILE, async (folder) => {
  const code = `
    function* chunks() {
      yield new Uint8Array(10);
      Deno.exit(0);
    }
    await writeAtomically(path, chunks());`;

  await runElsewhere(code, folder.path("a.s1p"));

  assertEquals(folder.read("a.s1p"), OLD_FILE["a.s1p"]);
  assertEquals(folder.names(), ["a.s1p"]);
});
