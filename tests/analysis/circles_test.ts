import * as rf from "../../mod.ts";
import { availableGainCircle, noiseCircle, stabilityCircle } from "../../lib/analysis/circles.ts";
import { termsAt } from "../../lib/analysis/two_port.ts";
import { abs, add, complex, conj, div, mul, ONE, pairAt, sub, times } from "../../lib/matrix/complex.ts";
import { assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { sampled } from "../support/circuits.ts";
import { column, quiet } from "../support/networks.ts";
import { polar } from "../support/phasors.ts";
import { fixture } from "../support/project.ts";

const device = rf.interpolate(await rf.readNetwork(fixture("transistor.s2p")), [4e9]);
const terms = termsAt(device, 0);

const impedanceOf = (gamma) => times(div(add(ONE, gamma), sub(ONE, gamma)), 50);

/** The impedances at three points of a circle. */
function impedancesOn({ centre, radius }) {
  const offsets = [-1, -1.5, -2].map((angle) => complex(radius * Math.cos(angle), radius * Math.sin(angle)));
  return offsets.map((offset) => impedanceOf(add(centre, offset)));
}

/** The reflection at the other port, when this one ends in `load`. */
function reflectionOpposite(port, load, network = device) {
  return pairAt(rf.terminate(network, { port, load, ...quiet }).values, 0);
}

for (const [plane, port] of [["source", 1], ["load", 2]] as const) {
  Deno.test(`stabilityCircle() holds each ${plane} that makes the other port reflect fully`, () => {
    for (const impedance of impedancesOn(stabilityCircle(terms, plane))) {
      assertAlmostEquals(abs(reflectionOpposite(port, impedance)), 1, 1e-12);
    }
  });
}

Deno.test("stabilityCircle() says that the stable side is outside, where 50 Ω lies", () => {
  assertEquals(stabilityCircle(terms, "source").stableInside, false);
});

Deno.test("availableGainCircle() holds the sources that give its gain into a matched load", () => {
  for (const sourceImpedance of impedancesOn(availableGainCircle(terms, 16))) {
    const loadImpedance = conj(impedanceOf(reflectionOpposite(1, sourceImpedance)));

    const gains = rf.gain(device, { sourceImpedance, loadImpedance });

    assertAlmostEquals(column(gains, "transducer_db")[0], 16, 1e-10);
  }
});

Deno.test("noiseCircle() holds the sources that give its noise figure", () => {
  const point = 3;
  const { nfMinDb, gammaOpt, rn } = device.noise;
  const noise = { nfMinDb: nfMinDb[point], gammaOpt: pairAt(gammaOpt, point), rn: rn[point] / 50 };

  for (const sourceImpedance of impedancesOn(noiseCircle(noise, 1.5))) {
    const figures = column(rf.noiseFigure(device, { sourceImpedance }), "nf_db");
    assertAlmostEquals(figures[point], 1.5, 1e-10);
  }
});

/** Its |Δ| is above |S11| and |S22|, which turns the circles inside out. */
const wideDelta = sampled([1e9], () => [polar(0.2, -70), polar(0.3, 40), polar(2.5, 110), polar(0.35, 20)]);

Deno.test("stabilityCircle() has the stable side inside if |Δ| is above the port's reflection", () => {
  const { centre, radius, stableInside } = stabilityCircle(termsAt(wideDelta, 0), "load");
  const reflectionAt = (offset) => abs(reflectionOpposite(2, impedanceOf(add(centre, complex(offset))), wideDelta));

  assertEquals([stableInside, radius > 0, reflectionAt(0.9 * radius) < 1], [true, true, true]);
  assertAlmostEquals(reflectionAt(radius), 1, 1e-12);
});

Deno.test("availableGainCircle() has a positive radius at a high gain if |Δ| is above |S11|", () => {
  const circle = availableGainCircle(termsAt(wideDelta, 0), 20);
  const source = add(circle.centre, complex(circle.radius));
  const output = reflectionOpposite(1, impedanceOf(source), wideDelta);
  const inputLoop = abs(sub(ONE, mul(pairAt(wideDelta.values, 0), source)));

  assertEquals(circle.radius > 0, true);
  assertAlmostEquals(2.5 ** 2 * (1 - abs(source) ** 2) / inputLoop ** 2 / (1 - abs(output) ** 2), 100, 1e-9);
});

Deno.test("noiseCircle() has no radius below the minimum noise figure", () => {
  const noise = { nfMinDb: 3, gammaOpt: complex(0.3, 0.4), rn: 0.05 };
  assertEquals([2.9, 2.79, 0.5].map((decibels) => noiseCircle(noise, decibels).radius), [NaN, NaN, NaN]);
});

Deno.test("noiseCircle() is the single point Γopt at the minimum noise figure", () => {
  const gammaOpt = complex(0.3, 0.4);
  assertEquals(noiseCircle({ nfMinDb: 3, gammaOpt, rn: 0.05 }, 3), { centre: gammaOpt, radius: 0 });
});
