import { Buffer } from "node:buffer";
import { parseNetwork, plotSmith, toFrame, writeFrame, writeReport, writeTouchstone } from "../../mod.ts";
import { holdsTouchstone } from "../../lib/files/holds_touchstone.ts";
import { assert, assertEquals, assertMatch, assertRejects } from "../support/assert.ts";
import { MEASUREMENT } from "../support/files.ts";
import { testInFolder } from "../support/in_folder.ts";
import { fixture } from "../support/project.ts";

const network = parseNetwork(MEASUREMENT);

const WRITERS = {
  "Figure.save()": (path, options = {}) => plotSmith(network, options).save(path),
  "writeReport()": (path, options = {}) => writeReport(path, [fixture("pad_50_75.s2p")], options),
  "writeFrame()": (path) => writeFrame(path, toFrame(network)),
  "writeTouchstone()": (path, options = {}) => writeTouchstone(path, network, options),
};

/** Writes the file, and returns the codes of the warnings. */
async function warningCodes(writer, path) {
  const codes = [];
  await WRITERS[writer](path, { onWarning: ({ code }) => codes.push(code) });
  return codes;
}

const WRONG_NAMES = [
  { writer: "Figure.save()", name: "x.s2p", content: /^<svg/ },
  { writer: "writeReport()", name: "x.DOCX", content: /^<!doctype html/i },
  { writer: "writeTouchstone()", name: "model.cir", content: /^# /m },
];

for (const { writer, name, content } of WRONG_NAMES) {
  testInFolder(`${writer} warns of the name ${name} and writes, also a second time`, {}, async ({ path, read }) => {
    assertEquals(await warningCodes(writer, path(name)), ["other-format"]);
    assertEquals(await warningCodes(writer, path(name)), ["other-format"]);
    assertMatch(read(name), content);
  });
}

const HARMLESS_NAMES = { "writeTouchstone()": "a.txt", "Figure.save()": "figure", "writeReport()": "report.htm" };

for (const [writer, name] of Object.entries(HARMLESS_NAMES)) {
  testInFolder(`${writer} does not warn of the name ${name}, which means no other format`, {}, async ({ path }) => {
    assertEquals(await warningCodes(writer, path(name)), []);
  });
}

const MEASUREMENTS = {
  "damaged.s2p": "only the name says what this is\n",
  "plain.dat": MEASUREMENT,
  "version2.txt": "[Version] 2.0\n# GHz S RI\n[Number of Ports] 1\n",
  "titled.txt": `Board 7\n${"! a long header\n".repeat(5000)}#\n1 0.5 0\n`,
  "no_option_line.dat": "1e9\t0,5\t-0,1\r2e9\t0,4\t0,2\r",
  "utf16.txt": Buffer.from(`\ufeff${MEASUREMENT}`, "utf16le"),
  "from_excel.csv": '"#",GHz,S,RI,R,50\n1,0.5,0.1,,,\n',
};

for (const writer of ["Figure.save()", "writeReport()", "writeFrame()"]) {
  testInFolder(`${writer} never replaces a Touchstone file, whatever its name`, MEASUREMENTS, async ({ path }) => {
    for (const [name, content] of Object.entries(MEASUREMENTS)) {
      await assertRejects(() => WRITERS[writer](path(name)), RangeError, name);
      assert(Buffer.from(content).equals(Deno.readFileSync(path(name))), name);
    }
  });
}

const OTHER_FILES = {
  "a.csv": "1,0.5,0.1\n",
  "a.html": `<!DOCTYPE html>\n<pre>\n${MEASUREMENT}`,
  "notes.txt": "notes",
};

testInFolder("writeFrame() replaces a table of numbers, and its own output", OTHER_FILES, async ({ path, read }) => {
  for (const name of ["a.csv", "a.json", "a.parquet", "a.arrow"]) {
    await writeFrame(path(name), toFrame(network));
    await writeFrame(path(name), toFrame(network));
  }
  assertMatch(read("a.csv"), /^frequency,/);
});

testInFolder("writeReport() replaces a page that quotes a Touchstone file", OTHER_FILES, async ({ path, read }) => {
  await writeReport(path("a.html"), [fixture("pad_50_75.s2p")]);
  assertMatch(read("a.html"), /SHA-256/);
});

testInFolder("writeReport() never replaces an input of any kind", OTHER_FILES, async ({ cwd, path, read }) => {
  const write = () => writeReport(`${cwd}/./notes.txt`, [path("notes.txt")], { onWarning() {} });
  const error = await assertRejects(write, RangeError, "also an input");
  assertEquals(error.code, "protected-file");
  assertEquals(read("notes.txt"), "notes");
});

/** Compressed data can hold a line that is only `#`, and then one that starts with a digit. */
const LIKE_TOUCHSTONE = {
  "old.png": Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\n\xe3#\n7\xa0k", "latin1"),
  "old.pdf": Buffer.from("%PDF-1.4\nstream\n\xe3#\n7 0 obj", "latin1"),
};

testInFolder("a PNG or a PDF whose bytes resemble Touchstone may be replaced", LIKE_TOUCHSTONE, async ({ path }) => {
  for (const name of Object.keys(LIKE_TOUCHSTONE)) assertEquals(await holdsTouchstone(path(name)), false, name);
});
