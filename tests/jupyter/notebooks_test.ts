import { readdirSync } from "node:fs";
import { join } from "node:path";
import { runNotebook } from "../../lib/jupyter/run_notebook.ts";
import { setUpJupyter } from "../../lib/jupyter/setup.ts";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "../support/assert.ts";
import { testInFolder } from "../support/in_folder.ts";
import { outputsOf, writeNotebook } from "../support/notebook.ts";
import { ROOT } from "../support/project.ts";

const FOLDER = join(ROOT, "notebooks");
const NAMES = readdirSync(FOLDER).filter((name) => name.endsWith(".ipynb")).sort();
/** Polars' own display has this type. It is cut short, and does not say so. */
const POLARS_TABLE = "application/vnd.dataresource+json";
const IMPORT_MAIN = `import { parseNetwork } from "${import.meta.resolve("../../mod.ts")}";`;

/** Runs a notebook. Returns the outputs of each code cell. */
async function execute(path) {
  const nbconvert = await setUpJupyter("nbconvert", ROOT, console.error);
  const { notebook } = await runNotebook(nbconvert, path);
  return outputsOf(notebook);
}

const committedOutputs = (name) => outputsOf(Deno.readTextFileSync(join(FOLDER, name)));

/** The committed outputs of one media type or stream, as one text. */
function committedText(name, type) {
  return committedOutputs(name).flat().map((output) => output[type] ?? "").join("");
}

for (const name of NAMES) {
  Deno.test(`${name} runs to its committed outputs; deno task notebooks --update renews them`, async () => {
    const fresh = await execute(join(FOLDER, name));
    const committed = committedOutputs(name);
    assertEquals(fresh.length, committed.length);
    for (const [index, outputs] of fresh.entries()) {
      const json = JSON.stringify(outputs);
      assert(json === JSON.stringify(committed[index]), `code cell ${index + 1} differs: ${json.slice(0, 300)}`);
    }
  });

  Deno.test(`${name} gives no warning`, () => {
    assertEquals(committedText(name, "stderr"), "");
  });

  Deno.test(`${name} shows each table through preview()`, () => {
    assertEquals(committedText(name, POLARS_TABLE), "");
  });

  Deno.test(`${name} has a figure`, () => {
    assertMatch(committedText(name, "image/svg+xml"), /<svg/);
  });
}

Deno.test("the tour shows a table of Z in ohms", () => {
  assertMatch(committedText("01_tour.ipynb", "text/html"), /First 4 of 864 rows.*<td>Z12<\/td><td>144\.853<\/td>/s);
});

Deno.test("the tour ends with the figure of both forms", () => {
  const lastOutput = committedOutputs("01_tour.ipynb").flat().at(-1);
  assertStringIncludes(lastOutput["image/svg+xml"], "Z21 × 61.24 Ω");
});

testInFolder("a warning reaches its cell", {}, async ({ path }) => {
  await writeNotebook(path("a.ipynb"), [`${IMPORT_MAIN}\nconst network = parseNetwork("#\\n1,0,0");`]);
  const [[warning]] = await execute(path("a.ipynb"));
  assertStringIncludes(warning.stderr, "Warning: line 2: Commas");
});

testInFolder("a progress bar reaches its cell", {}, async ({ path }) => {
  const cell = `${IMPORT_MAIN}
    import { ProgressMeter } from "${import.meta.resolve("../../lib/messages/progress.ts")}";
    const meter = new ProgressMeter("Reading", 2, {});
    await new Promise((resolve) => setTimeout(resolve, 1100));
    meter.update(1);`;
  await writeNotebook(path("a.ipynb"), [cell]);
  const [[bar]] = await execute(path("a.ipynb"));
  assertMatch(bar["text/plain"], /^Reading █+░+ 50%$/);
});

testInFolder("no cell loses its output", {}, async ({ path }) => {
  const numbers = Array.from({ length: 60 }, (_, index) => index);
  const printingCells = numbers.map((number) => `console.log("${number}");`);
  await writeNotebook(path("a.ipynb"), [IMPORT_MAIN, ...printingCells]);

  const [_importCell, ...cells] = await execute(path("a.ipynb"));

  assertEquals(cells.map(([output]) => Number(output?.stdout)), numbers);
});
