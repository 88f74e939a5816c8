import { existsSync } from "node:fs";
import { join } from "node:path";
import { pl } from "../../mod.ts";
import { assert, assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "../support/assert.ts";
import { readPage } from "../support/markdown.ts";
import { withoutComments } from "../support/networks.ts";
import { CLI, fixture, inTemporaryFolder, run, succeed, touchstone } from "../support/project.ts";

const Z11 = "# GHz Z RI R 25 100\n1 3 0 1 0 1 0 2 0\n",
  BAD = "# MHz RI\n1 0 0\n2 0.4x7 0\n",
  PAD = fixture("pad_50_75.s2p");

/** Runs `work` with a way to call the command in a folder that holds `files`. */
const withFiles = (files, work) =>
  inTemporaryFolder(async (cwd) => {
    for (const [name, text] of Object.entries(files)) await Deno.writeTextFile(join(cwd, name), text as string);
    await work(
      (line, options = {}) => touchstone(Array.isArray(line) ? line : line.split(" "), { cwd, ...options }),
      cwd,
    );
  });

Deno.test("check quotes the line with a caret and a remedy, then gives a verdict for each file", () =>
  withFiles({ "bad.s1p": BAD, "z.s2p": Z11 }, async (call) => {
    assertEquals(await call("check bad.s1p gone.s1p z.s2p"), {
      code: 1,
      stdout:
        'bad.s1p:3:3: error: "0.4x7" is not a number [bad-number]\n 3 | 2 0.4x7 0\n   |   ^\n   = Correct the number.\n' +
        "bad.s1p: invalid Touchstone file (1 error)\nz.s2p: valid Touchstone v1 file\n",
      stderr: "touchstone: error: Cannot read gone.s1p: there is no such file or folder; check the path\n",
    });
    const { code, stdout } = await call("check --json *.s?p");
    assertEquals([code, JSON.parse(stdout).map(({ file, valid, version }) => [file, valid, version])], [1, [[
      "bad.s1p",
      false,
      "1.0",
    ], ["z.s2p", true, "1.1"]]]);
  }));

Deno.test("check needs only to read, and convert and describe load no Polars", async () => {
  for (const args of [["check", PAD], [PAD], ["convert", PAD], ["describe", PAD]]) {
    await succeed(Deno.execPath(), ["run", "--quiet", "--allow-read", CLI, ...args]);
  }
});

Deno.test("a bare file name gives tschk2's one line", async () => {
  for (const [name, version] of [["tee_v10.z2p", "v1"], ["tee_v20.ts", "v2.0"], ["tee_v21.ts", "v2.1"]]) {
    assertEquals(await touchstone([name], { cwd: fixture("") }), {
      code: 0,
      stdout: `${name}: valid Touchstone ${version} file\n`,
      stderr: "",
    });
  }
});

Deno.test("-canonical un-normalizes a 1.1 file, and -canonical-v1 gives the first numbers back", async () => {
  for (const [there, back] of [[["-canonical"], ["-canonical-v1"]], [["-canonical", "-v2"], ["-canonical", "-v1"]]]) {
    const v2 = await touchstone([...there, "-"], { input: Z11 });
    assertMatch(
      withoutComments(v2.stdout),
      /^\[Version\] 2\.0\n[^]*\[Reference\] 25 100\n\[Network Data\]\n1 75 0 50 0 50 0 200 0\n\[End\]\n$/,
    );
    assertEquals([v2.code, v2.stderr], [0, ""]);
    const v1 = await touchstone([...back, "-"], { input: v2.stdout });
    assertEquals([v1.code, withoutComments(v1.stdout)], [0, Z11]);
    assertMatch(v1.stderr, /^warning: .*version 1\.1 was written/);
  }
  assertStringIncludes((await touchstone(["-canonical-v2", fixture("tee_v21.ts")])).stdout, "[Version] 2.1");
  const rounded = await touchstone(["-precision", "2,3", "-canonical-v1", "-"], {
    input: "# RI R 50\n1.234 0.12345 0\n",
  });
  assertEquals(rounded, { code: 0, stdout: "# GHz S RI R 50\n1.2 0.123 0\n", stderr: "" });
});

Deno.test("-canonical writes nothing for an invalid file, which convert repairs", async () => {
  const input = "# MHz RI\n1;0,5;0\n",
    strict = await touchstone(["-canonical", "-"], { input }),
    repaired = await touchstone(["convert", "-"], { input });
  assertEquals([strict.code, strict.stdout, repaired.code, repaired.stdout], [1, "", 0, "# MHz S RI R 50\n1 0.5 0\n"]);
  assertStringIncludes(strict.stderr, "touchstone convert");
  assertMatch(repaired.stderr, /<stdin>:2:3: warning: "0,5" was read as 0\.5/);
});

Deno.test("convert takes the writer's and the reader's options as flags", async () => {
  const flags = [
    "--option-line",
    "# Hz Z RI R 50",
    "--stored-as",
    "unnormalized",
    ..."--parameter s --reference 25 --format ma --unit khz --to 2.1 --matrix lower".split(" "),
  ];
  assertMatch(
    (await touchstone(["convert", "-", ...flags], { input: "1500 75 0" })).stdout,
    /# kHz S MA R 25\n[^]*Lower\n[^]*\n1\.5 0\.5 0\n/,
  );
  assertStringIncludes((await touchstone(["convert", "-"], { input: "1500 75 0" })).stderr, "--option-line");
});

Deno.test("an impossible conversion gives both ways out, and leaves the output as it was", () =>
  withFiles({ "z.s2p": Z11 }, async (call, cwd) => {
    const { code, stdout, stderr } = await call("convert z.s2p --to 1.0 -o z.s2p");
    assertMatch(stderr, /--to 1\.1.*--reference 50/);
    assertEquals([code, stdout, Deno.readTextFileSync(join(cwd, "z.s2p"))], [1, "", Z11]);
    assertEquals(await call("convert z.s2p --to 1.0 --reference 50 -o z.s2p"), { code: 0, stdout: "", stderr: "" });
    assertEquals(withoutComments(Deno.readTextFileSync(join(cwd, "z.s2p"))), "# GHz Z RI R 50\n1 1.5 0 1 0 1 0 4 0\n");
  }));

Deno.test("describe says what a file holds, and rates it", async () => {
  for (const form of ["describe", "-describe"]) {
    const { code, stdout, stderr } = await touchstone([form, fixture("transistor.s2p")]);
    assertMatch(
      stdout,
      /Version +1\.0.*Ports +2.*Parameter +S.*50, 50 Ω.*500 MHz to 18 GHz.*Points +71.*Noise +12 points.*Passivity +0 %, poor.*Simulated/s,
    );
    assertEquals([code, stderr], [0, ""]);
  }
});

Deno.test("export and plot write what the flags ask for", () =>
  withFiles({ "z.s2p": Z11, "=y.s2p": Z11 }, async (call, cwd) => {
    assertEquals(await call("export z.s2p =y.s2p --normalized -o z.csv"), { code: 0, stdout: "", stderr: "" });
    assertEquals(pl.readCSV(join(cwd, "z.csv")).select("re", "file").rows().slice(3, 5), [[2, "z.s2p"], [
      3,
      "'=y.s2p",
    ]]);
    await call("export z.s2p --parameter Y --wide -o y.parquet");
    assertEquals(pl.readParquet(join(cwd, "y.parquet")).toRecords()[0].Y11_re.toFixed(6), "0.016000");
    assertEquals(await call("plot z.s2p --kind matrix --frequency 1GHz -o z.svg"), { code: 0, stdout: "", stderr: "" });
    assertStringIncludes(Deno.readTextFileSync(join(cwd, "z.svg")), "Z matrix at 1 GHz");
  }));

Deno.test("wrong usage has status 2, and help and the version have 0", async () => {
  const wrong = [
    "chek a.s2p",
    "check",
    "check --jsn a",
    "convert a b",
    "convert a --to 3",
    "convert a --digits 99",
    "convert a -o",
    "export a",
    "export a -o a.xls",
    "plot -o a1.s2p a2.s2p",
    "report a.txt -o a.txt",
    "convert a -o a.csv",
    "-precision -1,2 a",
    "-what a",
    "check a --limit size=1",
  ];
  for (const line of wrong) {
    const { code, stdout, stderr } = await touchstone(line.split(" "));
    assertEquals([line, code, stdout], [line, 2, ""]);
    assertMatch(stderr, /^touchstone: error: .*--help"\.\n$/);
  }
  for (
    const [line, text] of [["--help", "Examples:"], ["-help", "-canonical-v1"], ["convert --help", "--reference"], [
      "--version",
      "touchstone 0.",
    ]]
  ) {
    const { code, stdout, stderr } = await touchstone(line.split(" "));
    assertEquals([code, stdout.includes(text), stderr], [0, true, ""]);
  }
});

Deno.test("trouble with files is one sentence, never a stack trace", async () => {
  const calls = [
    [["-A", CLI, "describe", fixture("batch")], "it is a folder"],
    [["-A", CLI, "convert", PAD, "-o", fixture("no/folder.s2p")], "no such file or folder"],
    [["--allow-read", CLI, "convert", PAD, "-o", fixture("denied.s2p")], "--allow-write"],
    ...(existsSync("/dev/full") ? [[["-A", CLI, "convert", PAD, "-o", "/dev/full"], "the disk is full"]] : []),
  ];
  for (const [args, cause] of calls) {
    const { code, stdout, stderr } = await run(Deno.execPath(), ["run", "--quiet", ...args]);
    assertEquals([code, stdout, stderr.split("\n").length, stderr.includes(cause)], [1, "", 2, true], stderr);
  }
});

Deno.test("a closed pipe ends the command quietly", async () => {
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "--quiet", "-A", CLI, "convert", fixture("coupled_pair.s4p")],
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  await child.stdout.cancel();
  assertEquals([await new Response(child.stderr).text(), (await child.status).code], ["", 0]);
});

Deno.test("terminal escapes in a file are spelt out, and a pipe gets no colour", async () => {
  for (const args of [["check"], ["check", "--json"], ["describe"], ["convert"]]) {
    const { stdout, stderr } = await touchstone([...args, "-", "--name", "a\x1b[2J\u009b"], {
      input: "\x1b]0;title\x07\n! \x1b[31m\n#\n1 0 0\n",
      env: { NO_COLOR: "" },
    });
    assert(stdout.length > 0);
    assertNotMatch((stdout + stderr).replaceAll("\n", ""), /\p{Cc}/u);
  }
});

Deno.test("check expands a quoted pattern with the permissions that the manual names", async () => {
  const permissions = readPage("docs/install.md").split("`check`, `convert`")[1].match(/--allow-(read|env)/g);
  const args = ["run", "--quiet", ...permissions, CLI, "check", "pad_50_7?.s2p"];
  assertStringIncludes(await succeed(Deno.execPath(), args, { cwd: fixture("") }), "pad_50_75.s2p: valid");
});
