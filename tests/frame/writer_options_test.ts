// Each writer passes each option on, whatever the kind of source.
import * as core from "../../lib/core.ts";
import * as rf from "../../mod.ts";
import { assertEquals, assertMatch, assertStringIncludes } from "../support/assert.ts";
import { testInFolder } from "../support/in_folder.ts";
import { lowPassRational, modelOf } from "../support/known_model.ts";
import { quiet } from "../support/networks.ts";
import { asBatch } from "./frames.ts";
import { channel } from "./sources.ts";

const hybrid = core.convert(channel(2), "H");

Deno.test("formatTouchstone() follows its options for a Network and a frame", () => {
  const options = {
    version: "1.1",
    format: "DB",
    frequencyUnit: "MHz",
    digits: 4,
    frequencyDigits: 3,
    hybridScaling: "wave",
    ...quiet,
  };
  const expected = core.formatTouchstone(hybrid, options);

  assertEquals(rf.formatTouchstone(hybrid, options), expected);
  assertEquals(rf.formatTouchstone(rf.toFrame(hybrid), options), expected);
});

testInFolder("writeTouchstone() follows its options for a frame", {}, async ({ path, read }) => {
  await rf.writeTouchstone(path("a.s2p"), rf.toFrame(channel(0.2, [50, 50])), { format: "DB", frequencyUnit: "MHz" });
  assertStringIncludes(read("a.s2p"), "# MHz S DB R 50");
});

const reciprocal = rf.toFrame(rf.createNetwork({
  parameter: "S",
  frequencies: [1e9],
  values: [0.1, 0.2, 0.3, -0.4, 0.3, -0.4, -0.5, 0.6],
  references: [50, 75],
}));
const TRIANGLES = {
  lower: /\[Matrix Format\] Lower.*0\.1\s+0\.2\s+0\.3\s+-0\.4\s+-0\.5\s+0\.6\s/s,
  upper: /\[Matrix Format\] Upper.*0\.1\s+0\.2\s+0\.3\s+-0\.4\s+-0\.5\s+0\.6\s/s,
};

for (const [matrix, expected] of Object.entries(TRIANGLES)) {
  testInFolder(`the writers follow matrix: "${matrix}" for a frame and a batch`, {}, async ({ path, read }) => {
    const options = { matrix, version: "2.0", format: "RI" };
    for (const [name, source] of Object.entries({ "a.ts": reciprocal, "b.ts": asBatch({ b: reciprocal }) })) {
      await rf.writeTouchstone(path(name), source, options);

      assertMatch(read(name), expected);
      assertMatch(rf.formatTouchstone(source, options), expected);
    }
  });
}

testInFolder("writeSpice() sends its warning about the file's name to onWarning", {}, async ({ path }) => {
  const codes = [];
  await rf.writeSpice(path("a.csv"), modelOf(lowPassRational(2)), { onWarning: ({ code }) => codes.push(code) });
  assertEquals(codes, ["other-format"]);
});
