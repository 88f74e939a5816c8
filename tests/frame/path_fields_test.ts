import { checkedFields, checkSigns, fieldColumns } from "../../lib/frame/path_fields.ts";
import { convert, plotResponse, readMany, returnLoss, toFrame } from "../../mod.ts";
import { assertEquals, assertRejects, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { column, listen, quiet, randomNetwork } from "../support/networks.ts";
import { inTemporaryFolder } from "../support/project.ts";

/** Reads one-point files with these names, in this order. */
async function readNamed(names, options) {
  let batch;
  await inTemporaryFolder(async (folder) => {
    const paths = names.map((name) => `${folder}/${name}.s1p`);
    for (const path of paths) await Deno.writeTextFile(path, "# GHz S RI R 50\n1 0.5 0.1\n");
    batch = await readMany(paths, options);
  });
  return batch;
}

const FIELDS = /lot(?<lot>\w+)_(?<celsius>[-+.\d]+)C\.s1p/g;
const NAMES = ["lot7_-40C", "lotB_+25.5C", "lot9_085C"];

Deno.test("fields gives numbers where all are numbers, and text otherwise, even with the g flag", async () => {
  const batch = await readNamed(NAMES, { fields: FIELDS });
  assertEquals(batch.select("lot", "celsius").rows(), [["7", -40], ["B", 25.5], ["9", 85]]);
});

Deno.test("fields follow through transforms and tables, and colour a figure", async () => {
  const batch = convert(await readNamed(NAMES, { fields: FIELDS }), "Z");
  assertEquals(column(returnLoss(batch), "celsius"), [-40, 25.5, 85]);
  assertStringIncludes(plotResponse(batch, { colorBy: "celsius" }).svg, "celsius");
});

Deno.test("fields keeps every digit of a long serial number", async () => {
  const batch = await readNamed(["sn12345678901234567891"], { fields: /sn(?<serial>\d+)\.s1p/ });
  assertEquals(column(batch, "serial"), ["12345678901234567891"]);
});

Deno.test("a path that fields does not match has null, with a warning", async () => {
  const codes = [];
  const batch = await readNamed(["golden", NAMES[0]], { fields: FIELDS, onWarning: ({ code }) => codes.push(code) });
  assertEquals(batch.select("lot", "celsius").rows(), [[null, null], [7, -40]]);
  assertEquals(codes, ["fields-unmatched"]);
  assertStringIncludes(plotResponse(batch, { colorBy: "celsius", ...quiet }).svg, "celsius");
});

Deno.test("fields that can give no column are refused with the cause", async () => {
  await assertRejects(() => readNamed(NAMES, { fields: "lot" }), TypeError, "must be a RegExp");
  await assertRejects(() => readNamed(NAMES, { fields: /lot(\d)/ }), RangeError, "no named group");
  await assertRejects(() => readNamed(NAMES, { fields: /lot(?<unit>\d)/ }), RangeError, "group named unit");
  await assertRejects(() => readNamed(["golden"], { fields: FIELDS }), RangeError, "matches none");
});

/** The column `celsius` of these files, and the codes of the warnings. */
async function celsiusOf(names, fields) {
  const codes = [];
  const batch = await readNamed(names, { fields, onWarning: ({ code }) => codes.push(code) });
  return [column(batch, "celsius"), codes];
}

Deno.test("fields reads a sign that is spelt out", async () => {
  const names = ["LF_Minus55degC", "LF_Plus25degC", "LF_-10degC", "LF_85degC"];
  assertEquals(await celsiusOf(names, /(?<celsius>(-|Minus|Plus)?\d+)degC/), [[-55, 25, -10, 85], []]);
});

Deno.test("fields warns if its group leaves out a minus sign", async () => {
  for (const cold of ["LF_Minus55degC", "LF_neg_55degC", "LF_-55degC", "-55degC"]) {
    assertEquals(await celsiusOf([cold, "LF_25degC"], /(?<celsius>\d+)degC/), [[55, 25], ["fields-sign"]], cold);
  }
});

Deno.test("fields takes a hyphen between two words for no sign", async () => {
  assertEquals(await celsiusOf(["LF-55degC", "LF2-25degC"], /(?<celsius>\d+)degC/), [[55, 25], []]);
});

Deno.test("fields takes a number that is too large for a double as text", async () => {
  const batch = await readNamed(["lot_2e5", "lot_2e999"], { fields: /lot_(?<lot>\w+)\.s1p/ });
  assertEquals(column(batch, "lot"), ["2e5", "2e999"]);
});

Deno.test("fields does not warn of a minus sign before a word", async () => {
  const warnings = [];
  await readNamed(["lot_-cold"], { fields: /lot_-(?<state>\w+)/d, onWarning: (warning) => warnings.push(warning) });
  assertEquals(warnings, []);
});

Deno.test("fields finds its match anywhere in a path, even with both the g and the y flag", async () => {
  assertEquals(await celsiusOf(["LF_25degC", "LF_85degC"], /(?<celsius>\d+)degC/gy), [[25, 85], []]);
});

Deno.test("fields reads each spelling of a sign, in any case", async () => {
  const names = ["T=neg40degC", "T=NEG_5degC", "T=pos 7degC", "T=minus.5degC", "T=1E2degC"];
  assertEquals(await celsiusOf(names, /T=(?<celsius>.+)degC/), [[-40, -5, 7, -0.5, 100], []]);
});

Deno.test("fields refuses the name of each column that a frame can have", () => {
  const plain = toFrame(randomNetwork(1, 1)).columns;
  const optional = ["x_row", "x_col", "waves", "mode_row", "mode_col", "name_row", "name_col", "repeat", "file"];
  for (const name of [...plain, ...optional]) {
    assertThrows(() => checkedFields(new RegExp(`(?<${name}>.)`)), RangeError, `group named ${name},`);
  }
});

const cellsOf = (pattern, paths) => fieldColumns(pattern, paths)[0].toArray();
const signWarnings = (pattern, path) => listen((listener) => checkSigns(pattern, [path], listener)).codes;

Deno.test("a group of fields that matches no text gives null, and leaves the others numbers", () => {
  assertEquals(cellsOf(/run(?<run>\d*)/, ["run", "run2"]), [null, 2]);
});

Deno.test("a field of text keeps a word that could spell a sign", () => {
  assertEquals(cellsOf(/(?<place>.+)/, ["pos1", "centre"]), ["pos1", "centre"]);
});

Deno.test("a field of text holds no control character", () => {
  assertEquals(cellsOf(/(?<lot>.+)/, ["a\x1b"])[0].includes("\x1b"), false);
});

Deno.test("fields warns of a lost minus sign in its second group", () => {
  assertEquals(signWarnings(/lot(?<lot>\d+)_-?(?<celsius>\d+)C/, "lot7_-40C"), ["fields-sign"]);
});

for (const path of ["-40C", "T=-40C", "LF(-40C)", "LF -40C", "lot/-40C", "lot\\-40C"]) {
  Deno.test(`fields takes the hyphen of ${path} for a minus sign`, () => {
    assertEquals(signWarnings(/(?<celsius>\d+)C/, path), ["fields-sign"]);
  });
}
