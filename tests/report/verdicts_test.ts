import { writeReport } from "../../mod.ts";
import { assertEquals, assertMatch, assertNotMatch, assertRejects } from "../support/assert.ts";
import { inFolderWith } from "../support/files.ts";

const twoPort = (db) => `# GHz S DB R 50\n1 -14 35 ${db} -20 -40 70 -9 -110\n2 -14 25 -1 -40 -40 60 -9 -120\n`;
const FILES = {
  "good.s2p": twoPort(-2),
  "lossy.s2p": twoPort(-4.5),
  "amplifier.s2p": twoPort(12),
  "drifted.s2p": twoPort(0.2),
  "one_port.s1p": "#\n1 0.5 10\n2 0.4 -10\n",
  "broken.s2p": "#\n1 0 0 nonsense\n",
};
const loss = { entry: "S21", bound: "lower", value: -3, label: "Loss <b>" };

function reportOn(names, limitLines) {
  return inFolderWith(FILES, async ({ path, read }) => {
    await writeReport(path("a.html"), names.map((name) => path(name)), { limitLines, onWarning() {} });
    return read("a.html");
  });
}

/** The words of the report before its part on the first file. */
const openingOf = (html) => html.match(/<header>.*?<\/header>/s)[0].replace(/(<[^>]*>|\s)+/g, " ");

Deno.test("a report with limit lines opens with the yield and each file's verdict", async () => {
  const opening = openingOf(await reportOn(["good.s2p", "lossy.s2p"], [loss]));
  assertMatch(opening, /Yield: 50 %, 1 of 2 files passed/);
  assertMatch(opening, /good.s2p pass lossy.s2p FAIL Loss \S+: margin -1.5 dB at 1 GHz/);
});

Deno.test("a report gives a margin with four digits, as touchstone mask does", async () => {
  const opening = openingOf(await reportOn(["lossy.s2p"], [{ ...loss, value: -3.26543 }]));
  assertMatch(opening, /margin -1.235 dB at 1 GHz/);
});

Deno.test("a report counts a file as failed if it cannot be read or lacks the entry", async () => {
  const opening = openingOf(await reportOn(["good.s2p", "one_port.s1p", "broken.s2p"], [loss]));
  assertMatch(opening, /Yield: 33.3 %, 1 of 3 files passed/);
  assertMatch(opening, /one_port.s1p FAIL .*has no S21.* broken.s2p FAIL The file could not be read/);
});

Deno.test("a report draws each limit line once, whatever its quantity", async () => {
  const match = { entry: "S11", quantity: "vswr", bound: "upper", value: 2, label: "Match" };
  const figures = (await reportOn(["good.s2p"], [loss, match])).match(/<figure>.*?<\/figure>/gs);
  const countWith = (label) => figures.filter((figure) => figure.includes(label)).length;
  assertEquals([countWith("Loss"), countWith("Match")], [1, 1]);
});

Deno.test("a report keeps the label of a limit line as text", async () => {
  assertNotMatch(await reportOn(["lossy.s2p"], [loss]), /Loss <b>|\[object/);
});

Deno.test("a report refuses limit lines that can give no verdict", async () => {
  assertMatch((await assertRejects(() => reportOn(["good.s2p"], []))).message, /is empty/);
  assertMatch((await assertRejects(() => reportOn(["good.s2p"], [{ entry: "S21", value: -3 }]))).message, /no bound/);
});

Deno.test("a report says that gain makes an amplifier's passivity low", async () => {
  assertMatch(await reportOn(["amplifier.s2p"]), /S21 has gain, and gain makes the passivity low/);
});

Deno.test("a report does not excuse the slight gain of a bad calibration", async () => {
  assertNotMatch(await reportOn(["drifted.s2p"]), /has gain/);
});
