import { calibrateSolt, correct } from "../../mod.ts";
import { networkOf, randomDevice, simulatedAnalyser } from "../support/analyser.ts";
import { assertClose, steps } from "../support/networks.ts";
import { delayed } from "../support/phasors.ts";

Deno.test("calibrateSolt() takes the switch terms as two one-ports", () => {
  const frequencies = steps(1e8, 1e8, 60);
  const analyser = simulatedAnalyser(3, frequencies);
  // While port 1 drives, it is the box of port 2 that reflects.
  const [reverse, forward] = analyser.boxes.map((box) => networkOf(frequencies, (at) => [box.switchTerm(at)]));
  const reflects = {
    short: analyser.measurePair(() => [-1, 0]),
    open: analyser.measurePair(() => [1, 0]),
    load: analyser.measurePair(() => [0, 0]),
  };
  const thru = analyser.measure((at) => [[0.1, 0.05], delayed(0.9, 1e-10, at), delayed(0.9, 1e-10, at), [0, -0.1]]);
  const device = randomDevice(3);

  const options = { kit: { thru: "unknown" }, switchTerms: { forward, reverse } };
  const calibration = calibrateSolt({ port1: reflects, port2: reflects, thru }, options);

  assertClose(correct(analyser.measure(device), calibration).values, networkOf(frequencies, device).values, 1e-9);
});
