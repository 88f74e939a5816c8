import { convert, formatTouchstone, parseNetwork } from "../../lib/core.ts";
import { ProgressMeter } from "../../lib/messages/progress.ts";
import { assert, assertEquals, assertMatch } from "../support/assert.ts";
import { randomNetwork } from "../support/networks.ts";

Deno.test("reading, converting and writing report progress that rises to the total", () => {
  const network = randomNetwork(1, 16, {}, 600), text = formatTouchstone(network);
  for (
    const work of [(o) => parseNetwork(text, o), (o) => convert(network, "Z", o), (o) => formatTouchstone(network, o)]
  ) {
    const reports = [];
    work({ onProgress: (progress) => reports.push(progress) });
    assert(reports.length > 1 && reports.every(({ done }, k) => k === 0 || done >= reports[k - 1].done));
    assertEquals(reports.at(-1).done, reports[0].total);
  }
});

/** What a meter draws on standard error if its work takes `seconds`, by a clock that the test sets. */
function drawn(seconds, isTerminal) {
  let now = 0, text = "";
  const stubs = [[performance, "now", () => now], [Deno.stderr, "isTerminal", () => isTerminal], [
    Deno.stderr,
    "writeSync",
    (bytes) => text += new TextDecoder().decode(bytes),
  ]] as const;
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

Deno.test("a bar is drawn only for long work on a terminal, and is wiped afterwards", () => {
  assertMatch(drawn(2, true), /^\rReading \\u\{1b\} █{10}░{10} 50%\r\r +\r$/);
  assertEquals([drawn(0.5, true), drawn(2, false)], ["", ""]);
});
