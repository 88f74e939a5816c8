import { noiseFigure, noiseFrame, parseNetwork, parseTouchstone } from "../../mod.ts";
import { assertEquals, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { listen, quiet } from "../support/networks.ts";

const NOISY = "# RI\n1 0 0 2 0 0 0 0 0\n1 1 0.2 0 0.3";

Deno.test("parseTouchstone() warns that a frame leaves the noise data out", () => {
  assertStringIncludes(listen((options) => parseTouchstone(NOISY, options)).warnings[0].message, "readNetwork");
});

Deno.test("noiseFrame() and noiseFigure() refuse a frame, and point to readNetwork", () => {
  for (const table of [noiseFrame, noiseFigure]) {
    assertThrows(() => table(parseTouchstone(NOISY, quiet)), TypeError, "readNetwork");
  }
});

Deno.test("noiseFrame() gives the noise resistance in ohms", () => {
  assertEquals(noiseFrame(parseNetwork(NOISY)).select("nf_min_db", "gamma_opt_mag", "rn").rows(), [[1, 0.2, 15]]);
});
