import { join } from "node:path";
import { explore, parseNetwork } from "../../mod.ts";
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { CLI, fixture, inTemporaryFolder, run, touchstone } from "../support/project.ts";
import { dataIn, runLine, TWO_PORT } from "./support.ts";

const filesIn = async (path) => dataIn(await Deno.readTextFile(path)).files;

Deno.test("view -o needs no FFI, and its code reads the file with the reader's flags", () =>
  inTemporaryFolder(async (folder) => {
    const [input, page] = [join(folder, "bare.s1p"), join(folder, "page.html")];
    await Deno.writeTextFile(input, "1 0.1 0.2\n");
    const flags = ["--option-line", "# MHz S RI R 75", "-o", page];

    const { code, stderr } = await run(Deno.execPath(), ["run", "-A", "--deny-ffi", CLI, "view", input, ...flags]);

    assertEquals(code, 0, stderr);
    const [file] = await filesIn(page);
    assertEquals((await runLine(file.code)).references, [75]);
  }));

Deno.test("view keeps the findings of a bad file beside a good one, and ends with 1", () =>
  inTemporaryFolder(async (folder) => {
    const [input, page] = [join(folder, "bad.s1p"), join(folder, "page.html")];
    await Deno.writeTextFile(input, "# MHz S RI R 50\n1 0.4x7 0\n");

    const { code } = await touchstone(["view", input, fixture("bandpass.s2p"), "-o", page]);

    const [bad, good] = await filesIn(page);
    assertEquals([code, bad.check.diagnostics[0].code, good.network.ports], [1, "bad-number", 2]);
  }));

Deno.test("view with no file and no browser says where its empty page is", () =>
  inTemporaryFolder(async (folder) => {
    const env = { TMPDIR: folder, BROWSER: join(folder, "absent") };

    const { code, stderr } = await touchstone(["view"], { env });

    assertEquals(code, 0);
    assertStringIncludes(stderr, "No browser could be started");
    assertEquals(await filesIn(stderr.match(/The page is (.*)/)[1]), []);
  }));

Deno.test(
  "view gives its page to the program that BROWSER names",
  { ignore: Deno.build.os === "windows" },
  () =>
    inTemporaryFolder(async (folder) => {
      const browser = join(folder, "browser");
      await Deno.writeTextFile(browser, '#!/bin/sh\ncp "$1" "$0.html"\n', { mode: 0o755 });

      await touchstone(["view", fixture("bandpass.s2p")], { env: { TMPDIR: folder, BROWSER: browser } });

      assertEquals((await filesIn(`${browser}.html`))[0].name, "bandpass.s2p");
    }),
);

Deno.test("save() writes a page that holds the values exactly", () =>
  inTemporaryFolder(async (folder) => {
    const page = join(folder, "page.html");
    await explore(parseNetwork(TWO_PORT)).save(page);
    assertEquals([...(await filesIn(page))[0].network.values.slice(0, 8)], [30, 40, 10, 0, 20, 0, 60, -15]);
  }));
