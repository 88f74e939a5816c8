import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { testInFolder } from "../support/in_folder.ts";
import { withLab } from "../support/lab.ts";
import { writeNotebook } from "../support/notebook.ts";
import { CLI } from "../support/project.ts";

testInFolder("lab opens a notebook that is named, and writes no starter", {}, async ({ cwd, path, names }) => {
  await writeNotebook(path("my study.ipynb"), ["1"]);

  const firstPage = await withLab([CLI, "lab", "my study.ipynb"], cwd, async (address) => {
    const reply = await fetch(`${address.origin}/${address.search}`, { redirect: "manual" });
    await reply.body?.cancel();
    return reply.headers.get("location");
  });

  assertStringIncludes(firstPage, "/lab/tree/my%20study.ipynb");
  assertEquals(names(), ["my study.ipynb"]);
});

testInFolder("lab refuses a notebook together with another file", {}, async ({ call }) => {
  const { code, stderr } = await call("lab a.ipynb a.s2p");
  assertEquals(code, 2);
  assertStringIncludes(stderr, "name no other file");
});
