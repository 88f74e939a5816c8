// Feeds the parser damaged files: [SECONDS] [FIRST SEED]. The work is in a worker, so that a hang is found too.
import { setTimeout as sleep } from "node:timers/promises";

const HANG_SECONDS = 10;

const seconds = Number(Deno.args[0] ?? 60);
const firstSeed = Number(Deno.args[1] ?? Math.floor(Math.random() * 1e9));

const sharedCounter = () => new Uint32Array(new SharedArrayBuffer(Uint32Array.BYTES_PER_ELEMENT));
const seed = sharedCounter();
const read = sharedCounter();
const refused = sharedCounter();

function fail(finding) {
  console.error(`Seed ${seed[0]}: ${finding}`);
  console.error("Mend it, and add a small file that shows it to tests/touchstone/.");
  Deno.exit(1);
}

seed[0] = firstSeed;
const worker = new Worker(import.meta.resolve("./worker.ts"), { type: "module" });
worker.onmessage = ({ data }) => fail(data);
worker.postMessage({ seed, read, refused });

let secondsOnOneSeed = 0;
for (let elapsed = 0; elapsed < seconds; elapsed++) {
  const seedBefore = seed[0];
  await sleep(1000);
  secondsOnOneSeed = seed[0] === seedBefore ? secondsOnOneSeed + 1 : 0;
  if (secondsOnOneSeed >= HANG_SECONDS) fail("the parser hangs");
}
console.log(`Seeds ${firstSeed} to ${seed[0]}: ${read[0]} files read, ${refused[0]} refused, nothing found.`);
Deno.exit(0);
