import { createNetwork, interpolate } from "../../lib/core.ts";
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { sampled } from "../support/circuits.ts";
import { assertClose, listen, randomNetwork, steps } from "../support/networks.ts";
import { plus, polar } from "../support/phasors.ts";
import { assertRefused, withNaNAt } from "./builders.ts";

/** A one-port with these values at 1, 2, 3 … GHz. */
function onePort(values, parameter = "S") {
  return createNetwork({ parameter, frequencies: steps(1e9, 1e9, values.length), values: values.flat() });
}

/** Values of one size, which turn by each of `turns` degrees from one to the next. */
function turning(size, turns) {
  let degrees = 20;
  return [0, ...turns].map((turn) => polar(size, degrees += turn));
}

const steadily = (degrees, count = 12) => new Array(count).fill(degrees);

function warningsAt(network, gigahertz, method?) {
  return listen((options) => interpolate(network, [gigahertz * 1e9], { ...options, method })).warnings;
}

const warnsAt = (network, gigahertz, method?) => warningsAt(network, gigahertz, method).length > 0;

Deno.test("interpolate() warns once of a turn of over 45°, and names the interval", () => {
  const values = turning(0.8, steadily(-47));
  const network = sampled(steps(1e9, 1e9, 13), (frequency) => new Array(4).fill(values[frequency / 1e9 - 1]));

  const warnings = warningsAt(network, 3.5);

  assertEquals(warnings.map(({ code }) => code), ["coarse-sweep"]);
  assertStringIncludes(warnings[0].message, "turns by over 45° between 3 GHz and 4 GHz");
});

Deno.test("interpolate() does not warn of a turn of under 45°", () => {
  assertEquals(warnsAt(onePort(turning(0.8, steadily(-43))), 3.5), false);
});

Deno.test("interpolate() warns of a target close to either end of an interval, but not within rounding of it", () => {
  const network = onePort(turning(0.8, steadily(-60)));
  const targets = [9 + 1e-10, 9 + 3e-9, 10 - 3e-9, 10 - 1e-10, 13];

  assertEquals(targets.map((target) => warnsAt(network, target)), [false, true, true, false, false]);
});

Deno.test("a reflection below 0.03 may turn by up to 90°", () => {
  assertEquals(warnsAt(onePort(turning(0.031, steadily(-88))), 3.5), true);
  assertEquals(warnsAt(onePort(turning(0.029, steadily(-88))), 3.5), false);
  assertEquals(warnsAt(onePort(turning(0.029, steadily(-92))), 3.5), true);
});

Deno.test("a small T is taken for noise as a small S is, but a small Y is not", () => {
  const values = turning(0.001, steadily(-60));
  const entriesAt = (frequency) => new Array(4).fill(values[frequency / 1e9 - 1]);

  assertEquals(warnsAt(sampled(steps(1e9, 1e9, 13), entriesAt, { parameter: "T" }), 3.5), false);
  assertEquals(warnsAt(onePort(values, "Y"), 3.5), true);
});

Deno.test("an entry of under half the largest one at that frequency may turn by up to 90°", () => {
  function besideLargest(size) {
    const values = turning(size, steadily(-60));
    return sampled(steps(1e9, 1e9, 13), (frequency) => {
      const largest = frequency === 1e9 ? [0.1, 0] : [0, 0.8];
      return [[0.1, 0], largest, [0, 0], values[frequency / 1e9 - 1]];
    });
  }

  assertEquals(warnsAt(besideLargest(0.41), 3.5), true);
  assertEquals(warnsAt(besideLargest(0.39), 3.5), false);
});

Deno.test("an uneven turn into or out of a null is not warned of", () => {
  const notch = onePort([polar(0.5, 0), polar(0.5, -10), polar(0.01, -70), polar(0.02, -170), polar(0.5, -240)]);
  const shallow = onePort([polar(0.5, 0), polar(0.05, -10), polar(0.028, -70), polar(0.5, -80)]);

  assertEquals([2.5, 3.5, 4.5].map((target) => warnsAt(notch, target)), [false, false, false]);
  assertEquals(warnsAt(shallow, 2.5), false);
});

