import { createNetwork, formatTouchstone, normalize } from "../../lib/core.ts";
import { assertClose, quiet } from "../support/networks.ts";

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
  return text.trim().split("\n").at(-1).split(" ").slice(1).map(Number);
}

Deno.test("the writer follows the hybridScaling of a normalized source", () => {
  assertClose(writtenValues(normalize(HYBRID, { hybridScaling: "wave" })), WAVE);
  assertClose(writtenValues(normalize(HYBRID, { hybridScaling: "diagonal" })), DIAGONAL);
});

Deno.test("the writer's option hybridScaling wins over the source's", () => {
  assertClose(writtenValues(normalize(HYBRID, { hybridScaling: "wave" }), { hybridScaling: "diagonal" }), DIAGONAL);
});
