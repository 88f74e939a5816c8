import * as rf from "../../mod.ts";
import { availableGainCircle, noiseCircle, stabilityCircle } from "../../lib/analysis/circles.ts";
import { termsAt } from "../../lib/analysis/two_port.ts";
import { abs, add, complex, conj, div, ONE, pairAt, sub, times } from "../../lib/matrix/complex.ts";
import { assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { column, quiet } from "../support/networks.ts";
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
function reflectionOpposite(port, load) {
  return pairAt(rf.terminate(device, { port, load, ...quiet }).values, 0);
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
