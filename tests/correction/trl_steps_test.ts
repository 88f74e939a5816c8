// The steps of TRL that count turns and choose signs, on simulated lines with no error boxes.
import { checkedLags, warnOfPermittivity } from "../../lib/correction/calibration/trl/check_lengths.ts";
import { followPhase } from "../../lib/correction/calibration/trl/follow_phase.ts";
import {
  fitPropagation,
  lagsByContinuity,
  lagsByLength,
} from "../../lib/correction/calibration/trl/line_propagation.ts";
import { chooseReflections } from "../../lib/correction/calibration/trl/reflect_sign.ts";
import { separateWaves, separationOf } from "../../lib/correction/calibration/trl/separate_waves.ts";
import { perpendicularPart } from "../../lib/correction/calibration/trl/transfer.ts";
import { assertAlmostEquals, assertEquals, assertThrows } from "../support/assert.ts";
import { assertClose, listen, steps } from "../support/networks.ts";
import { plus, polar } from "../support/phasors.ts";
import { assertSilent, assertWarns } from "./sweeps.ts";

const SPEED_OF_LIGHT = 299_792_458;
const TURN = 2 * Math.PI;
const SWEEP = steps(2e9, 2e9, 10);

const phasor = (size, degrees) => {
  const [re, im] = polar(size, degrees);
  return { re, im };
};
const flatten = (values) => values.flatMap(({ re, im }) => [re, im]);

/** βℓ in radians at each frequency. */
function lagsOf(frequencies, metres, permittivity = 4) {
  return frequencies.map((frequency) => TURN * frequency * Math.sqrt(permittivity) * metres / SPEED_OF_LIGHT);
}

/** A line with these lags, which the user says is `length` long. */
function lineWith(lags, length, name = "line") {
  return { name, length, transmissions: lags.map((lag) => phasor(0.9, -360 * lag / TURN)) };
}

/** Lines A, B, … with a permittivity of 4, each from its true and its given length in mm. */
function linesOf(frequencies, ...lengths) {
  return lengths.map(([real, given = real], place) =>
    lineWith(lagsOf(frequencies, real / 1e3), given / 1e3, "ABCD"[place])
  );
}

Deno.test("a phase is followed across a gap of many turns, at its mean rate so far", () => {
  const frequencies = [20, 21, 22, 23, 40, 41, 70];
  const phases = frequencies.map((frequency) => 0.5 - 1.3 * (frequency - 20));
  const angles = phases.map((phase) => Math.atan2(Math.sin(phase), Math.cos(phase)));
  assertClose(followPhase(frequencies, angles), phases);
});

Deno.test("at a single frequency, a line is taken to be within its first turn", () => {
  for (const turns of [0.1, 0.45, 0.9, -0.1, -0.9]) {
    const line = lineWith([TURN * turns], Math.sign(turns) * 1e-3);
    assertClose(lagsByContinuity([10e9], line), [TURN * turns]);
  }
});

Deno.test("at a single frequency, an estimate counts the turns", () => {
  for (const metres of [0.1, -0.07]) {
    const lags = lagsOf([10e9], metres);
    assertClose(lagsByContinuity([10e9], lineWith(lags, metres), 4.2), lags);
  }
});

/** The turns that are found for a line with a mean lag of `turns`, whose slope suggests `extra` more. */
function foundTurns({ turns, extra, estimateRatio = 1, sign = 1 }) {
  const frequencies = steps(9e9, 0.5e9, 5);
  const lags = frequencies.map((frequency) => sign * TURN * ((turns + extra) * frequency / 10e9 - extra));
  const length = sign * turns * SPEED_OF_LIGHT / 10e9;
  return sign * lagsByContinuity(frequencies, lineWith(lags, length), estimateRatio)[2] / TURN;
}

Deno.test("an estimate overrules a slope that gives one or two turns too many, as dispersion does", () => {
  for (const sign of [1, -1]) {
    assertAlmostEquals(foundTurns({ turns: 2.3, extra: 1, sign }), 2.3);
    assertAlmostEquals(foundTurns({ turns: 1.3, extra: 2, sign }), 1.3);
  }
});

