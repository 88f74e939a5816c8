import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { testInFolder } from "../support/in_folder.ts";

// A load of 50 + j100 Ω reflects 0.5 + j0.5 on 50 Ω.
const FILES = {
  "load.z1p": "# MHz Z RI R 25\n1000 2 4\n",
  "load.ts": "[Version] 2.1\n# GHz S RI R 50\n[Number of Ports] 1\n[Number of Frequencies] 1\n" +
    "[Network Data]\n1 0.5 0.5\n[End]\n",
  "a.s2p": "# GHz S RI R 50\n1 0.1 0 0.9 0.1 0.2 0 0.3 0\n2 0.1 0 0.8 0.2 0.2 0 0.3 0\n",
  "b.s2p": "# GHz S RI R 50\n1 0.1 0 0.9 0.1 0.2 0 0.3 0\n2 0.1 0 0.83 0.24 0.2 0 0.3 0\n",
};

testInFolder("diff calls the same part as Z and as S equal", FILES, async ({ call }) => {
  assertEquals((await call("diff load.z1p load.ts")).code, 0);
});

testInFolder("diff says where the largest difference is, and exits 1", FILES, async ({ call }) => {
  const { code, stdout } = await call("diff a.s2p b.s2p");
  assertEquals(code, 1);
  assertStringIncludes(stdout, "0.05, in S21 at 2 GHz");
});

testInFolder("diff allows a difference within --tolerance", FILES, async ({ call }) => {
  assertEquals((await call("diff a.s2p b.s2p --tolerance 0.06")).code, 0);
});

testInFolder("diff refuses a tolerance that is no number", FILES, async ({ call }) => {
  assertEquals((await call("diff a.s2p b.s2p --tolerance 1dB")).code, 2);
});
