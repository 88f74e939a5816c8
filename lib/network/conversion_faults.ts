import { formatHertz, formatList } from "../messages/format.ts";
import { withRemedy } from "../messages/phrase.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import type { Parameter } from "./types.ts";

/** The frequencies at which the result of a conversion cannot be trusted. */
export interface Faults {
  /** The result does not exist. */
  readonly absent: number[];
  /** The source holds NaN. */
  readonly unmeasured: number[];
  /** The result may be rounding error. */
  readonly doubtful: number[];
}

/** Gives one warning for all the faults of a conversion to `parameter`, if there are any. */
export function warnOfFaults(faults: Faults, parameter: Parameter, ports: number, options: WarningOptions): void {
  const { absent, unmeasured, doubtful } = faults;
  const sentences: string[] = [];
  if (unmeasured.length > 0) {
    sentences.push(`${parameter} is NaN at ${listOf(unmeasured)}, because the source holds NaN there.`);
  }
  if (absent.length > 0) {
    sentences.push(`${parameter} does not exist at ${listOf(absent)}, and is NaN there.`);
  }
  if (doubtful.length > 0) {
    sentences.push(
      `${parameter} barely exists at ${listOf(doubtful)}: ` +
        "its values there rest on the last digits of the source, and may be rounding error.",
    );
  }
  if (sentences.length === 0) return;

  const fact = sentences.join(" ");
  const hasNaN = absent.length > 0 || unmeasured.length > 0;
  const hasRemedy = parameter !== "S" && (absent.length > 0 || doubtful.length > 0);
  const words = hasRemedy ? withRemedy(fact, remedyFor(parameter, ports)) : fact;
  warn(options, hasNaN ? "no-result" : "nearly-singular", words);
}

function listOf(frequencies: readonly number[]): string {
  return formatList(frequencies, formatHertz);
}

function remedyFor(parameter: Parameter, ports: number): string {
  const general = "Work with S there, which exists for every passive network.";
  if (ports !== 2) return general;
  if (parameter === "Z") {
    return `A part in series has no Z: impedance(source, { connection: "series" }) gives its ohms, ` +
      `which are B of ABCD. ${general}`;
  }
  if (parameter === "Y") {
    return `A part in shunt has no Y: its admittance is C of ABCD, ` +
      `and impedance(source, { connection: "shunt" }) gives its ohms. ${general}`;
  }
  return general;
}
