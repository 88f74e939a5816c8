import { calibrateSolt, correct } from "../../mod.ts";
import { calibrationData } from "../../lib/correction/calibration/calibration.ts";
import { readingOf } from "../../lib/correction/calibration/standards.ts";
import { solveUnknownThru } from "../../lib/correction/calibration/unknown_thru.ts";
import { networkOf, randomDevice, simulatedAnalyser } from "../support/analyser.ts";
import { assertClose, steps } from "../support/networks.ts";
import { delayed, polar, times } from "../support/phasors.ts";
import { soltStandards } from "../support/reflects.ts";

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

Deno.test("the sign of an unknown thru is chosen from its true S21, free of mismatch and switch terms", () => {
  const analyser = simulatedAnalyser(4, [1.3e9]);
  const terms = calibrationData(calibrateSolt(soltStandards(analyser)));
  const passed = polar(0.7, -50);
  const thru = { network: analyser.measure(() => [polar(0.3, 20), passed, passed, polar(0.2, 110)]) };
  const switches = { network: analyser.switchTerms };
  const pathOf = (port, driving, receiving) => ({
    port,
    reflection: readingOf(thru, driving, driving),
    transmission: readingOf(thru, receiving, driving),
  });
  const switchTerms = { forward: readingOf(switches, 2, 1), reverse: readingOf(switches, 1, 2) };
  let offered;

  solveUnknownThru(pathOf(terms.forward, 1, 2), pathOf(terms.reverse, 2, 1), switchTerms, (transmission) => {
    offered = transmission;
    return [1];
  });

  assertClose(times(offered, offered), times(passed, passed));
});
