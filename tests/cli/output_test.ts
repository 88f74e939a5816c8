import { assert, assertEquals, assertMatch, assertStringIncludes } from "../support/assert.ts";
import { inFolderWith, MEASUREMENT, posixTest, until } from "../support/files.ts";
import { posixTestInFolder, testInFolder } from "../support/in_folder.ts";
import { CLI, run } from "../support/project.ts";

const NOTEBOOK = '{ "cells": [], "metadata": {}, "nbformat": 4, "nbformat_minor": 5 }';

const FILES = {
  "a.s1p": MEASUREMENT,
  "b.s1p": "mine",
  "meas.txt": MEASUREMENT,
  "a.dat": MEASUREMENT,
  "b.dat": MEASUREMENT,
  "c.csv": MEASUREMENT,
  "n.ipynb": NOTEBOOK,
  "study": NOTEBOOK,
  "sub/keep": "",
};

/** Runs a line of the shell, in which `touchstone` is the command. */
function shell(line, cwd) {
  const script = `touchstone() { "$DENO" run --quiet -A "$CLI" "$@"; }; ${line}`;
  return run("sh", ["-c", script], { cwd, env: { DENO: Deno.execPath(), CLI } });
}

/** A test that the call is refused as wrong usage, for `reason`, and that no file is made or changed. */
function testRefusal(why, line, reason) {
  posixTestInFolder(`"${line}" is refused, because ${why}`, FILES, async ({ cwd, path, read, names }) => {
    await Deno.symlink("meas.txt", path("soft.svg"));
    await Deno.link(path("meas.txt"), path("hard.csv"));
    await Deno.symlink("x.pdf", path("link.html"));
    const namesBefore = names();

    const { code, stderr } = await shell(`touchstone ${line}`, cwd);

    assertEquals(code, 2, stderr);
    assertStringIncludes(stderr, reason);
    assertEquals(names(), namesBefore);
    assertEquals(read("hard.csv"), MEASUREMENT);
    for (const [name, content] of Object.entries(FILES)) assertEquals(read(name), content, name);
  });
}

const OVER_AN_INPUT = [
  "plot meas.txt -o ./meas.txt",
  "plot meas.txt -o soft.svg",
  "plot - -o meas.txt < meas.txt",
  "plot meas.txt -o /dev/stdout >> meas.txt",
  "report 'm*.txt' -o sub/../meas.txt",
  "export meas.txt -o hard.csv",
  "run study -o ./study",
];
for (const line of OVER_AN_INPUT) testRefusal("it would replace an input", line, "also an input");

const OVER_A_MEASUREMENT = ["report -o *.dat", "plot -o *.dat", "export b.dat -o c.csv", "run n.ipynb -o a.dat"];
for (const line of OVER_A_MEASUREMENT) testRefusal("it would replace a measurement", line, "it is a Touchstone file");

const WRONG_EXTENSIONS = {
  "report a.s1p -o x.docx": ".docx means a document, not HTML; end the name with .html",
  "report a.s1p -o link.html": ".pdf means PDF",
  "convert a.s1p -o model.CIR": ".CIR means SPICE",
  "convert a.s1p -o x.csv": "or use export",
  "plot a.s1p -o x.s2p": ".s2p means Touchstone",
  "plot a.s1p -o x.jpg": "end the name with .svg",
  "report a.s1p -o x.png": ".png means PNG, not HTML; end the name with .html, or use plot",
  "export a.s1p -o x.xlsx": ".csv, .parquet",
  "run n.ipynb -o x.svg": ".svg means SVG",
};
for (const [line, reason] of Object.entries(WRONG_EXTENSIONS)) {
  testRefusal("the extension means another format", line, reason);
}

testRefusal("the forms of tschk2 take one file", "-canonical a.s1p b.s1p", "Name one FILE");
testRefusal("the forms of tschk2 take no -o", "-describe a.s1p -o b.s1p", "no flag");

testInFolder("convert may replace its input, under any neutral name", FILES, async ({ call, read }) => {
  const { code, stderr } = await call("convert meas.txt --to 2.0 -o ./meas.txt");
  assertEquals([code, stderr], [0, ""]);
  assertStringIncludes(read("meas.txt"), "[Version] 2.0");
});

for (const output of ["/dev/stdout >>", "/dev/stderr 2>>", "/dev/fd/7 7>>", "link >>"]) {
  posixTestInFolder(`"-o ${output} log" adds to the open stream`, FILES, async ({ cwd, path, read }) => {
    await Deno.symlink("/dev/stdout", path("link"));
    await shell(`echo before > log; touchstone convert a.s1p -o ${output} log`, cwd);
    assertMatch(read("log"), /^before\n! Simulated\n[^]*-0\.2\n$/);
  });
}

posixTestInFolder("-o /dev/stdout keeps its place among the other writers of a file", FILES, async ({ cwd, read }) => {
  await shell("{ echo before; touchstone plot a.s1p -o /dev/stdout; echo after; } > log", cwd);
  assertMatch(read("log"), /^before\n<svg[^]*<\/svg>\nafter\n$/);
});

/** A file so long that a signal can arrive while it is written. */
function longFile() {
  const points = Array.from({ length: 600_000 }, (_, index) => `${index + 1} 0.123456789 0.87654321\n`);
  return `# Hz RI\n${points.join("")}`;
}

for (const [signal, status] of Object.entries({ SIGTERM: 143, SIGINT: 130, SIGHUP: 129 })) {
  posixTest(`${signal} during a write leaves the old file, and no temporary one`, async () => {
    await inFolderWith({ "big.s1p": longFile(), "out.s1p": "old" }, async ({ cwd, read, names }) => {
      const args = ["run", "--quiet", "-A", CLI, "convert", "big.s1p", "--format", "db", "-o", "out.s1p"];
      const child = new Deno.Command(Deno.execPath(), { args, cwd }).spawn();
      const hasTemporaryFile = () => names().length > 2;
      await until(hasTemporaryFile);

      child.kill(signal);

      assertEquals((await child.status).code, status);
      assertEquals(names(), ["big.s1p", "out.s1p"]);
      assert(read("out.s1p") === "old");
    });
  });
}

testInFolder("plot writes a live page under a name that ends with .html", FILES, async ({ call, read }) => {
  const { code, stderr } = await call("plot a.s1p -o figure.html");
  assertEquals([code, stderr], [0, ""]);
  assertMatch(read("figure.html"), /^<!doctype html>[^]*<script/i);
});

testInFolder("plot writes SVG under a name that means no format", FILES, async ({ call, read }) => {
  await call("plot a.s1p -o figure.out");
  assertMatch(read("figure.out"), /^<svg/);
});
