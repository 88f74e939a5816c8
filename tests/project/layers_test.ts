import { join } from "node:path";
import { assert, assertEquals, assertNotMatch } from "../support/assert.ts";
import { codeOf, CONFIG, importsOf, layerOf, LIB, loadedWith, SOURCE_FILES } from "./source.ts";

const ABOVE_THE_EDGE = [
  "matrix",
  "messages",
  "network",
  "touchstone",
  "analysis",
  "correction",
  "model",
  "plot",
  "browser",
];
const THE_EDGE = ["files", "frame", "notebook", "core.ts", "api", "report", "jupyter", "cli"];
const LAYERS = [...ABOVE_THE_EDGE, ...THE_EDGE];

/** The one layer that names each package. Plot is named for its types, for a page, and for its first use. */
const PACKAGES = {
  "csv-parse": ["cli"],
  "nodejs-polars": ["frame"],
  "@observablehq/plot": ["plot", "browser", "files"],
  "linkedom": ["files"],
  "esbuild": ["files"],
  "@resvg/resvg-wasm": ["files"],
  "dejavu-fonts-ttf": ["files"],
  "fourier-transform": ["analysis"],
  "markdown-it": ["files"],
  "temml": ["files"],
  "@fontsource/stix-two-math": ["files"],
  "highlight.js": ["jupyter"],
  "anser": ["jupyter"],
  "tinyglobby": ["files"],
  "@babel/parser": ["jupyter"],
};

Deno.test("each file imports from its own layer and earlier ones only", () => {
  for (const path of SOURCE_FILES) {
    const rank = LAYERS.indexOf(layerOf(path));
    assert(rank >= 0, `${path} is in no layer`);
    for (const target of importsOf(path).filter((name) => name.startsWith(LIB))) {
      assert(LAYERS.indexOf(layerOf(target)) <= rank, `${path} imports ${target}`);
    }
  }
});

Deno.test("each package is named in one file of its layer, at the version of deno.json", () => {
  const named = SOURCE_FILES.flatMap((path) => {
    const specifiers = new Set(codeOf(path).match(/npm:[@\w/.-]+?@[\d.]+/g));
    return [...specifiers].map((specifier) => [specifier, layerOf(path)]);
  });
  const expected = Object.entries(PACKAGES).flatMap(([name, layers]) => {
    return layers.map((layer) => [CONFIG.imports[name], layer]);
  });
  assertEquals(named.sort(), expected.sort());
});

Deno.test("no package is imported by its bare name", () => {
  const outside = SOURCE_FILES.flatMap(importsOf).filter((name) => !name.startsWith(LIB));
  assertEquals(outside.filter((name) => !/^(node|npm):/.test(name)), []);
});

Deno.test("nothing above the edge uses Node or Deno", () => {
  for (const path of SOURCE_FILES.filter((file) => ABOVE_THE_EDGE.includes(layerOf(file)))) {
    assertNotMatch(codeOf(path), /"node:|\bDeno\.\w|\bprocess\.\w|\bBuffer\./, path);
  }
});

Deno.test("only notebook/ uses the kernel", () => {
  const users = SOURCE_FILES.filter((path) => /\bDeno\.jupyter\b/.test(codeOf(path)));
  assertEquals([...new Set(users.map(layerOf))], ["notebook"]);
});

Deno.test("the core, and the commands check, convert and describe, load no package", () => {
  const commands = ["main", "check", "convert", "describe", "tschk2"].map((name) => join(LIB, "cli", `${name}.ts`));
  const loaded = loadedWith([join(LIB, "core.ts"), ...commands]);
  assert(loaded.length > 60);
  assertEquals(loaded.filter((name) => name.startsWith("npm:")), []);
});

Deno.test("the command check loads no module of Node", () => {
  const loaded = loadedWith([join(LIB, "cli", "main.ts"), join(LIB, "cli", "check.ts")]);
  assertEquals(loaded.filter((name) => name.startsWith("node:")), []);
});

Deno.test("every error is made with a code", () => {
  for (const path of SOURCE_FILES) assertNotMatch(codeOf(path), /(throw|return) new (Range|Type)?Error\(/, path);
});

Deno.test("no code looks into the text of a message", () => {
  for (const path of SOURCE_FILES) {
    assertNotMatch(codeOf(path), /\bmessage\.(includes|startsWith|endsWith|match|replace|indexOf)/, path);
  }
});

Deno.test("the library uses no built-in that Node 20 lacks; matrix/group_by.ts stands in for one", () => {
  const tooNew =
    /(Map|Object)\.groupBy|withResolvers|fromAsync|(from|to)Base64\(|\.(keys|values|entries)\(\)\.(?!next)\w/;
  for (const path of SOURCE_FILES.filter((file) => !["cli", "jupyter"].includes(layerOf(file)))) {
    assertNotMatch(codeOf(path), tooNew, path);
  }
});
