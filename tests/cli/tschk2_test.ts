import { assertEquals, assertMatch, assertStringIncludes } from "../support/assert.ts";
import { withoutComments } from "../support/networks.ts";
import { fixture, touchstone } from "../support/project.ts";
import { DECIMAL_COMMA, NORMALIZED_Z } from "./samples.ts";

const VERSIONS = { "tee_v10.z2p": "v1", "tee_v20.ts": "v2.0", "tee_v21.ts": "v2.1" };

for (const [name, version] of Object.entries(VERSIONS)) {
  Deno.test(`a bare file name gives the one line of tschk2, for ${version}`, async () => {
    const result = await touchstone([name], { cwd: fixture("") });
    assertEquals(result, { code: 0, stdout: `${name}: valid Touchstone ${version} file\n`, stderr: "" });
  });
}

for (const flags of ["-canonical", "-canonical -v2"]) {
  Deno.test(`${flags} prints a 1.1 file as version 2.0, in ohms`, async () => {
    const { code, stdout, stderr } = await touchstone([...flags.split(" "), "-"], { input: NORMALIZED_Z });
    const text = withoutComments(stdout);
    assertMatch(text, /^\[Version\] 2\.0\n/);
    assertMatch(text, /\[Reference\] 25 100\n\[Network Data\]\n1 75 0 50 0 50 0 200 0\n\[End\]\n$/);
    assertEquals([code, stderr], [0, ""]);
  });
}

for (const flags of ["-canonical-v1", "-canonical -v1"]) {
  Deno.test(`${flags} gives back the normalized numbers, and warns of version 1.1`, async () => {
    const version2 = await touchstone(["-canonical", "-"], { input: NORMALIZED_Z });
    const { code, stdout, stderr } = await touchstone([...flags.split(" "), "-"], { input: version2.stdout });
    assertEquals([code, withoutComments(stdout)], [0, NORMALIZED_Z]);
    assertMatch(stderr, /^warning: .*version 1\.1 was written/);
  });
}

Deno.test("-canonical-v2 keeps version 2.1", async () => {
  const { stdout } = await touchstone(["-canonical-v2", fixture("tee_v21.ts")]);
  assertStringIncludes(stdout, "[Version] 2.1");
});

Deno.test("-precision rounds the frequencies and the values separately", async () => {
  const result = await touchstone(["-precision", "2,3", "-canonical-v1", "-"], {
    input: "# RI R 50\n1.234 0.12345 0\n",
  });
  assertEquals(result, { code: 0, stdout: "# GHz S RI R 50\n1.2 0.123 0\n", stderr: "" });
});

Deno.test("-canonical writes nothing for an invalid file, and points to convert", async () => {
  const { code, stdout, stderr } = await touchstone(["-canonical", "-"], { input: DECIMAL_COMMA });
  assertEquals([code, stdout], [1, ""]);
  assertStringIncludes(stderr, "touchstone convert");
});
