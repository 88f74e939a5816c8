import { evaluateModel, fitModel, formatSpice, transmissionLine } from "../../mod.ts";
import { assert, assertAlmostEquals } from "../support/assert.ts";
import { AWKWARD_TEXTS, modelOf, randomRational } from "../support/models.ts";
import { assertClose, quiet, steps } from "../support/networks.ts";
import { measureScattering, ngspiceTest, simulate } from "../support/ngspice.ts";

const NON_RECIPROCAL = randomRational(7, [10, 50, 377]);

async function assertAgrees(model, options = {}) {
  const { frequencies, values } = await measureScattering(formatSpice(model), model.references, options);
  assert(frequencies.length > 10);
  assertClose(values, evaluateModel(model, frequencies, quiet).values, 1e-9);
}

ngspiceTest("ngspice agrees with a non-reciprocal model on unequal references", async () => {
  await assertAgrees(modelOf(NON_RECIPROCAL));
});

ngspiceTest("ngspice agrees across a resonance with a Q of 1000", async () => {
  await assertAgrees(modelOf(NON_RECIPROCAL), { sweep: "lin 101 2.99e9 3.01e9" });
});

ngspiceTest("ngspice agrees when ref is driven away from ground", async () => {
  const returnPath = ["Vlift lift 0 DC 5 AC 100 30", "Rlift lift common 1000"];
  await assertAgrees(modelOf(NON_RECIPROCAL), { returnPath });
});

ngspiceTest("ngspice agrees with a model whose pins take two lines", async () => {
  await assertAgrees(modelOf(randomRational(3, steps(20, 5, 21))), { sweep: "dec 4 1e7 1e10" });
});

ngspiceTest("ngspice reads text from a file as comments", async () => {
  for (const text of AWKWARD_TEXTS) {
    await assertAgrees(modelOf(NON_RECIPROCAL, { name: text, portNames: [text, text, text] }));
  }
});

// A line with no loss is on the edge of passivity, and no finite order fits it exactly.
const [LINE_OHMS, DELAY] = [60, 0.5e-9];
const LINE = transmissionLine(steps(0, 2e7, 251), { impedance: LINE_OHMS, delay: DELAY, reference: [40, 75] });

/** The volts at both ends of the fitted line for 100 round trips, after a step of 1 V behind `sourceOhms`. */
async function stepResponse(sourceOhms, loadOhms) {
  const model = fitModel(LINE, quiet);
  assert(model.passive);
  const circuit = [
    "Vstep drive 0 PWL(0 0 0.5n 1)",
    `Rsource drive near ${sourceOhms}`,
    "X1 near far 0 line",
    `Rload far 0 ${loadOhms}`,
  ];
  const netlist = formatSpice(model, { name: "line" });
  const table = await simulate(netlist, circuit, "tran 10p 100n", ["v(near)", "v(far)"]);
  assertAlmostEquals(table.at(-1)[0], 100e-9, 1e-12);
  return { near: table.map((row) => row[1]), far: table.map((row) => row[2]) };
}

const peakOf = (volts) => volts.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
const SOURCE_OHMS = 5;

ngspiceTest("a step into a fitted line that is open doubles, rings down and settles at the source's volt", async () => {
  const { far } = await stepResponse(SOURCE_OHMS, 1e12);
  assertAlmostEquals(peakOf(far), 2 * LINE_OHMS / (LINE_OHMS + SOURCE_OHMS), 0.05);
  assertAlmostEquals(far.at(-1), 1, 0.01);
});

ngspiceTest("a step into a fitted line that is shorted never exceeds the first wave, and dies away", async () => {
  const { near } = await stepResponse(SOURCE_OHMS, 1e-6);
  assertAlmostEquals(peakOf(near), LINE_OHMS / (LINE_OHMS + SOURCE_OHMS), 0.05);
  assertAlmostEquals(near.at(-1), 0, 0.02);
});

ngspiceTest("a step from a source with no resistance into a fitted open line stays bounded", async () => {
  // Only the model can take energy out. The true line swings between 0 and 2 V for ever.
  const { far } = await stepResponse(1e-6, 1e12);
  assert(peakOf(far) > 1.9 && peakOf(far) < 2.5, `the peak is ${peakOf(far)} V`);
});

ngspiceTest("ngspice agrees with a fitted model, whose residues cancel", async () => {
  await assertAgrees(fitModel(LINE, quiet));
});