Deno.test("an estimate does not overrule a slope that gives fewer turns, or three more", () => {
  for (const sign of [1, -1]) {
    assertAlmostEquals(foundTurns({ turns: 2.3, extra: -1, sign }), 1.3);
    assertAlmostEquals(foundTurns({ turns: 1.3, extra: 3, sign }), 4.3);
  }
});

Deno.test("an estimate does not overrule a slope whose permittivity is within a factor of 2 of it", () => {
  assertAlmostEquals(foundTurns({ turns: 2.6, extra: 1 }), 3.6);
});

Deno.test("an estimate does not overrule the slope if no count of turns fits it", () => {
  assertAlmostEquals(foundTurns({ turns: 0.3, extra: 1, estimateRatio: 4 }), 1.3);
  assertAlmostEquals(foundTurns({ turns: 0.3, extra: 1, estimateRatio: 0.25 }), 1.3);
});

Deno.test("on a coarse sweep, each line counts the turns of the next longer one, in any order and of either sign", () => {
  const lengths = [70, -25, 4, -200];
  const lags = lagsByLength(SWEEP, linesOf(SWEEP, ...lengths.map((length) => [length])));
  assertClose(lags.flat(), lengths.flatMap((length) => lagsOf(SWEEP, length / 1e3)));
});

Deno.test("a line that misses the prediction of the shorter one by over 45° gives no lags", () => {
  const offBy = (degrees) => {
    const lags = lagsOf(SWEEP, 0.03).map((lag) => lag + TURN * degrees / 360);
    return lagsByLength(SWEEP, [...linesOf(SWEEP, [4]), lineWith(lags, 0.03)]);
  };
  assertEquals(offBy(43).length, 2);
  assertEquals(offBy(47), undefined);
});

/** Checks a line of `metres` whose phase is `degrees` off at 10 GHz, beside one of −120 mm that is right. */
function checkWithMisfit(metres, degrees) {
  const frequencies = [9.999e9, 10e9, 10.001e9];
  const lags = lagsOf(frequencies, metres).map((lag) => lag + TURN * degrees / 360);
  return checkedLags(frequencies, [lineWith(lags, metres), ...linesOf(frequencies, [-120])]);
}

for (
  const [limit, metres, degrees] of [
    ["2° if it is very short", 0.2e-3, 2],
    ["15 % of its phase", 2.5e-3, 9],
    ["20° if it is long", 20e-3, 20],
  ]
) {
  Deno.test(`a line may miss what the longest one predicts by ${limit}`, () => {
    assertEquals(checkWithMisfit(metres, 0.95 * degrees).length, 2);
    assertThrows(() => checkWithMisfit(metres, 1.05 * degrees), RangeError, "does not fit the other lines");
  });
}

Deno.test("a length is impossible if it makes √ε less than 0.1 or more than 50", () => {
  for (const given of [0.21, 95]) assertClose(checkedLags(SWEEP, linesOf(SWEEP, [5, given]))[0], lagsOf(SWEEP, 5e-3));
  for (const given of [0.19, 105]) {
    assertThrows(() => checkedLags(SWEEP, linesOf(SWEEP, [5, given])), RangeError, "delays like 10 mm of air");
  }
});

Deno.test("one impossible length is refused, though its phase is too small to misfit", () => {
  assertThrows(
    () => checkedLags(SWEEP, linesOf(SWEEP, [5], [0.02, 0.0001])),
    RangeError,
    "The length of B is given as",
  );
});

Deno.test("a line that is shorter than the thru is refused, with how much shorter", () => {
  const words = "A is shorter than the thru, by as much as 6 mm of air, but its length is 3 mm";
  assertThrows(() => checkedLags(SWEEP, linesOf(SWEEP, [-3, 3])), RangeError, words);
});

