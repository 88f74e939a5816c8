// The user's own options and marks for Observable Plot.
import * as rf from "../../mod.ts";
import { assertEquals, assertMatch } from "../support/assert.ts";
import { quiet } from "../support/networks.ts";
import { fixture } from "../support/project.ts";
import { drawnLabel } from "../support/svg.ts";
import { FIGURES } from "./support.ts";

const transistor = await rf.readNetwork(fixture("transistor.s2p"));

const READ_LABELS = `
import json, sys, xml.etree.ElementTree as tree
print(json.dumps([node.get("aria-label") for node in tree.fromstring(sys.stdin.buffer.read()).iter()]))
`;

/** Each `aria-label`, as Python's strict XML parser reads it. */
async function ariaLabelsOf({ svg }) {
  const python = new Deno.Command("python3", { args: ["-I", "-c", READ_LABELS], stdin: "piped", stdout: "piped" })
    .spawn();
  const [{ success, stdout }] = await Promise.all([python.output(), new Blob([svg]).stream().pipeTo(python.stdin)]);
  assertEquals(success, true, "The SVG is not well-formed XML");
  return JSON.parse(new TextDecoder().decode(stdout));
}

for (const name of FIGURES) {
  Deno.test(`${name}() gives well-formed XML, whatever the text of the options`, async () => {
    const words = `R&D <"a"> &amp; ]]>\u00a0'`;
    const awkward = `${words}\u0001\ud800`;
    const channels = { text: () => awkward, title: () => awkward, href: () => "a.html?b=1&c=2" };
    const marks = [rf.Plot.text([0], { ...channels, frameAnchor: "middle", ariaDescription: awkward })];
    const options = { ariaLabel: words, ariaDescription: awkward, title: awkward, y: { label: awkward }, marks };

    const labels = await ariaLabelsOf(rf[name](transistor, { ...quiet, ...options }));

    assertEquals(labels.includes(words), true);
  });

  Deno.test(`${name}() clips the user's marks to the frame`, () => {
    const marks = [rf.Plot.text(["mine"], { frameAnchor: "middle" })];
    assertEquals(drawnLabel(rf[name](transistor, { ...quiet, marks }), "mine").isClipped, true);
  });
}

Deno.test("a mark with clip: false is not clipped", () => {
  const marks = [rf.Plot.text(["mine"], { frameAnchor: "top", dy: -12, clip: false })];
  assertEquals(drawnLabel(rf.plotResponse(transistor, { marks }), "mine").isClipped, false);
});

for (const style of ["font-size:16px", { fontSize: "16px" }]) {
  Deno.test(`a figure takes Plot's style as ${typeof style === "string" ? "a string" : "an object"}`, () => {
    assertMatch(rf.plotResponse(transistor, { style }).svg, /<svg [^>]*style="font-size:16px/);
  });
}
