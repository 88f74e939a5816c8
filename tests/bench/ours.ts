// One measurement, as the first call in a new process: WORK FILE [OUTPUT]. Prints JSON.
import process from "node:process";

const [work, path, output] = Deno.args;
const library = work === "idle" ? undefined : await import(work === "frame" ? "../../mod.ts" : "../../lib/core.ts");
const network = work === "convert" || work === "write" ? await library.readNetwork(path) : undefined;
const WORK = {
  idle: () => {},
  bytes: () => Deno.readFile(path),
  read: () => library.readNetwork(path),
  frame: () => library.readTouchstone(path),
  convert: () => library.convert(network, "Z"),
  write: () => library.writeTouchstone(output, network),
};

const start = performance.now(), result = await WORK[work](), seconds = (performance.now() - start) / 1000;
// On Linux, maxRSS carries over from the parent process, and would flatter the comparison with an idle Deno.
const ownPeak = Deno.build.os === "linux" && /VmHWM:\s*(\d+)/.exec(Deno.readTextFileSync("/proc/self/status"))[1];
const peakBytes = 1024 * Number(ownPeak || process.resourceUsage().maxRSS);
const values = work === "frame"
  ? library.toNetwork(result).values
  : work === "write"
  ? (await library.readNetwork(output)).values
  : result?.values;
// Every number counts, with a weight that depends on its place.
let sum = 0, bulk = 0;
for (let k = 0; values instanceof Float64Array && k < values.length; k++) {
  sum += values[k] * (k % 97 + 1);
  bulk += Math.abs(values[k]) * (k % 97 + 1);
}
console.log(JSON.stringify({ seconds, peakBytes, sum, bulk }));