Deno.test("a line that is longer than the thru is refused if its length is negative", () => {
  assertThrows(
    () => checkedLags(SWEEP, linesOf(SWEEP, [3, -3])),
    RangeError,
    "given as -0.003 m, but it delays like 6 mm",
  );
});

Deno.test("a negative length in mm is refused for its unit", () => {
  assertThrows(() => checkedLags(SWEEP, linesOf(SWEEP, [-3, -3000])), RangeError, "not in mm or µm");
});

Deno.test("a length that does not fit is named, with the permittivity of each line", () => {
  const words = "B, 12 mm, does not fit the other lines: the lengths give a permittivity of 4 for A, 1 for B, 4 for C";
  assertThrows(() => checkedLags(SWEEP, linesOf(SWEEP, [2], [6, 12], [9])), RangeError, words);
});

Deno.test("of two lengths that disagree, the estimate tells which is wrong", () => {
  const lines = linesOf(SWEEP, [2, 1], [6]);
  assertThrows(() => checkedLags(SWEEP, lines, 4), RangeError, "The length of A");
  assertThrows(() => checkedLags(SWEEP, lines, 16), RangeError, "The length of B");
});

Deno.test("lengths and permittivities are given to three digits", () => {
  const lags = lagsOf(SWEEP, 5.4321e-3, 9.8765);
  const work = (options) => warnOfPermittivity(SWEEP, lineWith(lags, 5.4321e-3), lags, 2.3456, options);
  assertWarns(work, "unexpected-permittivity", "5.43 mm, line has a permittivity of 9.88, but the estimate is 2.35.");
  assertThrows(() => checkedLags(SWEEP, linesOf(SWEEP, [2], [6, 9], [10])), RangeError, "1.78 for B");
});

Deno.test("a permittivity warns if it is over a factor of 2 from the estimate, either way", () => {
  const lags = lagsOf(SWEEP, 5e-3, 9);
  const against = (estimate) => (options) => warnOfPermittivity(SWEEP, lineWith(lags, 5e-3), lags, estimate, options);
  assertSilent(against(4.6));
  assertSilent(against(17));
  assertWarns(
    against(4.4),
    "unexpected-permittivity",
    "of 5 mm, line has a permittivity of 9, but the estimate is 4.4",
  );
  assertWarns(against(19), "unexpected-permittivity");
});

/** Chooses the roots for a reflect with these phases in degrees. By default every point is sound. */
function rootsOf(gigahertz, degrees, kind, soundPoints = steps(0, 1, degrees.length)) {
  const frequencies = Float64Array.from(gigahertz, (value: number) => value * 1e9);
  const squares = degrees.map((angle) => phasor(0.81, 2 * angle));
  return (options) => chooseReflections(frequencies, squares, soundPoints, kind, options);
}

function assertFindsReflect(gigahertz, degrees, kind, soundPoints?) {
  const { result, codes } = listen(rootsOf(gigahertz, degrees, kind, soundPoints));
  assertClose(flatten(result), degrees.flatMap((angle) => polar(0.9, angle)));
  assertEquals(codes, []);
}

Deno.test("the reflect keeps its sign through unsound points, over which it turns far", () => {
  const gigahertz = steps(1, 1, 24);
  const degrees = gigahertz.map((value) => 180 - 35 * value);
  assertFindsReflect(gigahertz, degrees, "short", [3, 4, 5, 6, 13, 14, 15]);
});

Deno.test("the reflect is followed where its phase is far from a straight line", () => {
  const gigahertz = steps(1, 1, 40);
  const degrees = gigahertz.map((value) => -0.9 * value ** 2);
  assertFindsReflect(gigahertz, degrees, "open");
});

Deno.test("at a single frequency, the reflect is the root that is nearer to its kind", () => {
  for (const offset of [58, -58]) {
    assertFindsReflect([10], [180 + offset], "short");
    assertFindsReflect([10], [offset], "open");
  }
});

