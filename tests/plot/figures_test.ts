import { join } from "node:path";
import { DOMParser } from "linkedom";
import * as rf from "../../mod.ts";
import { gallery } from "../../tasks/gallery.ts";
import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "../support/assert.ts";
import { browserTest } from "../support/browser.ts";
import { attenuator, fixed, quiet, randomNetwork, real, steps } from "../support/networks.ts";
import { fixture, inTemporaryFolder, ROOT } from "../support/project.ts";
import { seeded } from "../support/random.ts";

const FIGURES = [
  "plotNormalization",
  "plotMatrix",
  "plotResponse",
  "plotGrid",
  "plotSmith",
  "plotPolar",
  "plotTimeDomain",
  "plotQuality",
];
const parse = ({ svg }) => new DOMParser().parseFromString(svg, "image/svg+xml");
const words = (figure) => [...parse(figure).querySelectorAll("text")].map(({ textContent }) => textContent).join(" ");

/** The path of the first trace, which has the first colour. */
const tracePath = (figure) =>
  parse(figure).querySelector(
    'g[aria-label="line"][stroke="#0072b2"] path, g[aria-label="line"] g[stroke="#0072b2"] path',
  ).getAttribute("d");
const tracePoints = (figure) =>
  tracePath(figure).split(/[ML]/).slice(1).map((point) => point.split(",").map(parseFloat));
const onePort = (frequencies, values) => rf.createNetwork({ parameter: "S", frequencies, values });

Deno.test("the gallery is up to date; deno task gallery draws it again", async () => {
  for (const [name, { svg }] of Object.entries(await gallery())) {
    assert(await Deno.readTextFile(join(ROOT, "docs/gallery", `${name}.svg`)) === `${svg}\n`, name);
  }
});

Deno.test("plotNormalization shows both forms, the units and each factor, for every kind", async () => {
  const pad = await rf.readTouchstone(fixture("pad_50_75.s2p"));
  const factors = { Z: "Z21 × 61.24 Ω", Y: "Y22 × 13.33 mS", H: "H11 × 50 Ω", G: "G22 × 75 Ω" };
  for (const [parameter, factor] of Object.entries(factors)) {
    for (const text of [factor, "Normalized", "Un-normalized", "2 GHz"]) {
      assertStringIncludes(words(rf.plotNormalization(pad, { parameter })), text);
    }
  }
  assertStringIncludes(words(rf.plotNormalization(pad, { parameter: "H", hybridScaling: "wave" })), "H21 × 0.8165");
  const z = rf.convert(pad, "Z");
  assertEquals(rf.plotNormalization(rf.normalize(z).sort("frequency", true)).svg, rf.plotNormalization(z).svg);
  assertNotMatch(words(rf.plotNormalization(z.filter(rf.pl.col("row").eq(2)))), /Z1\d/);
});

Deno.test("a part in series has no Z, so its Y is shown; Z on request says that it does not exist", () => {
  const resistor = fixed("S", [0.5, 0.5, 0.5, 0.5], 50, [1e9, 2e9]);
  assertStringIncludes(words(rf.plotNormalization(resistor)), "Y21 × 20 mS");
  assertStringIncludes(words(rf.plotNormalization(resistor, { ...quiet, parameter: "Z" })), "No value exists here");
});

Deno.test("a trace is drawn where its values are", () => {
  const points = tracePoints(
    rf.plotResponse(onePort([1, 2, 5], real(1, 0.1, 0.01)), { y: { domain: [-40, 0] }, height: 460 }),
  );
  assertEquals(points.map(([, y]) => y), [18, 218, 418]);
  assertAlmostEquals((points[1][0] - points[0][0]) / (points[2][0] - points[0][0]), 0.25, 1e-3);
});

