import { assertEquals } from "../support/assert.ts";
import { assertClose, real } from "../support/networks.ts";
import { readValid, version2File } from "./reading.ts";

/** N11 is 3, N21 is 2, N12 is 4 and N22 is 4. */
const POINT = "1 3 0 2 0 4 0 4 0";
const COLUMN_FIRST = "[Two-Port Data Order] 21_12";

/** That point by rows, un-normalized on 25 and 100 Ω. */
const UNNORMALIZED = {
  Z: [75, 200, 100, 400],
  Y: [0.12, 0.08, 0.04, 0.04],
  H: [75, 4, 2, 0.04],
  G: [0.12, 4, 2, 400],
  S: [3, 4, 2, 4],
};

for (const [parameter, expected] of Object.entries(UNNORMALIZED)) {
  Deno.test(`parseNetwork() un-normalizes ${parameter} of version 1`, () => {
    const network = readValid(`# ${parameter} RI R 25 100\n${POINT}`, { hybridScaling: "diagonal" });

    assertClose(network.values, real(...expected));
  });

  Deno.test(`parseNetwork() leaves ${parameter} of version 2 as written`, () => {
    const keywords = [COLUMN_FIRST, "[Reference] 25 100"];
    const text = version2File({ version: "2.1", optionLine: `# Hz ${parameter} RI`, keywords, data: POINT });

    assertEquals([...readValid(text).values], real(3, 4, 2, 4));
  });
}

Deno.test('parseNetwork() scales H12 and H21 too with hybridScaling "wave"', () => {
  assertClose(readValid(`# H RI R 25 100\n${POINT}`, { hybridScaling: "wave" }).values, real(75, 2, 1, 0.04));
});

Deno.test('parseNetwork() leaves version 1 as written with storedAs "unnormalized"', () => {
  assertEquals(readValid("# Z RI\n1 75 0", { storedAs: "unnormalized" }).values[0], 75);
});

const AMPLIFIER_POINT = "200 0.2 0 4 0 0.01 0 0.3 0";
const NOISY_FILES = {
  "version 1": `# Hz RI R 75 20\n${AMPLIFIER_POINT}\n200 1.1 0.5 90 0.2\n300 1.4 0.3 0 0.2`,
  "version 2": version2File({
    version: "2.1",
    optionLine: "# Hz RI R 75",
    keywords: [COLUMN_FIRST, "[Number of Noise Frequencies] 2", "[Reference] 10 20"],
    data: `${AMPLIFIER_POINT}\n[Noise Data]\n200 1.1 0.5 90 15\n300 1.4 0.3 0 15`,
  }),
};

for (const [version, text] of Object.entries(NOISY_FILES)) {
  Deno.test(`parseNetwork() gives Rn of ${version} in ohms, and Γopt on the option line's resistance`, () => {
    const { noise } = readValid(text);

    assertEquals([...noise.frequencies], [200, 300]);
    assertEquals([...noise.nfMinDb], [1.1, 1.4]);
    assertEquals([...noise.gammaOpt], [0, 0.5, 0.3, 0]);
    assertEquals([...noise.rn], [15, 15]);
    assertEquals(noise.reference, 75);
  });
}
