// A function is made of steps that can each warn. All of them must report to the caller's `onWarning`.
import * as rf from "../../lib/core.ts";
import { align } from "../../lib/network/align.ts";
import { reporting } from "../../lib/network/convert.ts";
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { sampled } from "../support/circuits.ts";
import { fixed, listen, randomNetwork } from "../support/networks.ts";
import { polar, times } from "../support/phasors.ts";
import { onSolverImpedances, withNaNAt } from "./builders.ts";

/** What `work` sends to its options, and the lines that it prints instead. */
function listenAndWatchConsole(work) {
  const printed = [];
  const original = console.warn;
  console.warn = (...parts) => printed.push(parts.join(" "));
  try {
    return { ...listen(work), printed };
  } finally {
    console.warn = original;
  }
}

/** Each has NaN at 1.2 GHz, so that every conversion of it warns. */
const SOURCES = {
  "Z": (ports) => withNaNAt(rf.convert(randomNetwork(1, ports), "Z"), 2),
  "power waves": (ports) => withNaNAt(onSolverImpedances(randomNetwork(2, ports), 3, "power"), 2),
};

const OPERATIONS = {
  "cascade()": (source, options) => rf.cascade(source(2), source(2), options),
  "cascade() into a load": (source, options) => rf.cascade(source(2), source(1), options),
  "connect()": (source, options) => rf.connect(source(3), source(2), { ...options, pairs: [[2, 1]] }),
  "terminate()": (source, options) => rf.terminate(source(3), { ...options, port: 2, load: source(1) }),
  "deembed()": (source, options) => rf.deembed(source(2), { ...options, left: source(2), right: source(2) }),
  "align()": (source, options) => align(rf.renormalize(randomNetwork(4, 2), 60), source(2), options),
};

function testReporting(name, work) {
  Deno.test(`${name} sends the warnings of all its steps to onWarning`, () => {
    const { warnings, printed } = listenAndWatchConsole(work);

    assertEquals(printed, []);
    assertStringIncludes(warnings[0].message, "NaN at 1.2 GHz");
  });
}

for (const [kind, source] of Object.entries(SOURCES)) {
  for (const [name, operation] of Object.entries(OPERATIONS)) {
    testReporting(`${name} of ${kind}`, (options) => operation(source, options));
  }
}

const hybrid = withNaNAt(rf.convert(randomNetwork(5, 2, { references: 50 }), "H"), 2);
const hybridModes = rf.createNetwork({ ...hybrid, modes: ["D1,2", "C1,2"], references: [100, 25] });
const betweenPoints = randomNetwork(6, 2, { frequencies: [1.05e9] }, 1);
const turnedModes = randomNetwork(7, 2, { modes: ["C1,2", "D1,2"] });

testReporting("renormalize()", (options) => rf.renormalize(SOURCES["power waves"](3), 50, options));
testReporting("selectPorts()", (options) => rf.selectPorts(SOURCES.Z(3), [3, 1], options));
testReporting("deembed() on other references", (options) => {
  return rf.deembed(randomNetwork(8, 2), { ...options, left: withNaNAt(randomNetwork(9, 2), 2) });
});
testReporting("mergeSweeps()", (options) => rf.mergeSweeps(hybrid, hybrid, options));
testReporting("toMixedMode()", (options) => rf.toMixedMode(hybrid, [[1, 2]], options));
testReporting("toSingleEnded()", (options) => rf.toSingleEnded(hybridModes, options));
testReporting("align() on other frequencies", (options) => align(betweenPoints, hybrid, options));
testReporting("align() in another order of modes", (options) => align(turnedModes, hybridModes, options));

const messagesOf = (work) => listen(work).warnings.map(({ message }) => message);
const clean = randomNetwork(1, 2, { references: 50 });
const holed = withNaNAt(withNaNAt(clean, 1), 3);

for (const [side, stages] of Object.entries({ first: [holed, clean], second: [clean, holed] })) {
  Deno.test(`cascade() says where its ${side} stage holds NaN`, () => {
    assertEquals(messagesOf((options) => rf.cascade(stages[0], stages[1], options)), [
      "The result is NaN at 1.1 GHz, 1.3 GHz: a source holds NaN there.",
    ]);
  });
}

for (const [name, [measured, right]] of Object.entries({ measurement: [holed, clean], fixture: [clean, holed] })) {
  Deno.test(`deembed() says where the ${name} holds NaN`, () => {
    assertEquals(messagesOf((options) => rf.deembed(measured, { ...options, right })), [
      "The result is NaN at 1.1 GHz, 1.3 GHz: a source holds NaN there.",
    ]);
  });
}

Deno.test("cascade() gives NaN for a loop whose gain is 1 but for rounding, and says that it resonates", () => {
  // 49 times 1/49 is not exactly 1 in floating point.
  const stages = [fixed("S", [0, 0.5, 0.5, 49]), fixed("S", [1 / 49, 0.5, 0.5, 0])];

  assertEquals(messagesOf((options) => rf.cascade(stages[0], stages[1], options)), [
    "The result is NaN at 1 GHz: the joint resonates without loss.",
  ]);
});

