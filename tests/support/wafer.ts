// The raw sweeps of a simulated set of TRL standards on a wafer.
import { delayed } from "./phasors.ts";

const SPEED_OF_LIGHT = 299_792_458;
const PERMITTIVITY = 5.2;
/** At 1 GHz. It grows as √f. */
const NEPERS_PER_METRE = 6;
const ZERO = [0, 0];

function matchedLine(length) {
  const delay = length * Math.sqrt(PERMITTIVITY) / SPEED_OF_LIGHT;
  return (frequency) => {
    const nepers = NEPERS_PER_METRE * length * Math.sqrt(frequency / 1e9);
    const passed = delayed(Math.exp(-nepers), delay, frequency);
    return [ZERO, passed, passed, ZERO];
  };
}

/** The standards for `calibrateTrl`, as a `simulatedAnalyser` reads them. The reflect is a lossy offset short. */
export function measureWafer(analyser, lengths) {
  return {
    thru: analyser.measure(matchedLine(0)),
    reflect: analyser.measurePair((frequency) => delayed(-0.97, 0.5e-12, frequency)),
    lines: lengths.map((length) => ({ source: analyser.measure(matchedLine(length)), length })),
  };
}
