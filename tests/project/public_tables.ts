// One call for each public table, on simulated data, under the name that public_surface.json lists its columns by.
import * as rf from "../../mod.ts";
import { quiet, randomNetwork } from "../support/networks.ts";
import { fixture } from "../support/project.ts";

const amplifier = await rf.readNetwork(fixture("transistor.s2p"));
const filter = await rf.readNetwork(fixture("bandpass.s2p"));
const inductor = await rf.readNetwork(fixture("inductor.s2p"));
const channel = await rf.readNetwork(fixture("two_x_thru.s2p"));

/** The tables that need nothing but a two-port with noise data. */
const OF_AMPLIFIER = [
  "toFrame",
  "compareNormalization",
  "noiseFrame",
  "noiseFigure",
  "stability",
  "gain",
  "groupDelay",
  "returnLoss",
  "quality",
  "timeDomain",
];

function withEveryOptionalColumn() {
  return randomNetwork(1, 2, {
    frequencies: [1, 1, 2, 3, 4],
    modes: ["D1,2", "C1,2"],
    portNames: ["a", "b"],
    portImpedances: new Array(20).fill(5),
    waves: "power",
  });
}

/** TRL on a perfect analyser. */
function calibration() {
  const raw = (row) => rf.parseNetwork(`# MHz S MA R 50\n500 ${row}`, { name: "raw.s2p" });
  const standards = {
    thru: raw("0 0 1 0 1 0 0 0"),
    reflect: raw("1 180 0 0 0 0 1 180"),
    lines: [{ source: raw("0 0 0.99 -90 0.99 -90 0 0"), length: 0.075 }],
  };
  return rf.calibrateTrl(standards, { reflectKind: "short", permittivity: 3.5, ...quiet });
}

export const PUBLIC_TABLES = {
  ...Object.fromEntries(OF_AMPLIFIER.map((name) => [name, () => rf[name](amplifier, quiet)])),
  optional: () => rf.toFrame(withEveryOptionalColumn()),
  wide: () => rf.toFrame(randomNetwork(1, 1), { layout: "wide" }),
  timeDomainWithDistance: () => rf.timeDomain(channel, { velocityFactor: 0.5, ...quiet }),
  bandwidth: () => rf.bandwidth(filter, quiet),
  checkLimits: () => rf.checkLimits(filter, [{ entry: "S21", bound: "upper", value: 0 }], quiet),
  difference: () => rf.difference(filter, filter, quiet),
  impedance: () => rf.impedance(inductor, { connection: "series", ...quiet }),
  resonances: () => rf.resonances(inductor, { connection: "series", ...quiet }),
  throughPaths: () => rf.throughPaths(channel, quiet),
  pulseResponse: () => rf.pulseResponse(channel, { symbolRate: 5e9, ...quiet }),
  eye: () => rf.eye(channel, { symbolRate: 5e9, ...quiet }),
  portDelays: () => rf.portDelays(channel, quiet),
  errorTerms: () => rf.errorTerms(calibration()),
  lineParameters: () => rf.lineParameters(calibration()),
};
