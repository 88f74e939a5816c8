// Applies a calibration to the raw sweep of a device.
import { entryPairs } from "../../matrix/entry_pairs.ts";
import { gather, indices } from "../../matrix/indices.ts";
import { intervalOf } from "../../matrix/resample.ts";
import { POSITION_ROUNDING } from "../../matrix/resample_turning.ts";
import { rangeError } from "../../messages/errors.ts";
import { formatHertz, plural } from "../../messages/format.ts";
import { warn } from "../../messages/warnings.ts";
import { portImpedanceError } from "../../network/checks.ts";
import { asKindOf, type ComputeOptions, scattering } from "../../network/convert.ts";
import { derive } from "../../network/network.ts";
import { dropNoise } from "../../network/noise.ts";
import { describePoints } from "../../network/summarize.ts";
import { isNearlySameSweep } from "../../network/sweep.ts";
import { lacksReverseSweep } from "../../network/two_port_entries.ts";
import type { Network } from "../../network/types.ts";
import type { CalibrationData, TwoPortData } from "./calibration.ts";
import { removeOnePortErrors, removeTwoPortErrors } from "./remove_errors.ts";
import { removeSwitchTerms } from "./switch_terms.ts";

/** Options of `correct`. */
export interface CorrectOptions extends ComputeOptions {
  /** Corrects only the reflection at this port of the analyser, and gives a one-port. */
  readonly port?: 1 | 2;
}

/** The first comment that a corrected network gains starts with this. */
const CORRECTED = "Corrected by calibration:";

/** The main module's `correct` has the full text. */
export function correct(source: Network, calibration: CalibrationData, options: CorrectOptions): Network {
  requireRawSweep(source);
  const port = reflectingPort(source, calibration, options.port);
  const points = calibratedPoints(source.frequencies, calibration.frequencies);
  warnIfCorrected(source, options);

  const raw = scattering(source, options);
  const corrected = port === undefined
    ? correctTwoPort(raw, calibration as TwoPortData, points)
    : correctReflection(raw, calibration, port, points);
  const comments = [...raw.comments, `${CORRECTED} ${calibration.method}`, ...calibration.notes];
  const noise = dropNoise([raw], "correct", options);
  return asKindOf(source, derive(corrected, { comments, noise }), options);
}

function correctTwoPort(raw: Network, calibration: TwoPortData, points: readonly number[]): Network {
  requireBothDirections(raw);
  const { switchTerms, references } = calibration;
  const ownSwitchTerms = switchTerms && {
    forward: gather(switchTerms.forward, points, 2),
    reverse: gather(switchTerms.reverse, points, 2),
  };
  const { values } = removeSwitchTerms(raw, ownSwitchTerms);
  return derive(raw, { values: removeTwoPortErrors(values, calibration, points), references });
}

function correctReflection(raw: Network, calibration: CalibrationData, port: number, points: number[]): Network {
  const isReverse = calibration.ports === 2 && port === 2;
  const terms = isReverse ? calibration.reverse : calibration.forward;
  const index = raw.ports === 1 ? 0 : port - 1;
  const readings = entryPairs(raw.values, raw.ports ** 2, index * raw.ports + index);
  return derive(raw, {
    ports: 1,
    values: removeOnePortErrors(readings, terms, points),
    references: [calibration.references[isReverse ? 1 : 0]],
    portNames: raw.portNames && [raw.portNames[index]],
  });
}

/** The analyser's port whose reflection alone is corrected, or nothing if a whole two-port is. */
function reflectingPort(source: Network, calibration: CalibrationData, chosen?: number): number | undefined {
  if (calibration.ports === 2 && source.ports === 2 && chosen === undefined) return undefined;
  const calibrated = onlyCalibratedPort(calibration);
  if (chosen !== undefined && calibrated !== undefined && chosen !== calibrated) {
    const message = `Cannot correct the reflection at port ${chosen}: this calibration is of port ${calibrated}; ` +
      "calibrate the port that the device was on";
    throw rangeError("no-such-port", message, { option: "port" });
  }
  const port = chosen ?? calibrated;
  if (port !== undefined) return port;
  if (source.ports === 1 && calibration.ports === 1) return 1;
  throw rangeError(
    "wrong-port-count",
    `The device has ${plural(source.ports, "port")}, and the calibration has ${calibration.ports}. ` +
      "To correct one reflection, say which port of the analyser measured it: { port: 1 } or { port: 2 }",
    { option: "port" },
  );
}

function onlyCalibratedPort(calibration: CalibrationData): number | undefined {
  if (calibration.ports === 1) return calibration.analyserPort;
  return calibration.isOnePath ? 1 : undefined;
}

/** For each frequency of the device, the point of the calibration that has it. */
function calibratedPoints(frequencies: Float64Array, calibrated: Float64Array): number[] {
  if (isNearlySameSweep(frequencies, calibrated)) return indices(frequencies.length);
  return Array.from(frequencies, (frequency) => {
    const interval = intervalOf(calibrated, frequency);
    const isSame = (point: number) => Math.abs(calibrated[point] - frequency) <= POSITION_ROUNDING * frequency;
    const point = [interval, interval + 1].find(isSame);
    if (point === undefined) throw uncalibratedError(frequency, calibrated);
    return point;
  });
}

/** Error terms ripple with the length of the cables, so values between their points cannot be trusted. */
function uncalibratedError(frequency: number, calibrated: Float64Array): RangeError {
  const cause = `Cannot correct the device at ${formatHertz(frequency)}: ` +
    `the calibration has ${describePoints(calibrated)}`;
  if (frequency < calibrated[0] || frequency > calibrated.at(-1)!) {
    return rangeError("outside-sweep", `${cause}, and is never extrapolated; cut the device's sweep with selectBand`);
  }
  return rangeError(
    "sweep-mismatch",
    `${cause}, and none is there; measure the device with the same sweep, ` +
      "or interpolate it to calibration.frequencies if its own sweep is fine enough",
  );
}

function requireRawSweep({ ports, modes, portImpedances }: Network): void {
  if (portImpedances) throw portImpedanceError("correct the device");
  if (modes) {
    throw rangeError("mode-mismatch", "Cannot correct a device in mixed mode; correct its single-ended sweep first");
  }
  if (ports <= 2) return;
  throw rangeError(
    "wrong-port-count",
    `Cannot correct a device with ${ports} ports: a calibration has one or two; pick them with selectPorts`,
  );
}

function requireBothDirections({ values }: Network): void {
  if (!lacksReverseSweep(values)) return;
  throw rangeError(
    "invalid-argument",
    "Cannot correct the device: its S12 and S22 are zero, so it was measured one way only. " +
      "Measure it turned round too and correct mergeSweeps(forward, reverse), or give { port: 1 } for S11 alone",
  );
}

function warnIfCorrected({ comments }: Network, options: ComputeOptions): void {
  if (!comments.some((comment) => comment.trimStart().startsWith(CORRECTED))) return;
  warn(
    options,
    "corrected-twice",
    "The device has been corrected already. Give its raw sweep, unless the standards were corrected in the same way.",
  );
}
