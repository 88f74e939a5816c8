// What lies before time zero: echoes, and slow tails that have wrapped round. All the data here is simulated.
import { findEarlyEcho } from "../../lib/analysis/early_echo.ts";
import { integrate } from "../../lib/analysis/period.ts";
import { findSlowTail } from "../../lib/analysis/slow_tail.ts";
import { assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { assertClose } from "../support/networks.ts";

Deno.test("integrate() counts half of the sample that it has reached", () => {
  assertEquals([...integrate(Float64Array.of(2, -6, 10))], [1, -1, 1]);
});

const UNIT = 0.25;
const EARLY_COUNT = 32;

/** Looks in a period with a main echo after time zero. `early` has the heights from the sample 7 on. */
function earlyEcho(early, { main = 0.5, noise = 0, estimated = false, count = EARLY_COUNT } = {}) {
  const heights = new Float64Array(256).map((_, index) => index % 2 === 0 ? noise : -noise);
  heights.set(early, 7);
  heights[100] = main;
  return findEarlyEcho({ samples: heights.map((height) => height * UNIT), unit: UNIT }, count, estimated);
}

Deno.test("an early echo of either sign counts from a height of 0.01", () => {
  assertEquals([0.009, 0.011, -0.011].map((height) => earlyEcho([height])), [undefined, 7, 7]);
});

Deno.test("the height from which an early echo counts grows with an amplifier's gain", () => {
  assertEquals([0.09, 0.11].map((height) => earlyEcho([height], { main: -10 })), [undefined, 7]);
});

Deno.test("a weak early echo counts from half of the main echo", () => {
  assertEquals([0.0009, 0.0011].map((height) => earlyEcho([height], { main: 0.002 })), [undefined, 7]);
});

Deno.test("an early echo must be ten times as high as the noise", () => {
  assertEquals([0.027, 0.033].map((height) => earlyEcho([height], { noise: 0.003 })), [undefined, 7]);
});

Deno.test("an early echo must be higher than the rounding of a file", () => {
  assertEquals([0.9e-6, 1.1e-6].map((height) => earlyEcho([height], { main: 0 })), [undefined, 7]);
});

Deno.test("only a main echo counts as early in an estimated response", () => {
  assertEquals([0.24, 0.26].map((height) => earlyEcho([height], { estimated: true })), [undefined, 7]);
});

for (const main of [0.5, 10]) {
  Deno.test(`low early samples count once they move the step by 2 % of a gain of ${Math.max(1, main)}`, () => {
    const movingBy = (drift) => {
      const height = drift * Math.max(1, main) / UNIT / 20;
      return earlyEcho([1.01 * height, ...Array(19).fill(height)], { main });
    };
    assertEquals([0.019, 0.021, -0.021].map(movingBy), [undefined, 7, 7]);
  });
}

Deno.test("no echo is early if no sample lies before time zero", () => {
  assertEquals(earlyEcho([0.4], { count: 0 }), undefined);
});

const SIZE = 1024;
const GUARD = 0.01;
const decay = (amplitude, rate) => (time) => amplitude * Math.exp(-rate * time);

/** Looks in a period that has the level `levelAt(time)` for times from −1 to 0. */
function slowTail(levelAt, dcPredicted = false) {
  const samples = new Float64Array(SIZE).map((_, index) => levelAt(index / SIZE - 1) / SIZE);
  return findSlowTail(samples, GUARD, dcPredicted);
}

function assertTail({ tail, unsettled }, levelAt, tolerance) {
  const times = [-0.1, 0, 0.5, 0.9];
  assertClose(times.map(tail), times.map(levelAt), tolerance);
  assertEquals(unsettled, false);
}

for (const rate of [0.05, 0.7, 6]) {
  Deno.test(`findSlowTail() carries a decay at the rate ${rate} on through the period`, () => {
    assertTail(slowTail(decay(-0.05, rate)), decay(-0.05, rate), 0.02);
  });
}

Deno.test("findSlowTail() puts each level at its own time", () => {
  // This rate is one of those that are tried, so only the averaging in blocks is left as an error.
  const levelAt = decay(0.2, 0.01 * 1.01 ** 463);
  assertTail(slowTail(levelAt), levelAt, 1e-4);
});

Deno.test("findSlowTail() leaves a level under 0.001 alone", () => {
  assertEquals(slowTail(() => 0.0009).tail, undefined);
  assertAlmostEquals(slowTail(() => 0.0011).tail(0.5), 0.0011, 1e-6);
});

Deno.test("findSlowTail() passes over the rise of an echo at time zero", () => {
  assertTail(slowTail((time) => time > -GUARD ? 50 : 0.2), () => 0.2, 1e-3);
});

for (const echoTime of [-0.4, -0.2, -0.1]) {
  Deno.test(`findSlowTail() fits a shorter stretch to avoid an echo at ${echoTime} periods`, () => {
    assertTail(slowTail((time) => Math.abs(time - echoTime) < 0.005 ? 50 : 0.2), () => 0.2, 1e-3);
  });
}

Deno.test("findSlowTail() finds an offset under the decay if the DC value was predicted", () => {
  const levelAt = (time) => 0.3 + decay(-0.1, 3)(time);
  assertTail(slowTail(levelAt, true), levelAt, 0.01);
});

/** A ripple that no decay can fit. */
const ripple = (size, time) => size * Math.sin(2 * Math.PI * 9 * time);

Deno.test("findSlowTail() does not trust a level that is small beside its ripple", () => {
  assertEquals(slowTail((time) => 0.01 + ripple(0.05, time)).tail, undefined);
});

Deno.test("findSlowTail() reports an offset that it sees but cannot fit, if that moves the step", () => {
  const isUnsettled = (scale) => {
    return slowTail((time) => scale * (1 + decay(0.05, 8)(time) + ripple(0.02, time)), true).unsettled;
  };
  assertEquals([isUnsettled(1), isUnsettled(0.01)], [true, false]);
});

Deno.test("findSlowTail() does not report a ripple on a plain decay", () => {
  assertEquals(slowTail((time) => decay(0.5, 2)(time) + ripple(0.01, time), true).unsettled, false);
});

Deno.test("findSlowTail() needs only the last sixteenth of the period to be free of echoes", () => {
  assertTail(slowTail((time) => time < -1 / 16 ? ripple(30, time) : 0.2), () => 0.2, 1e-3);
});

Deno.test("findSlowTail() reports a tail that misses the middle of the period by over 0.05", () => {
  const shape = (time) => 1 + decay(0.5, 2)(time);
  const found = (scale) => slowTail((time) => scale * (shape(time) + ripple(0.001, time)), true);
  const missForUnitScale = Math.abs(found(0.1).tail(0.5) / 0.1 - shape(0.5));

  assertEquals([0.045, 0.055].map((miss) => found(miss / missForUnitScale).unsettled), [false, true]);
});

Deno.test("findSlowTail() reports an offset that cancels the decay at time zero, and does not remove it", () => {
  const { tail, unsettled } = slowTail((time) => 0.3 - decay(0.3, 1)(time), true);
  assertEquals([tail, unsettled], [undefined, true]);
});

/** The tail that is found from a single stretch, whose 16 blocks miss `levelAt` by `miss`, with no trend. */
function tailBesideMiss(levelAt, miss) {
  const signAt = (index) => [1, -1, -1, 1][Math.floor(index / 16) % 4];
  const samples = new Float64Array(SIZE).map((_, index) => (levelAt(index / SIZE - 1) + miss * signAt(index)) / SIZE);
  // This guard leaves only the times from −1/2 to −1/4.
  return findSlowTail(samples, 1 / 4, false).tail;
}

for (const { level, mostDoubt } of [{ level: 0.2, mostDoubt: 0.04 }, { level: 2, mostDoubt: 0.1 }]) {
  Deno.test(`findSlowTail() trusts a level of ${level} up to a doubt of ${mostDoubt} in a period`, () => {
    // A miss over half of the period counts twice.
    const isTrusted = (doubt) => tailBesideMiss(() => level, doubt / 2) !== undefined;
    assertEquals([0.95 * mostDoubt, 1.05 * mostDoubt].map(isTrusted), [true, false]);
  });
}

Deno.test("findSlowTail() fits a rate only if that makes the misfit 1.8 times smaller", () => {
  const slope = 0.04;
  // The standard deviation of a straight line over a quarter of the period.
  const spread = slope / 4 / Math.sqrt(12);
  const decays = (improvement) => {
    const tail = tailBesideMiss((time) => 0.2 - slope * time, spread / Math.sqrt(improvement ** 2 - 1));
    return tail(1) < tail(0);
  };
  assertEquals([1.7, 1.9].map(decays), [false, true]);
});

Deno.test("findSlowTail() looks for no offset if the DC value was measured", () => {
  assertEquals(slowTail((time) => 0.3 - decay(0.3, 1)(time), false).unsettled, false);
});

Deno.test("findSlowTail() does not report an offset that fits a ripple hardly better", () => {
  assertEquals(slowTail((time) => 0.5 + ripple(2, time), true).unsettled, false);
});
