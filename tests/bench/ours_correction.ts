// One method of correction, as the first call in a new process: METHOD FOLDER. Prints JSON.
import { join } from "node:path";
import { deembed, difference, extendPorts, gate, readNetwork, splitThru } from "../../mod.ts";
import { timed } from "./measure.ts";

const METHODS = {
  gate: {
    inputs: ["echoing"],
    truth: "delayed",
    entry: "S11",
    run: (echoing) => gate(echoing, { start: 0.6e-9, stop: 1.9e-9, entry: "S11" }),
  },
  extension: {
    inputs: ["delayed"],
    run: (delayed) => extendPorts(delayed, { delay: 600e-12 }),
  },
  pads: {
    inputs: ["on_pads", "open", "short"],
    run: (onPads, open, short) => deembed(onPads, { open, short }),
  },
  plain: {
    inputs: ["embedded", "thru"],
    run: (embedded, thru) => deembed(embedded, splitThru(thru)),
  },
  corrected: {
    inputs: ["embedded", "coupon"],
    run: (embedded, coupon) => deembed(embedded, splitThru(coupon, { embedded })),
  },
};

const [method, folder] = Deno.args;
const { inputs, truth = "device", entry, run } = METHODS[method];
const read = (name) => readNetwork(join(folder, `${name}.s2p`));

const networks = await Promise.all(inputs.map(read));
const { result, seconds } = await timed(() => run(...networks));
const { seconds: again } = await timed(() => run(...networks));
const error = difference(result, await read(truth), { entry }).getColumn("error").max();
console.log(JSON.stringify({ seconds, again, error }));
