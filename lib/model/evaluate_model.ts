import { formatRange, plural } from "../messages/format.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { seal } from "../network/network.ts";
import { frequenciesOf } from "../network/sweep.ts";
import type { Network } from "../network/types.ts";
import { type Model, modelData } from "./model.ts";
import { evaluateRational } from "./rational.ts";

/** A frequency that passes an end of the band by this fraction or less differs from it only by rounding. */
const ROUNDING = 1e-9;

/** The model's S-parameters on a sweep. The main module's `evaluateModel` has the full text. */
export function evaluateModel(model: Model, sweep: ArrayLike<number> | Network, options: WarningOptions = {}): Network {
  const { rational, source } = modelData(model);
  const frequencies = frequenciesOf(sweep);
  warnOutsideBand(frequencies, source.band, options);
  return seal({
    parameter: "S",
    ports: rational.ports,
    frequencies,
    values: evaluateRational(rational, frequencies),
    normalized: false,
    references: [...rational.references],
    modes: source.modes,
    portNames: source.portNames,
    comments: [],
  });
}

function warnOutsideBand(frequencies: Float64Array, band: Model["band"], options: WarningOptions): void {
  const [lowest, highest] = band;
  const below = frequencies.filter((frequency) => frequency < lowest * (1 - ROUNDING));
  const above = frequencies.filter((frequency) => frequency > highest * (1 + ROUNDING));
  const outside = [below, above].filter((part) => part.length > 0);
  if (outside.length === 0) return;

  const points = plural(below.length + above.length, "point");
  warn(
    options,
    "outside-fitted-band",
    `The model was fitted at ${formatRange(band)}, and the sweep has ${points} outside that, ` +
      `at ${outside.map(formatRange).join(" and ")}. No data supports the values there. ` +
      "Keep the sweep within the band, or fit wider data.",
  );
}
