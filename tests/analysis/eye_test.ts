import * as rf from "../../mod.ts";
import { assert, assertAlmostEquals, assertEquals, assertMatch, assertThrows } from "../support/assert.ts";
import { column, listen, steps } from "../support/networks.ts";
import { delayed, onePort, sumOf } from "./signals.ts";

const SWEEP = steps(0, 5e7, 1201);
const SYMBOL = 100e-12;
const LINK = { symbolRate: 1 / SYMBOL, riseTime: 25e-12 };
const DELAY = 1.234e-9;
/** The standard deviation of that edge. The normal distribution reaches 90 % at 1.28155. */
const DEVIATION = LINK.riseTime / (2 * 1.28155);

/** A two-port whose other entries, and whose references, all differ. */
function channel(transmission, frequencies = SWEEP) {
  const entries = [delayed(0.1, 0.3e-9), delayed(0.3, 2e-9), transmission, delayed(-0.2, 0.5e-9)];
  const values = frequencies.flatMap((frequency) => entries.flatMap((entry) => entry(frequency)));
  return rf.createNetwork({ parameter: "S", frequencies, values, references: [50, 75] });
}

function withEcho(main, echo) {
  return channel(sumOf(delayed(main, DELAY), delayed(echo, DELAY + 7 * SYMBOL)));
}

function eyeOf(source, options = {}) {
  const { result, codes } = listen((own) => rf.eye(source, { ...LINK, ...own, ...options }));
  return { ...result.toRecords()[0], codes };
}

function crossing(table, level) {
  const time = column(table, "time");
  const step = column(table, "step");
  const after = step.findIndex((value) => value >= level);
  const share = (step[after] - level) / (step[after] - step[after - 1]);
  return time[after] - share * (time[after] - time[after - 1]);
}

for (const riseTime of [1 / 60e9, 50e-12, 2e-9]) {
  Deno.test(`the step of an ideal thru has the riseTime ${riseTime}`, () => {
    const thru = channel(delayed(1, DELAY));
    const { result, codes } = listen((own) => rf.timeDomain(thru, { ...own, entry: "S21", riseTime }));
    assertAlmostEquals((crossing(result, 0.9) - crossing(result, 0.1)) / riseTime, 1, 0.01);
    assertEquals(codes, []);
  });
}

Deno.test("timeDomain() warns of an edge that is faster than the sweep", () => {
  const { codes } = listen((own) => rf.timeDomain(withEcho(0.8, 0.1), { ...own, riseTime: 10e-12 }));
  assertEquals(codes, ["fast-edge"]);
});

for (const [entry, metres] of [["S11", 0.3e-9 * 0.66 * 299792458 / 2], ["S21", DELAY * 0.66 * 299792458]]) {
  Deno.test(`the distance of ${entry} is the length of the line`, () => {
    const table = rf.timeDomain(withEcho(0.8, 0.1), { entry, velocityFactor: 0.66 });
    assertAlmostEquals(table.sort("impulse", true).toRecords()[0].distance, metres, 2e-4);
  });
}

Deno.test("plotTimeDomain() draws against distance if it has a velocity factor", () => {
  assertMatch(rf.plotTimeDomain(withEcho(0.8, 0.1), { velocityFactor: 0.66 }).svg, /One-way distance/);
});

Deno.test("pulseResponse() has the main cursor and the echo, each one symbol long", () => {
  const rows = rf.pulseResponse(withEcho(0.8, -0.15), LINK).toRecords();
  const at = (symbols) => rows.find(({ time }) => time >= DELAY + symbols * SYMBOL).pulse;
  for (const [symbols, expected] of [[-0.5, 0], [0.5, 0.8], [1.5, 0], [7.5, -0.15], [8.5, 0]]) {
    assertAlmostEquals(at(symbols), expected, 1e-3);
  }
});

for (const [levels, echo] of [[2, 0.15], [2, -0.15], [4, 0.15]]) {
  Deno.test(`the eye of ${levels} levels is a step of the main cursor, less an echo of ${echo}`, () => {
    const { entry, eye_height, codes } = eyeOf(withEcho(0.8, echo), { levels });
    assertAlmostEquals(eye_height, 0.8 / (levels - 1) - Math.abs(echo), 1e-3);
    assertEquals([entry, codes], ["S21", []]);
  });
}

Deno.test("an echo narrows the eye by the time that a Gaussian edge takes to overcome it", () => {
  // The edge must reach (1 + 0.2 / 0.8) / 2 = 62.5 %, which a normal distribution does at 0.31864.
  assertAlmostEquals(eyeOf(withEcho(0.8, 0.2)).eye_width, SYMBOL - 2 * 0.31864 * DEVIATION, 0.1e-12);
});

Deno.test("the width of PAM4 is that of an outer eye", () => {
  // From the lowest level, the edge must reach 5/6 to pass the top threshold. It does at 0.96742.
  const { eye_width } = eyeOf(withEcho(0.8, 0), { levels: 4 });
  assertAlmostEquals(eye_width, SYMBOL - 2 * 0.96742 * DEVIATION, 0.1e-12);
});

Deno.test("a closed eye has a negative height and no width", () => {
  const { eye_height, eye_width } = eyeOf(withEcho(0.6, 0.3), { levels: 4 });
  assertAlmostEquals(eye_height, 0.6 / 3 - 0.3, 1e-3);
  assertEquals(eye_width, 0);
});

