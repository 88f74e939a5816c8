import { join } from "node:path";
import { assert, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { publishLocally, SHARED_HOME } from "../support/clone.ts";
import { codeBlocks, paste, readPage } from "../support/markdown.ts";
import { writeNotebook } from "../support/notebook.ts";
import { decodePng, inkIn } from "../support/png.ts";
import { inTemporaryFolder, succeed } from "../support/project.ts";

const [start, ...sections] = readPage("docs/install.md").split(/^## /m);
const FIGURE = "Z21 × 61.24 Ω";

/** With no font, the place of the title would be blank. */
function assertHasTitle(picture) {
  assert(inkIn(picture, { left: 14, top: 10, right: 300, bottom: 30 }) > 500);
}

/** Follows one section of the page in an empty folder. Its example is saved as `script`. */
function way(heading, script, verify) {
  Deno.test(
    { name: `a way in: ${heading}`, ignore: Deno.build.os === "windows" },
    () =>
      inTemporaryFolder(async (folder) => {
        const cwd = join(folder, "my work");
        const blocks = codeBlocks(start + sections.find((text) => text.startsWith(heading)));
        const env = { ...SHARED_HOME, REPOSITORY: await publishLocally(folder), DENO_INSTALL_ROOT: folder };
        await Deno.mkdir(cwd);
        for (const { language, code } of blocks) {
          // JupyterLab runs until it is stopped, and has a test of its own.
          if (language === "sh" && code.includes(" lab ")) continue;
          if (language === "sh") await paste(code, cwd, join(folder, "bin"), env);
          else if (script.endsWith(".ipynb")) await writeNotebook(join(cwd, script), [code]);
          else await Deno.writeTextFile(join(cwd, script), code);
        }
        assertHasTitle(decodePng(await Deno.readFile(join(cwd, "z.png"))));
        const page = script?.endsWith(".ipynb") ? "study.html" : "z.html";
        assertStringIncludes(await Deno.readTextFile(join(cwd, page)), "data-touchstone-code");
        assertStringIncludes(await Deno.readTextFile(join(cwd, "explorer.html")), "data-touchstone-code");
        await verify((name) => Deno.readTextFileSync(join(cwd, name)), cwd);
      }),
  );
}

way("From a notebook, by path", "study.ipynb", (read) => {
  const [, image] = /width="940"[^>]*data:image\/svg\+xml;base64,([\w+/=]+)"/.exec(read("study.html"));
  assertStringIncludes(new TextDecoder().decode(Uint8Array.fromBase64(image)), FIGURE);
});
way("By package name", "draw.ts", (read) => assertStringIncludes(read("z.svg"), FIGURE));
way("As a command", undefined, (read) => assertStringIncludes(read("z.svg"), FIGURE));
way("In an npm project", "draw.mjs", async (read, cwd) => {
  assertStringIncludes(read("z.svg"), FIGURE);

  // With this flag, Node behaves as it did before 20.19.
  await Deno.remove(join(cwd, "z.svg"));
  await succeed("node", ["--no-experimental-require-module", "draw.mjs"], { cwd });
  assertStringIncludes(read("z.svg"), FIGURE);

  const files = (await succeed("tar", ["tzf", "touchstone.tgz"], { cwd })).split("\n");
  assert(files.includes("package/mod.js"));
  assertEquals(files.filter((name) => /\/(tests|notebooks|fixtures)\//.test(name)), []);
  assertStringIncludes(
    await succeed(Deno.execPath(), ["run", "-A", "node_modules/@kzk/touchstone/lib/cli/main.js", "my.s2p"], { cwd }),
    "valid",
  );
});
