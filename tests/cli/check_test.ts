import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { testInFolder } from "../support/in_folder.ts";
import { readPage } from "../support/markdown.ts";
import { CLI, fixture, succeed } from "../support/project.ts";
import { BAD_NUMBER, NORMALIZED_Z } from "./samples.ts";

const FILES = { "bad.s1p": BAD_NUMBER, "z.s2p": NORMALIZED_Z };

testInFolder("check quotes the line with a caret and a remedy, then gives its verdict", FILES, async ({ call }) => {
  const lines = [
    'bad.s1p:3:3: error: "0.4x7" is not a number [bad-number]',
    " 3 | 2 0.4x7 0",
    "   |   ^",
    "   = Correct the number.",
    "bad.s1p: invalid Touchstone file (1 error)",
    "z.s2p: valid Touchstone v1 file",
  ];
  assertEquals(await call("check bad.s1p z.s2p"), { code: 1, stdout: lines.join("\n") + "\n", stderr: "" });
});

testInFolder("check goes on after a file that is missing", FILES, async ({ call }) => {
  assertEquals(await call("check gone.s1p z.s2p"), {
    code: 1,
    stdout: "z.s2p: valid Touchstone v1 file\n",
    stderr: "touchstone: error: Cannot read gone.s1p: there is no such file or folder; check the path\n",
  });
});

testInFolder("check --json gives a result for each file of a pattern", FILES, async ({ call }) => {
  const { code, stdout } = await call("check --json *.s?p");
  const results = JSON.parse(stdout).map(({ file, valid, version }) => ({ file, valid, version }));
  assertEquals(code, 1);
  assertEquals(results, [
    { file: "bad.s1p", valid: false, version: "1.0" },
    { file: "z.s2p", valid: true, version: "1.1" },
  ]);
});

Deno.test("check expands a quoted pattern with the permissions that the manual names", async () => {
  const [, paragraph] = readPage("docs/install.md").split("`check`, `convert`");
  const permissions = paragraph.match(/--allow-(read|env)/g);
  const args = ["run", "--quiet", ...permissions, CLI, "check", "pad_50_7?.s2p"];
  const stdout = await succeed(Deno.execPath(), args, { cwd: fixture("") });
  assertStringIncludes(stdout, "pad_50_75.s2p: valid");
});

for (const command of [["check"], [], ["convert"], ["describe"]]) {
  Deno.test(`${command[0] ?? "a bare file name"} needs only the permission to read, and so no Polars`, async () => {
    await succeed(Deno.execPath(), ["run", "--quiet", "--allow-read", CLI, ...command, fixture("pad_50_75.s2p")]);
  });
}
