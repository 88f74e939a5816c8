// A small field-effect transistor with its source grounded, on 50 Ω ports. All values are in SI units.
import { add, type Complex, complex, div, sub } from "../../lib/matrix/complex.ts";
import type { Rows } from "./chain.ts";
import { admittanceMatrix, admittancesToS, GROUND } from "./nodal.ts";

const CGS = 0.5e-12;
const CGD = 0.03e-12;
const CDS = 0.12e-12;
const RGS = 6;
const GDS = 1 / 220;
const GM = 0.07;
const TRANSIT_TIME = 2e-12;
const GATE_KELVIN = 290;
const DRAIN_KELVIN = 1800;
const REFERENCE = 50;

const GATE = 0;
const DRAIN = 1;
/** The node between Rgs and Cgs. Its voltage controls the drain current. */
const INNER_GATE = 2;

export function transistorS(frequency: number): Rows {
  const omega = 2 * Math.PI * frequency;
  const admittances = admittanceMatrix(3, [
    [GATE, INNER_GATE, complex(1 / RGS)],
    [INNER_GATE, GROUND, complex(0, omega * CGS)],
    [GATE, DRAIN, complex(0, omega * CGD)],
    [DRAIN, GROUND, complex(GDS, omega * CDS)],
  ]);
  const lag = omega * TRANSIT_TIME;
  const transconductance = complex(GM * Math.cos(lag), -GM * Math.sin(lag));
  admittances[DRAIN][INNER_GATE] = add(admittances[DRAIN][INNER_GATE], transconductance);
  return admittancesToS(admittances, [REFERENCE, REFERENCE]);
}

/** The noise of Rgs at the gate's temperature, and of Gds at the drain's (Pospieszalski's model). */
export function transistorNoise(frequency: number): { nfMinDb: number; gammaOpt: Complex; rn: number } {
  const omega = 2 * Math.PI * frequency;
  const fractionOfCutoff = omega * CGS / GM;
  const drainNoise = GDS * DRAIN_KELVIN / GATE_KELVIN;

  const bestResistance = Math.sqrt(RGS / (drainNoise * fractionOfCutoff ** 2) + RGS ** 2);
  const bestSource = complex(bestResistance, 1 / (omega * CGS));
  const leastNoiseFactor = 1 + 2 * drainNoise * fractionOfCutoff ** 2 * (RGS + bestResistance);
  return {
    nfMinDb: 10 * Math.log10(leastNoiseFactor),
    gammaOpt: div(sub(bestSource, complex(REFERENCE)), add(bestSource, complex(REFERENCE))),
    rn: RGS + drainNoise / GM ** 2 * (1 + (omega * CGS * RGS) ** 2),
  };
}
