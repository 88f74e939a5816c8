// All the data here is simulated.
import { join } from "node:path";
import { convert, readNetwork, toMixedMode, writeTouchstone } from "../../mod.ts";
import { assert, assertAlmostEquals, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { inSeries, logarithmic, sampled, uncoupledLines } from "../support/circuits.ts";
import { steps } from "../support/networks.ts";
import { minus, over, plus } from "../support/phasors.ts";
import { fixture, inTemporaryFolder } from "../support/project.ts";
import { runStarter } from "../support/starter.ts";

const SWEEP = [0, ...logarithmic(1e6, 6e9, 60)];
const omega = (frequency) => 2 * Math.PI * frequency;
/** 100 pF and 10 nH, each with 0.2 Ω. At DC the capacitor is as good as open. */
const capacitor = (frequency) => [0.2, frequency === 0 ? -1e30 : -1 / (omega(frequency) * 100e-12)];
const inductor = (frequency) => [0.2, omega(frequency) * 10e-9];

function toGround(impedanceAt) {
  return sampled(SWEEP, (frequency) => {
    const through = over(impedanceAt(frequency), plus(impedanceAt(frequency), [25, 0]));
    const reflection = minus(through, [1, 0]);
    return [reflection, through, through, reflection];
  });
}

/** Runs the starter of these files. Each is a network or a text, under its name. */
function starterOfFiles(contents) {
  return inTemporaryFolder(async (folder) => {
    for (const [name, content] of Object.entries(contents)) {
      if (typeof content === "string") await Deno.writeTextFile(join(folder, name), content);
      else await writeTouchstone(join(folder, name), content, { version: "2.0" });
    }
    return await runStarter(Object.keys(contents).map((name) => join(folder, name)));
  });
}

const starterOf = (content) => starterOfFiles({ "part.ts": content });
const tableWith = ({ shown }, column) => shown.find((value) => value?.columns?.includes(column));
const figuresOf = ({ shown }) => shown.map((value) => value?.svg ?? "").join("");

const PARTS = [
  ["a capacitor in series", inSeries(SWEEP, capacitor), "# A part in series", "capacitance", 100e-12],
  ["an inductor in series", inSeries(SWEEP, inductor), "# A part in series", "inductance", 10e-9],
  ["a capacitor to ground", toGround(capacitor), "# A part to ground", "capacitance", 100e-12],
  ["an inductor to ground", toGround(inductor), "# A part to ground", "inductance", 10e-9],
];
for (const [name, network, heading, column, expected] of PARTS) {
  Deno.test(`the starter of ${name} gives its value at every frequency above DC`, async () => {
    const starter = await starterOf(network);
    assertEquals(starter.heading, heading);
    const rows = tableWith(starter, column).toRecords();
    assertEquals(rows.length, SWEEP.length - 1);
    for (const row of rows) {
      assertAlmostEquals(row[column] / expected, 1, 1e-6);
      assertAlmostEquals(row.resistance, 0.2, 1e-6);
    }
  });
}

Deno.test("the starter of a part finds its self-resonance", async () => {
  const starter = await starterOf(inSeries(SWEEP, (frequency) => plus(capacitor(frequency), inductor(frequency))));
  const [{ frequency }] = tableWith(starter, "kind").toRecords();
  assertAlmostEquals(omega(frequency) * Math.sqrt(10e-9 * 100e-12), 1, 1e-6);
});

Deno.test("the starter of a one-port finds its best match", async () => {
  const starter = await starterOf("# GHz S MA\n1 0.8 10\n2 0.1 -40\n3 0.6 -90");
  const [best] = tableWith(starter, "vswr").toRecords();
  assertEquals(best.frequency, 2e9);
  assertAlmostEquals(best.return_loss_db, 20);
});

Deno.test("the starter of a filter finds its 3 dB edge", async () => {
  // Butterworth of order 2, with its edge at 1 GHz: S21 = 1/D and S11 = −S22 = s²/D, where D = s² + √2·s + 1.
  const lowPass = sampled(steps(0.015e9, 0.02e9, 250), (frequency) => {
    const x = frequency / 1e9;
    const divided = (numerator) => over([numerator, 0], [1 - x * x, Math.SQRT2 * x]);
    return [divided(-x * x), divided(1), divided(1), divided(x * x)];
  });
  const starter = await starterOf(lowPass);
  assertEquals(starter.heading, "# A filter");
  // The points are 20 MHz apart, and 3 dB is a little less than half the power.
  assertAlmostEquals(tableWith(starter, "upper").toRecords()[0].upper, 1e9 * (10 ** 0.3 - 1) ** 0.25, 1e5);
});

Deno.test("a lossy line is neither a filter nor a part", async () => {
  const line = sampled(steps(1e9, 1e9, 10), (frequency) => {
    const through = [Math.exp(-frequency / 2e9), 0];
    return [[0.02, 0.01], through, through, [0.01, -0.03]];
  });
  assertEquals((await starterOf(line)).heading, "# A two-port");
});

Deno.test("the starter of an amplifier has the noise figure only if the file has noise data", async () => {
  const transistor = await readNetwork(fixture("transistor.s2p"));
  const noisy = await starterOf(transistor);
  const plain = await starterOf({ ...transistor, noise: undefined });
  assertEquals([noisy.heading, plain.heading], ["# An amplifier", "# An amplifier"]);
  assert(tableWith(noisy, "nf_db") && tableWith(plain, "mu"));
  assertEquals(tableWith(plain, "nf_db"), undefined);
});

const ACROSS = uncoupledLines(steps(0, 50e6, 101), [[1, 4], [2, 3]], 0.9, 1e-9);

Deno.test("the starter of a channel follows its through paths", async () => {
  const starter = await starterOf(ACROSS);
  const text = starter.cells.map((cell) => cell.text).join("\n");
  assertStringIncludes(text, '["S41","S32"]');
  assertStringIncludes(text, "toMixedMode(data, [[1,2],[4,3]])");
  assertStringIncludes(figuresOf(starter), "SDD21");
});

Deno.test("the starter of mixed-mode data draws its mode conversion", async () => {
  const starter = await starterOf(toMixedMode(ACROSS, [[1, 2], [4, 3]]));
  assertEquals(starter.heading, "# A mixed-mode network");
  assertStringIncludes(figuresOf(starter), "SCD21");
});

Deno.test("the starter of a file of Z draws S", async () => {
  const starter = await starterOf(convert(await readNetwork(fixture("three_port.s3p")), "Z"));
  assertEquals(starter.heading, "# A multi-port");
  assertStringIncludes(figuresOf(starter), "S31");
});

Deno.test("the starter puts a solver's data on 50 Ω", async () => {
  // The first point is matched to 150 Ω, which reflects a half on 50 Ω.
  const text = "# GHz S MA\n1 0 0\n! Port Impedance 150 0\n2 0 0\n! Port Impedance 160 5\n";
  const starter = await starterOfFiles({ "solver.s1p": text });
  assertAlmostEquals(tableWith(starter, "vswr").toRecords()[0].vswr, 3);
});

Deno.test("the starter of a batch of unlike files lists those that can be read", async () => {
  const starter = await starterOfFiles({ "a.s1p": "# GHz S RI\n1 0.1 0.2\n2 0.2 0.1", "b.ts": ACROSS, "c.s2p": "?" });
  assertEquals(starter.heading, "# A batch");
  assertEquals(tableWith(starter, "from").getColumn("ports").toArray(), [1, 4]);
});

Deno.test("the starter of a file that cannot be read says why", async () => {
  const { printed, shown } = await starterOfFiles({ "bad.s1p": "# GHz S RI\n1 0.1 oops\n2 0.1 0.2" });
  assertStringIncludes(printed[0], "bad.s1p:2");
  assertEquals(shown.at(-1).valid, false);
});

Deno.test("the starter with no file draws an example", async () => {
  assertStringIncludes(figuresOf(await runStarter([])), "Z21 × 61.24 Ω");
});

Deno.test({
  name: "a file's name stays a string in code, and is never in Markdown",
  ignore: Deno.build.os === "windows",
}, async () => {
  const name = 'odd"`${name}` <b>\n# [x].s1p';
  const text = "# GHz S RI\n1 0.1 0.2\n2 0.2 0.1";
  for (const files of [{ [name]: text }, { [name]: "?" }, { [name]: text, "b.s1p": text }]) {
    const { cells } = await starterOfFiles(files);
    assertEquals(cells.filter((cell) => cell.type === "markdown" && cell.text.includes("odd")), []);
  }
});
