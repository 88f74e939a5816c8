/** Computes the files in fixtures/ from circuit models. */
import { dirname, join } from "node:path";
import { createNetwork, formatTouchstone, type NetworkInit, type WriteOptions } from "../lib/core.ts";
import { complex, div, ONE } from "../lib/matrix/complex.ts";
import { indices } from "../lib/matrix/indices.ts";
import {
  bandPass,
  type Chain,
  chain,
  chainToS,
  chainToZ,
  line,
  nodes,
  nodesToS,
  pairToS,
  type Rows,
  series,
  shunt,
  transistor,
} from "./circuits.ts";

const sweep = (start: number, step: number, points: number): number[] => indices(points).map((k) => start + k * step);
const capacitor = (frequency: number, farads: number) => complex(0, 2 * Math.PI * frequency * farads);
const inductor = (frequency: number, henries: number, ohms = 0) => complex(ohms, 2 * Math.PI * frequency * henries);

function file(
  about: string[],
  frequencies: number[],
  model: (frequency: number) => Rows,
  init: Partial<NetworkInit>,
  options: WriteOptions,
): string {
  const values = frequencies.flatMap((frequency) =>
    model(frequency).flat().flatMap(({ re, im }) => [re, im].map((x) => Math.abs(x) < 1e-14 ? 0 : x))
  );
  const comments = ["Simulated from a circuit model by tasks/fixtures.ts; not a measurement.", ...about];
  return formatTouchstone(createNetwork({ parameter: "S", frequencies, values, comments, ...init }), {
    frequencyUnit: "GHz",
    digits: 12,
    ...options,
  });
}

function pad(): string {
  const stages = chain(shunt(complex(1 / (50 * Math.sqrt(3)))), series(complex(25 * Math.sqrt(3))));
  const about = ["Minimum-loss pad from 50 to 75 ohms: 86.603 ohms across port 1, then 43.301 ohms in series."];
  return file(about, sweep(100e6, 100e6, 30), () => chainToS(stages, 50, 75), { references: [50, 75] }, {
    version: "1.1",
  });
}

function amplifier(): string {
  const at = sweep(1e9, 1e9, 12), models = at.map(transistor);
  const noise = {
    frequencies: at,
    nfMinDb: models.map(({ nfMinDb }) => nfMinDb),
    gammaOpt: models.flatMap(({ gammaOpt }) => [gammaOpt.re, gammaOpt.im]),
    rn: models.map(({ rn }) => rn),
    reference: 50,
  };
  const about = ["Field-effect transistor, common source. The noise model leaves out the gate-drain capacitance."];
  return file(about, sweep(0.5e9, 0.25e9, 71), (f) => transistor(f).s, { noise, portNames: ["gate", "drain"] }, {
    format: "MA",
    digits: 8,
  });
}

function threePort(): string {
  const references = [50, 75, 100],
    about = ["Three arms that meet at a lossy capacitor: an inductor, a resistor and a capacitor."];
  const model = (f: number) =>
    nodesToS(
      nodes(4, [[0, 3, div(ONE, inductor(f, 8e-9, 5))], [1, 3, complex(1 / 30)], [2, 3, capacitor(f, 3e-12)], [
        3,
        -1,
        complex(1 / 150, capacitor(f, 1e-12).im),
      ]]),
      references,
    );
  return file(about, sweep(200e6, 40e6, 96), model, { references }, { version: "1.1" });
}

function versions(): Record<string, string> {
  const model = (f: number) =>
    chainToZ(
      chain(series(inductor(f, 4e-9, 25)), shunt(complex(1 / 50, capacitor(f, 1e-12).im)), series(complex(150))),
    );
  const about = ["A lossy tee, as Z."],
    write = (version: WriteOptions["version"], references: number[]) =>
      file(about, sweep(1e9, 1e9, 3), model, { parameter: "Z", references }, { version, digits: 7 });
  return {
    "tee_v10.z2p": write("1.0", [50, 50]),
    "tee_v11.z2p": write("1.1", [25, 100]),
    "tee_v20.ts": write("2.0", [25, 100]),
    "tee_v21.ts": write("2.1", [25, 100]),
  };
}

function pairs(): Record<string, string> {
  const board = (f: number, [wide, narrow]: number[], speed: number) =>
    chain(line(f, wide, 0.4e-9 * speed, 1), line(f, narrow, 0.2e-9 * speed, 1), line(f, wide, 0.4e-9 * speed, 1));
  const launch = (f: number) => [shunt(capacitor(f, 0.25e-12)), line(f, 50, 0.15e-9, 1)];
  const write = (about: string, halves: (f: number, mode: Chain) => Chain) =>
    file(
      [about, "Port 1 leads to 2, and 3 to 4."],
      sweep(50e6, 50e6, 300),
      (f) => pairToS(halves(f, board(f, [58, 47], 1.04)), halves(f, board(f, [50, 42], 1))),
      {},
      { digits: 8 },
    );
  return {
    "coupled_pair.s4p": write(
      "Lossy coupled lines of 1 ns: 100 ohms differential, with 0.2 ns of 84 ohms in the middle.",
      (_, mode) => mode,
    ),
    "coupled_pair_in_fixture.s4p": write(
      "The coupled pair between two launches.",
      (f, mode) => chain(...launch(f), mode, ...launch(f).reverse()),
    ),
    "launch.s4p": write(
      "A launch on each of two lines: 0.25 pF at the outer port, then 0.15 ns of 50 ohms.",
      (f) => chain(...launch(f)),
    ),
  };
}

function batch(): Record<string, string> {
  let state = 2400;
  const uniform = () => (state = state * 48271 % 2147483647) / 2147483647;
  const normal = () => indices(12).reduce((sum) => sum + uniform(), -6);
  return Object.fromEntries(
    indices(24, 1).map((unit) => {
      const q = 250 * (1 + 0.12 * normal()), detune = indices(3).map(() => 1 + 0.011 * normal());
      const text = file(
        ["Band-pass filter with random tolerances."],
        sweep(1.9e9, 12.5e6, 81),
        (f) => chainToS(bandPass(f, q, detune), 50, 50),
        {},
        { format: "DB", frequencyUnit: "MHz", digits: 6 },
      );
      return [`batch/unit_${String(unit).padStart(2, "0")}.s2p`, text];
    }),
  );
}

/** The text of each fixture, by its path within fixtures/. */
export function fixtures(): Record<string, string> {
  return {
    "pad_50_75.s2p": pad(),
    "bandpass.s2p": file(
      ["Three-resonator band-pass filter at 2.4 GHz, 240 MHz wide."],
      sweep(1.8e9, 5e6, 241),
      (f) => chainToS(bandPass(f), 50, 50),
      {},
      { format: "DB" },
    ),
    "transistor.s2p": amplifier(),
    "three_port.s3p": threePort(),
    ...versions(),
    ...pairs(),
    ...batch(),
  };
}

if (import.meta.main) {
  for (const [name, text] of Object.entries(fixtures())) {
    const path = join(import.meta.dirname!, "../fixtures", name);
    await Deno.mkdir(dirname(path), { recursive: true });
    await Deno.writeTextFile(path, text);
  }
}
