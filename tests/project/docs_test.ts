// The examples in TypeScript are run by `deno test --doc`, and those of the page on installing by install_test.ts.
import { cpSync, existsSync } from "node:fs";
import { dirname, join } from "node:path";
import * as everything from "../../mod.ts";
import { COMMANDS } from "../../lib/cli/commands.ts";
import { ERROR_CODES } from "../../lib/messages/error_codes.ts";
import { resolveLimits } from "../../lib/touchstone/limits.ts";
import { assert, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { codeBlocks, PAGES, paste, readPage } from "../support/markdown.ts";
import { CLI, fixture, inTemporaryFolder, ROOT } from "../support/project.ts";
import { codeOf, CONFIG, SOURCE_FILES } from "./source.ts";

const BLOCKS = PAGES.filter((page) => page !== "docs/install.md").flatMap((page) => codeBlocks(readPage(page)));
const tasksIn = (code) => [...code.matchAll(/ task (\w+)/g)].map(([, task]) => task);

Deno.test("every block of code in the docs is in a language that a test runs", () => {
  for (const { language } of BLOCKS) assert(["ts", "sh", "text"].includes(language), `nothing runs ${language}`);
});

Deno.test("every task in the docs exists", () => {
  assertEquals(BLOCKS.flatMap(({ code }) => tasksIn(code)).filter((task) => !CONFIG.tasks[task]), []);
});

Deno.test(
  "every command in the docs runs",
  { ignore: Deno.build.os === "windows" },
  () =>
    inTemporaryFolder(async (folder) => {
      cpSync(fixture(""), join(folder, "fixtures"), { recursive: true });
      const launcher = `#!/bin/sh\nexec deno run --quiet -A "${CLI}" "$@"\n`;
      await Deno.writeTextFile(join(folder, "touchstone"), launcher, { mode: 0o755 });
      for (const { language, code } of BLOCKS) {
        // The tasks cannot be started from within one of them.
        if (language === "sh" && tasksIn(code).length === 0) await paste(code, folder, folder);
      }
      assert(existsSync(join(folder, "report.html")));
    }),
);

/** The groups of mod.ts: each heading, and the values that are exported under it. */
function groupsOfExports() {
  const [, ...groups] = readPage("mod.ts").split(/^\/\/ /m);
  return groups.map((group) => {
    const words = group.replace(/ from ".*"/g, "").split(/\W+/);
    return { heading: group.split("\n")[0], names: Object.keys(everything).filter((name) => words.includes(name)) };
  });
}

Deno.test("the reference has the groups of mod.ts in their order, and names every export in its own", () => {
  const groups = groupsOfExports().filter(({ names }) => names.length > 0);
  const [, _network, ...sections] = readPage("docs/api.md").split(/^## /m);

  assertEquals(groups.flatMap(({ names }) => names).sort(), Object.keys(everything));
  assertEquals(sections.map((section) => section.split("\n")[0]), groups.map(({ heading }) => heading));
  for (const [position, { names }] of groups.entries()) {
    for (const name of names) assertStringIncludes(sections[position], `\`${name}`);
  }
});

Deno.test("the manual names every flag", () => {
  for (const flag of Object.values(COMMANDS).flatMap(({ flags }) => Object.keys(flags))) {
    assertStringIncludes(readPage("docs/command.md"), flag === "output" ? "-o" : `--${flag}`);
  }
});

Deno.test("the manual names every limit", () => {
  for (const limit of Object.keys(resolveLimits())) {
    assertStringIncludes(readPage("docs/real_files.md"), `\`${limit}\``);
  }
});

Deno.test("the manual names the code of every warning", () => {
  const source = SOURCE_FILES.map(codeOf).join("");
  const codes = [...source.matchAll(/(?:warn\(\s*[\w ]+,\s*|code: )"([a-z][\w.-]+)"/g)].map(([, code]) => code);
  assert(codes.length > 10);
  for (const code of codes) assertStringIncludes(readPage("docs/diagnostics.md"), `\`${code}\``);
});

Deno.test("the manual names the code of every error", () => {
  for (const code of ERROR_CODES) assertStringIncludes(readPage("docs/diagnostics.md"), `\`${code}\``);
});

function anchorsOf(page) {
  const headings = [...readPage(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading);
  return headings.map((heading) => heading.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-"));
}

Deno.test("every link leads somewhere", () => {
  for (const page of PAGES) {
    for (const [, path, anchor] of readPage(page).matchAll(/\]\(([^)#]+)(?:#([^)]+))?\)/g)) {
      if (path.startsWith("https://")) continue;
      const target = join(dirname(page), path);
      assert(existsSync(join(ROOT, target)), `${page} links to ${path}`);
      assert(!anchor || anchorsOf(target).includes(anchor), `${page} links to ${path}#${anchor}`);
    }
  }
});

Deno.test("the README lists every page", () => {
  for (const page of PAGES.filter((name) => name !== "README.md")) {
    assertStringIncludes(readPage("README.md"), `(${page})`);
  }
});
