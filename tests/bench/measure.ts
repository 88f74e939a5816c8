// What a process that makes one measurement needs.
import process from "node:process";

/** Gives what `work` returns, and how long it took. */
export async function timed(work) {
  const start = performance.now();
  const result = await work();
  return { result, seconds: (performance.now() - start) / 1000 };
}

/** The most memory that this process has held. */
export function peakBytes() {
  // On Linux, maxRSS carries over from the parent process, and would flatter the comparison with an idle Deno.
  if (Deno.build.os !== "linux") return 1024 * process.resourceUsage().maxRSS;
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(Deno.readTextFileSync("/proc/self/status"))[1]);
}

/** A sum in which every number counts, with a weight that depends on its place. `bulk` is the sum of the sizes. */
export function checksum(values = []) {
  let sum = 0;
  let bulk = 0;
  for (let index = 0; index < values.length; index++) {
    const weight = index % 97 + 1;
    sum += values[index] * weight;
    bulk += Math.abs(values[index]) * weight;
  }
  return { sum, bulk };
}
