// Noise belongs to the input, so all of it follows the reference of port 1.
import { noiseFigure, parseNetwork, renormalize } from "../../mod.ts";
import { assertEquals } from "../support/assert.ts";
import { assertClose, column } from "../support/networks.ts";
import { minus, over, plus, size } from "../support/phasors.ts";

/** At each noise frequency: NFmin in dB, the best source in ohms, and Rn in ohms. */
const NOISE = [
  { nfMinDb: 0.8, best: [35, 28], rn: 12 },
  { nfMinDb: 1.3, best: [90, -40], rn: 21 },
];

const reflectionOn = (impedance, ohms) => over(minus(impedance, [ohms, 0]), plus(impedance, [ohms, 0]));

/** Its Γopt is on 50 Ω, which is the reference of neither port. */
function amplifier() {
  const noiseLines = NOISE.map(({ nfMinDb, best, rn }, point) => {
    const [re, im] = reflectionOn(best, 50);
    return `${point + 1} ${nfMinDb} ${Math.hypot(re, im)} ${Math.atan2(im, re) * 180 / Math.PI} ${rn}`;
  });
  return parseNetwork(`[Version] 2.0
# GHz S RI R 50
[Number of Ports] 2
[Two-Port Data Order] 12_21
[Number of Frequencies] 1
[Number of Noise Frequencies] 2
[Reference] 20 110
[Network Data]
2 0.1 0.2 0.01 0.02 3 1 0.3 -0.1
[Noise Data]
${noiseLines.join("\n")}
[End]`);
}

/** F = Fmin + (Rn / Gs) |Ys − Yopt|², in dB. This form has no reference. */
function figuresFrom(source) {
  const admittance = over([1, 0], source);
  return NOISE.map(({ nfMinDb, best, rn }) => {
    const distance = size(minus(admittance, over([1, 0], best)));
    return 10 * Math.log10(10 ** (nfMinDb / 10) + rn / admittance[0] * distance ** 2);
  });
}

Deno.test("renormalize() refers Γopt to the new reference of port 1", () => {
  const { noise } = renormalize(amplifier(), [75, 30]);

  assertEquals(noise.reference, 75);
  assertClose(noise.gammaOpt, NOISE.flatMap(({ best }) => reflectionOn(best, 75)));
});

Deno.test("renormalize() moves Γopt from a reference other than 50 Ω", () => {
  const { noise } = renormalize(renormalize(amplifier(), 75), 30);

  assertClose(noise.gammaOpt, NOISE.flatMap(({ best }) => reflectionOn(best, 30)));
});

Deno.test("noiseFigure() takes the reference of port 1 as its default source", () => {
  assertClose(column(noiseFigure(amplifier()), "nf_db"), figuresFrom([20, 0]));
});

Deno.test("noiseFigure() takes its default source from the new references after renormalize()", () => {
  assertClose(column(noiseFigure(renormalize(amplifier(), [75, 30])), "nf_db"), figuresFrom([75, 0]));
});

Deno.test("noiseFigure() of a complex source does not depend on the references", () => {
  for (const network of [amplifier(), renormalize(amplifier(), [75, 30])]) {
    const table = noiseFigure(network, { sourceImpedance: { re: 60, im: -25 } });

    assertClose(column(table, "nf_db"), figuresFrom([60, -25]));
  }
});
