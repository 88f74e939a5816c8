import { createNetwork, formatTouchstone, parseNetwork, toSingleEnded } from "../../lib/core.ts";
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { quiet, randomNetwork } from "../support/networks.ts";
import { read, withComments } from "./reading.ts";

const TWO_PAIRS = ["D1,2", "D3,4", "C1,2", "C3,4"];
const BALANCED_ENTRIES = [
  "S4P File: Measurements: <Sdd11,Sdc11,Sdd12,Sdc12>,",
  "<Scd11,Scc11,Scd12,Scc12>,",
  "<Sdd21,Sdc21,Sdd22,Sdc22>,",
  "<Scd21,Scc21,Scd22,Scc22>:",
];
const BALUN_ENTRIES = ["<Sss11,Ssd12,Ssc12>", "<Sds21,Sdd22,Sdc22>", "<Scs21,Scd22,Scc22>"];
const DIFFERENTIAL_ENTRIES = ["S2P File: Measurements: Sdd11, Sdd21, Sdd12, Sdd22:"];

const DECLARATIONS = [
  BALANCED_ENTRIES,
  ["MixedMode"],
  [" Mixed-mode S-parameters"],
  [" MIXED.MODE: ON"],
  ["UserPortDefinitions,D1,D2,C1,C2"],
  [" [Mixed-Mode Order] D1,3 D2,4 C1,3 C2,4"],
  [" freq[Hz] re:Sdd11 im:Sdd11 re:Sdd12 im:Sdd12 re:Sdc11 im:Sdc11 re:Sdc12 im:Sdc12"],
];

const PROSE = [
  "Use this file to check the conversion to mixed mode",
  "Mixed mode: off",
  "Balanced ports?: No",
  "Sdd21 = (S21 - S23 - S41 + S43) / 2",
  "Plot Sdd11, Sdd21, Sdd22 and Scd21 against the mask",
  "Port order: S1 S2 S3 S4",
];

const SUGGESTIONS = [
  { comments: BALANCED_ENTRIES, modes: ["D1,2", "C1,2", "D3,4", "C3,4"] },
  { comments: ["MixedMode", "UserPortDefinitions,D1,D2,C1,C2"], modes: TWO_PAIRS },
  { comments: ["[Mixed-Mode Order] D1,3 D2,4 C1,3 C2,4"], modes: ["D1,3", "D2,4", "C1,3", "C2,4"] },
  { comments: BALUN_ENTRIES, modes: ["S1", "D2,3", "C2,3"] },
];

function version1File(comments, ports = 4, references = 50) {
  return withComments(comments, formatTouchstone(randomNetwork(ports, ports, { references })));
}

function mixedModeNetwork(comments) {
  return createNetwork({ ...parseNetwork(version1File([]), { modes: TWO_PAIRS }), comments });
}

const writeAndRead = (network, options = {}) => read(formatTouchstone(network, { ...options, ...quiet }));

for (const comments of DECLARATIONS) {
  Deno.test(`parseNetwork() reads single-ended data, and warns, below "${comments[0].trim()}"`, () => {
    const { result, codes } = read(version1File(comments));

    assertEquals(codes, ["comment-modes"]);
    assertEquals(result.modes, undefined);
    assertEquals(result.references, [50, 50, 50, 50]);
  });
}

for (const comment of PROSE) {
  Deno.test(`parseNetwork() does not warn of the prose "${comment}"`, () => {
    assertEquals(read(version1File([comment])).codes, []);
  });
}

for (const { comments, modes } of SUGGESTIONS) {
  Deno.test(`parseNetwork() suggests the modes ${modes.join(" ")} in the order of the comments`, () => {
    const { warnings } = read(version1File(comments, modes.length));

    assertStringIncludes(warnings[0].message, JSON.stringify(modes));
  });
}

Deno.test("parseNetwork() does not warn of the comment if it has the option modes", () => {
  assertEquals(read(version1File(["MixedMode"]), { modes: TWO_PAIRS }).codes, []);
});

Deno.test("parseNetwork() warns that differential entries on R 50 may refer to 100 Ω", () => {
  const { codes, warnings } = read(version1File(DIFFERENTIAL_ENTRIES, 2, 50));

  assertEquals(codes, ["doubtful-reference"]);
  assertStringIncludes(warnings[0].message, "100 Ω");
});

Deno.test("parseNetwork() does not warn of differential entries on R 100", () => {
  assertEquals(read(version1File(DIFFERENTIAL_ENTRIES, 2, 100)).codes, []);
});

Deno.test("toSingleEnded() of data read with the option modes leaves no mixed-mode comment", () => {
  const mixed = parseNetwork(version1File(["MixedMode", "lot 7"]), { modes: TWO_PAIRS });

  const { result, codes } = writeAndRead(toSingleEnded(mixed));

  assertEquals(codes, []);
  assertEquals(result.comments, ["lot 7"]);
});

Deno.test("toSingleEnded() of a version 2 file leaves no mixed-mode comment", () => {
  for (const comments of DECLARATIONS) {
    const mixed = writeAndRead(mixedModeNetwork([...comments, "lot 7"]), { version: "2.0" }).result;

    const { result, codes } = writeAndRead(toSingleEnded(mixed));

    assertEquals(codes, [], comments[0]);
    assertEquals(result.comments, ["lot 7"]);
  }
});

Deno.test("toSingleEnded() keeps prose about mixed mode", () => {
  assertEquals(toSingleEnded(mixedModeNetwork(PROSE)).comments, PROSE);
});

Deno.test("formatTouchstone() keeps the warning for data whose modes were never given", () => {
  const doubtful = read(version1File(["MixedMode"])).result;

  for (const version of ["1.0", "2.0"]) assertEquals(writeAndRead(doubtful, { version }).codes, ["comment-modes"]);
});

Deno.test("formatTouchstone() keeps a mixed-mode comment in version 2", () => {
  const { result } = writeAndRead(mixedModeNetwork(["Mixed-mode data", "lot 7"]), { version: "2.0" });

  assertEquals(result.comments, ["Mixed-mode data", "lot 7"]);
});

Deno.test("formatTouchstone() drops a mixed-mode comment in version 1", () => {
  const { result } = writeAndRead(mixedModeNetwork(["Mixed-mode data", "lot 7"]), { version: "1.0" });

  assertEquals(result.comments, ["lot 7"]);
});
