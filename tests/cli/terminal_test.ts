import { existsSync } from "node:fs";
import { assert, assertEquals, assertNotMatch, assertStringIncludes } from "../support/assert.ts";
import { CLI, fixture, run, touchstone } from "../support/project.ts";

const PAD = fixture("pad_50_75.s2p");

/** The command must fail with one line, which names `cause`. So it shows no stack. */
async function assertOneSentence(permission, args, cause) {
  const { code, stdout, stderr } = await run(Deno.execPath(), ["run", "--quiet", permission, CLI, ...args]);
  assertEquals([code, stdout], [1, ""]);
  assertEquals(stderr.split("\n").length, 2, stderr);
  assertStringIncludes(stderr, cause);
}

Deno.test("a folder in place of a file is reported in one sentence", async () => {
  await assertOneSentence("-A", ["describe", fixture("batch")], "it is a folder");
});

Deno.test("a missing output folder is reported in one sentence", async () => {
  await assertOneSentence("-A", ["convert", PAD, "-o", fixture("no/folder.s2p")], "no such file or folder");
});

Deno.test("a missing permission is reported in one sentence", async () => {
  await assertOneSentence("--allow-read", ["convert", PAD, "-o", fixture("denied.s2p")], "--allow-write");
});

Deno.test("a full disk is reported in one sentence", { ignore: !existsSync("/dev/full") }, async () => {
  await assertOneSentence("-A", ["convert", PAD, "-o", "/dev/full"], "the disk is full");
});

Deno.test("a closed pipe ends the command quietly", async () => {
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "--quiet", "-A", CLI, "convert", fixture("coupled_pair.s4p")],
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  await child.stdout.cancel();

  assertEquals(await new Response(child.stderr).text(), "");
  assertEquals((await child.status).code, 0);
});

for (const command of ["check", "check --json", "describe", "convert"]) {
  Deno.test(`${command} sends no control character to a pipe, from a file or as a colour`, async () => {
    const args = [...command.split(" "), "-", "--name", "a\x1b[2J\u009b"];
    const input = "\x1b]0;title\x07\n! \x1b[31m\n#\n1 0 0\n";
    const { stdout, stderr } = await touchstone(args, { input, env: { NO_COLOR: "" } });
    assert(stdout.length > 0);
    assertNotMatch((stdout + stderr).replaceAll("\n", ""), /\p{Cc}/u);
  });
}
