import { existsSync } from "node:fs";
import { join } from "node:path";
import { dropsOutputs } from "../../lib/notebook/kernel.ts";
import { assertEquals } from "../support/assert.ts";
import { until } from "../support/files.ts";
import { withKernel } from "../support/kernel.ts";

const IMPORT = `import { warn } from "${import.meta.resolve("../../lib/messages/warnings.ts")}";
  import "${import.meta.resolve("../../lib/core.ts")}";`;

const warnings = (count) => Array.from({ length: count }, (_, k) => `Warning: ${k}\n`).join("");

Deno.test("the Stop button ends a loop, and keeps the variables", (test) =>
  withKernel(async ({ cwd, execute, stop }) => {
    await execute(`${IMPORT} const kept = 42;`);
    const beginnings = { "in a plain cell": "", "after an await": 'await Deno.stat(".");' };
    for (const [name, beginning] of Object.entries(beginnings)) {
      await test.step(name, async () => {
        const looping = execute(`${beginning}
          for (const end = Date.now() + 500; Date.now() < end;);
          Deno.writeTextFileSync("${name}", "");
          while (true);`);
        await until(() => existsSync(join(cwd, name)));
        await Promise.all([stop(), looping]);
        assertEquals((await execute("console.log(kept)")).stdout, "42\n");
      });
    }
  }));

Deno.test("every warning reaches its cell", (test) =>
  withKernel(async ({ execute }) => {
    await execute(IMPORT);

    await test.step("when the cell then throws", async () => {
      for (let round = 0; round < 30; round++) {
        const cell = await execute('for (let k = 0; k < 10; k++) warn({}, "test", `${k}`); throw new Error("bad");');
        assertEquals(cell, { stdout: "", stderr: warnings(10), error: "bad" });
      }
    });

    await test.step("from a tight loop", async () => {
      for (const ending of ["", 'throw new Error("bad");']) {
        const { stderr } = await execute('for (let k = 0; k < 5000; k++) warn({}, "test", `${k}`);' + ending);
        assertEquals(stderr, warnings(5000));
      }
    });

    await test.step("from a loop that awaits, and then throws", async () => {
      const { stderr } = await execute('for (let k = 0; k < 200; k++) await warn({}, "test", `${k}`); throw 1;');
      assertEquals(stderr, warnings(200));
    });
  }));

Deno.test("cells wait only on the versions of Deno whose kernel can drop outputs", () => {
  assertEquals(["2.5.6", "2.8.1"].map(dropsOutputs), [false, false]);
  assertEquals(["2.8.2", "2.9.6", "2.10.0"].map(dropsOutputs), [true, true, true]);
});
