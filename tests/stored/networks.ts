// The simulated networks that the stored files were made from, as plain numbers. Never change them: add new ones.

/** Complex numbers with no symmetry and no pattern, as re, im pairs. Each is an exact number of thousandths. */
function entries(ports, points, seed) {
  const length = 2 * ports * ports * points;
  return Array.from({ length }, (_, index) => ((seed + 37 * index * (index + 3)) % 601 - 300) / 1000);
}

const AMPLIFIER = {
  parameter: "S",
  frequencies: [1e9, 2.45e9],
  values: entries(2, 2, 11),
  references: [25, 100],
  portNames: ["entrée 5 µm", "out, \\u{41} 😀"],
  comments: ["Simulated at 25 °C"],
  noise: {
    frequencies: [0.9e9, 2e9],
    nfMinDb: [0.6, 1.1],
    gammaOpt: [0.3, 0.4, -0.2, 0.1],
    rn: [12, 7.5],
    reference: 25,
  },
};

/** Un-normalized: h11 is in ohms, and h22 in siemens. */
const HYBRID = {
  parameter: "H",
  frequencies: [1e6],
  values: [50, 25, 0.1, -0.2, 30, 8, 0.02, 0.01],
  references: [25, 100],
  comments: ["Simulated"],
};

export const NETWORKS = {
  amplifier: AMPLIFIER,
  /** Version 1.0 has one reference for all ports. */
  amplifier_75: { ...AMPLIFIER, references: [75, 75], noise: { ...AMPLIFIER.noise, reference: 75 } },
  impedance: {
    parameter: "Z",
    frequencies: [0, 1.5e6],
    values: entries(3, 2, 23).map((value) => 512 * value),
    references: [20, 50, 75],
    comments: ["Simulated"],
  },
  balun: {
    parameter: "S",
    frequencies: [1e9, 2e9],
    values: entries(3, 2, 101),
    references: [80, 20, 75],
    modes: ["D3,1", "C3,1", "S2"],
    portNames: ["P / N", "P / N", "antenna"],
    comments: ["Simulated"],
  },
  solver: {
    parameter: "S",
    frequencies: [8e9, 12e9],
    values: entries(2, 2, 211),
    references: [50, 50],
    portImpedances: [30, -10, 120, 40, 31.5, -9, 118, 42.25],
    comments: ["Simulated"],
  },
  power_waves: {
    parameter: "S",
    frequencies: [0.9e9, 2.4e9],
    values: entries(2, 2, 157),
    references: [50, 50],
    portImpedances: [22, -195, 75, 8, 17.5, -80, 74, 21],
    waves: "power",
    comments: ["Simulated"],
  },
  /** In CSV, these names are written after an apostrophe. */
  guarded_names: {
    parameter: "S",
    frequencies: [1e9],
    values: entries(4, 1, 263),
    references: [45, 55, 60, 90],
    portNames: ["+IN", "-IN", "01", "TRUE"],
    comments: ["Simulated"],
  },
  hybrid: HYBRID,
  repeated: {
    parameter: "Y",
    frequencies: [1e9, 2e9, 2e9],
    values: entries(2, 3, 307).map((value) => value / 16),
    references: [40, 60],
  },
  unit_1: { parameter: "S", frequencies: [1e9, 2e9], values: entries(2, 2, 401), references: [50, 75] },
  unit_2: { parameter: "S", frequencies: [1.5e9], values: entries(2, 1, 503), references: [30, 90] },
};

/** Each Touchstone file, with its network and the options that it was written with. `since` is its first release. */
export const TOUCHSTONE_FILES = {
  "amplifier_v10.s2p": { network: "amplifier_75", version: "1.0", format: "MA", frequencyUnit: "GHz" },
  "amplifier_v11.s2p": { network: "amplifier", version: "1.1", format: "DB", frequencyUnit: "MHz" },
  "amplifier_v20.ts": { network: "amplifier", version: "2.0", format: "RI", frequencyUnit: "Hz" },
  "amplifier_v21.ts": { network: "amplifier", version: "2.1", format: "MA", frequencyUnit: "kHz" },
  "impedance_v11.z3p": { network: "impedance", version: "1.1" },
  "impedance_v20.ts": { network: "impedance", version: "2.0" },
  "balun_v20.ts": { network: "balun", version: "2.0" },
  "balun_v21.ts": { network: "balun", version: "2.1", format: "DB" },
  "solver_v10.s2p": { network: "solver", version: "1.0" },
  "solver_v21.ts": { network: "solver", version: "2.1", format: "MA" },
  "hybrid_diagonal_v11.h2p": { network: "hybrid", version: "1.1", hybridScaling: "diagonal" },
  "hybrid_wave_v11.h2p": { network: "hybrid", version: "1.1", hybridScaling: "wave" },
  "hybrid_v20.ts": { network: "hybrid", version: "2.0" },
  "power_waves_v10.s2p": { network: "power_waves", version: "1.0", since: "0.2.0" },
  "power_waves_v21.ts": { network: "power_waves", version: "2.1", format: "MA", since: "0.2.0" },
};

/** Each frame of one network. One with a `hybridScaling` was stored normalized. */
export const FRAMES = {
  amplifier: { network: "amplifier" },
  impedance: { network: "impedance" },
  balun: { network: "balun" },
  solver: { network: "solver" },
  repeated: { network: "repeated" },
  hybrid_diagonal: { network: "hybrid", hybridScaling: "diagonal" },
  hybrid_wave: { network: "hybrid", hybridScaling: "wave" },
  power_waves: { network: "power_waves", since: "0.2.0" },
  guarded_names: { network: "guarded_names", since: "0.2.0" },
};

/** The files of the frame `batch`, with the value of the user's column `lot` for each. */
export const BATCH = [
  { file: "unit_1.s2p", network: "unit_1", lot: "A7" },
  { file: "unit_2.s2p", network: "unit_2", lot: "B2" },
];
