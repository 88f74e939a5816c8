// What every method of calibration gives, and `correct` takes.
import { showValue } from "../../messages/arguments.ts";
import { INSPECT, withDisplay } from "../../messages/display.ts";
import { typeError } from "../../messages/errors.ts";
import { summaryOf } from "./summary.ts";
import type { SwitchTermValues } from "./switch_terms.ts";

/** The errors of one port, each as re, im pairs by point. A reflection Γ reads D + RΓ/(1 − MΓ). */
export interface PortTerms {
  /** D. */
  readonly directivity: Float64Array;
  /** M. */
  readonly sourceMatch: Float64Array;
  /** R. */
  readonly reflectionTracking: Float64Array;
}

/** The six errors while one port drives, each as re, im pairs by point. */
export interface PathTerms extends PortTerms {
  /** The reflection of the port that receives. */
  readonly loadMatch: Float64Array;
  readonly transmissionTracking: Float64Array;
  /** The leakage past the device. It is zero if it was not measured. */
  readonly isolation: Float64Array;
}

interface CommonData {
  /** The method as a summary names it, such as "SOLT". */
  readonly method: string;
  /** In Hz. */
  readonly frequencies: Float64Array;
  /** In ohms, one for each port: what a corrected result is referred to. */
  readonly references: readonly number[];
  /** Sentences that a user of the result should know, such as where the reference plane is. */
  readonly notes: readonly string[];
}

export interface OnePortData extends CommonData {
  readonly ports: 1;
  readonly forward: PortTerms;
  /** The analyser's port, from 1, if the standards were two-ports. */
  readonly analyserPort?: number;
}

export interface TwoPortData extends CommonData {
  readonly ports: 2;
  /** While port 1 drives. */
  readonly forward: PathTerms;
  /** While port 2 drives. A one-path calibration repeats `forward` here. */
  readonly reverse: PathTerms;
  /** Whether only port 1 drives, so that the device must be measured both ways round. */
  readonly isOnePath?: boolean;
  /** If present, they must be removed from a raw sweep before the twelve terms are applied. */
  readonly switchTerms?: SwitchTermValues;
  /** γ of the lines in 1/m, as re, im pairs by point. */
  readonly propagation?: Float64Array;
}

export type CalibrationData = OnePortData | TwoPortData;

/** A registered symbol, so that two copies of this module in one notebook accept each other's calibrations. */
const DATA = Symbol.for("touchstone.calibration");

/** The errors of an analyser. Apply them with `correct`, and see them with `errorTerms`. */
export class Calibration {
  /** The method, such as "SOLT". */
  readonly method: string;
  /** The number of ports that it corrects. */
  readonly ports: number;
  /** In Hz. */
  readonly frequencies: Float64Array;

  /** Only the functions that calibrate make one. */
  constructor(summary: Pick<Calibration, "method" | "ports" | "frequencies">) {
    this.method = summary.method;
    this.ports = summary.ports;
    this.frequencies = summary.frequencies;
  }
}

export function createCalibration(data: CalibrationData): Calibration {
  const calibration = Object.defineProperties(new Calibration(data), {
    [DATA]: { value: data },
    [INSPECT]: { value: () => summaryOf(data)["text/plain"] },
  });
  return Object.freeze(withDisplay(calibration, () => summaryOf(data)));
}

function isCalibration(value: unknown): value is Calibration {
  return typeof value === "object" && value !== null && DATA in value;
}

/** What a Calibration holds. Anything else is refused. */
export function calibrationData(value: unknown): CalibrationData {
  if (isCalibration(value)) return Reflect.get(value, DATA);
  throw typeError(
    "invalid-argument",
    `Expected a Calibration, but got ${showValue(value)}; ` +
      "make one with calibrateOnePort, calibrateSolt or calibrateTrl",
  );
}
