// What importing the library loads, and what waits for its first use.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { assertEquals } from "../support/assert.ts";
import { inTemporaryFolder, ROOT, succeed } from "../support/project.ts";

const HEAVY = ["@observablehq/plot", "linkedom", "esbuild", "markdown-it", "temml", "@resvg/resvg-wasm"];

/** Runs code after an import of the library, and gives the heavy packages of which the engine compiled a script. */
function heavyPackagesAfter(code) {
  const program = `
    import { Session } from "node:inspector";
    import * as touchstone from "${pathToFileURL(join(ROOT, "mod.ts"))}";
    ${code};
    const session = new Session();
    session.connect();
    session.on("Debugger.scriptParsed", ({ params }) => console.log(params.url));
    session.post("Debugger.enable");`;
  return inTemporaryFolder(async (folder) => {
    await Deno.writeTextFile(join(folder, "program.ts"), program);
    const scripts = await succeed(Deno.execPath(), ["run", "-A", join(folder, "program.ts")], { cwd: ROOT });
    return HEAVY.filter((name) => scripts.includes(`/${name}/`));
  });
}

Deno.test("reading and converting load no heavy package", async () => {
  const code = 'touchstone.convert(await touchstone.readTouchstone("fixtures/pad_50_75.s2p"), "Z")';
  assertEquals(await heavyPackagesAfter(code), []);
});

Deno.test("the first figure loads Plot and a DOM, and nothing for pages or pictures", async () => {
  const code = 'touchstone.plotResponse(await touchstone.readNetwork("fixtures/pad_50_75.s2p"))';
  assertEquals(await heavyPackagesAfter(code), ["@observablehq/plot", "linkedom"]);
});
