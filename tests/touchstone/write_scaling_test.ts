import { createNetwork, formatTouchstone, normalize } from "../../lib/core.ts";
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { assertClose, fixed, listen, quiet } from "../support/networks.ts";

/** On 25 and 100 Ω, so that √(R2/R1) is 2. */
const HYBRID = createNetwork({
  parameter: "H",
  frequencies: [1],
  values: [50, 25, 0.1, -0.2, 30, 8, 0.02, 0.01],
  references: [25, 100],
});

// In the order of version 1: h11, h21, h12, h22. Scaling V by 1/√R and I by √R multiplies both ratios by 2.
const DIAGONAL = [2, 1, 30, 8, 0.1, -0.2, 2, 1];
const WAVE = [2, 1, 60, 16, 0.2, -0.4, 2, 1];

function writtenValues(network, options = {}) {
  const text = formatTouchstone(network, { version: "1.1", ...options, ...quiet });
  const lastLine = text.trim().split("\n").at(-1);
  const [_frequency, ...values] = lastLine.split(" ").map(Number);
  return values;
}

Deno.test("formatTouchstone() follows the hybridScaling of a normalized source", () => {
  assertClose(writtenValues(normalize(HYBRID, { hybridScaling: "wave" })), WAVE);
  assertClose(writtenValues(normalize(HYBRID, { hybridScaling: "diagonal" })), DIAGONAL);
});

Deno.test("formatTouchstone() prefers its option hybridScaling to that of the source", () => {
  assertClose(writtenValues(normalize(HYBRID, { hybridScaling: "wave" }), { hybridScaling: "diagonal" }), DIAGONAL);
});

Deno.test("formatTouchstone() warns that tools disagree on H with unequal references in version 1.1", () => {
  const network = fixed("H", [62.5, 0.25, -0.25, 0.005], [25, 100]);
  const options = { version: "1.1", hybridScaling: "wave" };

  const { result, codes } = listen((listening) => formatTouchstone(network, { ...listening, ...options }));

  assertStringIncludes(result, " 2.5 0 -0.5 0 0.5 0 0.5 0\n");
  assertEquals(codes, ["hybrid-scaling"]);
});
