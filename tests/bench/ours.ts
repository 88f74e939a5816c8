// One measurement on one file, as the first call in a new process: WORK FILE [OUTPUT]. Prints JSON.
import { checksum, peakBytes, timed } from "./measure.ts";

const [name, path, output] = Deno.args;
const core = () => import("../../lib/core.ts");
const everything = () => import("../../mod.ts");

/** Each prepares its work. It gives the work, and a function that finds the numbers in its result. */
const WORKS = {
  idle: () => [() => {}, () => []],
  bytes: () => [() => Deno.readFile(path), () => []],
  async read() {
    const { readNetwork } = await core();
    return [() => readNetwork(path), (network) => network.values];
  },
  async frame() {
    const { readTouchstone, toNetwork } = await everything();
    return [() => readTouchstone(path), (frame) => toNetwork(frame).values];
  },
  async convert() {
    const { convert, readNetwork } = await core();
    const network = await readNetwork(path);
    return [() => convert(network, "Z"), (z) => z.values];
  },
  async convertFrame() {
    const { convert, readTouchstone, toNetwork } = await everything();
    const frame = await readTouchstone(path);
    return [() => convert(frame, "Z"), (z) => toNetwork(z).values];
  },
  async convertClone() {
    const { convert, readTouchstone, toNetwork } = await everything();
    const frame = (await readTouchstone(path)).clone();
    return [() => convert(frame, "Z"), (z) => toNetwork(z).values];
  },
  async write() {
    const { readNetwork, writeTouchstone } = await core();
    const network = await readNetwork(path);
    return [() => writeTouchstone(output, network), async () => (await readNetwork(output)).values];
  },
};

const [work, numbersOf] = await WORKS[name]();
const { result, seconds } = await timed(work);
const peak = peakBytes();
console.log(JSON.stringify({ seconds, peakBytes: peak, ...checksum(await numbersOf(result)) }));