Deno.test("100,001 noisy points stay under 300 kB in every figure, and a one-point notch keeps its depth", () => {
  const random = seeded(1), count = 100_001, values = new Float64Array(8 * count).map(() => 0.2 + 0.2 * random());
  values.set([1e-4, 0], 8 * 54_321);
  const network = rf.createNetwork({ parameter: "S", frequencies: steps(1e5, 1e5, count), values });
  for (const name of FIGURES) assert(rf[name](network, quiet).svg.length < 300_000, name);
  const depths = tracePoints(rf.plotResponse(network, { entry: "S11", y: { domain: [-100, 0] }, height: 460 })).map((
    [, y],
  ) => y);
  assertEquals(Math.max(...depths), 18 + 0.8 * 400);
});

Deno.test("a 32-port gets the strongest entries, and says so", () => {
  const network = randomNetwork(1, 32, { references: 50 });
  for (let point = 0; point < 5; point++) network.values[2 * 32 * (32 * point + 16)] = 0.9;
  assertMatch(words(rf.plotResponse(network)), /S17_1.*Showing 6 of 1024 entries/);
  assertStringIncludes(words(rf.plotGrid(network)), "Showing the first 4 ports");
  for (const name of FIGURES) assert(rf[name](network, quiet).svg.length < 300_000, name);
});

Deno.test("NaN leaves a gap; a zero does not wreck a dB axis, nor total reflection a VSWR axis", () => {
  assertEquals(
    tracePath(rf.plotResponse(onePort([1, 2, 3, 4, 5], real(0.1, 0.2, NaN, 0.3, 0.4)))).match(/M/g).length,
    2,
  );
  const zero = words(rf.plotResponse(onePort([1, 2, 3], real(0.1, 0, 0.5))));
  assertMatch(zero, /−20.*lower edge/);
  assertNotMatch(zero, /−\d{3}/);
  assertNotMatch(
    words(rf.plotResponse(onePort([1, 2, 3, 4], real(0.1, 0.99999, 1, 1.2)), { quantity: "vswr" })),
    /−|\d{3}/,
  );
});

