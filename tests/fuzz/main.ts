// Feeds the parser mutated fixtures: [SECONDS] [FIRST SEED]. The work is in a worker, so that a hang is found too.
import { examine, mutant } from "./fuzz.ts";

const HANG_SECONDS = 10;

if ("WorkerGlobalScope" in globalThis) {
  self.onmessage = ({ data: state }) => {
    while (true) {
      const input = mutant(++state[0]);
      try {
        state[examine(input) === "read" ? 1 : 2]++;
      } catch (error) {
        return self.postMessage(
          `${error.stack}\n${JSON.stringify(input.options)}\n${JSON.stringify(new TextDecoder().decode(input.bytes))}`,
        );
      }
    }
  };
} else {
  const seconds = Number(Deno.args[0] ?? 60), first = Number(Deno.args[1] ?? Math.floor(Math.random() * 1e9));
  // The seed in hand, and how many files were read and refused.
  const state = new Uint32Array(new SharedArrayBuffer(12)), worker = new Worker(import.meta.url, { type: "module" });
  const fail = (finding) => {
    console.error(`Seed ${state[0]}: ${finding}\nMend it, and add a small file that shows it to tests/touchstone/.`);
    Deno.exit(1);
  };
  state[0] = first - 1;
  worker.onmessage = ({ data }) => fail(data);
  worker.postMessage(state);
  for (let elapsed = 0, last = -1, still = 0; elapsed < seconds; elapsed++, last = state[0]) {
    await new Promise((resolve) => setTimeout(resolve, 1000));
    still = state[0] === last ? still + 1 : 0;
    if (still >= HANG_SECONDS) fail("the parser hangs");
  }
  console.log(`Seeds ${first} to ${state[0]}: ${state[1]} files read, ${state[2]} refused, nothing found.`);
  Deno.exit(0);
}
