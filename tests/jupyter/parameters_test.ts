import { setParameters } from "../../lib/jupyter/parameters/set_parameters.ts";
import { assertEquals, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { SHARED_HOME } from "../support/clone.ts";
import { testInFolder } from "../support/in_folder.ts";

/** A notebook whose first cell is tagged. */
function notebookOf(...sources) {
  const cells = sources.map((source, index) => ({
    cell_type: "code",
    id: `cell-${index}`,
    metadata: index === 0 ? { tags: ["parameters"] } : {},
    source,
    outputs: [],
    execution_count: null,
  }));
  return JSON.stringify({ cells, metadata: {}, nbformat: 4, nbformat_minor: 5 });
}

/** Runs the cell with `x` set to `text`, and returns the variable `name`. */
async function valueAfter(code, text, name = "x") {
  const json = setParameters(notebookOf(code), new Map([["x", text]]), "a.ipynb");
  const source = `${JSON.parse(json).cells[0].source}\nexport default ${name};`;
  const module = await import(`data:application/typescript,${encodeURIComponent(source)}`);
  return module.default;
}

const VALUES = [
  ['const x = "001";', "007", "007"],
  ["const x = `a`;", "12", "12"],
  ['const x = "a";', "", ""],
  ["let x = -1.5", "-3", -3],
  ["var x = 2 * 1e9;", "2.4e9", 2.4e9],
  ["const x = 1;", "010", 10],
  ["const x = 1n;", "9007199254740993", 9007199254740993n],
  ["export const x = true;", "False", false],
  ["const x = [1] as const;", '[2, "a"]', [2, "a"]],
  ["const x = { a: 1 };", '{"b": 2}', { b: 2 }],
  ["let x: string;", "12", "12"],
  ['const x = globalThis.serial ?? "1";', "12", "12"],
  ["const x = null;", "12", 12],
  ["const x = null;", '"; throw 1; "', "; throw 1; "],
  ["const x = null;", "007", "007"],
  ["const x = null;", "9007199254740993", "9007199254740993"],
  ['/* 😀 const x = 1 */ const a = "x = 2", x = 3, b = 4;', "5", 5],
];
for (const [code, text, expected] of VALUES) {
  Deno.test(`x=${text} gives a value of type ${typeof expected} after: ${code}`, async () => {
    assertEquals(await valueAfter(code, text), expected);
  });
}

for (const text of ['"; throw 1; //', "${1 + 1}`", "C:\\new\\a.s2p", "a\nb", "$&", "1 + 1"]) {
  Deno.test(`the value ${JSON.stringify(text)} stays text`, async () => {
    assertEquals(await valueAfter('const x = "";', text), text);
    assertEquals(await valueAfter("let x;", text), text);
  });
}

Deno.test("a default that is computed from a parameter follows it", async () => {
  assertEquals(await valueAfter('const x = "1";\nconst file = `unit_${x}.s2p`;', "007", "file"), "unit_007.s2p");
});

const REFUSALS = [
  ["const x = 1;", "2.4GHz", "a number with no unit"],
  ["const x = 1;", "", "a number with no unit"],
  ["const x = 1;", "1,5", "a number with no unit"],
  ["const x = true;", "no", "true or false"],
  ["const x = [1];", "1,2", "a list in JSON"],
  ["const y = 1; { const x = 2; }", "1", "Declare it there with const or let, or set one of y"],
  ["const x = ;", "1", "Correct the cell"],
];
for (const [code, text, remedy] of REFUSALS) {
  Deno.test(`x=${text} is refused after: ${code}`, () => {
    assertThrows(() => setParameters(notebookOf(code), new Map([["x", text]]), "a.ipynb"), RangeError, remedy);
  });
}

const WRONG_CALLS = {
  "plain.ipynb --set x=1": 'no code cell tagged "parameters"',
  "a.ipynb --set x": "NAME=VALUE",
  "a.ipynb --set x=1 --set x=2": "twice",
};
const NOTEBOOKS = { "a.ipynb": notebookOf("const x = 1;"), "plain.ipynb": notebookOf() };
for (const [words, reason] of Object.entries(WRONG_CALLS)) {
  testInFolder(`run ${words} is wrong usage`, NOTEBOOKS, async ({ call }) => {
    const { code, stderr } = await call(`run ${words} -o a.html`, { env: SHARED_HOME });
    assertEquals(code, 2);
    assertStringIncludes(stderr, reason);
  });
}

const STUDY = {
  "study/twice.ts": "export const twice = (value) => 2 * value;",
  "study/a.ipynb": notebookOf(
    ['const serial = "001";\n', "let limit = -1;"],
    'import { twice } from "./twice.ts";\nDeno.writeTextFileSync("seen", JSON.stringify([serial, twice(limit)]));',
  ),
};

testInFolder("run --set runs in the notebook's folder, and shows the values", STUDY, async ({ call, read, names }) => {
  const line = "run study/a.ipynb --set serial=007,a=<b> --set limit=-3 --hide-code -o a.html";

  const { code, stderr } = await call(line, { env: SHARED_HOME });

  assertEquals(code, 0, stderr);
  assertEquals(JSON.parse(read("study/seen")), ["007,a=<b>", -6]);
  assertStringIncludes(read("a.html"), "serial = 007,a=&lt;b&gt;\nlimit = -3");
  assertEquals(read("study/a.ipynb"), STUDY["study/a.ipynb"]);
  assertEquals(names("study"), ["a.ipynb", "seen", "twice.ts"]);
});
