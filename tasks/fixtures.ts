/** Computes the files in fixtures/ from circuit models. */
import { dirname, join } from "node:path";
import { createNetwork, formatTouchstone, type NetworkInit, type Version, type WriteOptions } from "../lib/core.ts";
import { add, type Complex, complex, div, ONE, sub } from "../lib/matrix/complex.ts";
import { indices } from "../lib/matrix/indices.ts";
import { bandPass } from "./circuits/band_pass.ts";
import { type Chain, chain, chainToS, chainToZ, line, pairToS, type Rows, series, shunt } from "./circuits/chain.ts";
import { admittanceMatrix, admittancesToS, GROUND } from "./circuits/nodal.ts";
import { transistorNoise, transistorS } from "./circuits/transistor.ts";

/** A smaller value is a rounding error, and is written as 0. */
const NEGLIGIBLE = 1e-14;
const BATCH_SIZE = 24;

/** All that makes one file. */
interface Recipe {
  readonly comments: readonly string[];
  readonly frequencies: number[];
  /** The matrix at one frequency. */
  readonly model: (frequency: number) => Rows;
  /** By default the matrices are S in 50 Ω. */
  readonly network?: Partial<NetworkInit>;
  readonly writing: WriteOptions;
}

/** The text of each fixture, by its path within fixtures/. */
export function fixtures(): Record<string, string> {
  const recipes: Record<string, Recipe> = {
    "pad_50_75.s2p": pad(),
    "bandpass.s2p": filter(),
    "transistor.s2p": transistor(),
    "three_port.s3p": threePort(),
    "tee_v10.z2p": tee("1.0", [50, 50]),
    "tee_v11.z2p": tee("1.1", [25, 100]),
    "tee_v20.ts": tee("2.0", [25, 100]),
    "tee_v21.ts": tee("2.1", [25, 100]),
    "inductor.s2p": chipInductor(),
    "antenna.s1p": antenna(),
    ...coupons(),
    ...pairs(),
    ...batch(),
    ...chamber(),
  };
  const texts = Object.entries(recipes).map(([name, recipe]) => [name, formatRecipe(recipe)]);
  return Object.fromEntries(texts);
}

function formatRecipe({ comments, frequencies, model, network, writing }: Recipe): string {
  const values = frequencies
    .flatMap((frequency) => model(frequency).flat())
    .flatMap(({ re, im }) => [re, im])
    .map((value) => Math.abs(value) < NEGLIGIBLE ? 0 : value);
  const result = createNetwork({
    parameter: "S",
    frequencies,
    values,
    comments: ["Simulated from a circuit model by tasks/fixtures.ts; not a measurement.", ...comments],
    ...network,
  });
  return formatTouchstone(result, { frequencyUnit: "GHz", digits: 12, ...writing });
}

function sweep({ start, step, points }: { start: number; step: number; points: number }): number[] {
  return indices(points).map((point) => start + point * step);
}

/** The admittance of a capacitor, with a conductance across it. */
function capacitor(frequency: number, farads: number, siemens = 0): Complex {
  return complex(siemens, 2 * Math.PI * frequency * farads);
}

/** The impedance of an inductor, with a resistance in series. */
function inductor(frequency: number, henries: number, ohms = 0): Complex {
  return complex(ohms, 2 * Math.PI * frequency * henries);
}

function pad(): Recipe {
  const shuntOhms = 50 * Math.sqrt(3);
  const seriesOhms = 25 * Math.sqrt(3);
  const circuit = chain(shunt(complex(1 / shuntOhms)), series(complex(seriesOhms)));
  return {
    comments: ["Minimum-loss pad from 50 to 75 ohms: 86.603 ohms across port 1, then 43.301 ohms in series."],
    frequencies: sweep({ start: 100e6, step: 100e6, points: 30 }),
    model: () => chainToS(circuit, 50, 75),
    network: { references: [50, 75] },
    writing: { version: "1.1" },
  };
}

function filter(): Recipe {
  return {
    comments: ["Three-resonator band-pass filter at 2.4 GHz, 240 MHz wide."],
    frequencies: sweep({ start: 1.8e9, step: 5e6, points: 241 }),
    model: (frequency) => chainToS(bandPass(frequency), 50, 50),
    writing: { format: "DB" },
  };
}

