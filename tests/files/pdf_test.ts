import { existsSync } from "node:fs";
import { findBrowser } from "../../lib/files/pdf/find_browser.ts";
import { printToPdf } from "../../lib/files/pdf/print_to_pdf.ts";
import { writeReport } from "../../mod.ts";
import {
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertRejects,
  assertStringIncludes,
} from "../support/assert.ts";
import { executablePath } from "../support/chromium.ts";
import { inFolderWith, until } from "../support/files.ts";
import { posixTestInFolder, testInFolder } from "../support/in_folder.ts";
import { writeNotebook } from "../support/notebook.ts";
import { CLI, run } from "../support/project.ts";

/** Simulated. Z = 50 (1 + S) / (1 − S) = 62.5 Ω for S = 1/9. */
const LOAD = { "load.s1p": `# MHz S RI R 50\n137 ${1 / 9} 0\n911 ${1 / 9} 0\n` };
const hasPdfToText = await run("pdftotext", ["-v"]).then(() => true, () => false);

function printingTest(name, work, canRun = true) {
  Deno.test(name, { ignore: !executablePath || !canRun }, () => inFolderWith(LOAD, work));
}

printingTest("writeReport() writes a PDF whose text has the report's numbers", async ({ path }) => {
  await writeReport(path("a.PDF"), [path("load.s1p")]);

  const { stdout: text } = await run("pdftotext", [path("a.PDF"), "-"]);
  assertMatch(text, /137 MHz[^]*911 MHz/);
  assertStringIncludes(text, "62.5");
  assertNotMatch(text, /file:|page\.html/);
}, hasPdfToText);

printingTest("a folded part is printed open", async ({ path }) => {
  const pdf = await printToPdf("<details><summary>Solution</summary>86.6 ohms</details>", findBrowser());
  await Deno.writeFile(path("a.pdf"), pdf);
  const { stdout: text } = await run("pdftotext", [path("a.pdf"), "-"]);
  assertStringIncludes(text, "86.6 ohms");
}, hasPdfToText);

printingTest("a page gives the same PDF twice, also with a relative link", async () => {
  const html = '<title>A</title><h1>A</h1><a href="other.html">other</a>';
  const first = await printToPdf(html, findBrowser());
  const second = await printToPdf(html, findBrowser());
  assertEquals(first, second);
  assertNotMatch(new TextDecoder().decode(first), /CreationDate|ModDate|file:/);
});

printingTest("a page makes no request while it is printed", async () => {
  const requests = [];
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    requests.push(request.url);
    return new Response("");
  });
  await printToPdf(`<img src="http://127.0.0.1:${server.addr.port}/a.png">`, findBrowser());
  assertEquals(requests, []);
});

testInFolder("run says how to name a browser before it sets up Jupyter", {}, async ({ call, path, names }) => {
  await writeNotebook(path("a.ipynb"), ["1"]);

  const { code, stderr } = await call("run a.ipynb -o a.pdf", { env: { CHROMIUM: "absent", TOUCHSTONE_HOME: "" } });

  assertEquals(code, 1);
  assertStringIncludes(stderr, "Set it to the path of Chromium, Chrome or Edge");
  assertEquals(names(), ["a.ipynb"]);
});

// Elsewhere a browser is also found off PATH.
if (Deno.build.os === "linux") {
  testInFolder("report says what to install if there is no browser", LOAD, async ({ call }) => {
    const { code, stderr } = await call("report load.s1p -o a.pdf", { env: { CHROMIUM: "", PATH: "" } });
    assertEquals(code, 1);
    assertStringIncludes(stderr, "apt install chromium");
  });
}

function writeFakeBrowser(path, script) {
  Deno.writeTextFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return path;
}

posixTestInFolder("a browser that writes nothing leaves the old PDF", { ...LOAD, "a.pdf": "old" }, async (folder) => {
  const env = { CHROMIUM: writeFakeBrowser(folder.path("browser"), "exit 0") };

  const { code, stderr } = await folder.call("report load.s1p -o a.pdf", { env });

  assertEquals([code, folder.read("a.pdf")], [1, "old"]);
  assertStringIncludes(stderr, "it wrote no complete file");
});

posixTestInFolder("a browser that hangs is stopped at the time limit", {}, async ({ path }) => {
  const browser = writeFakeBrowser(path("browser"), "sleep 300");
  const error = await assertRejects(() => printToPdf("a", browser, 0.1), Error, "did not finish in 0.1 s");
  assertEquals(error.code, "pdf-failed");
});

posixTestInFolder(
  "SIGTERM ends the browser's children, and leaves no file",
  LOAD,
  async ({ cwd, path, read, names }) => {
    await Deno.mkdir(path("scratch"));
    const browser = writeFakeBrowser(path("browser"), `sleep 300 & echo $! > "${path("pid")}"; wait`);
    const args = ["run", "--quiet", "-A", CLI, "report", "load.s1p", "-o", "a.pdf"];
    const env = { CHROMIUM: browser, TMPDIR: path("scratch") };
    const child = new Deno.Command(Deno.execPath(), { args, cwd, env }).spawn();
    await until(() => existsSync(path("pid")) && read("pid") !== "");

    child.kill("SIGTERM");

    assertEquals((await child.status).code, 143);
    const { stdout: state } = await run("ps", ["-o", "stat=", "-p", read("pid").trim()]);
    assertMatch(state, /^\s*(Z|$)/); // Z is a process that has ended.
    assertEquals(names("scratch"), []);
    assert(!existsSync(path("a.pdf")));
  },
);
