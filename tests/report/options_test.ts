import { writeReport } from "../../mod.ts";
import { assertEquals, assertMatch, assertNotMatch, assertRejects, assertStringIncludes } from "../support/assert.ts";
import { testInFolder } from "../support/in_folder.ts";
import { quiet } from "../support/networks.ts";
import { fixture } from "../support/project.ts";

const INPUTS = [fixture("pad_50_75.s2p"), fixture("tee_v20.ts")];

testInFolder("writeReport() warns once of a misspelt option, and blames no file", {}, async ({ path }) => {
  const warnings = [];
  await writeReport(path("a.html"), INPUTS, { titel: "Lot 7", onWarning: (warning) => warnings.push(warning) });

  assertEquals(warnings.map(({ code, file }) => [code, file]), [["unknown-option", undefined]]);
  assertStringIncludes(warnings[0].message, "The options are title, parameter");
});

testInFolder("writeReport() does not record a misspelt option", {}, async ({ path, read }) => {
  await writeReport(path("a.html"), INPUTS, { titel: "Lot 7", onWarning() {} });
  assertNotMatch(read("a.html"), /titel/);
});

testInFolder("writeReport() refuses an empty list of files", {}, async ({ path }) => {
  const error = await assertRejects(() => writeReport(path("a.html"), []), RangeError, "at least one file");
  assertEquals(error.code, "invalid-argument");
});

/** It has no option line, and no extension that gives its ports. */
const BARE = { "load.txt": "1 0.6 0\n" };

testInFolder(
  "writeReport() passes its options to the reader, the sections and the page",
  BARE,
  async ({ path, read }) => {
    const codes = [];

    await writeReport(path("a.html"), [path("load.txt")], {
      title: "Lot 7",
      ports: 1,
      optionLine: "# MHz S RI R 25",
      parameter: "Y",
      sections: ["![Setup](setup.png)"],
      onWarning: ({ code }) => codes.push(code),
    });

    // A reflection of 0.6 on 25 Ω is 100 Ω.
    const words = read("a.html").replace(/(<[^>]*>|\s)+/g, " ");
    assertMatch(words, /At 1 MHz: .* Y11 0.25\b.* 0.01\b/);
    assertStringIncludes(read("a.html"), "<title>Lot 7</title>");
    assertStringIncludes(
      words,
      "1 file. Options: optionLine = # MHz S RI R 25, parameter = Y, ports = 1, title = Lot 7.",
    );
    assertEquals(codes[0], "image-left-out");
  },
);

const BROKEN = { "a.s1p": "# Hz S RI R 50\n1 0 nonsense\n", "b.s1p": "# Hz S RI R 50\n1 0 0\n2 0 nonsense\n" };

testInFolder(
  "a pattern adds no file that is listed, and a path adds its file again",
  BROKEN,
  async ({ path, read }) => {
    await writeReport(path("a.html"), [path("b.s1p"), path("*.s1p"), path("a.s1p")], quiet);
    assertEquals(read("a.html").match(/(?<=<h2>)[^<]*/g), ["b.s1p", "a.s1p", "a.s1p"]);
  },
);

testInFolder(
  "a report gives the line of a finding, and of the fault that stops the reader",
  BROKEN,
  async ({ path, read }) => {
    await writeReport(path("a.html"), [path("b.s1p")], quiet);

    const words = read("a.html").replace(/(<[^>]*>|\s)+/g, " ");
    assertMatch(words, /Line Severity Finding 3:5 error .* Warnings The file could not be read, .*b.s1p:3:5/);
  },
);

/** At 1 Hz it is −50 Ω, which has no S. Both the limit and the figures convert it. */
const NEGATIVE = { "z.s1p": "# Hz Z RI R 50\n1 -1 0\n2 0.3 0.1\n" };

testInFolder(
  "a warning about a file's data comes once, with the path of the file",
  NEGATIVE,
  async ({ path, read }) => {
    const warnings = [];
    const limitLines = [{ entry: "S11", bound: "upper", value: 0 }];

    await writeReport(path("a.html"), [path("z.s1p")], { limitLines, onWarning: (warning) => warnings.push(warning) });

    assertEquals(warnings.map(({ code, file }) => [code, file]), [["no-result", path("z.s1p")]]);
    assertEquals(read("a.html").match(/<li>/g).length, 1);
  },
);

const ONE_PORT = { "a.s1p": "# Hz S RI R 50\n1 0.3 0.1\n" };

testInFolder(
  "a report on a sound file has no findings, no warnings and no script",
  ONE_PORT,
  async ({ path, read }) => {
    await writeReport(path("a.html"), [path("a.s1p")], quiet);
    assertNotMatch(read("a.html"), /<h3>Warnings|>Severity<|<script/);
  },
);
