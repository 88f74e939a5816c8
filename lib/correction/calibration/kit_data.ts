// Brings a standard that is defined by a data file to the sweep and the references of a calibration.
import { POSITION_ROUNDING, resampleTurning } from "../../matrix/resample_turning.ts";
import { rangeError } from "../../messages/errors.ts";
import { formatNumber, formatRange, plural } from "../../messages/format.ts";
import { warn } from "../../messages/warnings.ts";
import { warnOfCoarseSweep } from "../../network/coarse_sweep.ts";
import { type ComputeOptions, QUIET, reporting, scattering } from "../../network/convert.ts";
import { referTo } from "../../network/renormalize.ts";
import { selectPoints } from "../../network/sample_sweep.ts";
import { firstOfEach } from "../../network/sweep.ts";
import type { Network } from "../../network/types.ts";

/** An error in S of up to this is below the uncertainty of a good kit. */
const HARMLESS_DOUBT = 2e-3;

/** The S values of the kit's standard `name`, which has one port for each of the `references`. */
export function definitionOnSweep(
  name: string,
  definition: Network,
  frequencies: Float64Array,
  references: readonly number[],
  options: ComputeOptions,
): Float64Array {
  requirePorts(name, definition, references.length);
  requireCoverage(name, definition.frequencies, frequencies);
  const distinct = selectPoints(definition, firstOfEach(definition.frequencies, QUIET));
  const source = referTo(scattering(distinct, options), { references }, reporting(options));
  const values = resample(name, source, frequencies, options);
  if (values.every(Number.isFinite)) return values;
  const message = `The kit's ${name} has values that are not finite within the sweep; remove those points from it`;
  throw rangeError("not-finite", message, { option: "kit" });
}

/** The delay of the standard is taken out first, so a phase that turns fast loses no magnitude. */
function resample(name: string, source: Network, frequencies: Float64Array, options: ComputeOptions): Float64Array {
  const { pairs: values, doubt } = resampleTurning(source.values, source.ports ** 2, source.frequencies, frequencies);

  function warnOfStandard(cause: string): void {
    warn(options, "coarse-sweep", `The kit's ${name} has too few points for this sweep. ${cause}`);
  }
  if (doubt > HARMLESS_DOUBT) {
    warnOfStandard(`Between them it may be off by ${formatNumber(doubt, 1)}. Use a finer definition.`);
  } else {
    warnOfCoarseSweep(source, frequencies, true, { onWarning: ({ message }) => warnOfStandard(message) });
  }
  return values;
}

function requirePorts(name: string, { ports }: Network, expected: number): void {
  if (ports === expected) return;
  const remedy = ports > expected ? "pick from it with selectPorts" : "check which file was given";
  const message = `The kit's ${name} must have ${plural(expected, "port")}, but has ${ports}; ${remedy}`;
  throw rangeError("wrong-port-count", message, { option: "kit" });
}

function requireCoverage(name: string, known: Float64Array, sweep: Float64Array): void {
  const startsInTime = known[0] * (1 - POSITION_ROUNDING / 2) <= sweep[0];
  const reachesEnd = known.at(-1)! * (1 + POSITION_ROUNDING / 2) >= sweep.at(-1)!;
  if (startsInTime && reachesEnd) return;
  throw rangeError(
    "outside-sweep",
    `The kit's ${name} covers ${formatRange(known)}, but the sweep is ${formatRange(sweep)}. ` +
      "A kit is never extrapolated; cut the measurements to its band with selectBand",
    { option: "kit" },
  );
}
