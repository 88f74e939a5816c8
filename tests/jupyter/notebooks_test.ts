import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runNotebook } from "../../lib/jupyter/run_notebook.ts";
import { setUpJupyter } from "../../lib/jupyter/setup.ts";
import { assert, assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "../support/assert.ts";
import { SHARED_HOME } from "../support/clone.ts";
import { outputsOf, writeNotebook } from "../support/notebook.ts";
import { inTemporaryFolder, ROOT, touchstone } from "../support/project.ts";

const execute = async (path) =>
  outputsOf((await runNotebook(await setUpJupyter("nbconvert", ROOT, console.error), path)).notebook);
const names = [...Deno.readDirSync(join(ROOT, "notebooks"))].map(({ name }) => name).filter((name) =>
  name.endsWith(".ipynb")
).sort();

for (const name of names) {
  Deno.test(`${name} runs on the Deno kernel to its committed outputs; deno task notebooks --update renews them`, async () => {
    const path = join(ROOT, "notebooks", name),
      fresh = await execute(path),
      committed = outputsOf(await Deno.readTextFile(path));
    assertEquals(fresh.length, committed.length);
    fresh.forEach((cell, k) =>
      assert(
        JSON.stringify(cell) === JSON.stringify(committed[k]),
        `code cell ${k + 1} differs: ${JSON.stringify(cell).slice(0, 300)}`,
      )
    );
    const outputs = fresh.flat();
    assert(outputs.every((output) => !output.stderr), "a cell warns");
    // Polars' own display has this type, and is cut short with no sign.
    assert(
      outputs.every((output) => !output["application/vnd.dataresource+json"]),
      "a table is not shown through preview",
    );
    assertMatch(outputs.map((output) => output["image/svg+xml"]).join(""), /<svg/);
    if (name !== "01_tour.ipynb") return;
    assertMatch(
      outputs.map((output) => output["text/html"]).join(""),
      /First 4 of 864 rows.*<td>Z12<\/td><td>144\.853<\/td>/s,
    );
    assertStringIncludes(outputs.at(-1)["image/svg+xml"], "Z21 × 61.24 Ω");
  });
}

Deno.test("no cell loses its output, and warnings and progress reach the cell", () =>
  inTemporaryFolder(async (folder) => {
    const module = (path) => JSON.stringify(pathToFileURL(join(ROOT, path)).href),
      counts = Array.from({ length: 60 }, (_, k) => k);
    await writeNotebook(join(folder, "a [1].ipynb"), [
      `import { parseNetwork } from ${module("lib/core.ts")};\nconst network = parseNetwork("#\\n1,0,0");`,
      `import { ProgressMeter } from ${
        module("lib/messages/progress.ts")
      };\nconst meter = new ProgressMeter("Reading", 2, {});\n` +
      "await new Promise((resolve) => setTimeout(resolve, 1100));\nmeter.update(1);",
      ...counts.map((k) => `console.log("${k}");`),
    ]);
    const [[warning], [bar], ...rest] = await execute(join(folder, "a [1].ipynb"));
    assertStringIncludes(warning.stderr, "Warning: line 2: Commas");
    assertMatch(bar["text/plain"], /^Reading █+░+ 50%$/);
    assertEquals(rest.map(([output]) => Number(output?.stdout)), counts);
  }));

Deno.test("touchstone run fails, in a few lines, if a cell does or if there is no Python", () =>
  inTemporaryFolder(async (cwd) => {
    await writeNotebook(join(cwd, "a.ipynb"), ['throw new Error("no good");']);
    const args = ["run", "a.ipynb", "-o", "a.html"], failed = await touchstone(args, { cwd, env: SHARED_HOME });
    assertMatch(failed.stderr, /a\.ipynb failed[^]*no good/);
    assertNotMatch(failed.stderr, /Traceback/);
    const bare = await touchstone(args, { cwd, env: { PATH: "", TOUCHSTONE_HOME: "" } });
    assertStringIncludes(bare.stderr, "Install Python 3.11");
    assertEquals([failed.code, bare.code, [...Deno.readDirSync(cwd)].map(({ name }) => name).sort()], [1, 1, [
      ".touchstone",
      "a.ipynb",
    ]]);
  }));