Deno.test("an inverted channel has the same eye, and a warning", () => {
  const { eye_height, codes } = eyeOf(withEcho(-0.8, 0.15));
  assertAlmostEquals(eye_height, 0.65, 1e-3);
  assertEquals(codes, ["inverted-channel"]);
});

Deno.test("eye() warns if the sweep cuts off the signal", () => {
  assertEquals(eyeOf(withEcho(0.8, 0.1), { riseTime: 5e-12 }).codes, ["fast-edge"]);
});

const WITH_EDGE = {
  eye: (source, options) => rf.eye(source, { ...LINK, ...options }),
  timeDomain: (source, options) => rf.timeDomain(source, { entry: "S21", ...options }),
};

for (const [name, run] of Object.entries(WITH_EDGE)) {
  Deno.test(`${name}() names a riseTime that is just enough`, () => {
    const heardWith = (riseTime) => listen((own) => run(withEcho(0.8, 0.1), { ...own, riseTime }));
    const [, picoseconds] = /a riseTime of at least ([\d.]+) ps/.exec(heardWith(5e-12).warnings[0].message);
    assertEquals(heardWith(picoseconds * 1e-12).codes, []);
    assertEquals(heardWith(0.98 * picoseconds * 1e-12).codes, ["fast-edge"]);
  });
}

Deno.test("eye() warns of an echo that outlasts the period", () => {
  assertEquals(eyeOf(channel(sumOf(delayed(0.8, DELAY), delayed(0.1, 19.5e-9)))).codes, ["coarse-sweep"]);
});

Deno.test("eye() warns if the first point does not fit the delay", () => {
  const sweep = SWEEP.slice(1);
  const transmission = (frequency) => delayed(0.8, frequency === sweep[0] ? 1.7e-9 : 4.8e-9)(frequency);
  assertEquals(eyeOf(channel(transmission, sweep)).codes, ["stray-point"]);
});

Deno.test("eye() finds the through path, however the ports are numbered", async () => {
  const pair = await rf.readNetwork("fixtures/coupled_pair.s4p");
  const entryOf = (source) => eyeOf(source, { symbolRate: 2e9, riseTime: undefined }).entry;
  assertEquals(entryOf(rf.selectPorts(pair, [1, 3, 2, 4])), "S31");
  assertEquals(entryOf(rf.toMixedMode(pair, [[1, 3], [2, 4]])), "SDD21");
});

Deno.test("plotEye() says how large the opening is", () => {
  assertMatch(rf.plotEye(withEcho(0.8, 0.2), LINK).svg, /opening is 0\.6 high and 93\.8 ps wide/);
});

Deno.test("plotEye() draws the patterns of the channel whose eye is lowest", () => {
  const channels = { fair: withEcho(0.8, 0.2), poor: withEcho(0.6, 0.3), good: withEcho(0.9, 0.1) };
  assertMatch(rf.plotEye(channels, LINK).svg, /patterns through poor/);
});

Deno.test("plotEye() gives the lowest opening of many channels", () => {
  const channels = [0.1, 0.2, 0.45, 0.3, 0.15].map((echo) => withEcho(0.8, echo));
  const openings = new Set(rf.plotEye(channels, LINK).svg.match(/opening is \S+ high/g));
  assertEquals([...openings], ["opening is 0.35 high"]);
});

Deno.test("plotEye() says that a closed eye is closed", () => {
  assert(rf.plotEye(withEcho(0.6, 0.3), { ...LINK, levels: 4 }).svg.includes("closed in the worst case"));
});

Deno.test("plotEye() says why a closed eye may look open, and has no key for its missing outline", () => {
  const { svg } = rf.plotEye(withEcho(0.6, 0.3), { ...LINK, levels: 4 });
  assertMatch(svg, /worst of all possible patterns/);
  assertEquals(svg.match(/data-key=/g).length, 1);
});

Deno.test("plotEye() has a key for each open eye, and counts the closed ones", () => {
  const { svg } = rf.plotEye({ good: withEcho(0.9, 0.1), bad: withEcho(0.6, 0.3) }, { ...LINK, levels: 4 });
  assertMatch(svg, />good<.*no outline: 1 of 2 eyes/s);
  assert(!svg.includes(">bad<"));
});

const REFUSALS = [
  [rf.eye, {}, "symbolRate must be"],
  [rf.plotEye, { symbolRate: "10e9" }, "symbolRate must be"],
  [rf.pulseResponse, { symbolRate: 200e9 }, "needs a sweep to 100 GHz"],
  [rf.eye, { symbolRate: 10 }, "too slow"],
  [rf.eye, { ...LINK, levels: 3 }, "levels must be"],
  [rf.eye, { ...LINK, entry: "S11" }, "needs a transmission"],
  [rf.timeDomain, { riseTime: -1 }, "riseTime must be"],
  [rf.timeDomain, { riseTime: 35 }, "too slow"],
  [rf.timeDomain, { riseTime: 35e-12, window: "hann" }, "not both"],
  [rf.timeDomain, { velocityFactor: 66 }, "velocityFactor must be"],
];
for (const [call, options, words] of REFUSALS) {
  Deno.test(`${call.name}() refuses ${JSON.stringify(options)}`, () => {
    assertThrows(() => call(withEcho(0.8, 0.1), options), RangeError, words);
  });
}

Deno.test("eye() refuses a one-port", () => {
  assertThrows(() => rf.eye(onePort(SWEEP, delayed(0.5, DELAY)), LINK), RangeError, "only reflections");
});
