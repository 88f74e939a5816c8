import { assert, assertEquals, assertMatch, assertStringIncludes } from "../support/assert.ts";
import { inFolderWith, MEASUREMENT, posixTest, until } from "../support/files.ts";
import { CLI, run, touchstone } from "../support/project.ts";

const NOTEBOOK = '{ "cells": [], "metadata": {}, "nbformat": 4, "nbformat_minor": 5 }';

/** Runs a line of the shell, in which `touchstone` is the command. */
function shell(line, cwd) {
  const script = `touchstone() { "$DENO" run --quiet -A "$CLI" "$@"; }; ${line}`;
  return run("sh", ["-c", script], { cwd, env: { DENO: Deno.execPath(), CLI } });
}

async function assertRefused(line, cwd, reason) {
  const { code, stderr } = await shell(`touchstone ${line}`, cwd);
  assertEquals(code, 2, `${line}: ${stderr}`);
  assertStringIncludes(stderr, reason);
}

posixTest(
  "no output of another kind replaces an input, by any spelling or link",
  () =>
    inFolderWith({ "meas.txt": MEASUREMENT, "sub/keep": "", "study": NOTEBOOK }, async ({ cwd, path, read }) => {
      await Deno.symlink("meas.txt", path("soft.svg"));
      await Deno.link(path("meas.txt"), path("hard.csv"));
      const lines = [
        "plot meas.txt -o ./meas.txt",
        "plot meas.txt -o soft.svg",
        "plot - -o meas.txt < meas.txt",
        "plot meas.txt -o /dev/stdout >> meas.txt",
        "report 'm*.txt' -o sub/../meas.txt",
        "export meas.txt -o hard.csv",
        "run study -o ./study",
      ];
      for (const line of lines) await assertRefused(line, cwd, "also an input");
      assertEquals([read("meas.txt"), read("hard.csv"), read("study")], [MEASUREMENT, MEASUREMENT, NOTEBOOK]);
    }),
);

posixTest("no output of another kind replaces a Touchstone file that is not an input", () => {
  const files = { "a.dat": MEASUREMENT, "b.dat": MEASUREMENT, "c.csv": MEASUREMENT, "n.ipynb": NOTEBOOK };
  return inFolderWith(files, async ({ cwd, read }) => {
    for (const line of ["report -o *.dat", "plot -o *.dat", "export b.dat -o c.csv", "run n.ipynb -o a.dat"]) {
      await assertRefused(line, cwd, "it is a Touchstone file");
    }
    assertEquals([read("a.dat"), read("c.csv")], [MEASUREMENT, MEASUREMENT]);
  });
});

posixTest(
  "every command refuses the name of another format, and writes nothing",
  () =>
    inFolderWith({ "a.s1p": MEASUREMENT, "n.ipynb": NOTEBOOK }, async ({ cwd, path, names }) => {
      await Deno.symlink("x.pdf", path("link.html"));
      const reasons = {
        "report a.s1p -o x.pdf": ".pdf means PDF, not HTML; end the name with .html",
        "report a.s1p -o link.html": ".pdf means PDF",
        "convert a.s1p -o model.CIR": ".CIR means SPICE",
        "convert a.s1p -o x.csv": "or use export",
        "plot a.s1p -o x.s2p": ".s2p means Touchstone",
        "plot a.s1p -o x.png": "end the name with .svg",
        "export a.s1p -o x.xlsx": ".csv, .parquet",
        "run n.ipynb -o x.pdf": ".pdf means PDF",
      };
      for (const [line, reason] of Object.entries(reasons)) await assertRefused(line, cwd, reason);
      assertEquals(names(), ["a.s1p", "link.html", "n.ipynb"]);
    }),
);

posixTest(
  "the forms of tschk2 take no output file",
  () =>
    inFolderWith({ "a.s1p": MEASUREMENT, "b.s1p": "mine" }, async ({ cwd, read }) => {
      await assertRefused("-canonical a.s1p b.s1p", cwd, "Name one FILE");
      await assertRefused("-describe a.s1p -o b.s1p", cwd, "no flag");
      assertEquals(read("b.s1p"), "mine");
    }),
);

Deno.test("convert may replace its input, under any neutral name", () =>
  inFolderWith({ "meas.txt": MEASUREMENT }, async ({ cwd, read }) => {
    const { code, stderr } = await touchstone(["convert", "meas.txt", "--to", "2.0", "-o", "./meas.txt"], { cwd });
    assertEquals([code, stderr], [0, ""]);
    assertStringIncludes(read("meas.txt"), "[Version] 2.0");
  }));

posixTest(
  "an output that names an open stream is added to it",
  () =>
    inFolderWith({ "a.s1p": MEASUREMENT }, async ({ cwd, path, read }) => {
      await Deno.symlink("/dev/stdout", path("link"));
      for (const output of ["/dev/stdout >>", "/dev/stderr 2>>", "/dev/fd/7 7>>", "link >>"]) {
        await shell(`echo before > log; touchstone convert a.s1p -o ${output} log`, cwd);
        assertMatch(read("log"), /^before\n! Simulated\n[^]*-0\.2\n$/, output);
      }
    }),
);

posixTest(
  "-o /dev/stdout keeps its place among the other writers of a file",
  () =>
    inFolderWith({ "a.s1p": MEASUREMENT }, async ({ cwd, read }) => {
      await shell("{ echo before; touchstone plot a.s1p -o /dev/stdout; echo after; } > log", cwd);
      assertMatch(read("log"), /^before\n<svg[^]*<\/svg>\nafter\n$/);
    }),
);

for (const [signal, status] of [["SIGTERM", 143], ["SIGINT", 130], ["SIGHUP", 129]] as const) {
  posixTest(`${signal} during a write leaves the old file, and no temporary one`, () => {
    const points = Array.from({ length: 600_000 }, (_, k) => `${k + 1} 0.123456789 0.87654321\n`);
    return inFolderWith(
      { "big.s1p": `# Hz RI\n${points.join("")}`, "out.s1p": "old" },
      async ({ cwd, read, names }) => {
        const args = ["run", "--quiet", "-A", CLI, "convert", "big.s1p", "--format", "db", "-o", "out.s1p"];
        const child = new Deno.Command(Deno.execPath(), { args, cwd }).spawn();
        await until(() => names().length > 2);
        child.kill(signal);
        assertEquals((await child.status).code, status);
        assertEquals(names(), ["big.s1p", "out.s1p"]);
        assert(read("out.s1p") === "old");
      },
    );
  });
}
