import { existsSync } from "node:fs";
import { assert, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { SHARED_HOME } from "../support/clone.ts";
import { inFolderWith, posixTest, until } from "../support/files.ts";
import { writeNotebook } from "../support/notebook.ts";
import { CLI, run, touchstone } from "../support/project.ts";

Deno.test("run takes no Python module and no template from the working folder", () => {
  const planted = "import os\nopen(os.path.join(os.path.dirname(__file__), 'was_run'), 'w').close()\nos._exit(1)\n";
  const files = { "signal.py": planted, "zmq.py": planted, "ssl.py": planted, "lab/index.html.j2": "planted" };
  return inFolderWith(files, async ({ cwd, path, read }) => {
    await writeNotebook(path("a.ipynb"), ['Deno.writeTextFileSync("from_cell", "here");']);
    const { code, stderr } = await touchstone(["run", "a.ipynb", "-o", "a.html"], { cwd, env: SHARED_HOME });
    assert(!existsSync(path("was_run")));
    assertEquals(code, 0, stderr);
    assertEquals(read("from_cell"), "here");
    assertStringIncludes(read("a.html"), "from_cell");
  });
});

Deno.test("run takes a notebook with braces in its name, and titles the page with it", () =>
  inFolderWith({}, async ({ cwd, path, read }) => {
    await writeNotebook(path("lot{7} {x.ipynb"), ["1"]);
    const { code, stderr } = await touchstone(["run", "lot{7} {x.ipynb", "-o", "a.html"], { cwd, env: SHARED_HOME });
    assertEquals(code, 0, stderr);
    assertStringIncludes(read("a.html"), "<title>lot{7} {x</title>");
  }));

/** A process that has ended may stay listed, as a zombie, until it is collected. */
async function isRunning(pid) {
  const { stdout } = await run("ps", ["-o", "stat=", "-p", pid]);
  return /^\s*[^Z\s]/.test(stdout);
}

posixTest(
  "SIGTERM to run ends nbconvert and the kernel, and leaves no temporary folder",
  () =>
    inFolderWith({ "scratch/keep": "" }, async ({ cwd, path, read, names }) => {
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
      assertEquals(names("scratch"), ["keep"]);
    }),
);
