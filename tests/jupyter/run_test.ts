import { existsSync } from "node:fs";
import { requireNotebook } from "../../lib/jupyter/run_notebook.ts";
import {
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertRejects,
  assertStringIncludes,
} from "../support/assert.ts";
import { SHARED_HOME } from "../support/clone.ts";
import { until } from "../support/files.ts";
import { posixTestInFolder, testInFolder } from "../support/in_folder.ts";
import { writeNotebook } from "../support/notebook.ts";
import { CLI, run } from "../support/project.ts";

/** If Python imports this module, it leaves a file named was_run. */
const TELLTALE_MODULE = `import os
open(os.path.join(os.path.dirname(__file__), 'was_run'), 'w').close()
os._exit(1)
`;

/** Files of the user that are named like a module or a template that nbconvert needs. */
const NAMESAKES = {
  "signal.py": TELLTALE_MODULE,
  "zmq.py": TELLTALE_MODULE,
  "ssl.py": TELLTALE_MODULE,
  "lab/index.html.j2": "planted",
};

testInFolder("run takes no module or template from the working folder", NAMESAKES, async ({ call, path, read }) => {
  await writeNotebook(path("a.ipynb"), ['Deno.writeTextFileSync("from_cell", "here");']);

  const { code, stderr } = await call("run a.ipynb -o a.html", { env: SHARED_HOME });

  assert(!existsSync(path("was_run")));
  assertEquals(code, 0, stderr);
  assertEquals(read("from_cell"), "here");
  assertStringIncludes(read("a.html"), "from_cell");
});

for (const title of ["lot{7} {x", "a [1]"]) {
  testInFolder(`run takes a notebook named ${title}, and titles the page so`, {}, async ({ call, path, read }) => {
    await writeNotebook(path(`${title}.ipynb`), ["1"]);
    const { code, stderr } = await call(["run", `${title}.ipynb`, "-o", "a.html"], { env: SHARED_HOME });
    assertEquals(code, 0, stderr);
    assertStringIncludes(read("a.html"), `<title>${title}</title>`);
  });
}

testInFolder("run --hide-code keeps a cell's output and leaves out its code", {}, async ({ call, path, read }) => {
  // Without this import, Deno's kernel can drop a cell's output; see lib/notebook/kernel.ts.
  const importing = `import "${import.meta.resolve("../../mod.ts")}";`;
  await writeNotebook(path("a.ipynb"), [importing, "const plumbing = 111 * 111; console.log(plumbing);"]);

  const { code, stderr } = await call("run a.ipynb -o a.html --hide-code", { env: SHARED_HOME });

  assertEquals(code, 0, stderr);
  assertStringIncludes(read("a.html"), "12321");
  assertNotMatch(read("a.html"), /plumbing/);
});

testInFolder("run fails in a few lines if a cell throws, and writes no page", {}, async ({ call, path, names }) => {
  await writeNotebook(path("a.ipynb"), ['throw new Error("no good");']);

  const { code, stderr } = await call("run a.ipynb -o a.html", { env: SHARED_HOME });

  assertEquals(code, 1);
  assertMatch(stderr, /a\.ipynb failed[^]*no good/);
  assertNotMatch(stderr, /Traceback/);
  assertEquals(names(), ["a.ipynb"]);
});

testInFolder("run says how to install Python if there is none", {}, async ({ call, path, names }) => {
  await writeNotebook(path("a.ipynb"), ["1"]);

  const { code, stderr } = await call("run a.ipynb -o a.html", { env: { PATH: "", TOUCHSTONE_HOME: "" } });

  assertEquals(code, 1);
  assertStringIncludes(stderr, "Install Python 3.11");
  assertEquals(names(), [".touchstone", "a.ipynb"]);
});

testInFolder("requireNotebook() refuses JSON that has no cells", { "a.json": "{}" }, async ({ path }) => {
  const error = await assertRejects(() => requireNotebook(path("a.json")), Error, "is not a Jupyter notebook");
  assertEquals([error.code, error.file], ["notebook-failed", path("a.json")]);
});

/** A process that has ended may stay listed as a zombie, with the state Z, until it is collected. */
async function isRunning(pid) {
  const { stdout } = await run("ps", ["-o", "stat=", "-p", pid]);
  const state = stdout.trim();
  return state !== "" && !state.startsWith("Z");
}

posixTestInFolder(
  "SIGTERM to run ends nbconvert and the kernel, and leaves no temporary folder",
  {},
  async (folder) => {
    const { cwd, path, read, names } = folder;
    await Deno.mkdir(path("scratch"));
    await writeNotebook(path("a.ipynb"), [
      'Deno.writeTextFileSync("pids", `${Deno.pid} ${Deno.ppid}`);\n' +
      "await new Promise((resolve) => setTimeout(resolve, 300_000));",
    ]);
    const args = ["run", "--quiet", "-A", CLI, "run", "a.ipynb", "-o", "a.html"];
    const env = { ...SHARED_HOME, TMPDIR: path("scratch") };
    const child = new Deno.Command(Deno.execPath(), { args, cwd, env, stderr: "null" }).spawn();
    await until(() => existsSync(path("pids")) && read("pids") !== "");

    child.kill("SIGTERM");

    assertEquals((await child.status).code, 143);
    const [kernel, nbconvert] = read("pids").split(" ");
    assert(!await isRunning(nbconvert));
    await until(async () => !await isRunning(kernel));
    assertEquals(names("scratch"), []);
  },
);
