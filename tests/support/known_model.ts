// A model whose response is known in closed form, made without any fitting.
import { createModel } from "../../lib/model/model.ts";
import { sampled } from "./circuits.ts";
import { steps } from "./networks.ts";
import { over, plus } from "./phasors.ts";

/** In Hz. */
const CORNER = 1e9;
const SWEEP = steps(0.1e9, 0.1e9, 20);

/** Entry number k, counted row by row from 0, is this gain over 1 + jf/CORNER. */
const gainOf = (index, ports) => 0.5 * (index + 1) / ports ** 3;
const referencesOf = (ports) => steps(50, 25, ports);

/** The rational function of a low-pass whose entries all differ. */
export function lowPassRational(ports) {
  const omega = 2 * Math.PI * CORNER;
  return {
    ports,
    references: referencesOf(ports),
    poles: [{ re: -omega, im: 0 }],
    residues: Float64Array.from(steps(0, 1, ports ** 2).flatMap((index) => [gainOf(index, ports) * omega, 0])),
    constant: new Float64Array(ports ** 2),
  };
}

/** A Model that claims to be fitted to `lowPassData`. */
export function modelOf(rational, { name = "low_pass.s2p", ...fields } = {}) {
  const source = { name, dataHash: "", band: [SWEEP[0], SWEEP.at(-1)] as const };
  return createModel({ rational, source, rmsError: 0.001234, maxError: 0.0456, passive: true, ...fields });
}

/** The response of `lowPassRational`, with `offsets` added to the entries whose numbers are its keys. */
export function lowPassData(ports, offsets = {}) {
  const entryAt = (index, frequency) => {
    const exact = over([gainOf(index, ports), 0], [1, frequency / CORNER]);
    return plus(exact, offsets[index] ?? [0, 0]);
  };
  const entriesAt = (frequency) => steps(0, 1, ports ** 2).map((index) => entryAt(index, frequency));
  return sampled(SWEEP, entriesAt, { references: referencesOf(ports) });
}
