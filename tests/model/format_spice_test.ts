import { join } from "node:path";
import { evaluateModel, formatSpice, writeSpice } from "../../mod.ts";
import { formatSpice as formatWithHash } from "../../lib/model/spice/format_spice.ts";
import {
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "../support/assert.ts";
import { inFolderWith, MEASUREMENT } from "../support/files.ts";
import { AWKWARD_TEXTS, modelOf, randomRational } from "../support/models.ts";
import { assertClose, listen, steps } from "../support/networks.ts";
import { scatteringOf } from "./nodal_analysis.ts";
import { rationalOf } from "./rationals.ts";

const RATIONAL = randomRational(1, [25, 75]);
const MODEL = modelOf(RATIONAL, { name: "low-pass.s2p", portNames: ["in", ""] });

const statementsOf = (netlist) => netlist.trimEnd().split("\n").filter((line) => !line.startsWith("* "));

Deno.test("formatSpice() writes a subcircuit with a pin for each port, and ref", () => {
  const statements = statementsOf(formatSpice(MODEL, { name: "Filter_1" }));
  assertEquals([statements[0], statements.at(-1)], [".subckt Filter_1 p1 p2 ref", ".ends Filter_1"]);
});

Deno.test("formatSpice() uses only positive resistors and capacitors, and G sources, with 17 digits", () => {
  const elements = statementsOf(formatSpice(MODEL)).slice(1, -1);
  assert(elements.length > 50);
  for (const line of elements) assertMatch(line, /^([RC]\w+( \w+){2} |G\w+( \w+){4} -?)\d\.\d{16}e[+-]\d+$/);
});

Deno.test("formatSpice() gives each element its own name, also with more than nine ports", () => {
  const netlist = formatSpice(modelOf(randomRational(1, new Array(12).fill(50))));
  const names = statementsOf(netlist).map((line) => line.split(" ")[0].toLowerCase());
  assertEquals(new Set(names).size, names.length);
});

Deno.test("the header names the source, its hash, the band, the order, the error and the pins", () => {
  const netlist = formatSpice(MODEL);
  const lines = [
    'Source: "low-pass.s2p"',
    `SHA-256 of the fitted data, not of a file: ${"ab".repeat(32)}`,
    "Band: 1000000 Hz to 1e10 Hz",
    "Order: 8",
    "Error in S: 0.000125 RMS, 0.002 at most",
    'Pin p1: port 1, reference 25 ohms, named "in"',
    "Pin p2: port 2, reference 75 ohms",
  ];
  for (const line of lines) assertStringIncludes(netlist, `\n* ${line}\n`);
});

Deno.test("the header says whether the model is passive", () => {
  assertStringIncludes(formatSpice(modelOf(RATIONAL, {}, { passive: true })), "* Passive: yes");
  assertStringIncludes(formatSpice(modelOf(RATIONAL, {}, { passive: false })), "* Passive: NO");
});

Deno.test("formatSpice() names the subcircuit after the fitted file", () => {
  const cases = [
    ["low-pass.s2p", "low_pass"],
    ["190ghz tx.v2.S2P", "network_190ghz_tx_v2"],
    ["GND.s1p", "network_GND"],
    ["滤波器.s2p", "network"],
    [undefined, "network"],
    [`${"1".repeat(100)}.s2p`, `network_${"1".repeat(56)}`],
    [`${"x".repeat(100)}.ts`, "x".repeat(64)],
  ];
  for (const [name, expected] of cases) {
    assertStringIncludes(formatSpice(modelOf(RATIONAL, { name })), `\n.subckt ${expected} p1`);
  }
});

Deno.test("formatSpice() refuses a name that SPICE could misread", () => {
  for (const name of ["", "two words", "a\n", "a\n.end", "1st", "é", "a=1", "gnd", "Temper", "x".repeat(65), 5, null]) {
    assertThrows(() => formatSpice(MODEL, { name }), RangeError, "name must start with a letter");
  }
});

Deno.test("text from a file adds no line and no statement, and stays short ASCII", () => {
  const plain = formatSpice(MODEL, { name: "device" });
  for (const text of AWKWARD_TEXTS) {
    const netlist = formatSpice(modelOf(RATIONAL, { name: text, portNames: [text, text] }), { name: "device" });
    assertEquals(statementsOf(netlist), statementsOf(plain));
    assertEquals(netlist.split("\n").length, plain.split("\n").length);
    for (const line of netlist.trimEnd().split("\n")) assertMatch(line, /^[ -~]{1,255}(?<!\\)$/);
  }
});

Deno.test("formatSpice() warns that the pins of a mixed-mode model are modes", () => {
  const model = modelOf(RATIONAL, { modes: ["D1,2", "C1,2"] });
  const { result, codes } = listen((options) => formatSpice(model, options));
  assertEquals(codes, ["pins-are-modes"]);
  assertStringIncludes(result, '* Pin p2: the mode "C1,2"');
});

Deno.test("formatSpice() warns of an unknown option", () => {
  assertEquals(listen((options) => formatSpice(MODEL, { ...options, title: "a" })).codes, ["unknown-option"]);
});

Deno.test("formatSpice() refuses what is not a Model", () => {
  assertThrows(() => formatSpice(RATIONAL), TypeError, "make one with fitModel");
});

Deno.test("writeSpice() saves what formatSpice() gives", () =>
  inFolderWith({}, async ({ cwd }) => {
    const path = join(cwd, "filter.cir");
    await writeSpice(path, MODEL, { name: "filter" });
    assertEquals(await Deno.readTextFile(path), formatSpice(MODEL, { name: "filter" }));
  }));

Deno.test("writeSpice() does not replace a Touchstone file", () =>
  inFolderWith({ "unit.txt": MEASUREMENT }, async ({ cwd }) => {
    const path = join(cwd, "unit.txt");
    await assertRejects(() => writeSpice(path, MODEL), RangeError, "it is a Touchstone file");
    assertEquals(await Deno.readTextFile(path), MEASUREMENT);
  }));

Deno.test("writeSpice() leaves the file as it was if it gets no Model", () =>
  inFolderWith({ "filter.cir": "* old\n" }, async ({ cwd }) => {
    const path = join(cwd, "filter.cir");
    await assertRejects(() => writeSpice(path, {}), TypeError, "make one with fitModel");
    assertEquals(await Deno.readTextFile(path), "* old\n");
  }));

Deno.test("the subcircuit has the S-parameters of the model, by nodal analysis", () => {
  const model = modelOf(randomRational(7, [10, 50, 377]));
  for (const frequency of [1e6, 1.2e9, 3.001e9]) {
    const measured = scatteringOf(formatSpice(model), model.references, frequency);
    assertClose(measured, evaluateModel(model, [frequency]).values, 1e-9);
  }
});

Deno.test("formatSpice() writes no source with a gain of zero", () => {
  assertNotMatch(formatSpice(modelOf({ ...RATIONAL, constant: new Float64Array(4) })), /0\.0{16}e/);
});

Deno.test("formatSpice() continues the list of pins after twenty", () => {
  const pins = steps(1, 1, 21).map((port) => `p${port}`);
  const netlist = formatSpice(modelOf(rationalOf(new Array(21 * 21).fill(0), [])));
  assertStringIncludes(netlist, `\n.subckt network ${pins.slice(0, 20).join(" ")}\n+ p21 ref\n`);
});

Deno.test("a comment names each port and its waves", () => {
  const netlist = formatSpice(MODEL);
  assertStringIncludes(netlist, "\n* Port 2, with its incident wave a2 and its outgoing wave b2\nRp2 p2 ref ");
  assertStringIncludes(netlist, "\n* The response to a2\n");
});

Deno.test("the header gives the hash of the file, if that is at hand", () => {
  assertStringIncludes(formatWithHash(MODEL, {}, "cd01"), "\n* SHA-256 of the file: cd01\n");
});

Deno.test("the header says so if the data had no file name", () => {
  assertStringIncludes(formatSpice(modelOf(RATIONAL)), "\n* Source: data with no file name\n");
});

Deno.test("the header says whether the band lacks DC", () => {
  assertStringIncludes(formatSpice(MODEL), "outside the band, which does not include DC.\n");
  assertStringIncludes(formatSpice(modelOf(RATIONAL, { band: [0, 1e9] })), "outside the band.\n");
});

Deno.test("the header rounds the errors, but not the band or the references", () => {
  const rational = { ...RATIONAL, references: [50, 376.730313668] };

  const netlist = formatSpice(modelOf(rational, { band: [1234567.891, 1e10] }, { rmsError: 1 / 30, maxError: 2 / 3 }));

  assertStringIncludes(netlist, "0.0333 RMS, 0.667 at most");
  assertStringIncludes(netlist, "Band: 1234567.891 Hz");
  assertStringIncludes(netlist, "reference 376.730313668 ohms");
});

Deno.test("the header cuts a name after 160 characters", () => {
  const longest = "x".repeat(160);
  assertStringIncludes(formatSpice(modelOf(RATIONAL, { name: longest })), `"${longest}"`);
  assertStringIncludes(formatSpice(modelOf(RATIONAL, { name: `${longest}y` })), `"${longest}..."`);
});

Deno.test("formatSpice() takes a name of 64 characters", () => {
  const name = "x".repeat(64);
  assertStringIncludes(formatSpice(MODEL, { name }), `.ends ${name}\n`);
});

Deno.test("the warning of modes lists them, and gives the remedy", () => {
  const [{ message }] =
    listen((options) => formatSpice(modelOf(RATIONAL, { modes: ["D1,2", "C1,2"] }), options)).warnings;
  assertMatch(message, /modes \(D1,2, C1,2\).* fit toSingleEnded\(source\)\.$/);
});

Deno.test("the nodes of a pole are named by its port and its place, each counted from 1", () => {
  const nodes = new Set(formatSpice(MODEL).match(/\bx\d+_\d+\b/g));
  assertEquals([...nodes].sort(), [1, 2].flatMap((port) => steps(1, 1, 5).map((pole) => `x${port}_${pole}`)));
});

Deno.test("the header hides the rounding error of a band or a reference", () => {
  const netlist = formatSpice(modelOf(randomRational(1, [50.00000000000001]), { band: [0.1 + 0.2, 1e10] }));
  assertStringIncludes(netlist, "* Band: 0.3 Hz to");
  assertStringIncludes(netlist, "reference 50 ohms");
});

Deno.test("the name of a long file is cut to 64 characters", () => {
  const name = "ab".repeat(40);
  assertStringIncludes(formatSpice(modelOf(RATIONAL, { name })), `\n.subckt ${name.slice(0, 64)} p1`);
});

Deno.test("a refused name is told the whole rule", () => {
  const rule = "have at most 64 ASCII letters, digits and underscores, and not be gnd or temper";
  assertThrows(() => formatSpice(MODEL, { name: "1st" }), RangeError, rule);
});

Deno.test("formatSpice() keeps a source whose gain is tiny", () => {
  assertMatch(formatSpice(modelOf(rationalOf([2 ** -50], []))), /\nGb1_a1 0 b1 a1 0 8\.88178\d+e-16\n/);
});

Deno.test("formatSpice() puts ref on a line of its own after just twenty pins", () => {
  assertStringIncludes(formatSpice(modelOf(rationalOf(new Array(20 * 20).fill(0), []))), " p20\n+ ref\n");
});

Deno.test("the header escapes a backslash, and gives one code for a character beyond 16 bits", () => {
  assertStringIncludes(formatSpice(modelOf(RATIONAL, { name: "a\\b😀" })), String.raw`"a\u{5c}b\u{1f600}"`);
});

Deno.test("the header cuts a short name whose escapes are long", () => {
  assertMatch(formatSpice(modelOf(RATIONAL, { name: "é".repeat(100) })), /\n\* Source: ".{160}\.\.\."\n/);
});
