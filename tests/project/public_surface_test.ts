// public_surface.json lists what was released. It is a floor: today's code may have more, and never less.
import { basename, join } from "node:path";
import * as rf from "../../mod.ts";
import * as core from "../../lib/core.ts";
import { COMMANDS } from "../../lib/cli/commands.ts";
import { VERSION } from "../../lib/messages/version.ts";
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { ROOT, succeed } from "../support/project.ts";
import { PUBLIC_TABLES } from "./public_tables.ts";
import { codeOf, CONFIG, SOURCE_FILES } from "./source.ts";

const released = JSON.parse(await Deno.readTextFile(join(import.meta.dirname!, "public_surface.json")));
const wordsOf = (text) => text.split(" ").filter(Boolean);

/** Every released word is still in the list, and in the same order. */
function assertKeeps(today, releasedText, what) {
  const words = wordsOf(releasedText);
  assertEquals(today.filter((word) => words.includes(word)), words, what);
}

/** The fields of each exported interface, by its name. */
async function interfacesOf(entry) {
  const { nodes } = JSON.parse(await succeed(Deno.execPath(), ["doc", "--json", entry], { cwd: ROOT }));
  const fields = {};
  for (const { name, declarations } of Object.values(nodes).flatMap(({ symbols }) => symbols)) {
    const declaration = declarations.find(({ kind }) => kind === "interface");
    if (declaration) fields[name] = (declaration.def.properties ?? []).map((field) => field.name);
  }
  return fields;
}

Deno.test("every released function is still exported", () => {
  assertKeeps(Object.keys(rf), released.exports);
  assertKeeps(Object.keys(core), released.coreExports);
});

Deno.test("the released entry points keep their paths", () => {
  const entryPoints = Object.entries(CONFIG.exports).filter(([name]) => !name.startsWith("./internal/"));
  assertEquals(Object.fromEntries(entryPoints), {
    ".": "./mod.ts",
    "./core": "./lib/core.ts",
    "./cli": "./lib/cli/main.ts",
  });
});

Deno.test("every released interface keeps its fields", async () => {
  const today = await interfacesOf("mod.ts");
  for (const declaration of released.interfaces) {
    const [name, fields] = declaration.split(":");
    assertEquals(wordsOf(fields).filter((field) => !today[name].includes(field)), [], name);
    assertEquals(name in today, true, name);
  }
});

Deno.test("every released table keeps its columns, in their order", () => {
  for (const [name, columns] of Object.entries(released.columns)) {
    assertKeeps(PUBLIC_TABLES[name]().columns, columns, name);
  }
});

Deno.test("every released command keeps its flags", () => {
  for (const [name, flags] of Object.entries(released.flags)) {
    assertEquals(wordsOf(flags).filter((flag) => !(flag in COMMANDS[name].flags)), [], name);
  }
});

Deno.test("every released code of a diagnostic, a warning or an error is still in use", () => {
  const source = SOURCE_FILES.map(codeOf).join("\n");
  for (const code of wordsOf(released.codes)) assertStringIncludes(source, `"${code}"`);
});

Deno.test("the version is that of deno.json", () => {
  assertEquals(VERSION, CONFIG.version);
});

Deno.test("the internal entry points are the apps of a page, which a package would lack otherwise", () => {
  const internal = Object.entries(CONFIG.exports).filter(([name]) => name.startsWith("./internal/"));
  const apps = SOURCE_FILES.filter((path) => path.endsWith("_app.ts")).map((path) => `./lib/browser/${basename(path)}`);
  assertEquals(internal.map(([_name, path]) => path).sort(), apps.sort());
});
