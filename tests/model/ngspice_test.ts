import { evaluateModel, formatSpice } from "../../mod.ts";
import { assert } from "../support/assert.ts";
import { AWKWARD_TEXTS, modelOf, randomRational } from "../support/models.ts";
import { assertClose, quiet, steps } from "../support/networks.ts";
import { measureScattering, ngspiceTest } from "../support/ngspice.ts";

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
