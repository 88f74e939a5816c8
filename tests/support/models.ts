// Models that are built by hand, with no fit.
import { createModel } from "../../lib/model/model.ts";
import { seeded } from "./random.ts";

const RADIANS_IN_A_GIGAHERTZ = 2e9 * Math.PI;

/** Real poles and pairs over five decades. One pair has a Q of 1000. */
const POLES = [[-1e-4, 0], [-0.7, 0], [-0.2, 1.1], [-1.5e-3, 3], [-4, 9]]
  .map(([re, im]) => ({ re: re * RADIANS_IN_A_GIGAHERTZ, im: im * RADIANS_IN_A_GIGAHERTZ }));

/** A Model of this pole-residue form. `source` and `fields` take the place of the defaults. */
export function modelOf(rational, source = {}, fields = {}) {
  return createModel({
    rational,
    source: { dataHash: "ab".repeat(32), band: [1e6, 1e10], ...source },
    rmsError: 1.25e-4,
    maxError: 0.002,
    passive: false,
    ...fields,
  });
}

/** A pole-residue form with no symmetry, in which each pole matters. */
export function randomRational(seed, references) {
  const random = seeded(seed);
  const draw = () => 0.6 * (random() - 0.5);
  const ports = references.length;
  const eachEntry = (make) => Array.from({ length: ports * ports }, make).flat();
  const residues = POLES.flatMap(({ re, im }) => eachEntry(() => [draw() * re, im === 0 ? 0 : draw() * re]));
  return {
    ports,
    references,
    poles: POLES,
    residues: Float64Array.from(residues),
    constant: Float64Array.from(eachEntry(draw)),
  };
}

const LINE_ENDS = ["\n", "\r", "\r\n", "\v", "\f", "\x85", "\u2028", "\u2029", "\0", "\x1a"];

/** Names that would change a netlist if they were written as they are. */
export const AWKWARD_TEXTS = [
  ...LINE_ENDS.map((end) => `a${end}Rstray p1 ref 1${end}`),
  "\n.control\necho error\n.endc",
  "*# echo error",
  "# echo error",
  "+ 1",
  ".end",
  "joined \\\\",
  "\" ' { ; $ //",
  "µΩ 滤波器 😀 \ud800",
  `${"é".repeat(5000)} Rstray p1 ref 1`,
];
