import { join } from "node:path";
import { checkTouchstone, parseNetwork, readNetwork, TouchstoneSyntaxError } from "../../lib/core.ts";
import { assert, assertEquals, assertRejects, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { assertClose, listen, real } from "../support/networks.ts";
import { fixture, inTemporaryFolder } from "../support/project.ts";

function readClean(text, more = {}) {
  const { result, codes } = listen((options) => parseNetwork(text, { ...options, ...more }));
  assertEquals(codes, []);
  assertEquals(checkTouchstone(text).valid, true);
  return result;
}

const v2 = (ports, header, data, option = "S RI") =>
  `[Version] 2.1\n# Hz ${option}\n[Number of Ports] ${ports}\n[Number of Frequencies] 1\n${header}\n[Network Data]\n${data}\n[End]\n`;

Deno.test("one device reads as the same ohms from all four versions", async () => {
  // A tee: 25 Ω and 4 nH, then 50 Ω ∥ 1 pF to ground, then 150 Ω; at 1 GHz.
  const w = 2e9 * Math.PI, [g, b] = [1 / 50, w * 1e-12], [re, im] = [g / (g * g + b * b), -b / (g * g + b * b)];
  for (const [name, version] of [["v10.z2p", "1.0"], ["v11.z2p", "1.1"], ["v20.ts", "2.0"], ["v21.ts", "2.1"]]) {
    const network = await readNetwork(fixture(`tee_${name}`));
    assertClose(network.values.slice(0, 8), [re + 25, im + w * 4e-9, re, im, re, im, re + 150, im], 1e-6);
    assertEquals([network.origin.version, network.normalized], [version, false]);
  }
});

Deno.test("version 1 is un-normalized by kind, and version 2 is not", () => {
  const expected = {
    Z: [75, 200, 100, 400],
    Y: [0.12, 0.08, 0.04, 0.04],
    H: [75, 4, 2, 0.04],
    G: [0.12, 4, 2, 400],
    S: [3, 4, 2, 4],
  };
  for (const [kind, values] of Object.entries(expected)) {
    assertClose(
      readClean(`# ${kind} RI R 25 100\n1 3 0 2 0 4 0 4 0`, { hybridScaling: "diagonal" }).values,
      real(...values),
    );
    assertEquals([
      ...readClean(v2(2, "[Two-Port Data Order] 21_12\n[Reference] 25 100", "1 3 0 2 0 4 0 4 0", `${kind} RI`)).values,
    ], real(3, 4, 2, 4));
  }
  assertClose(readClean("# H RI R 25 100\n1 3 0 2 0 4 0 4 0", { hybridScaling: "wave" }).values, real(75, 2, 1, 0.04));
  assertEquals(readClean("# Z RI\n1 75 0", { storedAs: "unnormalized" }).values[0], 75);
});

Deno.test("the option line has defaults, and takes its fields in any order and case", () => {
  assertEquals(readClean("#\n1 2 90").origin, { version: "1.0", format: "MA", frequencyUnit: "GHz" });
  const network = readClean("# db r 75 khz y\n1.1 20 180");
  assertClose([network.frequencies[0], ...network.values], [1100, -10 / 75, 0]);
});

Deno.test("a frequency is the same double in every unit", () => {
  for (const line of ["Hz\n1100000000", "kHz\n1100000", "MHz\n1.1e3", "GHz\n1.1"]) {
    assertEquals(readClean(`# ${line} 0 0`).frequencies[0], 1.1e9);
  }
  assertEquals([...readClean("# GHz\n0.067 0 0\n4.1 0 0\n8.2 0 0\n16.9 0 0").frequencies], [
    67e6,
    4.1e9,
    8.2e9,
    16.9e9,
  ]);
});

Deno.test("version 2 layouts: orders, triangles, free line breaks, a wrapped reference, modes and information", () => {
  assertEquals([...readClean(v2(2, "[Two-Port Data Order] 12_21", "1 1\n0 2 0 3\n0 4 0")).values], real(1, 2, 3, 4));
  assertEquals(
    [...readClean(v2(2, "[Two-Port Data Order] 21_12\n[Matrix Format] Lower", "1 1 0 2 0 3 0")).values],
    real(1, 2, 2, 3),
  );
  const data = "1 1 0 2 0 3 0 4 0 5 0 6 0";
  assertEquals([...readClean(v2(3, "[Matrix Format] Lower", data)).values], real(1, 2, 4, 2, 3, 5, 4, 5, 6));
  const mixed = readClean(
    v2(
      3,
      "[matrix format] upper\n[Mixed-Mode Order] s2\n C3,1 D3,1\n[Reference]\n40 ! a\n75 40\n[Begin Information]\n[Maker] us\n[End Information]",
      data,
    ),
  );
  assertEquals([[...mixed.values], mixed.modes, mixed.references], [real(1, 2, 3, 2, 4, 5, 3, 5, 6), [
    "S2",
    "C3,1",
    "D3,1",
  ], [75, 20, 80]]);
  assert(mixed.comments.includes("[Maker] us"));
});

Deno.test("noise has Rn in ohms, and Γopt on the option line's resistance", () => {
  const point = "0.2 0 4 0 0.01 0 0.3 0",
    header = "[Two-Port Data Order] 21_12\n[Number of Noise Frequencies] 2\n[Reference] 10 20";
  for (
    const text of [
      `# Hz RI R 75 20\n200 ${point}\n200 1.1 0.5 90 0.2\n300 1.4 0.3 0 0.2`,
      v2(2, header, `200 ${point}\n[Noise Data]\n200 1.1 0.5 90 15\n300 1.4 0.3 0 15`, "RI R 75"),
    ]
  ) {
    const { frequencies, nfMinDb, gammaOpt, rn, reference } = readClean(text).noise;
    assertEquals([[...frequencies], [...nfMinDb], [...gammaOpt], [...rn], reference], [
      [200, 300],
      [1.1, 1.4],
      [0, 0.5, 0.3, 0],
      [15, 15],
      75,
    ]);
  }
});

Deno.test("the content gives the port count, up to many ports", () => {
  for (const ports of [1, 3, 4, 5, 9, 40]) {
    const row = (i) =>
      Array.from({ length: ports }, (_, j) => `${i * ports + j} 0${j % 4 === 3 ? "\n" : ""}`).join(" ");
    const matrix = Array.from({ length: ports }, (_, i) => row(i)).join("\n"),
      network = readClean(`# RI\n1 ${matrix}\n2 ${matrix}\n`);
    assertEquals([network.ports, network.values.at(-2)], [ports, ports * ports - 1]);
  }
});

Deno.test("an error names the file, the line and the cause", async () => {
  const error = assertThrows(
    () => parseNetwork("# RI\n1 0 0\n2 0.4x7 0", { name: "a.s1p" }),
    TouchstoneSyntaxError,
    'a.s1p:3:3: "0.4x7" is not a number',
  );
  assertEquals(error.diagnostics.map(({ severity, line, column }) => [severity, line, column]), [["error", 3, 3]]);
  await assertRejects(() => readNetwork("no/such.s2p"), Error, "Cannot read no/such.s2p: there is no such file");
  await assertRejects(() => readNetwork(fixture("batch")), Error, "it is a folder");
});

Deno.test("a path may have spaces and accents, and a Network cannot be changed", () =>
  inTemporaryFolder(async (folder) => {
    await Deno.mkdir(join(folder, "mesures d'été"));
    await Deno.writeTextFile(join(folder, "mesures d'été", "Filtre n°1.S1P"), "# RI\n1 0.5 0\n");
    const network = await readNetwork(join(folder, "mesures d'été", "Filtre n°1.S1P"));
    assertEquals(network.origin.name, "Filtre n°1.S1P");
    assertThrows(() => network.references[0] = 75, TypeError);
    assertStringIncludes(network[Symbol.for("Jupyter.display")]()["text/html"], "<td>1 GHz</td>");
  }));
