import * as rf from "../../mod.ts";
import { assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { attenuator, column, fixed, listen, quiet } from "../support/networks.ts";

/** A matched amplifier with this power gain and this noise factor. */
function amplifier(gain, factor) {
  return rf.parseNetwork(`# RI\n1 0 0 ${Math.sqrt(gain)} 0 0 0 0 0\n1 ${10 * Math.log10(factor)} 0 0 0.9`);
}

function noiseFactor(network, sourceImpedance?) {
  const [decibels] = column(rf.noiseFigure(network, { sourceImpedance }), "nf_db");
  return 10 ** (decibels / 10);
}

const noisy = amplifier(10, 2);

Deno.test("cascade() of two noisy stages follows Friis's formula", () => {
  const chain = rf.cascade(amplifier(10, 1.5), amplifier(100, 4));

  assertAlmostEquals(noiseFactor(chain), 1.5 + 3 / 10, 1e-12);
});

Deno.test("cascade() takes a passive stage to be at 290 K, and says so", () => {
  const { result, codes } = listen((options) => rf.cascade(attenuator(10), noisy, options));

  assertAlmostEquals(noiseFactor(result), 20, 1e-11);
  assertEquals(codes, ["noise-assumption"]);
});

Deno.test("cascade() scales the noise of a passive stage by its temperature", () => {
  const chain = rf.cascade(attenuator(10), noisy, { temperature: 145 });

  assertAlmostEquals(noiseFactor(chain), 1 + 9 / 2 + 10, 1e-11);
});

Deno.test("cascade() adds the noise of a series resistor", () => {
  const resistor = rf.convert(fixed("Y", [0.04, -0.04, -0.04, 0.04]), "S");
  // The resistor R multiplies the factor by 1 + R / Rs, and the amplifier then sees Rs + R.
  const expected = 1.5 * noiseFactor(noisy, { re: 75, im: 20 });

  const chain = rf.cascade(resistor, noisy, quiet);

  assertAlmostEquals(noiseFactor(chain, { re: 50, im: 20 }), expected, 1e-11);
});

const DROPPING_NOISE = {
  "selectPorts()": (options) => rf.selectPorts(noisy, [2, 1], options),
  "terminate()": (options) => rf.terminate(noisy, { ...options, port: 2, load: 50 }),
  "connect()": (options) => rf.connect(noisy, noisy, { ...options, pairs: [[2, 1]] }),
  "deembed()": (options) => rf.deembed(noisy, { ...options, left: attenuator(1) }),
  "toMixedMode()": (options) => rf.toMixedMode(noisy, [[1, 2]], options),
  "cascade() with a gain of unknown noise": (options) => rf.cascade(noisy, attenuator(-10), options),
};

for (const [name, operation] of Object.entries(DROPPING_NOISE)) {
  Deno.test(`${name} drops the noise data, with a warning`, () => {
    const { result, codes } = listen(operation);

    assertEquals(result.noise, undefined);
    assertEquals(codes, ["noise-dropped"]);
  });
}
