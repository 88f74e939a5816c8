import { parseNetwork } from "../../lib/core.ts";
import { assertEquals } from "../support/assert.ts";
import { quiet } from "../support/networks.ts";
import { checkedCodes } from "./reading.ts";

const NETWORK = "# GHz S RI R 50\n4 0.1 0.2 3 1 0.01 0.02 0.3 -0.1";
const NOISE_LINES = { 1: "1 0.5 0.25 90 0.5", 2: "2 0.75 0.5 180 0.25", 3: "3 1.5 0.125 -90 0.125" };

for (const order of [[3, 2, 1], [2, 3, 1], [1, 3, 2]]) {
  Deno.test(`parseNetwork() keeps each noise line whole when it sorts the order ${order.join(", ")}`, () => {
    const text = [NETWORK, ...order.map((gigahertz) => NOISE_LINES[gigahertz])].join("\n");

    const { noise } = parseNetwork(text, quiet);

    assertEquals([...noise.frequencies], [1e9, 2e9, 3e9]);
    assertEquals([...noise.nfMinDb], [0.5, 0.75, 1.5]);
    assertEquals([...noise.gammaOpt], [0, 0.25, -0.5, 0, 0, -0.125]);
    assertEquals([...noise.rn], [25, 12.5, 6.25]);
  });
}

Deno.test("noise data that starts above a sweep of only 0 Hz is reported", () => {
  const text = "# GHz S RI R 50\n0 0.1 0 3 0 0.01 0 0.3 0\n1 0.5 0.25 90 0.5\n2 0.75 0.5 180 0.25";
  assertEquals(checkedCodes(text).includes("noise-start"), true);
});
