import { readNetwork } from "../../lib/core.ts";
import { assertEquals, assertRejects, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { inFolderWith } from "../support/files.ts";
import { assertClose } from "../support/networks.ts";
import { over, plus } from "../support/phasors.ts";
import { fixture } from "../support/project.ts";
import { assertRefused, readValid } from "./reading.ts";

const TEE_FILES = { "1.0": "tee_v10.z2p", "1.1": "tee_v11.z2p", "2.0": "tee_v20.ts", "2.1": "tee_v21.ts" };

for (const [version, name] of Object.entries(TEE_FILES)) {
  Deno.test(`readNetwork() gives the ohms of a tee from version ${version}`, async () => {
    // 25 Ω and 4 nH in series, then 50 Ω ∥ 1 pF to ground, then 150 Ω; at 1 GHz.
    const omega = 2 * Math.PI * 1e9;
    const shunt = over([1, 0], [1 / 50, omega * 1e-12]);
    const expected = [plus(shunt, [25, omega * 4e-9]), shunt, shunt, plus(shunt, [150, 0])].flat();

    const network = await readNetwork(fixture(name));

    assertClose(network.values.slice(0, 8), expected, 1e-6);
    assertEquals(network.origin.version, version);
    assertEquals(network.normalized, false);
  });
}

Deno.test("readNetwork() takes a path with spaces and accents", async () => {
  const name = "mesures d'été/Filtre n°1.S1P";

  const network = await inFolderWith({ [name]: "# RI\n1 0.5 0\n" }, ({ path }) => readNetwork(path(name)));

  assertEquals(network.origin.name, "Filtre n°1.S1P");
});

Deno.test("readNetwork() says that a file is missing", async () => {
  await assertRejects(() => readNetwork("no/such.s2p"), Error, "Cannot read no/such.s2p: there is no such file");
});

Deno.test("readNetwork() says that a path is a folder", async () => {
  await assertRejects(() => readNetwork(fixture("batch")), Error, "it is a folder");
});

Deno.test("parseNetwork() names the file, the line and the cause of an error", () => {
  const error = assertRefused("# RI\n1 0 0\n2 0.4x7 0", 'a.s1p:3:3: "0.4x7" is not a number', { name: "a.s1p" });

  assertEquals(error.diagnostics.map(({ severity, line, column }) => [severity, line, column]), [["error", 3, 3]]);
});

Deno.test("parseNetwork() gives a Network that cannot be changed", () => {
  const network = readValid("# RI\n1 0.5 0\n");

  assertThrows(() => {
    network.references[0] = 75;
  }, TypeError);
});

Deno.test("parseNetwork() gives a Network that shows as a table in a cell", () => {
  const display = readValid("# RI\n1 0.5 0\n")[Symbol.for("Jupyter.display")]();

  assertStringIncludes(display["text/html"], "<td>1 GHz</td>");
});
