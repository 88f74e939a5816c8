import { pathToFileURL } from "node:url";
import * as rf from "../../mod.ts";
import {
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertRejects,
  assertStringIncludes,
} from "../support/assert.ts";
import { browserTest } from "../support/browser.ts";
import { inFolderWith } from "../support/files.ts";
import { testInFolder } from "../support/in_folder.ts";
import { quiet } from "../support/networks.ts";
import { otherPolars } from "../support/other_polars.ts";
import { fixture } from "../support/project.ts";

const TRANSISTOR = fixture("transistor.s2p");
const transistor = await rf.readTouchstone(TRANSISTOR, quiet);

/** An open at 1 Hz, where it has no Z. */
const OPEN = "# Hz S RI R 50\n1 1 0\n2 0.3 0.1\n3 0.2 -0.4\n";
/** A resistance of −50 Ω at 1 Hz, where it has no S. */
const NEGATIVE = "# Hz Z RI R 50\n1 -1 0\n2 0.3 0.1\n3 0.2 -0.4\n";
const FOUR_PORT = `# Hz S RI R 50\n1 ${"0.1 0.2 0.3 -0.1 0.2 0.1 -0.1 0.3\n".repeat(4)}`;

/** The HTML of a report on `files`, which are texts by name. With none, it is on the transistor. */
function report(options, files = undefined) {
  return inFolderWith(files ?? {}, async ({ path, read }) => {
    const inputs = files ? Object.keys(files).map(path) : [TRANSISTOR];
    await rf.writeReport(path("a.html"), inputs, { ...quiet, ...options });
    return read("a.html");
  });
}

function everyKind() {
  return [
    "First, $Z^U = kZk$.",
    rf.plotSmith(transistor, { title: "Second" }),
    rf.pl.DataFrame({ third: [1.5] }),
    rf.explainNormalization(transistor),
  ];
}

function assertInOrder(html, texts) {
  const places = texts.map((text) => html.indexOf(text));
  assert(!places.includes(-1), `Found at ${places}`);
  assertEquals(places, [...places].sort((first, second) => first - second));
}

const figuresIn = (html) => html.match(/<figure>.*?<\/figure>/gs);

Deno.test("sections stand in order, between the hashes and the part on each file", async () => {
  const html = await report({ sections: everyKind() });
  assertInOrder(html, ["SHA-256", "First, <math", "Second", "<th>third", "The un-normalized matrix", "<h2>transistor"]);
});

Deno.test("the response comes before the quality metrics", async () => {
  assertInOrder(await report({}), ["<h3>Response", "<h3>Quality"]);
});

Deno.test("the line of options leaves the sections out", async () => {
  assertStringIncludes(await report({ title: "Lot", sections: ["Text"] }), "Options: title = Lot.</footer>");
});

Deno.test("raw HTML in a text or a cell stays text", async () => {
  const markup = "<script>alert(1)</script>";
  const html = await report({ sections: [markup, rf.pl.DataFrame({ [markup]: [markup] })] });
  assertNotMatch(html, /<script/);
  assertEquals(html.match(/&lt;script&gt;/g).length, 3);
});

for (const live of [false, true]) {
  Deno.test(`a report with sections is the same each time, with live: ${live}`, async () => {
    assert(await report({ sections: everyKind(), live }) === await report({ sections: everyKind(), live }));
  });
}

Deno.test("a lazy frame is collected", async () => {
  const html = await report({ sections: [rf.pl.DataFrame({ loss: [1.25] }).lazy()] });
  assertStringIncludes(html, "<td>1.25</td>");
});

Deno.test("a frame of another copy of Polars is shown", async () => {
  const other = await otherPolars();
  assertStringIncludes(await report({ sections: [other.DataFrame({ loss: [1.25] })] }), "<td>1.25</td>");
});

Deno.test("a long frame says how many rows it leaves out", async () => {
  const unit = Array.from({ length: 130 }, (_, position) => `unit ${position + 1}`);
  const html = await report({ sections: [rf.pl.DataFrame({ unit })] });
  assertStringIncludes(html, "The first 100 of 130 rows, with 30 rows left out.");
  assertStringIncludes(html, "unit 100<");
  assertNotMatch(html, /unit 101/);
});

