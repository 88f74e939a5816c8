// Each step of splitting a 2x-thru, on simulated lines whose answer has a closed form.
import { profileOf } from "../../lib/correction/impedance_profile.ts";
import { buildLadder, peel } from "../../lib/correction/peel.ts";
import { plainHalves } from "../../lib/correction/plain_split.ts";
import { fitPropagation } from "../../lib/correction/propagation.ts";
import { separateLines } from "../../lib/correction/thru_lines.ts";
import { earlyReflection, taperedSpectrum, thruDelay, unevennessAt } from "../../lib/correction/thru_response.ts";
import { renormalize } from "../../lib/network/renormalize.ts";
import { selectPorts } from "../../lib/network/select_ports.ts";
import { networkOf } from "../support/analyser.ts";
import { assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { entryOf } from "../support/circuits.ts";
import { chain, trace, twoPortOf } from "../support/fixture_models.ts";
import { assertClose, randomNetwork, steps } from "../support/networks.ts";
import { delayed, over, plus, polar, times } from "../support/phasors.ts";
import { pairsOver, sweepOf, ZERO } from "./sweeps.ts";

/** An echo is about 50 ps wide, and the response repeats after 5 ns. */
const SWEEP = sweepOf(0.2e9, 0.2e9, 100);

const entryPairs = (network, row, col) =>
  pairsOver(network.frequencies, (_, point) => entryOf(network, row, col, point));
const stepBetween = (before, after) => (after - before) / (after + before);

/** The sum of echoes, each given as [size, seconds]. */
function echoes(...list) {
  return (frequency) => list.map(([size, seconds]) => delayed(size, seconds, frequency)).reduce(plus);
}

function matchedLine(frequencies, passedAt) {
  return networkOf(frequencies, (frequency) => [ZERO, passedAt(frequency), passedAt(frequency), ZERO]);
}

const SLICE_OHMS = [70, 38, 55, 90];
const SLICE_STEPS = Float64Array.from(SLICE_OHMS, (ohms, slice) => stepBetween(SLICE_OHMS[slice - 1] ?? 50, ohms));
const SLICE_SECONDS = 10e-12;

/** Four slices of line by their ABCD matrices. The first stands in front of the port, and has no loss. */
function slicedLine(frequencies) {
  const lossOf = (slice) => slice === 0 ? 0 : 0.4;
  const parts = SLICE_OHMS.map((ohms, slice) => trace(ohms, SLICE_SECONDS, lossOf(slice)));
  const whole = renormalize(twoPortOf(chain(...parts), frequencies), [50, SLICE_OHMS.at(-1)]);
  const matchedSlices = (...losses) => {
    const matched = losses.map((loss) => trace(50, SLICE_SECONDS, loss));
    return twoPortOf(chain(...matched), frequencies);
  };
  const ratioOf = (row, col, divisor) => {
    return pairsOver(frequencies, (_, point) => over(entryOf(whole, row, col, point), entryOf(divisor, 2, 1, point)));
  };
  return {
    slices: {
      leadCount: 1,
      leadTrip: entryPairs(matchedSlices(0, 0), 2, 1),
      trip: entryPairs(matchedSlices(0.4, 0.4), 2, 1),
    },
    outer: ratioOf(1, 1, matchedSlices(0, 0)),
    inner: entryPairs(whole, 2, 2),
    through: ratioOf(2, 1, matchedSlices(0, 0.4, 0.4, 0.4)),
  };
}

Deno.test("a ladder of steps and lossy slices has the S of the same chain of lines", () => {
  const line = slicedLine([3e9, 7e9, 16e9]);

  const ladder = buildLadder(SLICE_STEPS, line.slices);

  assertClose(ladder.outer, line.outer);
  assertClose(ladder.inner, line.inner);
  assertClose(ladder.through, line.through);
});

Deno.test("peeling finds each step of a chain of lines, despite the echoes between them", () => {
  // Over one whole turn of the round trip, the mean of any later echo is zero, whatever delay the weights add.
  const frequencies = steps(0, 1 / (64 * 2 * SLICE_SECONDS), 64);
  const tripAt = (frequency) => delayed(1, 2 * SLICE_SECONDS, frequency);
  const trip = pairsOver(frequencies, tripAt);
  const weights = pairsOver(frequencies, (frequency) => plus([1 / 64, 0], times([0.004, 0.007], tripAt(frequency))));
  const parts = SLICE_OHMS.map((ohms) => trace(ohms, SLICE_SECONDS));
  const whole = twoPortOf(chain(...parts), frequencies);
  const reflection = pairsOver(frequencies, (frequency, point) => over(entryOf(whole, 1, 1, point), tripAt(frequency)));

  const found = peel(reflection, weights, { leadCount: 1, leadTrip: trip, trip }, 4);

  assertClose(found, SLICE_STEPS, 1e-6);
});

Deno.test("peeling stops just short of an open or a short, so that later steps stay finite", () => {
  const trip = Float64Array.of(1, 0);
  for (const sign of [1, -1]) {
    const [step] = peel(Float64Array.of(sign, 0), Float64Array.of(1, 0), { leadCount: 0, leadTrip: trip, trip }, 1);
    assertEquals(step, 0.99 * sign);
  }
});

for (const [place, seconds] of [["at the port", 0], ["inside the half", 310e-12], ["near the device", 570e-12]]) {
  Deno.test(`a profile has a step to 60 Ω ${place}, and not the echo of the device`, () => {
    const delay = 833e-12;
    const step = stepBetween(50, 60);
    const reflection = pairsOver(SWEEP, echoes([step, seconds], [0.2, delay + 60e-12]));
    const propagation = (frequency) => ({ re: 0, im: 2 * Math.PI * frequency * delay });

    const profile = profileOf(SWEEP, reflection, { delay, propagation });

    assertAlmostEquals(profile.impedanceRatio, 60 / 50, 1e-3);
    assertClose(profile.outer, pairsOver(SWEEP, echoes([step, seconds])), 0.02);
    assertClose(profile.inner, pairsOver(SWEEP, echoes([-step, delay - seconds])), 0.02);
    assertClose(profile.through, pairsOver(SWEEP, () => [Math.sqrt(1 - step ** 2), 0]), 2e-3);
  });
}

Deno.test("a profile fades a step from four widths of an echo before the device to one", () => {
  const delay = 833e-12;
  const propagation = (frequency) => ({ re: 0, im: 2 * Math.PI * frequency * delay });
  const shareOf = (ahead) => {
    const reflection = pairsOver(SWEEP, echoes([0.01, delay - ahead]));
    return stepBetween(1, profileOf(SWEEP, reflection, { delay, propagation }).impedanceRatio) / 0.01;
  };
  assertClose([150e-12, 125e-12, 100e-12].map(shareOf), [0.75, 0.5, 0.25], 0.01);
});

Deno.test("a profile gives a step behind a lossy line its full size", () => {
  const delay = 833e-12;
  const propagation = (frequency) => {
    const nepers = 0.8 * Math.sqrt(frequency / 20e9);
    return { re: nepers, im: 2 * Math.PI * frequency * delay + nepers };
  };
  // The step is half way to the device, so its echo has half the loss and half the phase of the round trip.
  const reflection = pairsOver(SWEEP, (frequency) => {
    const { re, im } = propagation(frequency);
    return times([stepBetween(50, 60), 0], passedBy([re / 2, im / 2]));
  });

  const profile = profileOf(SWEEP, reflection, { delay, propagation });

  assertAlmostEquals(profile.impedanceRatio, 60 / 50, 0.002);
  assertClose(profile.outer, reflection, 0.01);
});

/** γℓ of 1 ns of line with skin effect and a lossy dielectric, as [nepers, radians]. */
function lossyLine(frequency) {
  const gigahertz = frequency / 1e9;
  const skin = 0.05 * Math.sqrt(gigahertz);
  const dispersion = gigahertz > 0 ? -0.02 * gigahertz * Math.log(gigahertz) : 0;
  return [skin + 0.03 * gigahertz, 2 * Math.PI * gigahertz + skin + dispersion];
}

function passedBy([nepers, radians]) {
  return polar(Math.exp(-nepers), -radians * 180 / Math.PI);
}

/** The phase turns by 250° from one point to the next. */
const COARSE_SWEEP = steps(0, 0.7e9, 21);

function assertFitsLossyLine(thru, tolerance = 1e-9) {
  const propagation = fitPropagation(thru, 0.97e-9);
  for (const frequency of [0, 0.3e9, 5e9, 13.9e9]) {
    const [nepers, radians] = lossyLine(frequency);
    assertAlmostEquals(propagation(frequency).re, nepers, tolerance);
    assertAlmostEquals(propagation(frequency).im, radians, tolerance);
  }
}

const lossyThru = matchedLine(COARSE_SWEEP, (frequency) => passedBy(lossyLine(frequency)));

Deno.test("the fitted propagation has the loss and the phase of a line, from a rough delay", () => {
  assertFitsLossyLine(lossyThru);
});

Deno.test("the fitted propagation does not count reflected power as loss", () => {
  // The ports reflect 25 % and 13 % of the power, so on average 81 % enters.
  const thru = networkOf(COARSE_SWEEP, (frequency) => {
    const passed = times([0.9, 0], passedBy(lossyLine(frequency)));
    return [[0.3, 0.4], passed, passed, [-0.2, 0.3]];
  });
  assertFitsLossyLine(thru);
});

Deno.test("the fitted propagation passes over a NaN, and gives a notch little weight", () => {
  const factors = new Map([[COARSE_SWEEP[4], NaN], [COARSE_SWEEP[9], 1e-3]]);
  const passedAt = (frequency) => times([factors.get(frequency) ?? 1, 0], passedBy(lossyLine(frequency)));
  assertFitsLossyLine(matchedLine(COARSE_SWEEP, passedAt), 1e-4);
});

Deno.test("beyond the sweep the fitted phase goes on, and the loss is held", () => {
  const { re, im } = fitPropagation(lossyThru, 1e-9)(25e9);
  assertAlmostEquals(re, lossyLine(14e9)[0]);
  assertAlmostEquals(im, lossyLine(25e9)[1]);
});

Deno.test("the fitted loss stays between 0 and 4 nepers", () => {
  const lossAtTop = (nepers) => {
    const thru = matchedLine(COARSE_SWEEP, (frequency) => passedBy([nepers * frequency / 14e9, 0]));
    return fitPropagation(thru, 0)(14e9).re;
  };
  assertClose([-0.5, 3.9, 6].map(lossAtTop), [0, 3.9, 4], 1e-6);
});

Deno.test("the delay of a 2x-thru is that of the largest echo in S21, of either sign and between samples", () => {
  for (const [size, seconds] of [[0.7, 803e-12], [-0.7, 807e-12], [-0.7, 1234e-12]]) {
    const passedAt = echoes([0.2, 300e-12], [size, seconds], [0.3, 2e-9]);
    const thru = networkOf(SWEEP, (frequency) => [ZERO, delayed(0.9, 1.6e-9, frequency), passedAt(frequency), ZERO]);
    assertAlmostEquals(thruDelay(thru), seconds, 0.5e-12);
  }
});

Deno.test("a 2x-thru of no length has no delay", () => {
  assertAlmostEquals(thruDelay(matchedLine(SWEEP, () => [0.9, 0])), 0, 1e-14);
});

Deno.test("the early reflection keeps the echoes at the port and before the cut, and drops later ones", () => {
  const early = [[0.15, 0], [-0.1, 620e-12]];

  const { pairs, step } = earlyReflection(
    SWEEP,
    pairsOver(SWEEP, echoes(...early, [0.3, 980e-12], [0.2, 3.8e-9])),
    800e-12,
  );

  assertClose(pairs, pairsOver(SWEEP, echoes(...early)), 0.01);
  assertAlmostEquals(step, 0.05, 1e-3);
});

Deno.test("the cut fades as half a cosine, over two widths of an echo on each side", () => {
  for (const [seconds, share] of [[750e-12, 0.854], [800e-12, 0.5], [850e-12, 0.146]]) {
    const { step } = earlyReflection(SWEEP, pairsOver(SWEEP, echoes([1, seconds])), 800e-12);
    assertAlmostEquals(step, share, 0.005);
  }
});

Deno.test("in a short 2x-thru the cut fades over a quarter of the delay on each side", () => {
  const { step } = earlyReflection(SWEEP, pairsOver(SWEEP, echoes([1, 280e-12])), 320e-12);
  assertAlmostEquals(step, 0.854, 0.005);
});

Deno.test("the tapered spectrum keeps the measured band, and fades its continuation over as many points", () => {
  const echo = echoes([0.4, 300e-12]);

  const { spacing, pairs } = taperedSpectrum(SWEEP, pairsOver(SWEEP, echo), 800e-12);

  const taperAt = (bin) => bin <= 101 ? 1 : Math.cos(Math.PI / 2 * (bin - 101) / 101) ** 2;
  assertAlmostEquals(spacing, 0.2e9, 1e-3);
  assertClose(
    pairs,
    pairsOver(steps(0, 0.2e9, 202), (frequency, bin) => times(echo(frequency), [taperAt(bin), 0])),
    1e-3,
  );
});

Deno.test("the unevenness is the size of an echo at that time, and nothing for echoes beside it", () => {
  const unevennessOf = (...list) => unevennessAt(SWEEP, pairsOver(SWEEP, echoes(...list)), 800e-12);
  assertAlmostEquals(unevennessOf([-0.1, 800e-12]), 0.1, 0.015);
  assertAlmostEquals(unevennessOf([0.1, 680e-12], [0.1, 920e-12]), 0, 0.002);
});

Deno.test("the plain halves of a matched line have half its delay, from a rough one, across a gap and a NaN", () => {
  const frequencies = [...steps(0.1e9, 0.1e9, 30), ...steps(5.6e9, 0.1e9, 10)];
  const thru = matchedLine(frequencies, (frequency) => delayed(frequency === 1e9 ? NaN : 0.81, 1e-9, frequency));
  const half = matchedLine(frequencies, (frequency) => delayed(0.9, 0.5e-9, frequency));

  const { left, right } = plainHalves(thru, 0.9e-9);

  const afterNaN = 8 * 10;
  assertClose(left.values.slice(afterNaN), half.values.slice(afterNaN), 1e-9);
  assertClose(right.values.slice(afterNaN), half.values.slice(afterNaN), 1e-9);
});

Deno.test("each line of a four-port has its own entries and references", () => {
  const network = randomNetwork(3, 4, { references: [40, 45, 70, 75] }, 2);

  const lines = separateLines(network);

  assertEquals(lines.map(({ references }) => references), [[40, 45], [70, 75]]);
  assertEquals(entryOf(lines[0], 1, 2, 1), entryOf(network, 1, 2, 1));
  assertEquals(entryOf(lines[1], 2, 1, 1), entryOf(network, 4, 3, 1));
});

Deno.test("the early reflection keeps what spreads to before time zero, up to a tenth of the period", () => {
  const keptOf = (seconds) => earlyReflection(SWEEP, pairsOver(SWEEP, echoes([1, seconds])), 800e-12).step;
  assertClose([-400e-12, -750e-12, -1100e-12].map(keptOf), [1, 0.5, 0], 0.005);
});

Deno.test("on a dense sweep, the early reflection keeps 16 widths of an echo before time zero", () => {
  const dense = sweepOf(50e6, 50e6, 400);
  const keptOf = (seconds) => earlyReflection(dense, pairsOver(dense, echoes([1, seconds])), 800e-12).step;
  assertClose([-750e-12, -1200e-12].map(keptOf), [1, 0.5], 0.005);
});

Deno.test("a point whose imaginary part alone is NaN is bridged", () => {
  const pairs = pairsOver(SWEEP, echoes([0.4, 100e-12]));
  assertClose(taperedSpectrum(SWEEP, pairs.with(41, NaN)).pairs.slice(2, 202), pairs, 1e-3);
});

Deno.test("a 2x-thru that is turned round has the same plain halves, exchanged and turned round", () => {
  const frequencies = steps(0.2e9, 0.2e9, 50);
  const turnRound = (network) => selectPorts(network, [2, 1]);
  const thru = twoPortOf(chain(trace(44, 300e-12, 1), trace(57, 500e-12, 0.2)), frequencies);

  const { left } = plainHalves(thru, 800e-12);
  const { right } = plainHalves(turnRound(thru), 800e-12);

  assertClose(turnRound(right).values, left.values, 1e-9);
});

Deno.test("peeling undoes the loss of the first slice behind the port, and none in front of it", () => {
  const frequencies = steps(0, 1 / (8 * 2 * SLICE_SECONDS), 8);
  const tripOf = (size) => pairsOver(frequencies, (frequency) => delayed(size, 2 * SLICE_SECONDS, frequency));
  const weights = pairsOver(frequencies, () => [1 / 8, 0]);

  const found = peel(tripOf(0.2 * 0.7), weights, { leadCount: 1, leadTrip: tripOf(1), trip: tripOf(0.7) }, 3);

  assertClose(found, [0, 0, 0.2]);
});

Deno.test("the profile of a short half fades a step only after the middle of that half", () => {
  // The fade runs from 150 ps to 37.5 ps before the device.
  const delay = 300e-12;
  const propagation = (frequency) => ({ re: 0, im: 2 * Math.PI * frequency * delay });
  const reflection = pairsOver(SWEEP, echoes([0.01, delay - 93.75e-12]));

  const { impedanceRatio } = profileOf(SWEEP, reflection, { delay, propagation });

  assertAlmostEquals(stepBetween(1, impedanceRatio), 0.005, 2e-4);
});

Deno.test("the fitted propagation passes over a point that passes nothing", () => {
  const passedAt = (frequency) => frequency === COARSE_SWEEP[4] ? ZERO : passedBy(lossyLine(frequency));
  assertFitsLossyLine(matchedLine(COARSE_SWEEP, passedAt));
});

Deno.test("the delay of a 2x-thru is never negative", () => {
  assertEquals(thruDelay(matchedLine(SWEEP, echoes([0.9, -3e-12]))), 0);
});

Deno.test("the continued spectrum of a very short 2x-thru still follows its echoes", () => {
  const pairs = pairsOver(SWEEP, echoes([0.4, 300e-12], [0.2, 700e-12]));
  assertClose(taperedSpectrum(SWEEP, pairs, 10e-12).pairs, taperedSpectrum(SWEEP, pairs, 800e-12).pairs, 1e-3);
});

Deno.test("the plain halves share the mean of the two transmissions", () => {
  const thru = networkOf(SWEEP, (at) => [ZERO, delayed(0.77, 800e-12, at), delayed(0.85, 800e-12, at), ZERO]);
  assertClose(plainHalves(thru, 800e-12).left.values, matchedLine(SWEEP, echoes([0.9, 400e-12])).values, 1e-9);
});

Deno.test("a cut at time zero keeps only what lies before it", () => {
  const { step } = earlyReflection(SWEEP, pairsOver(SWEEP, echoes([0.1, -300e-12], [0.2, 300e-12])), 0);
  assertAlmostEquals(step, 0.1, 1e-3);
});
