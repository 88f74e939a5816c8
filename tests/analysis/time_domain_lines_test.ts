import * as rf from "../../mod.ts";
import { assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { column, line, listen, steps } from "../support/networks.ts";

const SWEEPS = {
  "from DC": [steps(0, 2e7, 1001), []],
  "from one step above DC": [steps(2e7, 2e7, 1000), []],
  "with a prime number of points": [steps(1.7e7, 2.3e7, 877), []],
  "from 1 GHz": [steps(1e9, 2e7, 951), ["dc-gap"]],
  "spaced logarithmically": [steps(0, 1, 2001).map((k) => 1e6 * 2e4 ** (k / 2000)), []],
  "in two segments": [[...steps(1e7, 1e7, 100), ...steps(1.05e9, 5e7, 380)], []],
};

for (const [name, [frequencies, expectedCodes]] of Object.entries(SWEEPS)) {
  Deno.test(`timeDomain() shows a 75 Ω section at the right time, on a sweep ${name}`, () => {
    const { result, codes } = listen((options) => rf.timeDomain(line(frequencies, 75, 0.5e-9, 0.5e-9), options));
    const time = column(result, "time");
    const ohms = column(result, "impedance");
    const at = (seconds) => ohms[time.findIndex((t) => t >= seconds)];
    for (const seconds of [0.2e-9, 0.8e-9]) assertAlmostEquals(at(seconds), 50, 0.5);
    for (const seconds of [1.2e-9, 1.5e-9, 1.8e-9]) assertAlmostEquals(at(seconds), 75, 0.75);
    // ρ is half-way to 0.2 at the round trip to the step.
    assertAlmostEquals(time[ohms.findIndex((z) => z > 50 * 1.1 / 0.9)], 1e-9, 0.01e-9);
    assertEquals(codes, expectedCodes);
  });
}

Deno.test("timeDomain() gives a line an impulse of 1 after its delay, in every window", () => {
  for (const window of ["hamming", "hann", "blackman", "rectangular"]) {
    const response = rf.timeDomain(line(steps(5e7, 5e7, 200), 50, 12.5e-9), { entry: "S21", window });
    const [peak] = response.sort("impulse", true).head(1).toRecords();
    assertAlmostEquals(peak.time, 12.5e-9, 1e-13);
    assertAlmostEquals(peak.impulse, 1, 1e-6);
    assertAlmostEquals(column(response, "step").at(-1), 1, 0.01);
  }
});