Deno.test("a wide frame goes on in more tables, and says how many columns it leaves out", async () => {
  const columns = Array.from({ length: 35 }, (_, position) => [`c${position + 1}`, [position]]);
  const html = await report({ sections: [rf.pl.DataFrame(Object.fromEntries(columns))] });
  assertStringIncludes(html, "<th>#</th><th>c9</th>");
  assertStringIncludes(html, "The first 32 of 35 columns, with 3 columns left out.");
});

Deno.test("a wrong section is refused with its place and a remedy", async () => {
  const write = () => report({ sections: ["Text", Promise.resolve("Text")] });
  const error = await assertRejects(write, TypeError, "sections[1] must be Markdown");
  assertStringIncludes(error.message, "put await before it");
});

Deno.test("sections that are no list are refused", async () => {
  await assertRejects(() => report({ sections: "Text" }), TypeError, "sections must be a list");
});

Deno.test("a user's figure loses its advice in a report, and keeps its notes", async () => {
  const figure = rf.plotResponse(rf.parseNetwork(FOUR_PORT));
  assertMatch(figure.svg, /Choose other/);
  const [shown] = figuresIn(await report({ sections: [figure] }));
  assertMatch(shown, /of 16 entries/);
  assertNotMatch(shown, /Choose other/);
});

Deno.test("a user's figure keeps a warning in a report, without its remedy", async () => {
  const figure = rf.plotResponse(rf.parseNetwork(OPEN), { parameter: "Z", ...quiet });
  assertMatch(figure.svg, /Work with S/);
  const [shown] = figuresIn(await report({ sections: [figure] }));
  assertMatch(shown, /Z does not exist at 1 Hz/);
  assertNotMatch(shown, /Work with S/);
});

Deno.test("the remedy of a warning goes to the program, and not into the report", async () => {
  const messages = [];
  const files = {
    "open.s1p": OPEN,
    "solver.s1p": "#\n1 0.5 0\n! Port Impedance 40 3\n",
    "bare.s1p": "1 0.5 0\n",
  };
  const html = await report({ parameter: "Z", onWarning: ({ message }) => messages.push(message) }, files);
  for (const remedy of [/Work with S/, /renormalize/i, /the option optionLine/]) {
    assertMatch(messages.join(" "), remedy);
    assertNotMatch(html, remedy);
  }
});

Deno.test("a warning of the conversion to S is in the figures of S alone", async () => {
  const figures = figuresIn(await report({}, { "negative.s1p": NEGATIVE }));
  assertEquals(figures.map((figure) => figure.includes("S does not exist at 1 Hz")), [true, true, true, false]);
});

Deno.test("a warning of the conversion to Z is in the figure of Z alone", async () => {
  const figures = figuresIn(await report({ parameter: "Z" }, { "open.s1p": OPEN }));
  assertEquals(figures.map((figure) => figure.includes("Z does not exist at 1 Hz")), [false, false, false, true]);
});

testInFolder("report --live writes the page's code once", { "open.s1p": OPEN }, async ({ call, read }) => {
  const { code } = await call("report open.s1p --live -o a.html");
  assertEquals(code, 0);
  assertEquals(read("a.html").match(/<script [^>]*data-touchstone-code/g).length, 1);
});

browserTest("a live report starts each figure and fits a phone, with no request and no error", async (page) => {
  const problems = [];
  page.on("request", (request) => request.isNavigationRequest() || problems.push(request.url()));
  page.on("console", (message) => problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error.message));
  await page.setViewportSize({ width: 390, height: 800 });

  await inFolderWith({}, async ({ path }) => {
    await rf.writeReport(path("a.html"), [TRANSISTOR], { sections: everyKind(), live: true });
    await page.goto(pathToFileURL(path("a.html")).href);
    await page.locator("figure:has(svg)").nth(4).waitFor();
  });

  assertEquals(problems, []);
  assertEquals(await page.evaluate("document.documentElement.scrollWidth"), 390);
});
