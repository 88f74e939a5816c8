// Both programs get the same raw sweeps of a simulated analyser, and each works out the kit's standards by itself.
import { join } from "node:path";
import { calibrateSolt, calibrateTrl, correct } from "../../mod.ts";
import { randomDevice, simulatedAnalyser } from "../support/analyser.ts";
import { assertClose, steps } from "../support/networks.ts";
import { delayed } from "../support/phasors.ts";
import { python, succeed } from "../support/project.ts";
import { measureWafer } from "../support/wafer.ts";

const SEED = 11;
const THRU_DELAY = 85e-12;
const KIT = {
  short: { delay: 31e-12, offsetLoss: 2.4e9, impedance: 49.8, inductance: [2e-12, -110e-24, 2.2e-33, -0.01e-42] },
  open: { delay: 29e-12, offsetLoss: 2.2e9, impedance: 50.3, capacitance: [49e-15, -310e-27, 23e-36, -0.2e-45] },
  load: { delay: 12e-12, offsetLoss: 2.3e9, impedance: 50.6 },
  thru: { delay: THRU_DELAY, offsetLoss: 2.5e9, impedance: 49.5 },
};

const analyser = simulatedAnalyser(SEED, steps(2e9, 0.25e9, 73));
const { switchTerms } = analyser;
const device = analyser.measure(randomDevice(SEED));

/** Raw sweeps of standards that are only near the kit's. The answer still depends on each of its coefficients. */
function measureSoltStandards() {
  const reflects = {
    short: analyser.measurePair((frequency) => delayed(-0.99, 62e-12, frequency)),
    open: analyser.measurePair((frequency) => delayed(0.99, 63e-12, frequency)),
    load: analyser.measurePair((frequency) => delayed(0.01, 24e-12, frequency)),
  };
  const thru = analyser.measure((frequency) => {
    const passed = delayed(0.98, THRU_DELAY, frequency);
    return [delayed(0.02, 30e-12, frequency), passed, passed, delayed(0.01, 50e-12, frequency)];
  });
  return { port1: reflects, port2: reflects, thru };
}

async function assertAgreesWithScikitRf(calibration, given) {
  const input = JSON.stringify({ ...given, device }, (_, value) => value instanceof Float64Array ? [...value] : value);
  const interpreter = await python("oracle", ["scikit-rf==2.3.0"]);
  const output = await succeed(interpreter, [join(import.meta.dirname!, "calibration.py")], { input });
  assertClose(correct(device, calibration).values, JSON.parse(output), 1e-9);
}

Deno.test("calibrateSolt() with a kit's coefficients corrects as scikit-rf's SOLT does", async () => {
  const standards = measureSoltStandards();

  const calibration = calibrateSolt(standards, { kit: KIT });

  await assertAgreesWithScikitRf(calibration, { method: "solt", standards, kit: KIT });
});

Deno.test("calibrateSolt() with an unknown thru corrects as scikit-rf does when it is told the delay", async () => {
  const standards = measureSoltStandards();

  const calibration = calibrateSolt(standards, { kit: { ...KIT, thru: "unknown" }, switchTerms });

  const given = { method: "unknown thru", standards, kit: KIT, switchTerms, thruDelay: THRU_DELAY };
  await assertAgreesWithScikitRf(calibration, given);
});

Deno.test("calibrateTrl() with three lines corrects as scikit-rf's multiline TRL does", async () => {
  const standards = measureWafer(analyser, [1.5e-3, 4e-3, 9e-3]);
  const permittivity = 5;

  const calibration = calibrateTrl(standards, { reflectKind: "short", permittivity, switchTerms });

  await assertAgreesWithScikitRf(calibration, { method: "multiline", standards, permittivity, switchTerms });
});
