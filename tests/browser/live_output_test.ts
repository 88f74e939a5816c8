// What a figure sends to a cell, and saves as a page.
import { join } from "node:path";
import { withStillFigures } from "../../lib/jupyter/still_figures.ts";
import { withCodeOnce } from "../../lib/notebook/live_html.ts";
import { createNetwork, Plot, plotResponse, readNetwork } from "../../mod.ts";
import { assert, assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "../support/assert.ts";
import { fixture, inTemporaryFolder, succeed } from "../support/project.ts";

const filter = await readNetwork(fixture("bandpass.s2p"));
const htmlOf = async (figure) => (await figure[Symbol.for("Jupyter.display")]())["text/html"];
const IMAGE_ALONE = /^<img [^>]*>$/;

function scriptOf(html, kind) {
  return new RegExp(`<script type="text/plain" data-touchstone-${kind}[^<]*</script>`).exec(html)[0];
}

Deno.test("code adds at most 160 kB to a figure", async () => {
  const html = await htmlOf(plotResponse(filter));
  const still = await htmlOf(plotResponse(filter, { live: false }));
  const added = html.length - still.length - scriptOf(html, "data").length;
  assert(added <= 160_000, `${added} bytes`);
});

Deno.test("live: false gives the picture alone", async () => {
  assertMatch(await htmlOf(plotResponse(filter, { live: false })), IMAGE_ALONE);
});

Deno.test("a page of several figures has the code once", async () => {
  const html = await htmlOf(plotResponse(filter));
  assertEquals(withCodeOnce(html.repeat(3)).split(scriptOf(html, "code")).length - 1, 1);
});

Deno.test("a notebook to commit holds the picture alone", async () => {
  const data = { "text/html": await htmlOf(plotResponse(filter)) };
  const { cells } = JSON.parse(withStillFigures(JSON.stringify({ cells: [{ outputs: [{ data }] }] })));
  assertEquals(cells[0].outputs[0].data["text/html"], [await htmlOf(plotResponse(filter, { live: false }))]);
});

Deno.test("a figure whose mark a page cannot draw stays still, and says so", async () => {
  const html = await htmlOf(plotResponse(filter, { marks: [Plot.vector([[2.4e9, -20]])] }));
  assertNotMatch(html, /<script/);
  assertStringIncludes(html, "This figure is still");
});

Deno.test("a figure that is clipped to a shape stays still, since a page has no code for maps", async () => {
  const clip = { type: "Polygon", coordinates: [[[2e9, -40], [3e9, -40], [3e9, 0], [2e9, -40]]] };
  const html = await htmlOf(plotResponse(filter, { clip, marks: [Plot.ruleY([-20])] }));
  assertNotMatch(html, /<script/);
  assertStringIncludes(html, "This figure is still");
});

Deno.test("the data of 2,000 files is bounded", async () => {
  const frequencies = Array.from({ length: 401 }, (_, point) => 1e9 + 1e6 * point);
  const lot = Array.from({ length: 2000 }, (_, unit) => {
    const values = frequencies.flatMap((_frequency, point) => [0.5 + 0.3 * Math.sin(unit + point / 9), 0.1]);
    return createNetwork({ parameter: "S", frequencies, values });
  });
  const { length } = scriptOf(await htmlOf(plotResponse(lot)), "data");
  assert(length < 3e6, `${length} bytes`);
});

/** Runs a program that has `figure`, and gives what it prints. */
function printedBy(code, flags) {
  const program = `import { plotResponse, readNetwork } from "${import.meta.resolve("../../mod.ts")}";
    const network = await readNetwork(${JSON.stringify(fixture("bandpass.s2p"))});
    const figure = plotResponse(network, { onWarning: ({ code }) => console.log(code) });
    ${code}`;
  return inTemporaryFolder(async (cwd) => {
    await Deno.writeTextFile(join(cwd, "draw.ts"), program);
    return await succeed(Deno.execPath(), ["run", "--quiet", ...flags, "draw.ts"], { cwd });
  });
}

const PRINT_HTML = 'console.log((await Reflect.get(figure, Symbol.for("Jupyter.display"))())["text/html"]);';

Deno.test("a program with no types of the DOM gives the same live figure, byte for byte", async () => {
  assert((await printedBy(PRINT_HTML, ["-A", "--check"])).trim() === await htmlOf(plotResponse(filter)));
});

Deno.test("with no permission to run esbuild, a cell shows the picture", async () => {
  assertMatch((await printedBy(PRINT_HTML, ["-A", "--deny-run"])).trim(), IMAGE_ALONE);
});

Deno.test("with no permission to run esbuild, a saved page warns that it is still", async () => {
  assertEquals((await printedBy('await figure.save("x.html");', ["-A", "--deny-run"])).trim(), "still-page");
});