/** Five points on a path that passes zero between 2 and 3 GHz. It bends by the given degrees at those two points. */
function bentPath(bendBefore, bendAfter) {
  const start = [0.1, -0.1];
  const end = [0.1, 0.1];
  const next = plus(end, polar(0.2, 90 + bendAfter));
  return onePort([plus(start, polar(0.2, 270 - bendBefore)), start, end, next, plus(next, [0.3, 0])]);
}

Deno.test("a fast, uneven turn is warned of if the path bends by over 45° at either end of the interval", () => {
  for (const [before, after] of [[47, 0], [-47, 0], [0, 47], [0, -47]]) {
    assertEquals(warnsAt(bentPath(before, after), 2.5), true, `${before}° and ${after}°`);
  }
  assertEquals(warnsAt(bentPath(43, -43), 2.5), false);
});

Deno.test("a straight path past zero is not warned of in the first or the last interval", () => {
  const values = [[0.1, -0.1], [0.1, 0.1], [0.1, 0.3]];

  assertEquals(warnsAt(onePort(values), 1.5), false);
  assertEquals(warnsAt(onePort(values.toReversed()), 2.5), false);
});

Deno.test("a fast turn between the only two points is warned of, unless it may be noise", () => {
  assertEquals(warnsAt(onePort(turning(0.8, [-120])), 1.5), true);
  assertEquals(warnsAt(onePort(turning(0.01, [-120])), 1.5), false);
});

/** Which of 12 steps of a weak delay can each silence the warning in `interval`, by turning at another rate. */
function stepsThatMustAgree(interval) {
  return steps(0, 1, 12).filter((odd) => {
    const turns = steadily(-120).with(odd, -160);
    return !warnsAt(onePort(turning(0.01, turns)), interval + 1.5);
  });
}

Deno.test("a weak entry counts as a delay if three steps on each side agree", () => {
  assertEquals(stepsThatMustAgree(5), [2, 3, 4, 5, 6, 7, 8]);
});

Deno.test("at the ends of the sweep, the nearest seven steps must agree", () => {
  assertEquals(stepsThatMustAgree(1), [0, 1, 2, 3, 4, 5, 6]);
  assertEquals(stepsThatMustAgree(11), [5, 6, 7, 8, 9, 10, 11]);
});

Deno.test("polar interpolation warns where the phase of S rises steadily by over 45°", () => {
  const network = onePort(turning(0.8, [-10, ...steadily(47)]));

  assertStringIncludes(warningsAt(network, 9.5, "polar")[0].message, "seems to rise between 9 GHz and 10 GHz");
});

Deno.test("polar interpolation does not warn of a slow rise, of a single jump, or of a rise in Z", () => {
  assertEquals(warnsAt(onePort(turning(0.8, steadily(43))), 3.5, "polar"), false);
  assertEquals(warnsAt(onePort(turning(0.8, [-10, -10, 150, -10])), 3.5, "polar"), false);
  assertEquals(warnsAt(onePort(turning(80, steadily(60)), "Z"), 3.5, "polar"), false);
});

Deno.test("interpolate() takes the first point of a repeated frequency, and names it", () => {
  const values = [0.1, 0, 0.2, 0.1, 0.9, 0.9, 0.4, 0.2];
  const network = createNetwork({ parameter: "S", frequencies: [1e9, 2e9, 2e9, 3e9], values });

  const { result, warnings } = listen((options) => interpolate(network, [2.5e9], options));

  assertClose(result.values, [0.3, 0.15]);
  assertStringIncludes(warnings[0].message, "repeated, as 2 GHz is");
});

for (const method of ["rectangular", "polar", "cubic"]) {
  Deno.test(`interpolate() by the ${method} method lays straight lines through a solver's impedances`, () => {
    const portImpedances = [[40, -4, 70, 2], [48, -8, 90, 6], [45, 3, 60, -5], [52, 1, 65, 9]].flat();
    const network = sampled([1e9, 2e9, 3e9, 4e9], () => new Array(4).fill([0.1, 0.2]), { portImpedances });

    assertClose(interpolate(network, [1.25e9], { method }).portImpedances, [42, -5, 75, 3]);
  });
}

