// Examines one damaged file after another. It stops only to post a finding.
import { examine } from "./examine.ts";
import { mutant } from "./mutant.ts";

/** Each counter is one number in shared memory, which the main thread watches. */
self.onmessage = ({ data: counters }) => {
  while (true) {
    const input = mutant(counters.seed[0]);
    try {
      const outcome = examine(input);
      counters[outcome][0]++;
    } catch (error) {
      const text = new TextDecoder().decode(input.bytes);
      self.postMessage([error.stack, JSON.stringify(input.options), JSON.stringify(text)].join("\n"));
      return;
    }
    counters.seed[0]++;
  }
};