const UNFIT_FIXTURES = {
  "passes no signal.": [0.5, 0, 0, 0.5],
  "passes signal one way only": [0.5, 0.7, 0, 0.5],
  // Behind this fixture, only an endless reflection would give 0.
  "could give this measurement": [0.5, 0.5, 0.5, 0.5],
};

for (const [cause, entries] of Object.entries(UNFIT_FIXTURES)) {
  for (const side of ["left", "right"]) {
    Deno.test(`deembed() can say "${side} fixture ${cause}"`, () => {
      const measured = fixed("S", [0, 0.3, 0.4, 0]);

      const [message] = messagesOf((options) => rf.deembed(measured, { ...options, [side]: fixed("S", entries) }));

      assertStringIncludes(message, `the ${side} fixture ${cause}`);
    });
  }
}

/** One-ports at 1, 2, 3 … GHz. */
function reflections(...values) {
  const frequencies = values.map((_, point) => (point + 1) * 1e9);
  return sampled(frequencies, (frequency) => [[values[frequency / 1e9 - 1], 0]]);
}

const conversionWarnings = (source, parameter) => listen((options) => rf.convert(source, parameter, options)).warnings;
const WORK_WITH_S = "Work with S there, which exists for every passive network.";

Deno.test("convert() blames the source for its own NaN, and offers no remedy", () => {
  const [{ code, message }] = conversionWarnings(reflections(0.2, NaN), "Z");

  assertEquals(code, "no-result");
  assertEquals(message, "Z is NaN at 2 GHz, because the source holds NaN there.");
});

Deno.test("convert() says that an open has no Z", () => {
  const [{ code, message }] = conversionWarnings(reflections(0.2, 1), "Z");

  assertEquals(code, "no-result");
  assertEquals(message, `Z does not exist at 2 GHz, and is NaN there. ${WORK_WITH_S}`);
});

Deno.test("convert() names the frequencies of each kind of fault in one warning", () => {
  const warnings = conversionWarnings(reflections(0.2, 1 - 1e-12, 1, NaN), "Z");

  assertEquals(warnings.map(({ code }) => code), ["no-result"]);
  assertStringIncludes(warnings[0].message, "barely exists at 2 GHz:");
  assertStringIncludes(warnings[0].message, "does not exist at 3 GHz,");
  assertStringIncludes(warnings[0].message, "is NaN at 4 GHz,");
});

Deno.test("convert() does not advise S where S is what fails", () => {
  const [{ message }] = conversionWarnings(fixed("Z", [-50]), "S");

  assertEquals(message, "S does not exist at 1 GHz, and is NaN there.");
});

Deno.test("convert() advises S alone for a two-port with no ABCD", () => {
  const [{ message }] = conversionWarnings(fixed("S", [0.5, 0, 0, 0.2]), "ABCD");

  assertEquals(message, `ABCD does not exist at 1 GHz, and is NaN there. ${WORK_WITH_S}`);
});

Deno.test("convert() finds that a shunt part has no Y, whatever its size and phase", () => {
  for (const ohms of [1e-9, 1, 1e9]) {
    for (const degrees of [0, 45, 90, 135, 180, 225, 270, 315]) {
      // An impedance between two ideal transformers. Its Z matrix has rank 1, but for rounding.
      const entries = [0.7 * 0.3, 0.7 * 1.1, 1.3 * 0.3, 1.3 * 1.1].map((turns) => polar(ohms * turns, degrees));
      const part = sampled([1e9], () => entries, { parameter: "Z" });

      const [{ code }] = conversionWarnings(part, "Y");

      assertEquals(code, "no-result", `${ohms} Ω at ${degrees}°`);
    }
  }
});

Deno.test("convert() finds that minus the port's impedance has no S, whatever its size and phase", () => {
  for (const ohms of [1e-6, 50, 1e6]) {
    for (const degrees of [-80, -45, 0, 45, 80]) {
      const impedance = polar(ohms, degrees);
      const entries = [[30, 5], [0, 0], [0, 0], times(impedance, [-1 - Number.EPSILON, 0])];
      const part = sampled([1e9], () => entries, { parameter: "Z", portImpedances: [50, 0, ...impedance] });

      const [{ code }] = conversionWarnings(part, "S");

      assertEquals(code, "no-result", `${ohms} Ω at ${degrees}°`);
    }
  }
});

Deno.test("convert() does not take a three-port with no Z for a part in series", () => {
  const [{ message }] = conversionWarnings(fixed("S", [1, 0, 0, 0, 0.2, 0.1, 0, 0.3, 0.4]), "Z");

  assertEquals(message, `Z does not exist at 1 GHz, and is NaN there. ${WORK_WITH_S}`);
});

Deno.test("an inner step gets the caller's onWarning and onProgress, and no other option", () => {
  const listeners = { onWarning() {}, onProgress() {} };

  assertEquals(reporting({ ...listeners, portOrder: "halves" }), listeners);
});

Deno.test("convert() advises S alone for a two-port with no H", () => {
  const [{ message }] = conversionWarnings(fixed("Z", [5, 1, 2, 0]), "H");

  assertEquals(message, `H does not exist at 1 GHz, and is NaN there. ${WORK_WITH_S}`);
});
