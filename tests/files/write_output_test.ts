import { Buffer } from "node:buffer";
import { parseNetwork, plotSmith, toFrame, writeFrame, writeReport, writeTouchstone } from "../../mod.ts";
import { fileError } from "../../lib/files/file_error.ts";
import { assert, assertEquals, assertMatch, assertNotMatch, assertRejects } from "../support/assert.ts";
import { inFolderWith, MEASUREMENT, posixTest } from "../support/files.ts";
import { fixture, ROOT, succeed } from "../support/project.ts";

const network = parseNetwork(MEASUREMENT);

const WRITERS = {
  "Figure.save()": (path, options = {}) => plotSmith(network, options).save(path),
  "writeReport()": (path, options = {}) => writeReport(path, [fixture("pad_50_75.s2p")], options),
  "writeFrame()": (path) => writeFrame(path, toFrame(network)),
  "writeTouchstone()": (path, options = {}) => writeTouchstone(path, network, options),
};

async function warningCodes(writer, path) {
  const codes = [];
  await WRITERS[writer](path, { onWarning: ({ code }) => codes.push(code) });
  return codes;
}

for (
  const [writer, name, start] of [
    ["Figure.save()", "x.s2p", /^<svg/],
    ["writeReport()", "x.PDF", /^<!doctype html/i],
    ["writeTouchstone()", "model.cir", /^# /m],
  ]
) {
  Deno.test(`${writer} warns of the name ${name} and writes, also over its own earlier output`, () =>
    inFolderWith({}, async ({ path, read }) => {
      assertEquals(await warningCodes(writer, path(name)), ["other-format"]);
      assertEquals(await warningCodes(writer, path(name)), ["other-format"]);
      assertMatch(read(name), start);
    }));
}

Deno.test("a name that promises no format gives no warning", () =>
  inFolderWith({}, async ({ path }) => {
    assertEquals(await warningCodes("writeTouchstone()", path("a.txt")), []);
    assertEquals(await warningCodes("Figure.save()", path("figure")), []);
    assertEquals(await warningCodes("writeReport()", path("report.htm")), []);
  }));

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
  Deno.test(`${writer} never replaces a Touchstone file, whatever its name`, () =>
    inFolderWith(MEASUREMENTS, async ({ path }) => {
      for (const [name, content] of Object.entries(MEASUREMENTS)) {
        await assertRejects(() => WRITERS[writer](path(name)), RangeError, name);
        assert(Buffer.from(content).equals(Deno.readFileSync(path(name))), name);
      }
    }));
}

Deno.test("a table, and a page that quotes a Touchstone file, can be replaced", () =>
  inFolderWith(
    { "a.csv": "1,0.5,0.1\n", "a.html": `<!DOCTYPE html>\n<pre>\n${MEASUREMENT}` },
    async ({ path, read }) => {
      for (const name of ["a.csv", "a.json", "a.parquet", "a.arrow"]) {
        await WRITERS["writeFrame()"](path(name));
        await WRITERS["writeFrame()"](path(name));
      }
      await WRITERS["writeReport()"](path("a.html"));
      assertMatch(read("a.csv"), /^frequency,/);
      assertMatch(read("a.html"), /SHA-256/);
    },
  ));

Deno.test("writeReport() never replaces an input, even one that is not Touchstone", () =>
  inFolderWith({ "notes.txt": "notes" }, async ({ cwd, path, read }) => {
    const write = () => writeReport(`${cwd}/./notes.txt`, [path("notes.txt")], { onWarning() {} });
    await assertRejects(write, RangeError, "also an input");
    assertEquals(read("notes.txt"), "notes");
  }));

posixTest(
  "links to a file that does not exist yet stay links, and the file is made",
  () =>
    inFolderWith({ "deep/er/keep": "" }, async ({ path, read }) => {
      await Deno.symlink("deep/er", path("short"));
      await Deno.symlink("../new.s1p", path("deep/er/second.s1p"));
      await Deno.symlink("short/second.s1p", path("first.s1p"));
      await writeTouchstone(path("first.s1p"), network);
      assert(Deno.lstatSync(path("first.s1p")).isSymlink);
      assert(Deno.lstatSync(path("deep/er/second.s1p")).isSymlink);
      assertEquals(parseNetwork(read("deep/new.s1p")).values, network.values);
    }),
);

posixTest("a circle of links is refused, and stays", () =>
  inFolderWith({}, async ({ path }) => {
    await Deno.symlink("a.s1p", path("a.s1p"));
    await assertRejects(() => writeTouchstone(path("a.s1p"), network), Error, "circle");
    assert(Deno.lstatSync(path("a.s1p")).isSymlink);
  }));

const rootTest = (name, work) => Deno.test({ name, ignore: Deno.uid() !== 0 }, work);

rootTest("a replaced file keeps its owner and group", () =>
  inFolderWith({ "a.s1p": "old" }, async ({ path }) => {
    await Deno.chown(path("a.s1p"), 1234, 5678);
    await writeTouchstone(path("a.s1p"), network);
    const { uid, gid } = Deno.statSync(path("a.s1p"));
    assertEquals([uid, gid], [1234, 5678]);
  }));

rootTest(
  "a colleague's file stays theirs when an ordinary user replaces it",
  () =>
    inFolderWith({ "a.s1p": "old ".repeat(100) }, async ({ cwd, path, read, names }) => {
      await Deno.chown(path("a.s1p"), 1234, 5678);
      await Deno.chmod(path("a.s1p"), 0o666);
      await Deno.chmod(cwd, 0o777);
      const script = `import { writeAtomically } from "./lib/files/write_atomically.ts";
      process.seteuid(4321);
      await writeAtomically(Deno.args[0], "new");`;
      await succeed(Deno.execPath(), ["eval", script, path("a.s1p")], { cwd: ROOT });
      const { uid, gid } = Deno.statSync(path("a.s1p"));
      assertEquals([uid, gid, read("a.s1p"), names()], [1234, 5678, "new", ["a.s1p"]]);
    }),
);

Deno.test("a program that exits during a write leaves no temporary file", () =>
  inFolderWith({ "a.s1p": "old" }, async ({ path, read, names }) => {
    const script = `import { writeAtomically } from "./lib/files/write_atomically.ts";
      function* chunks() {
        yield new Uint8Array(10);
        Deno.exit(0);
      }
      await writeAtomically(Deno.args[0], chunks());`;
    await succeed(Deno.execPath(), ["eval", script, path("a.s1p")], { cwd: ROOT });
    assertEquals([read("a.s1p"), names()], ["old", ["a.s1p"]]);
  }));

Deno.test("a file that another program holds open gets its own sentence", () => {
  const sentence = /^Cannot write lot\.csv: another program, such as Excel, has it open; close it/;
  assertMatch(fileError("write", "lot.csv", { code: "EBUSY" }).message, sentence);
  const violation = new Error("The process cannot access the file (os error 32)");
  assertMatch(fileError("write", "lot.csv", violation, "win32").message, sentence);
  assertNotMatch(fileError("write", "lot.csv", new Error("Broken pipe (os error 32)"), "linux").message, sentence);
});
