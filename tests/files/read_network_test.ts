import { join } from "node:path";
import { CHUNK_BYTES } from "../../lib/touchstone/byte_source.ts";
import { readMany, readNetwork } from "../../mod.ts";
import { assert, assertEquals } from "../support/assert.ts";
import { inTemporaryFolder } from "../support/project.ts";

/** A one-port whose S11 at n Hz is `value` + jn. A point takes about 20 bytes. */
function onePort(points, value = 0.5) {
  const lines = Array.from({ length: points }, (_, index) => `${index + 1} ${value} ${index + 1}`);
  return ["# Hz S RI R 50", ...lines].join("\n");
}

/** Runs `test` with the paths of files that hold `texts`. */
function withFiles(texts, test) {
  return inTemporaryFolder(async (folder) => {
    const paths = texts.map((_, index) => join(folder, `unit_${index}.s1p`));
    paths.forEach((path, index) => Deno.writeTextFileSync(path, texts[index]));
    await test(paths);
  });
}

/** Whether a timer that falls due at the first report of progress runs before the last report. */
async function timerRunsDuring(read) {
  const events = [];
  let timer;
  await read(() => {
    events.push("progress");
    if (timer !== undefined) return;
    timer = setTimeout(() => events.push("timer"));
    // Block until the timer is due, so that the speed of the machine does not matter.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  });
  clearTimeout(timer);
  return events.includes("timer") && events.indexOf("timer") < events.lastIndexOf("progress");
}

Deno.test("readNetwork() lets a timer run during a large file", () =>
  withFiles([onePort(300_000)], async ([path]) => {
    assert(await timerRunsDuring((onProgress) => readNetwork(path, { onProgress })));
  }));

Deno.test("readMany() lets a timer run during many small files", () =>
  withFiles(new Array(300).fill(onePort(3)), async (paths) => {
    assert(await timerRunsDuring((onProgress) => readMany(paths, { onProgress })));
  }));

Deno.test("readNetwork() keeps apart the data of large files that are read at once", () =>
  withFiles([onePort(100_000, 0.25), onePort(100_000, 0.75)], async (paths) => {
    const networks = await Promise.all(paths.map((path) => readNetwork(path)));

    const expected = (real) => new Float64Array(200_000).map((_, index) => index % 2 === 0 ? real : (index + 1) / 2);
    assertEquals(networks.map(({ values }) => values), [expected(0.25), expected(0.75)]);
  }));

Deno.test("readNetwork() has one file open at a time, however many reads start at once", () =>
  withFiles(new Array(4).fill(onePort(100_000)), async (paths) => {
    const reports = [];

    await Promise.all(paths.map((path, index) => readNetwork(path, { onProgress: () => reports.push(index) })));

    assertEquals(reports, reports.toSorted());
  }));

for (const size of [CHUNK_BYTES - 1, CHUNK_BYTES, CHUNK_BYTES + 1]) {
  Deno.test(`readNetwork() reads a file of ${size} bytes to its last digit, and reports that size`, () =>
    withFiles(["# Hz S RI R 50\n1 0.5".padEnd(size - 4) + "0.25"], async ([path]) => {
      const reports = [];

      const { values } = await readNetwork(path, { onProgress: (progress) => reports.push(progress) });

      assertEquals([...values], [0.5, 0.25]);
      assertEquals([reports.at(-1).done, reports.at(-1).total], [size, size]);
    }));
}
