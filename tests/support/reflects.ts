// Raw sweeps of a short, an open and a load on the simulated analyser.
import { steps } from "./networks.ts";

export const SWEEP = steps(50e6, 50e6, 120);

export const IDEAL = { short: () => [-1, 0], open: () => [1, 0], load: () => [0, 0] };
export const FLUSH_THRU = () => [[0, 0], [1, 0], [1, 0], [0, 0]];

/** `{ short, open, load }`, each made from the reflection of that kind. */
export function eachKind(make, reflections = IDEAL) {
  return { short: make(reflections.short), open: make(reflections.open), load: make(reflections.load) };
}

/** The standards that `calibrateSolt` takes, with one-ports for the reflects. */
export function soltStandards(analyser, thru = FLUSH_THRU, reflections = IDEAL) {
  return {
    port1: eachKind((reflection) => analyser.measureReflection(reflection, 1), reflections),
    port2: eachKind((reflection) => analyser.measureReflection(reflection, 2), reflections),
    thru: analyser.measure(thru),
  };
}
