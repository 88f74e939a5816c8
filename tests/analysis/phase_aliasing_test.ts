// All the data here is simulated.
import { warnOfAliasing } from "../../lib/analysis/phase_aliasing.ts";
import { assertEquals, assertMatch } from "../support/assert.ts";
import { messagesOf } from "./traces.ts";

/** The warning for a trace from 100 MHz. Each interval has a turn in degrees, a width in Hz and a ratio of sizes. */
function warningFor(intervals) {
  const frequencies = [100e6];
  const phase = [0.3];
  const sizes = [0.5];
  for (const { degrees, width = 10e6, ratio = 1 } of intervals) {
    frequencies.push(frequencies.at(-1) + width);
    phase.push(phase.at(-1) + degrees * Math.PI / 180);
    sizes.push(sizes.at(-1) * ratio);
  }
  const trace = {
    entry: "S21",
    frequencies: Float64Array.from(frequencies),
    phase: Float64Array.from(phase),
    sizes: Float64Array.from(sizes),
  };
  return messagesOf((options) => warnOfAliasing(trace, options));
}

const repeated = (count, interval) => Array(count).fill(interval);

Deno.test("a phase counts as coarse from 135° a step", () => {
  assertEquals(warningFor(repeated(4, { degrees: -134 })), "");
  assertMatch(warningFor(repeated(4, { degrees: -136 })), /^The phase of S21 turns by over 135°/);
  assertMatch(warningFor(repeated(4, { degrees: 136 })), /^The phase of S21 turns by over 135°/);
});

Deno.test("large turns count only in over half of the intervals", () => {
  const withLargeTurns = (count) => [...repeated(3, { degrees: -20 }), ...repeated(count, { degrees: -150 })];
  assertEquals(warningFor(withLargeTurns(3)), "");
  assertMatch(warningFor(withLargeTurns(4)), /between most points/);
});

Deno.test("a steady rise is reported with its place, its delay and the delay that aliases to it", () => {
  // 36° in 10 MHz is −10 ns, and a whole turn more is 100 ns. The sixth interval starts at 150 MHz.
  const warning = warningFor(repeated(9, { degrees: 36 }));
  assertMatch(warning, /near 150 MHz, as for a delay of -10 ns\. .* an aliased 90 ns or more/);
});

Deno.test("a phase may rise by 90° at a constant magnitude", () => {
  assertEquals(warningFor(repeated(8, { degrees: 11 })), "");
  assertMatch(warningFor(repeated(8, { degrees: 11.5 })), /rises steadily/);
});

for (const nepers of [0.1, -0.1]) {
  Deno.test(`a phase may rise by 4 more radians for each neper, at ${nepers} nepers a step`, () => {
    // Six steps allow 90° + 2.4 rad, which is 37.9° each.
    const ratio = Math.exp(nepers);
    assertEquals(warningFor(repeated(6, { degrees: 37, ratio })), "");
    assertMatch(warningFor(repeated(6, { degrees: 39, ratio })), /rises steadily/);
  });
}

Deno.test("a small fall does not end a steady rise", () => {
  const turns = [15, 15, 15, -2, 15, 15, 15, 15];
  assertMatch(warningFor(turns.map((degrees) => ({ degrees }))), /rises steadily near 170 MHz/);
});

Deno.test("a rise is not steady if the turn jumps by over 20°", () => {
  const jumpingBy = (jump) => repeated(4, [{ degrees: 30 }, { degrees: 30 + jump }]).flat();
  assertMatch(warningFor(jumpingBy(19)), /rises steadily/);
  assertEquals(warningFor(jumpingBy(21)), "");
});

/** The last step is four times as wide, so that its turn of 240° shows as 120° the other way. */
function outgrown(count, { sign = -1, ratio = 1 } = {}) {
  return [...repeated(count, { degrees: sign * 60, ratio }), { degrees: -sign * 120, width: 40e6 }];
}

for (const sign of [-1, 1]) {
  Deno.test(`a step that outgrows ${sign * 60}° an interval is reported from its start`, () => {
    assertMatch(warningFor(outgrown(5, { sign })), /over 180° between points from 150 MHz/);
  });
}

Deno.test("an outgrown step needs five steady intervals before it", () => {
  assertEquals(warningFor(outgrown(4)), "");
});

Deno.test("an interval is steady only if its magnitude changes by less than 1.5 times, up or down", () => {
  const isReported = (ratio) => warningFor(outgrown(5, { ratio })) !== "";
  assertEquals([1.45, 1 / 1.45, 1.55, 1 / 1.55].map(isReported), [true, true, false, false]);
});

Deno.test("a wide step whose turn is as predicted is not outgrown", () => {
  assertEquals(warningFor([...repeated(5, { degrees: -40 }), { degrees: -160, width: 40e6 }]), "");
});

Deno.test("a step is outgrown only if over 135° was predicted for it", () => {
  const warningAfter = (degrees) => warningFor([...repeated(5, { degrees }), { degrees: 100, width: 20e6 }]);
  assertEquals(warningAfter(-66), "");
  assertMatch(warningAfter(-69), /over 180° between points from 150 MHz/);
});

Deno.test("a repeated frequency does not end a steady rise", () => {
  const half = repeated(3, { degrees: 36 });
  assertMatch(warningFor([...half, { degrees: 0, width: 0 }, ...half]), /rises steadily near 150 MHz/);
});

Deno.test("the delays of a steady rise have three digits", () => {
  // 35° in 10 MHz is −9.7222 ns.
  assertMatch(warningFor(repeated(9, { degrees: 35 })), /a delay of -9\.72 ns\. .* an aliased 90\.3 ns or more/);
});

Deno.test("the delay that aliases to a steady rise is set by the width of the last interval", () => {
  // Each is −10 ns, and a whole turn in 20 MHz is 50 ns.
  const intervals = [...repeated(5, { degrees: 36 }), { degrees: 72, width: 20e6 }];
  assertMatch(warningFor(intervals), /an aliased 40 ns or more/);
});