function transistor(): Recipe {
  const noiseFrequencies = sweep({ start: 1e9, step: 1e9, points: 12 });
  const noisePoints = noiseFrequencies.map(transistorNoise);
  const noise = {
    frequencies: noiseFrequencies,
    nfMinDb: noisePoints.map(({ nfMinDb }) => nfMinDb),
    gammaOpt: noisePoints.flatMap(({ gammaOpt }) => [gammaOpt.re, gammaOpt.im]),
    rn: noisePoints.map(({ rn }) => rn),
    reference: 50,
  };
  return {
    comments: ["Field-effect transistor, common source. The noise model leaves out the gate-drain capacitance."],
    frequencies: sweep({ start: 0.5e9, step: 0.25e9, points: 71 }),
    model: transistorS,
    network: { noise, portNames: ["gate", "drain"] },
    writing: { format: "MA", digits: 8 },
  };
}

function threePort(): Recipe {
  const references = [50, 75, 100];
  const junction = 3;

  function model(frequency: number): Rows {
    const admittances = admittanceMatrix(4, [
      [0, junction, div(ONE, inductor(frequency, 8e-9, 5))],
      [1, junction, complex(1 / 30)],
      [2, junction, capacitor(frequency, 3e-12)],
      [junction, GROUND, capacitor(frequency, 1e-12, 1 / 150)],
    ]);
    return admittancesToS(admittances, references);
  }

  return {
    comments: ["Three arms that meet at a lossy capacitor: an inductor, a resistor and a capacitor."],
    frequencies: sweep({ start: 200e6, step: 40e6, points: 96 }),
    model,
    network: { references },
    writing: { version: "1.1" },
  };
}

function tee(version: Version, references: number[]): Recipe {
  function model(frequency: number): Rows {
    const left = series(inductor(frequency, 4e-9, 25));
    const middle = shunt(capacitor(frequency, 1e-12, 1 / 50));
    const right = series(complex(150));
    return chainToZ(chain(left, middle, right));
  }

  return {
    comments: ["A lossy tee, as Z."],
    frequencies: sweep({ start: 1e9, step: 1e9, points: 3 }),
    model,
    network: { parameter: "Z", references },
    writing: { version, digits: 7 },
  };
}

function chipInductor(): Recipe {
  function model(frequency: number): Rows {
    const winding = div(ONE, inductor(frequency, 10e-9, 1.5));
    const admittance = add(winding, capacitor(frequency, 0.2e-12));
    return chainToS(series(div(ONE, admittance)), 50, 50);
  }

  return {
    comments: ["An inductor in series between the ports: 10 nH and 1.5 ohms, with 0.2 pF across them."],
    frequencies: sweep({ start: 50e6, step: 50e6, points: 120 }),
    model,
    writing: { format: "MA", digits: 9 },
  };
}

function antenna(): Recipe {
  function model(frequency: number): Rows {
    const ohms = add(inductor(frequency, 10e-9, 20), div(ONE, capacitor(frequency, 0.4e-12)));
    return [[div(sub(ohms, complex(50)), add(ohms, complex(50)))]];
  }

  return {
    comments: ["An antenna as 20 ohms, 10 nH and 0.4 pF in series."],
    frequencies: sweep({ start: 2e9, step: 10e6, points: 101 }),
    model,
    writing: { digits: 8 },
  };
}

/** A test board: the two halves of a fixture, with and without a device between them. */
function coupons(): Record<string, Recipe> {
  function coupon(comment: string, device: (frequency: number) => Chain[]): Recipe {
    function model(frequency: number): Rows {
      const half = [shunt(capacitor(frequency, 0.12e-12)), line(frequency, 50, 0.4e-9, 1)];
      return chainToS(chain(...half, ...device(frequency), ...half.toReversed()), 50, 50);
    }

    const fixture = "Each half of the fixture is 0.12 pF at the outer port, then 0.4 ns of lossy 50-ohm line.";
    const frequencies = sweep({ start: 50e6, step: 50e6, points: 300 });
    return { comments: [comment, fixture], frequencies, model, writing: { digits: 8 } };
  }

  const switchPath = (
    frequency: number,
  ) => [series(inductor(frequency, 0.4e-9, 4)), shunt(capacitor(frequency, 0.2e-12))];
  return {
    "two_x_thru.s2p": coupon("The two halves of a fixture, back to back.", () => []),
    "switch_in_fixture.s2p": coupon("A closed switch in a fixture: 4 ohms and 0.4 nH, then 0.2 pF.", switchPath),
  };
}

