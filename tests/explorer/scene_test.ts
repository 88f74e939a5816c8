import { figureOf } from "../../lib/api/figures/figure_of.ts";
import { boundData } from "../../lib/browser/explorer/bound_data.ts";
import { sceneOf } from "../../lib/browser/explorer/scene.ts";
import { initialState } from "../../lib/browser/explorer/state.ts";
import { VIEWS } from "../../lib/browser/explorer/views.ts";
import { convert, normalize, parseNetwork, pl, readMany, readNetwork, readTouchstone, toMixedMode } from "../../mod.ts";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "../support/assert.ts";
import { fixture } from "../support/project.ts";
import { cellHtml, dataIn, runLine, TWO_PORT } from "./support.ts";

const pair = await readNetwork(fixture("coupled_pair.s4p"));
const transistor = await readNetwork(fixture("transistor.s2p"));
const filter = await readTouchstone(fixture("bandpass.s2p"));
const batch = await readMany(fixture("batch/unit_0*.s2p"));

const stateOf = async (source) => initialState(dataIn(await cellHtml(source)).files);
const sceneWith = (state, changes = {}) =>
  sceneOf({ ...state, ...changes }, { width: changes.form === "both" ? 940 : 760, theme: "light" });

async function assertCodeDrawsScene(source, state, changes) {
  const { chart, code, problem } = sceneWith(state, changes);
  assertEquals(problem, undefined);
  const drawn = await runLine(code, source);
  assert(drawn.svg === figureOf(chart, {}).svg, `${code} draws another figure`);
}

Deno.test("the line of code draws each view", async () => {
  const state = await stateOf(pair);
  for (const view of Object.keys(VIEWS)) {
    await assertCodeDrawsScene(pair, state, { view, references: [40, 60, 40, 60], pairs: [[1, 3], [2, 4]] });
  }
});

Deno.test("the line of code draws each kind in each form, from a normalized source", async () => {
  const source = normalize(convert(transistor, "Z"));
  const state = await stateOf(source);
  for (const parameter of ["Y", "Z", "H", "G"]) {
    for (const form of ["unnormalized", "normalized", "both"]) {
      await assertCodeDrawsScene(source, state, { parameter, form });
    }
  }
});

const SOURCES = {
  "a batch": batch,
  "a list": [transistor, parseNetwork(TWO_PORT, { name: "part.ts" })],
  "labelled sources": { 'the "first"': transistor, "second": filter },
  "a mixed-mode network": toMixedMode(pair, [[1, 3], [2, 4]]),
};
for (const [name, source] of Object.entries(SOURCES)) {
  Deno.test(`the line of code draws ${name} on new references`, async () => {
    const state = await stateOf(source);
    await assertCodeDrawsScene(source, state, { references: Array(state.shown[0].network.ports).fill(75) });
  });
}

Deno.test("the line of code draws some files of a batch", async () => {
  const state = await stateOf(batch);
  await assertCodeDrawsScene(batch, state, { shown: state.shown.slice(2, 4) });
});

Deno.test("a frame of one entry is drawn, and says that Z needs whole matrices", async () => {
  const source = batch.filter(pl.col("entry").eq(pl.lit("S21")));
  const state = await stateOf(source);
  await assertCodeDrawsScene(source, state, {});
  assertStringIncludes(sceneWith(state, { parameter: "Z" }).problem, "needs whole matrices");
});

const FIRST_ENTRIES = [
  ["a filter", filter, "S11 S21"],
  ["an amplifier", transistor, "S11 S21 S12 S22"],
  ["a batch", batch, "S21"],
];
for (const [name, source, expected] of FIRST_ENTRIES) {
  Deno.test(`${name} opens on ${expected}`, async () => {
    assertEquals(sceneWith(await stateOf(source)).drawn.map((entry) => entry.name).join(" "), expected);
  });
}

Deno.test("thinning keeps the ends of a large sweep, and all of a small one", async () => {
  const { files } = await stateOf([pair, parseNetwork(TWO_PORT)]);

  const [large, small] = boundData(files, { numbers: 1000, files: 2 }).files;

  assert(large.network.values.length <= 1000);
  assertEquals(large.network.frequencies.at(-1), pair.frequencies.at(-1));
  assertEquals(small.thinned, undefined);
});

Deno.test("thinned data gives no TDR, which would alias", async () => {
  const { files } = boundData((await stateOf(pair)).files, { numbers: 1000, files: 1 });
  assertStringIncludes(sceneWith(initialState(files), { view: "tdr" }).problem, "needs every point");
});

Deno.test("with no script, the explorer shows the summary, a figure and its code", async () => {
  const still = (await cellHtml(transistor)).split("<script")[0];
  assertMatch(still, /2-port S.*<img .*References.*plotResponse\(source/s);
});

Deno.test("the explorer's code is at most 260 kB", async () => {
  const [, code] = (await cellHtml(transistor)).match(/data-touchstone-code="\w+">([^<]*)/);
  assert(code.length <= 260_000, `It is ${code.length} bytes`);
});