Deno.test("awkward networks draw in every figure and quantity, with no NaN in a coordinate", () => {
  const awkward = [
    attenuator(3),
    fixed("S", [0, 1, 1, 0], 50, [0, 1e9, 2e9]),
    fixed("S", [0], 50, [1, 1, 2]),
    fixed("S", [1], 50, [0, 1]),
    fixed("Y", [NaN], 50, [1, 2]),
    fixed("S", [0.5], 50, [0]),
  ];
  for (const network of awkward) {
    const swept = network.frequencies.length > 1 && !Number.isNaN(network.values[0]);
    const figures = [
      ...FIGURES.filter((name) => swept || name !== "plotTimeDomain").map((name) => rf[name](network, quiet)),
      ...["db", "mag", "deg", "unwrapped", "re", "im", "vswr", ...(swept ? ["delay"] : [])].map((quantity) =>
        rf.plotResponse(network, { ...quiet, quantity, x: { type: "log" } })
      ),
    ];
    for (const { svg } of figures) {
      assertNotMatch(svg.replace(/aria-label="[^"]*"/g, ""), /="[^"]*(NaN|Infinity|undefined)/);
    }
  }
  assertMatch(rf.plotResponse(attenuator(3)).svg, /<circle/);
});

Deno.test("a Smith chart reads markers in ohms or siemens, and names each reference", () => {
  const load = rf.createNetwork({ parameter: "Z", frequencies: [1e9], values: [30, 40], references: 75 });
  assertMatch(words(rf.plotSmith(load)), /normalized to 75 Ω.*S11 = 30 \+ j40 Ω/);
  assertStringIncludes(words(rf.plotSmith(load, { chart: "admittance" })), "S11 = 12 − j16 mS");
  assertStringIncludes(words(rf.plotSmith(fixed("S", [0, 0, 0, 0], [50, 75]))), "50 Ω for S11, 75 Ω for S22");
  assertThrows(() => rf.plotSmith(load, { markers: [2.4] }), RangeError, "no data at 2.4 Hz");
});

Deno.test("Plot's own options and marks are taken, and its legends do not break the SVG", () => {
  const marks = [rf.Plot.text([[1e9, -3]], { text: ["mine"], fill: [1] })];
  const figure = rf.plotResponse([attenuator(3), attenuator(6)], {
    marks,
    color: { legend: true },
    y: { label: "Loss" },
    width: 500,
    title: "Pads",
  });
  assertMatch(figure.svg, /^<svg [^>]*width="500"[^>]*><title>Pads<\/title>/);
  assertMatch(words(figure), /Source 2.*Loss.*mine/);
});

Deno.test("a figure saves as one SVG", () =>
  inTemporaryFolder(async (folder) => {
    const figure = rf.plotResponse(attenuator(3));
    await figure.save(join(folder, "a.svg"));
    assertEquals(await Deno.readTextFile(join(folder, "a.svg")), `${figure.svg}\n`);
    await assertRejects(() => figure.save(join(folder, "a.png")), RangeError, ".svg");
  }));

Deno.test("explainNormalization works the product with the network's own numbers", () => {
  const explain = (parameter, entries, options?) =>
    rf.explainNormalization(fixed(parameter, entries, [25, 100]), options).latex.replace(
      /\\(begin|end)\{bmatrix\}/g,
      "|",
    );
  assertStringIncludes(
    explain("Z", [75, 50, 50, 200]),
    String.raw`| 5 & 0 \\ 0 & 10 | | 3 & 1 \\ 1 & 2 | | 5 & 0 \\ 0 & 10 |`,
  );
  assertStringIncludes(
    explain("Y", [0.016, -0.004, -0.004, 0.006]),
    String.raw`| 0.2 & 0 \\ 0 & 0.1 | | 0.4 & -0.2 \\ -0.2 & 0.6 |`,
  );
  assertStringIncludes(
    explain("H", [62.5, 0.25, -0.25, 0.005], { hybridScaling: "wave" }),
    String.raw`| 5 & 0 \\ 0 & 0.1 | | 2.5 & 0.5 \\ -0.5 & 0.5 |`,
  );
  assertStringIncludes(explain("G", [0.04, 1, -1, 300]), String.raw`| 1 & 1 \\ -1 & 3 | \circ | 0.04 & 1 \\ 1 & 100 |`);
});

browserTest(
  "in a browser each figure is sound XML, its text stays text, and its labels stay on the page",
  async (page) => {
    const name = '</text><script>alert(1)</script> & "x" \x00\x1b $a$',
      source = rf.parseNetwork(await Deno.readFile(fixture("transistor.s2p")), { name: name.replaceAll("/", "|") });
    const hostile = FIGURES.map((figure) =>
      rf[figure](figure === "plotMatrix" ? source : { [name]: source, other: source }, quiet)
    );
    for (const { svg } of [...hostile, ...Object.values(await gallery({ theme: "dark" }))]) {
      await page.setContent(`<body style="margin:0">${svg}`);
      const found = await page.evaluate((text) => {
        const frame = document.querySelector("svg").getBoundingClientRect(),
          boxes = [...document.querySelectorAll("text")].map((
            label,
          ) => [label.textContent, label.getBoundingClientRect()]);
        return {
          faults:
            new globalThis.DOMParser().parseFromString(text, "image/svg+xml").querySelectorAll("parsererror, script")
              .length,
          outside: boxes.filter(([, box]) =>
            box.left < frame.left || box.right > frame.right || box.bottom > frame.bottom
          ).map(([label]) => label),
        };
      }, svg);
      assertEquals(found, { faults: 0, outside: [] });
    }
    const ids = hostile.flatMap(({ svg }) => svg.match(/ id="[^"]+"/g) ?? []);
    assertEquals(new Set(ids).size, ids.length);
  },
);
