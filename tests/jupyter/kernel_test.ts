import { existsSync } from "node:fs";
import { join } from "node:path";
import { dropsOutputs } from "../../lib/notebook/kernel.ts";
import { assertEquals } from "../support/assert.ts";
import { until } from "../support/files.ts";
import { withKernel } from "../support/kernel.ts";

const IMPORT_MAIN = `import "${import.meta.resolve("../../mod.ts")}";`;
const IMPORT_CORE = `import "${import.meta.resolve("../../lib/core.ts")}";`;
const IMPORT_WARN = `import { warn } from "${import.meta.resolve("../../lib/messages/warnings.ts")}";`;
const THROW = 'throw new Error("bad");';

/** Code that gives the warnings "0", "1" and so on. */
function warningLoop(count, { awaits = false } = {}) {
  return `for (let index = 0; index < ${count}; index++) ${awaits ? "await" : ""} warn({}, "test", String(index));`;
}

/** What that code prints. */
function warningLines(count) {
  return Array.from({ length: count }, (_, index) => `Warning: ${index}\n`).join("");
}

Deno.test("the kernel is patched", { ignore: !dropsOutputs(Deno.version.deno) }, async (test) => {
  await withKernel(async ({ execute }) => {
    await execute("const internals = Deno[Deno.internal].jupyter; const original = { ...internals };");

    async function changedFieldsAfter(code) {
      assertEquals((await execute(code)).error, "");
      const { stdout } = await execute(`
        console.log(JSON.stringify(Object.keys(internals).filter((key) => internals[key] !== original[key])));
        await new Promise((resolve) => setTimeout(resolve, 200)); // An unpatched kernel may drop the output.`);
      return JSON.parse(stdout);
    }

    await test.step("not by importing lib/core.ts", async () => {
      assertEquals(await changedFieldsAfter(IMPORT_CORE), []);
    });

    await test.step("by importing mod.ts", async () => {
      assertEquals(await changedFieldsAfter(IMPORT_MAIN), ["broadcastResult", "drains"]);
    });
  });
});

Deno.test("the Stop button ends a loop, and keeps the variables", async (test) => {
  await withKernel(async ({ cwd, execute, stop }) => {
    await execute(`${IMPORT_MAIN} const kept = 42;`);
    const beginnings = { "in a plain cell": "", "after an await": 'await Deno.stat(".");' };

    for (const [name, beginning] of Object.entries(beginnings)) {
      await test.step(name, async () => {
        // The cell computes for half a second, makes a file as a sign, and then never ends.
        const endlessCell = execute(`${beginning}
          for (const end = Date.now() + 500; Date.now() < end;);
          Deno.writeTextFileSync("${name}", "");
          while (true);`);
        await until(() => existsSync(join(cwd, name)));

        await Promise.all([stop(), endlessCell]);

        const { stdout } = await execute("console.log(kept)");
        assertEquals(stdout, "42\n");
      });
    }
  });
});

Deno.test("every warning reaches its cell", async (test) => {
  await withKernel(async ({ execute }) => {
    await execute(IMPORT_MAIN + IMPORT_WARN);

    await test.step("when the cell then throws", async () => {
      // Whether an output is dropped is a matter of timing, so this is tried many times.
      for (let round = 0; round < 30; round++) {
        const { stdout, stderr, error } = await execute(warningLoop(10) + THROW);
        assertEquals({ stdout, stderr, error }, { stdout: "", stderr: warningLines(10), error: "bad" });
      }
    });

    await test.step("from a tight loop", async () => {
      const { stderr } = await execute(warningLoop(5000));
      assertEquals(stderr, warningLines(5000));
    });

    await test.step("from a tight loop that then throws", async () => {
      const { stderr } = await execute(warningLoop(5000) + THROW);
      assertEquals(stderr, warningLines(5000));
    });

    await test.step("from a loop that awaits, and then throws", async () => {
      const { stderr } = await execute(warningLoop(200, { awaits: true }) + "throw 1;");
      assertEquals(stderr, warningLines(200));
    });
  });
});

Deno.test("dropsOutputs() is true from Deno 2.8.2 on", () => {
  assertEquals(["2.5.6", "2.8.1"].map(dropsOutputs), [false, false]);
  assertEquals(["2.8.2", "2.9.6", "2.10.0"].map(dropsOutputs), [true, true, true]);
});
