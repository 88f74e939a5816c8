// Runs subcircuits in the real ngspice.
import { join } from "node:path";
import { assertNotMatch } from "./assert.ts";
import { inTemporaryFolder, run } from "./project.ts";

const isInstalled = await run("ngspice", ["--version"]).then(() => true, () => false);

/** A test that needs ngspice. Without it the test is skipped, and its name says why. */
export function ngspiceTest(name, work) {
  const note = isInstalled ? "" : " (skipped: ngspice is not on PATH)";
  Deno.test({ name: name + note, ignore: !isInstalled }, work);
}

/** Gives a row for each point: the time or frequency, and then each probe, as re and im in an AC analysis. */
export function simulate(subcircuit, circuit, analysis, probes) {
  const deck = [
    "A test bench",
    ".include model.cir",
    ...circuit,
    ".control",
    "set wr_singlescale",
    "set numdgt=16",
    analysis,
    `wrdata result.txt ${probes.join(" ")}`,
    "quit",
    ".endc",
    ".end",
  ];
  return inTemporaryFolder(async (cwd) => {
    await Deno.writeTextFile(join(cwd, "model.cir"), subcircuit);
    await Deno.writeTextFile(join(cwd, "bench.cir"), `${deck.join("\n")}\n`);
    const { stdout, stderr } = await run("ngspice", ["--no-spiceinit", "--batch", "bench.cir"], { cwd });
    assertNotMatch(stdout + stderr, /error|warning|singular|too small/i);
    const table = await Deno.readTextFile(join(cwd, "result.txt"));
    return table.trim().split("\n").map((line) => line.trim().split(/\s+/).map(Number));
  });
}

/**
 * Measures S as an analyser does, from 10 kHz to 100 GHz unless `sweep` says otherwise. There is a copy of the
 * subcircuit for each driven port. `returnPath` is the lines that tie the node `common`, their `ref`, to ground.
 */
export async function measureScattering(subcircuit, references, options = {}) {
  const { returnPath = ["Vcommon common 0 0"], sweep = "dec 30 1e4 1e11" } = options;
  const [, name] = subcircuit.match(/^\.subckt (\w+)/m);
  const ports = [...references.keys()];
  const node = (row, column) => `n${row}_${column}`;

  // A source of 2√R volts behind R sends a wave of 1.
  const copies = ports.flatMap((column) => [
    `X${column} ${ports.map((row) => node(row, column)).join(" ")} common ${name}`,
    `V${column} drive${column} common DC 0 AC ${2 * Math.sqrt(references[column])}`,
    ...ports.map((row) => {
      const farEnd = row === column ? `drive${column}` : "common";
      return `R${node(row, column)} ${node(row, column)} ${farEnd} ${references[row]}`;
    }),
  ]);
  const entries = ports.flatMap((row) => ports.map((column) => [row, column]));
  const probes = entries.map(([row, column]) => `v(${node(row, column)},common)`);
  const table = await simulate(subcircuit, [...returnPath, ...copies], `ac ${sweep}`, probes);

  // b = V/√R − a.
  const values = table.flatMap(([_frequency, ...volts]) =>
    entries.flatMap(([row, column], entry) => {
      const root = Math.sqrt(references[row]);
      const incident = row === column ? 1 : 0;
      return [volts[2 * entry] / root - incident, volts[2 * entry + 1] / root];
    })
  );
  return { frequencies: table.map(([frequency]) => frequency), values };
}
