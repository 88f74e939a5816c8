import { wholeNumber } from "../../messages/arguments.ts";
import type { Network } from "../../network/types.ts";
import { areTwoPorts, calibratePort, isIdlePort, type KitOptions, referenceOf } from "./calibrate_port.ts";
import { type Calibration, createCalibration } from "./calibration.ts";
import type { PortStandards } from "./port_terms.ts";
import { requireOneSweep, type Standard } from "./standards.ts";

/** The options of `calibrateOnePort`. */
export interface OnePortOptions<Data = Network> extends KitOptions<Data> {
  /** The port that counts in two-port sweeps. The default is 1, unless only the reading of port 2 changes. */
  readonly port?: 1 | 2;
}

/** Finds the three errors of one port. The main module's `calibrateOnePort` has the full text. */
export function calibrateOnePort(standards: PortStandards<Standard>, options: OnePortOptions): Calibration {
  requireOneSweep([standards.short, standards.open, standards.load]);
  const likelyPort = isIdlePort(standards, 1) ? 2 : 1;
  const port = wholeNumber("port", options.port ?? likelyPort, 1, 2);
  const isPortKnown = areTwoPorts(standards) || options.port !== undefined;
  return createCalibration({
    method: "one-port",
    ports: 1,
    frequencies: standards.load.network.frequencies,
    references: [referenceOf(standards, port)],
    forward: calibratePort(standards, port, options),
    analyserPort: isPortKnown ? port : undefined,
    notes: [isPortKnown ? `It is for port ${port} of the analyser.` : "It is for the port that the standards were on."],
  });
}
