// The examples in TypeScript are run by `deno test --doc`, and those of the page on installing by install_test.ts.
import { cpSync, existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import * as everything from "../../mod.ts";
import { COMMANDS } from "../../lib/cli/commands.ts";
import { resolveLimits } from "../../lib/touchstone/limits.ts";
import { assert, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { codeBlocks, PAGES, paste, readPage } from "../support/markdown.ts";
import { CLI, fixture, inTemporaryFolder, ROOT } from "../support/project.ts";

Deno.test(
  { name: "every command in the docs runs", ignore: Deno.build.os === "windows" },
  () =>
    inTemporaryFolder(async (folder) => {
      const { tasks } = JSON.parse(readPage("deno.json"));
      cpSync(fixture(""), join(folder, "fixtures"), { recursive: true });
      await Deno.writeTextFile(join(folder, "touchstone"), `#!/bin/sh\nexec deno run --quiet -A "${CLI}" "$@"\n`, {
        mode: 0o755,
      });
      for (
        const { language, code } of PAGES.filter((page) => page !== "docs/install.md").flatMap((page) =>
          codeBlocks(readPage(page))
        )
      ) {
        assert(["ts", "sh", "text"].includes(language), `a block of ${language} is run by nothing`);
        // The tasks cannot be started from within one of them.
        const named = [...code.matchAll(/ task (\w+)/g)].map(([, task]) => task);
        assertEquals(named.filter((task) => !tasks[task]), []);
        if (language === "sh" && named.length === 0) await paste(code, folder, folder);
      }
      assert(existsSync(join(folder, "report.html")));
    }),
);

Deno.test("the manual names every export, flag, limit and warning", () => {
  for (const name of Object.keys(everything)) assertStringIncludes(readPage("docs/api.md"), `\`${name}`);
  for (const flag of Object.values(COMMANDS).flatMap(({ flags }) => Object.keys(flags))) {
    assertStringIncludes(readPage("docs/command.md"), flag === "output" ? "-o" : `--${flag}`);
  }
  for (const limit of Object.keys(resolveLimits())) {
    assertStringIncludes(readPage("docs/real_files.md"), `\`${limit}\``);
  }
  const source = readdirSync(join(ROOT, "lib"), { recursive: true }).filter((name) => name.endsWith(".ts")).map((
    name,
  ) => readPage(`lib/${name}`)).join("");
  const codes = [...source.matchAll(/(?:warn\(\s*[\w ]+,\s*|code: )"([a-z][\w.-]+)"/g)].map(([, code]) => code);
  assert(codes.length > 10);
  for (const code of codes) assertStringIncludes(readPage("docs/diagnostics.md"), `\`${code}\``);
});

Deno.test("every link leads somewhere, and the README lists every page", () => {
  for (const page of PAGES) {
    for (const [, path, anchor] of readPage(page).matchAll(/\]\(([^)#]+)(?:#([^)]+))?\)/g)) {
      const target = join(dirname(page), path);
      assert(existsSync(join(ROOT, target)), `${page} links to ${path}`);
      const anchors = anchor &&
        [...readPage(target).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
          heading.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-")
        );
      assert(!anchor || anchors.includes(anchor), `${page} links to ${path}#${anchor}`);
    }
    if (page !== "README.md") assertStringIncludes(readPage("README.md"), `(${page})`);
  }
});