/** How a coupled pair looks to one of its two modes. */
interface Mode {
  readonly endOhms: number;
  readonly middleOhms: number;
  readonly delayFactor: number;
}

const EVEN_MODE: Mode = { endOhms: 58, middleOhms: 47, delayFactor: 1.04 };
const ODD_MODE: Mode = { endOhms: 50, middleOhms: 42, delayFactor: 1 };

function board(frequency: number, { endOhms, middleOhms, delayFactor }: Mode): Chain {
  const end = line(frequency, endOhms, 0.4e-9 * delayFactor, 1);
  const middle = line(frequency, middleOhms, 0.2e-9 * delayFactor, 1);
  return chain(end, middle, end);
}

/** The stages of a launch, from the outer port inwards. */
function launch(frequency: number): Chain[] {
  return [shunt(capacitor(frequency, 0.25e-12)), line(frequency, 50, 0.15e-9, 1)];
}

function boardInFixture(frequency: number, mode: Mode): Chain {
  const stages = launch(frequency);
  return chain(...stages, board(frequency, mode), ...stages.toReversed());
}

function pair(comment: string, halfCircuit: (frequency: number, mode: Mode) => Chain): Recipe {
  return {
    comments: [comment, "Port 1 leads to 2, and 3 to 4."],
    frequencies: sweep({ start: 50e6, step: 50e6, points: 300 }),
    model: (frequency) => pairToS(halfCircuit(frequency, EVEN_MODE), halfCircuit(frequency, ODD_MODE)),
    writing: { digits: 8 },
  };
}

function pairs(): Record<string, Recipe> {
  return {
    "coupled_pair.s4p": pair(
      "Lossy coupled lines of 1 ns: 100 ohms differential, with 0.2 ns of 84 ohms in the middle.",
      board,
    ),
    "coupled_pair_in_fixture.s4p": pair("The coupled pair between two launches.", boardInFixture),
    "launch.s4p": pair(
      "A launch on each of two lines: 0.25 pF at the outer port, then 0.15 ns of 50 ohms.",
      (frequency) => chain(...launch(frequency)),
    ),
  };
}

/** Numbers with a mean of 0 and a deviation of 1. Each is the sum of twelve from Park and Miller's generator. */
function normalGenerator(seed: number): () => number {
  const multiplier = 48271;
  const modulus = 2 ** 31 - 1;
  let state = seed;
  return () => {
    let sum = -6;
    for (let term = 0; term < 12; term++) {
      state = state * multiplier % modulus;
      sum += state / modulus;
    }
    return sum;
  };
}

function batch(): Record<string, Recipe> {
  const nextNormal = normalGenerator(2400);
  const recipes: Record<string, Recipe> = {};
  for (let unit = 1; unit <= BATCH_SIZE; unit++) {
    const q = 250 * (1 + 0.12 * nextNormal());
    const detune = indices(3).map(() => 1 + 0.011 * nextNormal());
    const serialNumber = String(unit).padStart(2, "0");
    recipes[`batch/unit_${serialNumber}.s2p`] = {
      comments: ["Band-pass filter with random tolerances."],
      frequencies: sweep({ start: 1.9e9, step: 12.5e6, points: 81 }),
      model: (frequency) => chainToS(bandPass(frequency, q, detune), 50, 50),
      writing: { format: "DB", frequencyUnit: "MHz", digits: 6 },
    };
  }
  return recipes;
}

/** One filter in a climate chamber. */
function chamber(): Record<string, Recipe> {
  const recipes: Record<string, Recipe> = {};
  for (const celsius of [-40, -10, 25, 55, 85]) {
    const drift = 1 - 400e-6 * (celsius - 25);
    recipes[`chamber/filter_${celsius}C.s2p`] = {
      comments: ["Band-pass filter whose frequency drifts by -400 ppm/K."],
      frequencies: sweep({ start: 1.9e9, step: 12.5e6, points: 81 }),
      model: (frequency) => chainToS(bandPass(frequency / drift), 50, 50),
      writing: { format: "DB", frequencyUnit: "MHz", digits: 6 },
    };
  }
  return recipes;
}

if (import.meta.main) {
  for (const [name, text] of Object.entries(fixtures())) {
    const path = join(import.meta.dirname!, "../fixtures", name);
    await Deno.mkdir(dirname(path), { recursive: true });
    await Deno.writeTextFile(path, text);
  }
}