Deno.test("a reflect that is over 60° from both kinds warns, and still takes the nearer root", () => {
  const work = rootsOf([10], [118], "short");
  assertWarns(work, "reflect-sign", "neither a short nor an open at 10 GHz");
  assertClose(flatten(listen(work).result), polar(0.9, 118));
});

Deno.test("the sign of the reflect comes from the lowest octave alone", () => {
  const gigahertz = steps(10, 1, 30);
  const degrees = gigahertz.map((value) => -15 * value - 1.2 * Math.max(0, value - 20) ** 2);
  assertFindsReflect(gigahertz, degrees, "open");
});

Deno.test("the sign of the reflect comes from the whole lowest octave, so that ripple does not hide it", () => {
  const gigahertz = steps(10, 0.5, 21);
  const degrees = gigahertz.map((value, point) => -15 * value + (point % 2 ? 3 : -3));
  assertFindsReflect(gigahertz, degrees, "open");
});

Deno.test("the sign of the reflect comes from three points if the lowest octave has only one", () => {
  assertFindsReflect([10, 21, 32], [-70, -147, -224], "open");
});

Deno.test("the sign of the reflect comes from DC on a sweep of two points", () => {
  assertFindsReflect([10, 12], [-150, -180], "open");
});

Deno.test("the sign of the reflect comes from no more than three points if the lowest octave has only one", () => {
  assertFindsReflect([10, 21, 22, 23, 24], [-70, -147, -154, -215, -270], "open");
});

Deno.test("a phase that meets DC over 60° from both kinds leaves the sign to the first point", () => {
  const firstRootWith = (atDc) => listen(rootsOf([10, 11, 12], [-220, -242, -264].map((lag) => atDc + lag), "open"));
  assertClose(flatten(firstRootWith(58).result.slice(0, 1)), polar(0.9, 58 - 220));
  assertClose(flatten(firstRootWith(62).result.slice(0, 1)), polar(-0.9, 62 - 220));
});

Deno.test("a phase that scatters by too much to lead to DC leaves the sign to the first point", () => {
  // The line meets DC at 0°, and the first point is near 180°. A scatter of 3.75° is a doubt of 30° at DC.
  const gigahertz = [12, 16, 20, 24];
  const firstRootWith = (scatter) => {
    const degrees = gigahertz.map((value, point) => -15 * value + scatter * [1, -1, -1, 1][point]);
    return listen(rootsOf(gigahertz, degrees, "open")).result[0];
  };
  assertEquals([3.6, 3.9].map((scatter) => Math.sign(firstRootWith(scatter).re)), [-1, 1]);
});

Deno.test("the separation of lines is the largest sine between any two, whatever their loss", () => {
  const lines = [phasor(1, 0), phasor(0.5, -40), phasor(0.2, 30)];
  assertAlmostEquals(separationOf(lines), Math.sin(TURN * 70 / 360));
});

/** The transfer matrix of a matched line with no error boxes, whose two waves may be read with an error. */
function readingOf(degrees, error = 0) {
  const zero = phasor(0, 0);
  return { t11: phasor(1, -degrees), t12: phasor(error, 0), t21: zero, t22: phasor(1, degrees) };
}

Deno.test("lines that differ from 0° or 180° by rounding alone give no waves", () => {
  assertEquals(separateWaves([readingOf(0), readingOf(180 + 1e-6)]), undefined);
  assertEquals(separateWaves([readingOf(0), readingOf(180 + 1e-4)]).transmissions.length, 2);
});

Deno.test("an error that is the same in four lines 90° apart cancels in the waves", () => {
  const { forward, backward } = separateWaves([0, 90, 180, 270].map((degrees) => readingOf(degrees, 0.01)));
  assertClose(flatten([forward.t11, forward.t12, backward.t12, backward.t22]), [1, 0, 0, 0, 0, 0, 1, 0]);
});

