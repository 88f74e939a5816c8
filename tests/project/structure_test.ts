import { readdirSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import * as everything from "../../mod.ts";
import * as core from "../../lib/core.ts";
import { COMMANDS } from "../../lib/cli/commands.ts";
import { VERSION } from "../../lib/messages/version.ts";
import { fixtures } from "../../tasks/fixtures.ts";
import { assert, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { quiet, randomNetwork } from "../support/networks.ts";
import { fixture, ROOT, succeed } from "../support/project.ts";

const LAYERS = [
  "matrix",
  "messages",
  "network",
  "touchstone",
  "analysis",
  "plot",
  "files",
  "frame",
  "notebook",
  "core.ts",
  "api",
  "report",
  "jupyter",
  "cli",
];
const PACKAGES = {
  "nodejs-polars": "frame",
  "@observablehq/plot": "plot",
  "linkedom": "notebook",
  "fourier-transform": "analysis",
  "tinyglobby": "files",
};
const LIB = join(ROOT, "lib"), CONFIG = JSON.parse(Deno.readTextFileSync(join(ROOT, "deno.json")));
const layerOf = (path) => relative(LIB, path).split(sep)[0];

/** What a file imports as soon as it is loaded, and with `all` what it may import later or for types too. */
function importsOf(path, all = true) {
  const pattern = all ? /(?:from |import\()"([^"]+)"/g : /^(?:import|export) (?!type)[^;]*? from "([^"]+)"/gm;
  const code = Deno.readTextFileSync(path).replace(/^ *(\/?\*|\/\/).*$/gm, "");
  return [...code.matchAll(pattern)].map(([, name]) => name).filter((name) => !name.includes("$")).map((name) =>
    name.startsWith(".") ? resolve(dirname(path), name) : name
  );
}

Deno.test("imports point up the layers only, and each package is named in one file", () => {
  const named = [];
  for (
    const path of readdirSync(LIB, { recursive: true }).map((name) => join(LIB, String(name))).filter((name) =>
      name.endsWith(".ts")
    )
  ) {
    const rank = LAYERS.indexOf(layerOf(path));
    assert(rank >= 0, `${path} is in no layer`);
    for (const target of importsOf(path)) {
      if (target.startsWith(LIB)) assert(LAYERS.indexOf(layerOf(target)) <= rank, `${path} imports ${target}`);
      else if (!target.startsWith("node:")) named.push([target, layerOf(path)]);
    }
  }
  assertEquals(named.sort(), Object.entries(PACKAGES).map(([name, layer]) => [CONFIG.imports[name], layer]).sort());
});

Deno.test("the core, and the commands check, convert and describe, load no package", () => {
  const loaded = new Set(
    ["core.ts", ...["main", "check", "convert", "describe", "tschk2"].map((name) => `cli/${name}.ts`)].map((name) =>
      join(LIB, name)
    ),
  );
  for (const path of loaded) {
    for (const target of path.startsWith(LIB) ? importsOf(path, false) : []) loaded.add(target);
  }
  assert(loaded.size > 60);
  assertEquals([...loaded].filter((name) => name.startsWith("npm:")), []);
});

/** Every released word is still in the list, and in the same order. */
function assertKeeps(today = "", released) {
  const releasedWords = released.split(" ").filter(Boolean);
  assertEquals(today.split(" ").filter((word) => releasedWords.includes(word)), releasedWords);
}

/** Each exported name, with the fields of each interface. */
async function declarations(entry) {
  const { nodes } = JSON.parse(await succeed(Deno.execPath(), ["doc", "--json", entry], { cwd: ROOT }));
  return Object.values(nodes).flatMap(({ symbols }) => symbols).flatMap(({ name, declarations }) =>
    declarations.filter(({ kind }) => kind === "interface").map(({ def }) =>
      `${name}: ${(def.properties ?? []).map((field) => field.name).join(" ")}`.trim()
    )
  ).sort();
}

Deno.test("every released name, option, column and flag of public_surface.json is still there", async () => {
  const rf = everything, amplifier = await rf.readNetwork(fixture("transistor.s2p"));
  const full = randomNetwork(1, 2, {
    frequencies: [1, 1, 2, 3, 4],
    modes: ["D1,2", "C1,2"],
    portNames: ["a", "b"],
    portImpedances: new Array(20).fill(5),
  });
  const tables = [
    "toFrame",
    "compareNormalization",
    "noiseFrame",
    "noiseFigure",
    "stability",
    "gain",
    "groupDelay",
    "returnLoss",
    "quality",
  ];
  const surface = {
    exports: Object.keys(everything).join(" "),
    coreExports: Object.keys(core).join(" "),
    interfaces: await declarations("mod.ts"),
    columns: {
      ...Object.fromEntries(tables.map((name) => [name, rf[name](amplifier).columns.join(" ")])),
      timeDomain: rf.timeDomain(amplifier, quiet).columns.join(" "),
      optional: rf.toFrame(full).columns.slice(16).join(" "),
      wide: rf.toFrame(randomNetwork(1, 1), { layout: "wide" }).columns.join(" "),
    },
    flags: Object.fromEntries(
      Object.entries(COMMANDS).map(([name, { flags }]) => [name, Object.keys(flags).join(" ")]),
    ),
  };
  const released = JSON.parse(await Deno.readTextFile(join(import.meta.dirname!, "public_surface.json")));
  assertKeeps(surface.exports, released.exports);
  assertKeeps(surface.coreExports, released.coreExports);
  for (const declaration of released.interfaces) {
    const [name] = declaration.split(" ");
    assertKeeps(surface.interfaces.find((today) => today.startsWith(name)), declaration);
  }
  for (const kind of ["columns", "flags"]) {
    for (const [name, words] of Object.entries(released[kind])) assertKeeps(surface[kind][name], words);
  }
});

Deno.test("the version is that of deno.json", () => assertEquals(VERSION, CONFIG.version));

Deno.test("the fixtures are what their models give, valid, and labelled as simulated", () => {
  for (const [name, text] of Object.entries(fixtures())) {
    assert(Deno.readTextFileSync(fixture(name)) === text, `${name} is out of date; run deno task fixtures`);
    assertEquals(core.checkTouchstone(text, { name }).diagnostics, []);
    assertStringIncludes(text, "! Simulated");
  }
});
