import { convert, formatTouchstone, parseNetwork } from "../../lib/core.ts";
import { ProgressMeter } from "../../lib/messages/progress.ts";
import { assert, assertEquals, assertMatch } from "../support/assert.ts";
import { randomNetwork } from "../support/networks.ts";

const network = randomNetwork(1, 16, {}, 600);
const LONG_WORK = {
  parseNetwork: (options) => parseNetwork(formatTouchstone(network), options),
  convert: (options) => convert(network, "Z", options),
  formatTouchstone: (options) => formatTouchstone(network, options),
};

for (const [name, work] of Object.entries(LONG_WORK)) {
  Deno.test(`${name}() reports progress that rises to the total`, () => {
    const reports = [];

    work({ onProgress: (progress) => reports.push(progress) });

    const amounts = reports.map(({ done }) => done);
    assert(amounts.length > 1);
    assertEquals(amounts, amounts.toSorted((a, b) => a - b));
    assertEquals(amounts.at(-1), reports[0].total);
  });
}

/** What a meter draws on standard error if its work takes `seconds`, by a clock that the test sets. */
function drawn(seconds, isTerminal) {
  let now = 0;
  let text = "";
  function write(bytes) {
    text += new TextDecoder().decode(bytes);
    return bytes.length;
  }
  const stubs = [
    [performance, "now", () => now],
    [Deno.stderr, "isTerminal", () => isTerminal],
    [Deno.stderr, "writeSync", write],
  ] as const;
  for (const [owner, name, stub] of stubs) Object.defineProperty(owner, name, { value: stub, configurable: true });
  try {
    const meter = new ProgressMeter("Reading \x1b", 4, {});
    now = 1000 * seconds;
    meter.update(2);
    meter.finish();
  } finally {
    for (const [owner, name] of stubs) delete owner[name];
  }
  return text;
}

Deno.test("ProgressMeter draws a bar for long work on a terminal, and wipes it afterwards", () => {
  assertMatch(drawn(2, true), /^\rReading \\u\{1b\} █{10}░{10} 50%\r\r +\r$/);
});

Deno.test("ProgressMeter draws nothing for short work", () => {
  assertEquals(drawn(0.5, true), "");
});

Deno.test("ProgressMeter draws nothing if there is no terminal", () => {
  assertEquals(drawn(2, false), "");
});