Deno.test("an error that no pair of waves could cause cancels between lossy lines", () => {
  // These errors are perpendicular to z and to 1/z of the three lines, which are 1, j/2 and −1/4.
  const errors = [phasor(0.01, 0), phasor(0.015, -90), phasor(0.01, 0)];
  const readings = [[1, 0], [0.5, 90], [0.25, 180]].map(([size, degrees], line) => {
    return { t11: phasor(size, degrees), t12: errors[line], t21: phasor(0, 0), t22: phasor(1 / size, -degrees) };
  });

  const { forward, backward } = separateWaves(readings);

  assertClose(flatten([forward.t11, forward.t12, backward.t12, backward.t22]), [1, 0, 0, 0, 0, 0, 1, 0]);
});

Deno.test("the perpendicular part of a matrix has nothing left along a complex direction", () => {
  const matrixOf = (...entries) => {
    const [t11, t12, t21, t22] = entries.map(([re, im]) => ({ re, im }));
    return { t11, t12, t21, t22 };
  };
  const direction = matrixOf([0, 1], [1, 1], [2, -1], [1, 2]);
  // The direction times j, plus a matrix that is perpendicular to it.
  const matrix = matrixOf([0, -1], [-1, 2], [2, 0], [-4, 0]);

  const { t11, t12, t21, t22 } = perpendicularPart(matrix, direction);

  assertClose(flatten([t11, t12, t21, t22]), [1, -1, 0, 1, 1, -2, -2, -1]);
});

Deno.test("an estimate that is too rough for a long line counts the turns of the shortest, which guides it", () => {
  // The lines are 1.33 and 13.3 turns long, and the estimate would make the second 14.3.
  const lags = checkedLags([10e9], linesOf([10e9], [20], [200]), 4.6);
  assertClose(lags.flat(), [...lagsOf([10e9], 0.02), ...lagsOf([10e9], 0.2)]);
});

Deno.test("a small error in the shortest line is not carried on to the longest", () => {
  const shortest = lineWith(lagsOf(SWEEP, 4e-3).map((lag) => lag + TURN * 4 / 360), 4e-3);
  assertClose(lagsByLength(SWEEP, [shortest, ...linesOf(SWEEP, [25], [200])])[2], lagsOf(SWEEP, 0.2));
});

Deno.test("of two lengths that do not fit, the one that is off by the larger factor is named", () => {
  const lines = linesOf(SWEEP, [2, 4.4], [6], [9], [7, 4]);
  assertThrows(() => checkedLags(SWEEP, lines), RangeError, "The length of A");
});

Deno.test("the transmission of a line is the mean of what its two waves give", () => {
  const { transmissions } = separateWaves([readingOf(0), { ...readingOf(70), t11: phasor(0.8, -70) }]);
  assertClose(flatten(transmissions), [1, 0, ...polar(0.9, -70)]);
});

Deno.test("an error that is the same in three lines 120° apart cancels, though the ports are mismatched", () => {
  // The forward wave is [[1, 0.5], [0.5, 0.25]], and the backward one is [[0, 0], [0, 1]].
  const sumOf = (first, second) => {
    const [re, im] = plus(first, second);
    return { re, im };
  };
  const readings = [0, 120, 240].map((degrees) => ({
    t11: phasor(1, -degrees),
    t12: sumOf(polar(0.5, -degrees), [0.01, 0]),
    t21: phasor(0.5, -degrees),
    t22: sumOf(polar(0.25, -degrees), polar(1, degrees)),
  }));

  const { backward } = separateWaves(readings);

  assertClose(flatten([backward.t11, backward.t12, backward.t21]), [0, 0, 0, 0, 0, 0], 1e-4);
});

Deno.test("the phase constant is the slope over all lengths, among which the thru counts like a line", () => {
  // The least-squares line through (0, 0), (1, 1.2) and (3, 3) has a slope of 69/70.
  const [, phaseConstant] = fitPropagation([lineWith([1.2], 1), lineWith([3], 3)], [[1.2], [3]]);
  assertAlmostEquals(phaseConstant, 69 / 70);
});