Deno.test("a spline needs four points", () => {
  const cubic = (count) => onePort(steps(1, 1, count).map((x) => [1 + x ** 3 / 100, x / 10]));

  assertClose(interpolate(cubic(4), [1.5e9], { method: "cubic" }).values, [1.03375, 0.15]);
  assertRefused(() => interpolate(cubic(3), [1.5e9], { method: "cubic" }), "too-few-points", "four frequencies");
});

Deno.test("a spline refuses a single NaN", () => {
  const network = withNaNAt(randomNetwork(1, 2), 3);

  assertRefused(() => interpolate(network, [1.05e9], { method: "cubic" }), "not-finite", "no NaN");
});

Deno.test("interpolate() names a target beyond either end of the sweep", () => {
  const network = onePort([[0.1, 0], [0.2, 0]]);

  assertRefused(
    () => interpolate(network, [1e9 - 1, 1.5e9]),
    "outside-sweep",
    "at 999.999999 MHz: the data covers 1 G",
  );
  assertRefused(() => interpolate(network, [1.5e9, 2e9 + 1]), "outside-sweep", "at 2.000000001 GHz");
});

Deno.test("a spline warns of a fast turn as a straight line does", () => {
  const [{ message }] = warningsAt(onePort(turning(0.8, steadily(-100))), 3.5, "cubic");

  assertStringIncludes(message, "turns by over 45° between 3 GHz and 4 GHz");
});

Deno.test("polar interpolation does not warn of a rise in T, where a delay has one", () => {
  const values = turning(1.2, steadily(60));
  const entriesAt = (frequency) => [[0, 0], [0, 0], [0, 0], values[frequency / 1e9 - 1]];

  assertEquals(warnsAt(sampled(steps(1e9, 1e9, 13), entriesAt, { parameter: "T" }), 3.5, "polar"), false);
});

const withRepeat = (frequencies, values) => createNetwork({ parameter: "S", frequencies, values: values.flat() });

Deno.test("a repeated frequency counts once among the four points of a spline", () => {
  const network = withRepeat([1e9, 2e9, 2e9, 3e9], turning(0.8, [-10, -10, -10]));

  assertRefused(() => warningsAt(network, 1.5, "cubic"), "too-few-points", "four frequencies");
});

Deno.test("the unused point of a repeated frequency gives no warning of a fast turn", () => {
  const network = withRepeat([1e9, 2e9, 2e9, 3e9], turning(0.8, [-10, 120, -130]));

  assertEquals(warningsAt(network, 2.5).map(({ code }) => code), ["frequency-repeated"]);
});

Deno.test("interpolate() warns of a repeated point at DC", () => {
  const network = withRepeat([0, 0, 1e9], turning(0.8, [-10, -10]));

  assertStringIncludes(warningsAt(network, 0.5)[0].message, "repeated, as 0 Hz is");
});

Deno.test("interpolate() warns of a steady delay in the one wide step of a sweep, whichever target lies in it", () => {
  const gigahertz = [1, 2, 3, 8, 9, 10];
  const network = sampled(gigahertz.map((value) => value * 1e9), (frequency) => [polar(0.8, -10 * frequency / 1e9)]);

  const { warnings } = listen((options) => interpolate(network, [1.5e9, 5e9, 9.5e9], options));

  assertStringIncludes(warnings[0].message, "between 3 GHz and 8 GHz");
});

Deno.test("a spline refuses NaN in an imaginary part", () => {
  const network = onePort([[0.1, 0], [0.2, 0], [0.3, NaN], [0.4, 0]]);

  assertRefused(() => warningsAt(network, 1.5, "cubic"), "not-finite", "no NaN");
});

/** A three-port whose last entry has a size of 0.3 and turns by 60° a step. S32 is `neighbour`, and the rest are 0. */
function threePortBeside(neighbour) {
  const entriesAt = (frequency) => [...new Array(7).fill([0, 0]), neighbour, polar(0.3, -60 * frequency / 1e9)];
  return sampled(steps(1e9, 1e9, 5), entriesAt);
}

Deno.test("the last entry of a three-port is judged against the largest of all nine, with NaN left out", () => {
  const neighbours = [[0.1, 0], [NaN, NaN], [0, 0.8]];

  assertEquals(neighbours.map((neighbour) => warnsAt(threePortBeside(neighbour), 3.5)), [true, true, false]);
});
