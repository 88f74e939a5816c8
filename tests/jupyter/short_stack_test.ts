import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseNetwork } from "../../lib/core.ts";
import { assert, assertEquals, assertMatch, assertThrows } from "../support/assert.ts";
import { withKernel } from "../support/kernel.ts";
import { fixture, ROOT, succeed } from "../support/project.ts";

const MISSING_FILE = "Error: Cannot read gone.s2p: there is no such file or folder; check the path";
const PAD = JSON.stringify(fixture("pad_50_75.s2p"));

/** The traceback of a cell, without the columns of its frames. */
async function tracebackOf(execute, ...lines) {
  const { traceback } = await execute(lines.join("\n"));
  return traceback.map((line) => line.replace(/^ +at (async )?(.*:\d+):\d+/, "at $2"));
}

Deno.test("in a cell, an error of ours shows its sentence and the user's line", async (test) => {
  await withKernel(async ({ execute }) => {
    await execute(`import * as rf from "${import.meta.resolve("../../mod.ts")}";`);

    await test.step("for a missing file", async () => {
      const traceback = await tracebackOf(execute, "let data;", 'data = await rf.readTouchstone("gone.s2p");');
      assertEquals(traceback, [MISSING_FILE, "at <anonymous>:2"]);
    });

    await test.step("for an error that comes after an await", async () => {
      const write = `await rf.writeTouchstone("no/folder.s2p", await rf.readNetwork(${PAD}));`;
      const [sentence, ...frames] = await tracebackOf(execute, "let unused;", write);
      assertMatch(sentence, /^Error: Cannot write no\/folder\.s2p/);
      assertEquals(frames, ["at <anonymous>:2"]);
    });

    await test.step("for a syntax error, with the user's own function", async () => {
      const cell = ["function load() {", '  rf.parseTouchstone("#\\n1 x 0");', "}", "load();"];
      const [sentence, ...frames] = await tracebackOf(execute, ...cell);
      assertMatch(sentence, /^TouchstoneSyntaxError: line 2: "x" is not a number/);
      assertEquals(frames, ["at load (<anonymous>:2)", "at <anonymous>:4"]);
    });

    await test.step("but the user's own error keeps its whole stack", async () => {
      const cell = 'rf.parseNetwork("#\\n1,0,0", { onWarning() { throw new Error("mine"); } });';
      const traceback = await tracebackOf(execute, cell);
      assert(traceback.some((line) => line.includes("/lib/")));
    });

    await test.step("when the stack limit ends before that line, and the limit is left as it was", async () => {
      await execute("Error.stackTraceLimit = 1;");
      const traceback = await tracebackOf(execute, 'await rf.readTouchstone("gone.s2p");');
      assertEquals(traceback, [MISSING_FILE, "at <anonymous>:1"]);
      assertEquals((await execute("console.log(String(Error.stackTraceLimit))")).stdout, "1\n");
    });
  });
});

/** Serves the project on loopback. The address is new each time, because Deno caches what it imports. */
async function withProjectServed(work) {
  const prefix = `/${crypto.randomUUID()}/`;
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
    const path = new URL(request.url).pathname.slice(prefix.length);
    const code = await Deno.readFile(join(ROOT, path));
    return new Response(code, { headers: { "content-type": "application/typescript" } });
  });
  await work(`http://127.0.0.1:${server.addr.port}${prefix}`);
}

Deno.test("in a cell, our frames are left out when the library comes from", async (test) => {
  await withKernel(async ({ cwd, execute }) => {
    async function assertShortStack(address) {
      const load = `globalThis.core = await import(${JSON.stringify(address)}); undefined`;
      assertEquals((await execute(load)).error, "");
      const traceback = await tracebackOf(execute, 'await core.readNetwork("gone.s2p");');
      assertEquals(traceback, [MISSING_FILE, "at <anonymous>:1"]);
    }

    await test.step("a path with blanks, brackets and accents", async () => {
      const copy = join(cwd, "mes données (2)", "lib");
      cpSync(join(ROOT, "lib"), copy, { recursive: true });
      await assertShortStack(pathToFileURL(join(copy, "core.ts")).href);
    });

    await test.step("a URL", async () => {
      await withProjectServed((address) => assertShortStack(`${address}lib/core.ts`));
    });

    await test.step("the package for npm", async () => {
      const archive = join(cwd, "touchstone.tgz");
      const folder = join(cwd, "node_modules", "touchstone");
      await succeed(Deno.execPath(), ["pack", "--allow-dirty", "--output", archive], { cwd: ROOT });
      await Deno.mkdir(folder, { recursive: true });
      await succeed("tar", ["xzf", archive, "--strip-components=1"], { cwd: folder });
      await assertShortStack(pathToFileURL(join(folder, "lib/core.js")).href);
    });
  });
});

Deno.test("outside a notebook, an error of ours keeps its whole stack", () => {
  const { stack } = assertThrows(() => parseNetwork("#\n1 x 0"));
  assertMatch(stack, /at .*lib\/touchstone\//);
});
