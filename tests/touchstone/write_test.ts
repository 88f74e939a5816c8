import { join } from "node:path";
import {
  checkTouchstone,
  convert,
  createNetwork,
  formatTouchstone,
  normalize,
  parseNetwork,
  readNetwork,
  toMixedMode,
  writeTouchstone,
} from "../../lib/core.ts";
import { writeAtomically } from "../../lib/files/write_atomically.ts";
import {
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "../support/assert.ts";
import { assertClose, fixed, listen, quiet, randomNetwork, real, withoutComments } from "../support/networks.ts";
import { fixture, inTemporaryFolder } from "../support/project.ts";

Deno.test("version 1 is normalized and lists N21 first; version 2 holds ohms", () => {
  const z = fixed("Z", [75, 100, 50, 200], [25, 100]);
  for (const source of [z, normalize(z)]) {
    assertEquals(
      withoutComments(formatTouchstone(source, { version: "1.1", frequencyUnit: "GHz" })),
      "# GHz Z RI R 25 100\n1 3 0 1 0 2 0 2 0\n",
    );
    assertEquals(
      withoutComments(formatTouchstone(source)),
      "[Version] 2.0\n# Hz Z RI R 25\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n[Number of Frequencies] 1\n[Reference] 25 100\n[Network Data]\n1000000000 75 0 100 0 50 0 200 0\n[End]\n",
    );
  }
});

Deno.test("every output is valid, and RI that needed no arithmetic comes back bit for bit", () => {
  for (const ports of [1, 2, 3, 4, 5, 9, 17]) {
    for (const version of ["1.1", "2.0", "2.1"]) {
      const network = randomNetwork(ports, ports, { frequencies: [0, 0.1, 1e3 / 3, 1.1e9, 123456789012.34567] });
      const text = formatTouchstone(network, { version, frequencyUnit: "GHz" }), back = parseNetwork(text);
      assertEquals(checkTouchstone(text).diagnostics, []);
      assertEquals([back.values, back.frequencies, back.references], [
        network.values,
        network.frequencies,
        network.references,
      ]);
    }
  }
});

Deno.test("computed values keep their short form, and an exact zero survives dB", () => {
  const text = "# MHz Z MA R 75\n100 0.99 -4\n200 0.8 -22\n";
  assertEquals(formatTouchstone(parseNetwork(text)), text);
  assertEquals([...parseNetwork(formatTouchstone(fixed("S", [0]), { format: "DB" })).values], [0, 0]);
});

Deno.test("the default version is the source's, if it can hold the data", () => {
  const versionOf = (network, options?) => checkTouchstone(formatTouchstone(network, options)).version,
    s = parseNetwork("# RI\n1 0 0 1 0 1 0 0 0");
  assertEquals(
    [
      versionOf(s),
      versionOf(convert(s, "H")),
      versionOf(toMixedMode(s, [[1, 2]])),
      versionOf(s, { matrix: "lower" }),
      versionOf(fixed("S", [0])),
      versionOf(fixed("Z", [1])),
    ],
    ["1.0", "1.0", "2.0", "2.0", "1.0", "2.0"],
  );
});

Deno.test("noise is normalized for version 1, with Γopt moved to port 1's reference", () => {
  const noise = { frequencies: [1e9], nfMinDb: [1], gammaOpt: [0, 0], rn: [15], reference: 75 };
  const network = createNetwork({ ...fixed("S", [0, 0, 2, 0], [25, 100]), noise });
  assertMatch(formatTouchstone(network, { version: "1.1" }), /^1000000000 1 0.5 0 0.6$/m);
  assertMatch(formatTouchstone(network), /R 75\n[^]*\[Noise Data\]\n1000000000 1 0 0 15\n/);
});

Deno.test("triangles are written on request, and only of a symmetric matrix", () => {
  const network = fixed("S", [1, 2, 4, 2, 3, 5, 4, 5, 6]);
  assertStringIncludes(formatTouchstone(network, { matrix: "lower" }), "1000000000 1 0\n  2 0 3 0\n  4 0 5 0 6 0\n");
  assertEquals(parseNetwork(formatTouchstone(network, { matrix: "upper" })).values, network.values);
  assertThrows(
    () => formatTouchstone(fixed("S", [0, 0.1, 0.2, 0]), { matrix: "lower" }),
    RangeError,
    "S21 and S12 differ",
  );
});

Deno.test("mixed mode becomes single-ended in version 1, with a warning, and keeps its names in version 2", () => {
  const single = createNetwork({ ...fixed("Z", [60, 10, 20, 40]), portNames: ["p", "n"] }),
    mixed = toMixedMode(single, [[2, 1]]);
  const { result, codes } = listen((options) => parseNetwork(formatTouchstone(mixed, { ...options, version: "1.0" })));
  assertClose(result.values, single.values);
  assertEquals([codes, result.portNames], [["mixed-mode-converted"], ["p", "n"]]);
  assertEquals(parseNetwork(formatTouchstone(mixed)).portNames, ["n / p", "n / p"]);
});

Deno.test("H on unequal references warns in version 1.1, and follows the convention", () => {
  const h = fixed("H", [62.5, 0.25, -0.25, 0.005], [25, 100]);
  const { result, codes } = listen((options) =>
    formatTouchstone(h, { ...options, version: "1.1", hybridScaling: "wave" })
  );
  assertStringIncludes(result, " 2.5 0 -0.5 0 0.5 0 0.5 0\n");
  assertEquals(codes, ["hybrid-scaling"]);
});

Deno.test("text stays text: nothing in a comment or a name becomes data, and all of it comes back", () => {
  const portNames = ["a\n1 2 3", "\x1b[31m µ \\u{41} 😀"],
    comments = ["25 °C", "x\n# GHz Z", "Port Impedance 75 0 75 0", "Port[1] = other"];
  const network = createNetwork({ ...fixed("S", [0, 1, 1, 0]), portNames, comments }),
    text = formatTouchstone(network),
    back = parseNetwork(text);
  assertNotMatch(text, /[^\n -~]/);
  assertEquals([back.portNames, back.references, back.values], [portNames, [50, 50], network.values]);
  assertEquals(back.comments, ["25 °C", "x", "# GHz Z", "Note: Port Impedance 75 0 75 0", "Note: Port[1] = other"]);
});

Deno.test("port impedances survive as comments", () => {
  const network = createNetwork({
    parameter: "S",
    frequencies: [1, 2],
    values: real(0.1, 0.2),
    portImpedances: [0, 29.5, 1 / 3, -2],
  });
  assertEquals(
    parseNetwork(formatTouchstone(network, { version: "2.1", format: "DB", ...quiet }), quiet).portImpedances,
    network.portImpedances,
  );
});

Deno.test("what no valid file can hold is refused, with the way out", () => {
  const noise = { frequencies: [2e9], nfMinDb: [1], gammaOpt: [0, 0], rn: [15], reference: 50 },
    thru = fixed("S", [0, 1, 1, 0]);
  const refusals = [
    [fixed("S", [0, 0, 0, 0], [50, 75]), { version: "1.0" }, "write 1.1, or renormalize first"],
    [fixed("S", [0, NaN, 0, 0]), {}, "S12 at 1 GHz: it is NaN"],
    [fixed("S", [0], 50, [1, 1]), {}, "frequency 1 Hz twice"],
    [fixed("S", [0], 50, [1001, 1002]), { frequencyDigits: 3 }, "would become equal"],
    [convert(thru, "ABCD"), {}, "only S, Y, Z, H and G"],
    [thru, { version: "1.0", matrix: "lower" }, "write version 2.0"],
    [thru, { version: 2 }, "version must be one of"],
    [createNetwork({ ...thru, noise }), {}, "starts above the last network frequency"],
  ];
  for (const [network, options, remedy] of refusals) {
    assertThrows(() => formatTouchstone(network, options), RangeError, remedy);
  }
});

Deno.test("a write that fails part-way leaves the old file, and nothing beside it", () =>
  inTemporaryFolder(async (folder) => {
    const path = join(folder, "a.s2p");
    await writeTouchstone(path, await readNetwork(fixture("transistor.s2p")));
    const before = await Deno.readTextFile(path);
    function* failing() {
      yield new Uint8Array(10);
      throw new Error("stopped");
    }
    await assertRejects(() => writeAtomically(path, failing()), Error, "stopped");
    assertEquals([await Deno.readTextFile(path), [...Deno.readDirSync(folder)].length], [before, 1]);
    await assertRejects(
      () => writeTouchstone(join(folder, "no", "a.s1p"), fixed("S", [0])),
      Error,
      "no such file or folder",
    );
  }));

Deno.test(
  { name: "replacing a file follows a link and keeps the mode", ignore: Deno.build.os === "windows" },
  () =>
    inTemporaryFolder(async (folder) => {
      const [target, link] = ["target.s1p", "link.s1p"].map((name) => join(folder, name));
      await Deno.writeTextFile(target, "old", { mode: 0o600 });
      await Deno.symlink(target, link);
      await writeTouchstone(link, fixed("S", [0.5]));
      assert(Deno.lstatSync(link).isSymlink);
      assertEquals([Deno.statSync(target).mode & 0o777, (await readNetwork(target)).values[0]], [0o600, 0.5]);
    }),
);
