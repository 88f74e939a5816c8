// A simulated two-port analyser with its correction off: two error boxes, an imperfect switch, and noise.
import { cascade, createNetwork, mergeSweeps, type Network, selectPorts } from "../../mod.ts";

/** From 0.5 to 20 GHz, in Hz. */
export const sweep: number[] = Array.from({ length: 391 }, (_, point) => 0.5e9 + point * 50e6);

/** The most that noise adds to the real or the imaginary part of a reading. */
const NOISE = 1e-4;

/** One entry of a matrix: a wave of this magnitude that is late by `delay` seconds. */
interface Wave {
  magnitude: number;
  delay: number;
}

const NO_WAVE: Wave = { magnitude: 0, delay: 0 };
const WHOLE_WAVE: Wave = { magnitude: 1, delay: 0 };

// The couplers and the cable of each port. Port 1 of the left box and port 2 of the right box face the receivers.
const LEFT_BOX = twoPort({
  s11: { magnitude: 0.06, delay: 0.15e-9 },
  s12: { magnitude: 0.7, delay: 1.1e-9 },
  s21: { magnitude: 0.85, delay: 1.0e-9 },
  s22: { magnitude: 0.15, delay: 0.6e-9 },
});
const RIGHT_BOX = twoPort({
  s11: { magnitude: 0.12, delay: 0.7e-9 },
  s12: { magnitude: 0.8, delay: 1.2e-9 },
  s21: { magnitude: 0.65, delay: 1.3e-9 },
  s22: { magnitude: 0.05, delay: 0.2e-9 },
});

// What the idle port reflects, while port 1 drives and while port 2 drives.
const FORWARD_SWITCH: Wave = { magnitude: 0.1, delay: 0.4e-9 };
const REVERSE_SWITCH: Wave = { magnitude: 0.08, delay: 0.5e-9 };

/** The switch terms, as an analyser saves them: the forward one in S21, and the reverse one in S12. */
export const switchTerms: Network = twoPort({ s11: NO_WAVE, s12: REVERSE_SWITCH, s21: FORWARD_SWITCH, s22: NO_WAVE });

/** Gives the raw sweep of a two-port. */
export function measure(device: Network): Network {
  const whole = cascade(LEFT_BOX, device, RIGHT_BOX);
  const forward = cascade(whole, idlePort(FORWARD_SWITCH));
  const reverse = cascade(selectPorts(whole, [2, 1]), idlePort(REVERSE_SWITCH));
  const { values } = mergeSweeps(forward, reverse);
  return createNetwork({ parameter: "S", frequencies: sweep, values: values.map((part) => part + nextNoise()) });
}

/** The port that does not drive: its receiver reads the whole wave, and its switch sends a part back. */
function idlePort(reflection: Wave): Network {
  return twoPort({ s11: reflection, s12: NO_WAVE, s21: WHOLE_WAVE, s22: NO_WAVE });
}

function twoPort({ s11, s12, s21, s22 }: Record<"s11" | "s12" | "s21" | "s22", Wave>): Network {
  const values = sweep.flatMap((frequency) => [s11, s12, s21, s22].flatMap((wave) => phasor(wave, frequency)));
  return createNetwork({ parameter: "S", frequencies: sweep, values });
}

function phasor({ magnitude, delay }: Wave, frequency: number): number[] {
  const radians = -2 * Math.PI * frequency * delay;
  return [magnitude * Math.cos(radians), magnitude * Math.sin(radians)];
}

// Park and Miller's generator, so that every run of the notebook has the same noise.
const MODULUS = 2 ** 31 - 1;
const MULTIPLIER = 48271;
let noiseState = 1;

function nextNoise(): number {
  noiseState = noiseState * MULTIPLIER % MODULUS;
  return NOISE * (2 * noiseState / MODULUS - 1);
}
