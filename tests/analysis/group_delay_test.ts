import * as rf from "../../mod.ts";
import { assert, assertEquals, assertMatch, assertThrows } from "../support/assert.ts";
import { assertClose, column, line, listen, quiet, steps } from "../support/networks.ts";
import { over, times } from "../support/phasors.ts";
import { delayed, logarithmic, noisy, onePort, sumOf } from "./signals.ts";

const SWEEP = steps(1e7, 1e7, 201);
const delayOf = (frequencies, response) => listen((options) => rf.groupDelay(onePort(frequencies, response), options));

const matchedLine = line(steps(1.1e7, 3.3e7, 100), 50, 1e-9);

Deno.test("groupDelay() gives 1 ns for a matched 1 ns line, from any kind", () => {
  const normalizedY = rf.normalize(rf.convert(rf.toFrame(matchedLine), "Y"));
  for (const source of [matchedLine, normalizedY]) {
    assertClose(column(rf.groupDelay(source, { entry: "S21" }), "delay"), steps(1e-9, 0, 100), 1e-9);
  }
});

Deno.test("groupDelay() gives NaN for an entry that is exactly zero", () => {
  assert(column(rf.groupDelay(matchedLine, { entry: "S11" }), "delay").every(Number.isNaN));
});

Deno.test("groupDelay() warns if most steps turn by nearly 180°", () => {
  const coarse = line(steps(1e8, 4.5e8, 9), 50, 1e-9);

  const { codes } = listen((options) => rf.groupDelay(coarse, { ...options, entry: "S21" }));

  assertEquals(codes, ["coarse-sweep"]);
});

Deno.test("groupDelay() warns of 70 ns in 10 MHz steps, with the likely delay", () => {
  const { codes, warnings } = delayOf(SWEEP, delayed(1, 70e-9));

  assertEquals(codes, ["coarse-sweep"]);
  assertMatch(warnings[0].message, /-30 ns.*aliased 70 ns/);
});

Deno.test("groupDelay() warns of every delay that aliases to a negative one, with loss, ripple and noise", () => {
  for (const nanoseconds of [55, 65, 80, 95, 99, 170]) {
    const echoes = sumOf(delayed(0.8, nanoseconds * 1e-9), delayed(0.04, 13e-9));
    const cable = noisy((f) => times(echoes(f), [Math.exp(-Math.sqrt(f / 1e9)), 0]), 0.002);

    assertEquals(delayOf(SWEEP, cable).codes, ["coarse-sweep"], `${nanoseconds} ns`);
  }
});

Deno.test("groupDelay() finds aliasing in only three points", () => {
  assertEquals(delayOf(SWEEP.slice(0, 3), delayed(1, 70e-9)).codes, ["coarse-sweep"]);
});

Deno.test("groupDelay() says where the steps of a logarithmic sweep outgrow the delay", () => {
  // Each step is 6.3 % of its frequency, so 0.5 ns needs 180° from 15.9 GHz.
  const { codes, warnings } = delayOf(logarithmic(1e5, 2e10, 201), delayed(1, 0.5e-9));

  assertEquals(codes, ["coarse-sweep"]);
  assertMatch(warnings[0].message, /over 180° between points from 16\.\d+ GHz/);
});

Deno.test("groupDelay() warns of a coarse segment, though its delay aliases to a positive one", () => {
  const frequencies = [...steps(1e7, 1e7, 100), ...steps(1.1e9, 1e8, 20)];

  assertEquals(delayOf(frequencies, delayed(1, 12e-9)).codes, ["coarse-sweep"]);
});

Deno.test("plotResponse() of unwrapped phase warns of aliasing too", () => {
  const cable = onePort(SWEEP, delayed(1, 70e-9));

  const { codes } = listen((options) => rf.plotResponse(cable, { ...options, quantity: "unwrapped" }));

  assertEquals(codes, ["coarse-sweep"]);
});

Deno.test("groupDelay() does not warn of the true negative delay in a notch", () => {
  const notch = (f) => {
    const detuning = f / 1e9 - 1e9 / f;
    return over([0.05, detuning], [1, detuning]);
  };

  const { result, codes } = delayOf(SWEEP, (f) => times(notch(f), notch(f)));

  assert(Math.min(...column(result, "delay")) < -5e-9);
  assertEquals(codes, []);
});

Deno.test("groupDelay() does not warn of a thru that was de-embedded by 2 ps too much", () => {
  assertEquals(delayOf(steps(1e8, 1e8, 400), delayed(1, -2e-12)).codes, []);
});

Deno.test("groupDelay() does not warn of the random phase of a noise floor", () => {
  assertEquals(delayOf(steps(1e6, 1e6, 10001), noisy(delayed(0, 0), 1e-5)).codes, []);
});

Deno.test("groupDelay() gives NaN on both sides of one exact zero, and nowhere else", () => {
  const withZero = (frequency) => frequency === 4e7 ? [0, 0] : delayed(0.7, 2e-9)(frequency);
  const delays = column(rf.groupDelay(onePort(SWEEP.slice(0, 7), withZero), quiet), "delay");
  assertEquals(Array.from(delays, Number.isNaN), [false, false, true, false, true, false, false]);
});

Deno.test("groupDelay() refuses a single frequency, also if it is repeated", () => {
  for (const frequencies of [[1e9], [1e9, 1e9]]) {
    assertThrows(() => delayOf(frequencies, delayed(0.7, 2e-9)), RangeError, "two frequencies or more");
  }
});

Deno.test("groupDelay() gives NaN, and not infinity, between two phases at one frequency", () => {
  const values = [0.5, 0.1, 0.5, 0.2, 0.5, -0.1];
  const network = rf.createNetwork({ parameter: "S", frequencies: [1e9, 1e9, 2e9], values });
  assertEquals(column(rf.groupDelay(network, quiet), "delay")[0], NaN);
});
