// What is connected to the simulated analyser: a filter, a coaxial kit, and the standards of a board.
import { cascade, type Network, seriesElement, shuntElement, transmissionLine } from "../../mod.ts";
import { sweep } from "./analyser.ts";

const SPEED_OF_LIGHT = 299_792_458;
const BOARD_PERMITTIVITY = 2.8;
/** At 1 GHz. */
const BOARD_LOSS_DB_PER_METRE = 4;

/** A low-pass filter whose two ends differ. */
export const filter: Network = cascade(
  shuntElement(sweep, { capacitance: 0.3e-12 }),
  seriesElement(sweep, { inductance: 0.9e-9, resistance: 2 }),
  shuntElement(sweep, { capacitance: 0.35e-12 }),
  transmissionLine(sweep, { impedance: 45, delay: 25e-12 }),
);

/** The coaxial kit. Each reflecting standard is on both ports at once. */
export const coaxial: Record<"short" | "open" | "load" | "thru", Network> = {
  short: onBothPorts(32e-12, shuntElement(sweep, { inductance: 8e-12 })),
  open: onBothPorts(29e-12, shuntElement(sweep, { capacitance: 50e-15 })),
  load: onBothPorts(0, shuntElement(sweep, { resistance: 50 })),
  thru: transmissionLine(sweep, { delay: 60e-12 }),
};

/** A lossy adapter that is not well matched. */
export const adapter: Network = transmissionLine(sweep, { impedance: 54, delay: 170e-12, loss: 0.1 });

/** A via to ground on each port, which is far from an ideal short. */
export const vias: Network = onBothPorts(0, shuntElement(sweep, { inductance: 0.1e-9 }));

/** A 50 Ω trace of this length, in metres. */
export function trace(length: number): Network {
  const delay = length * Math.sqrt(BOARD_PERMITTIVITY) / SPEED_OF_LIGHT;
  return transmissionLine(sweep, { delay, loss: length * BOARD_LOSS_DB_PER_METRE });
}

/** Ends each port in an offset of `delay` seconds and then a part to ground, with a gap between the two ports. */
function onBothPorts(delay: number, part: Network): Network {
  const offset = transmissionLine(sweep, { delay });
  const gap = seriesElement(sweep, { resistance: 1e12 });
  return cascade(offset, part, gap, part, offset);
}
