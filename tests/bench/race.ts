// Runs contenders in turns, each time in a new process, and gives their medians.
import { join } from "node:path";
import { python, succeed } from "../support/project.ts";
import { timed } from "./measure.ts";

export const ROUNDS = Number(Deno.args[0] ?? 9);

const interpreter = await python("bench", ["threadpoolctl"]);
await succeed(interpreter, ["-m", "pip", "install", "--quiet", "--upgrade", "scikit-rf"]);

// These would hold numpy to a slower kernel than the processor has.
const { OPENBLAS_CORETYPE: _core, OPENBLAS_L2_SIZE: _cache, ...env } = Deno.env.toObject();

export const runDeno = (args) => succeed(Deno.execPath(), ["run", "--quiet", ...args]);
export const runPython = (args) => succeed(interpreter, args, { env, clearEnv: true });

/** A contender that is a script of this folder, and prints its own measurement. */
export function script(name, ...args) {
  const path = join(import.meta.dirname!, name);
  return async () =>
    JSON.parse(await (name.endsWith(".py") ? runPython([path, ...args]) : runDeno(["-A", path, ...args])));
}

/** A contender that is timed from outside, with its start-up. */
export function wholeProcess(start) {
  return async () => ({ seconds: (await timed(start)).seconds });
}

/** Gives, for each contender, the median of each thing that it measures. It throws unless all got the numbers of `ours`. */
export async function race(label, contenders) {
  console.error(`Measuring: ${label}`);
  const runs = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, contender] of Object.entries(contenders)) runs[name].push(await contender());
  }
  for (const [name, [first]] of Object.entries(runs)) {
    if (!hasSameNumbers(first, runs.ours[0])) throw new Error(`${label}: ${name} got other numbers`);
  }
  return Object.fromEntries(Object.entries(runs).map(([name, list]) => [name, mediansOf(list)]));
}

function hasSameNumbers(run, ours) {
  const computesNothing = run.sum === undefined || run.bulk === 0;
  if (computesNothing) return true;
  const [sums, ourSums, bulks] = [run.sum, ours.sum, ours.bulk].map((value) => [value].flat());
  return ourSums.every((sum, index) => Math.abs(sums[index] - sum) <= 1e-12 * bulks[index]);
}

function mediansOf(runs) {
  const median = (key) => runs.map((run) => run[key]).sort((a, b) => a - b)[Math.floor(runs.length / 2)];
  return Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(key)]));
}
