import { join } from "node:path";
import { takeApart } from "../../lib/frame/take_apart.ts";
import * as rf from "../../mod.ts";
import { assertAlmostEquals, assertEquals, assertRejects, assertThrows } from "../support/assert.ts";
import { assertClose, attenuator, column, listen, quiet, randomNetwork } from "../support/networks.ts";
import { inTemporaryFolder } from "../support/project.ts";
import { asBatch, only } from "./frames.ts";

const { pl } = rf;
const namedPad = rf.createNetwork({ ...attenuator(2), portNames: ["=1+1", "out"] });
const pads = asBatch({ two: rf.toFrame(namedPad), ten: rf.toFrame(attenuator(10)) });

/** Runs `work` on a folder with two good files, and a bad one if asked. */
function withLot(work, { hasBadFile = false } = {}) {
  return inTemporaryFolder(async (folder) => {
    const lot = join(folder, "lot (é)");
    await Deno.mkdir(lot);
    await rf.writeTouchstone(join(lot, "u10.S2P"), attenuator(10));
    await rf.writeTouchstone(join(lot, "u2.s2p"), namedPad);
    if (hasBadFile) await Deno.writeTextFile(join(lot, "u3.s2p"), "<html>");
    await work(lot);
  });
}

Deno.test("readMany() orders files by the numbers in their names, in any letter case", () =>
  withLot(async (lot) => {
    const through = only(await rf.readMany(join(lot, "*.s2p")), "S21");
    assertEquals(column(through, "file"), [join(lot, "u2.s2p"), join(lot, "u10.S2P")]);
    assertClose(column(through, "db"), [-2, -10]);
  }));

Deno.test("readMany() reports progress by files", () =>
  withLot(async (lot) => {
    const done = [];
    await rf.readMany(join(lot, "*.s2p"), { onProgress: (progress) => done.push(progress.done) });
    assertEquals(done, [1, 2]);
  }));

Deno.test("readMany() stops at a bad file, and names it", () =>
  withLot((lot) => assertRejects(() => rf.readMany(join(lot, "*")), rf.TouchstoneSyntaxError, "u3.s2p:1:1"), {
    hasBadFile: true,
  }));

Deno.test("readMany() skips a bad file on request, with a warning", () =>
  withLot(async (lot) => {
    const warnings = [];
    const batch = await rf.readMany([join(lot, "*")], { onError: "skip", onWarning: (found) => warnings.push(found) });
    assertEquals(batch.height, 8);
    assertEquals(warnings.map(({ code, file }) => [code, file]), [["file-skipped", join(lot, "u3.s2p")]]);
  }, { hasBadFile: true }));

Deno.test("readMany() refuses a pattern that matches nothing", () =>
  withLot((lot) => assertRejects(() => rf.readMany(join(lot, "*.s4p")), Error, "No file matches")));

Deno.test("cascade() runs file by file, wherever the batch stands", () => {
  const chain = only(rf.cascade(rf.toFrame(attenuator(1)), pads, pads), "S21");
  assertEquals(column(chain, "file"), ["two", "ten"]);
  assertClose(column(chain, "db"), [-5, -21]);
});

Deno.test("a table runs file by file", () => {
  assertAlmostEquals(column(rf.stability(pads), "mu")[1], 10, 1e-12);
});

Deno.test("a result keeps the user's columns that are constant in each file, with their types", () => {
  const labelled = pads.withColumns(
    pl.col("db").max().over("file").round(0).cast(pl.Int16).alias("level"),
    pl.col("row").mul(2).alias("varies"),
  );
  for (const result of [only(rf.convert(labelled, "Z"), "Z21"), rf.stability(labelled)]) {
    assertEquals(result.columns.includes("varies"), false);
    assertEquals(column(result, "level"), [-2, -10]);
    assertEquals(result.getColumn("level").dtype, pl.Int16);
  }
});

Deno.test("a file with no port names has none, beside one that has them", () => {
  assertEquals(rf.toNetwork(pads.tail(4)).portNames, undefined);
});

Deno.test("toNetwork() and formatTouchstone() refuse several files", () => {
  for (const use of [rf.toNetwork, rf.formatTouchstone]) {
    assertEquals(assertThrows(() => use(pads), RangeError, "several files").code, "several-files");
  }
});

Deno.test("an error in a batch names the file, and keeps its class and its code", () => {
  const error = assertThrows(() => rf.selectPorts(pads, [3]), RangeError, "two: There is no port 3");
  assertEquals([error.code, error.file], ["no-such-port", "two"]);
});

Deno.test("unlike files whose rows are shuffled together each give their own result", () => {
  const networks = {
    small: randomNetwork(1, 1, {}, 3),
    repeats: randomNetwork(2, 3, { frequencies: [1, 2, 2, 3, 4], portNames: ["a", "b", "c"] }),
    solver: randomNetwork(3, 2, {
      references: 50,
      portImpedances: randomNetwork(4, 1, {}, 10).values.map((x) => 30 + x),
    }),
    mixed: rf.toMixedMode(randomNetwork(5, 2, { references: 40 }), [[2, 1]]),
  };
  const frames = Object.fromEntries(Object.entries(networks).map(([file, network]) => [file, rf.toFrame(network)]));
  const result = rf.convert(asBatch(frames).sort("im"), "Y", quiet);
  for (const [file, network] of Object.entries(networks)) {
    assertEquals(rf.toNetwork(result.filter(pl.col("file").eq(pl.lit(file)))), rf.convert(network, "Y"));
  }
});

/** How many calls into Polars' native frames and series `work` makes. */
function countPolarsCalls(work) {
  const prototypes = [pads.inner(), pads.getColumn("re").inner()].map(Object.getPrototypeOf);
  const methods = prototypes.flatMap((prototype) =>
    Object.entries(Object.getOwnPropertyDescriptors(prototype))
      .filter(([name, { value, writable }]) => name !== "constructor" && writable && typeof value === "function")
      .map(([name, { value }]) => ({ prototype, name, original: value }))
  );
  let calls = 0;
  for (const { prototype, name, original } of methods) {
    prototype[name] = function (...args) {
      calls++;
      return original.apply(this, args);
    };
  }
  try {
    work();
  } finally {
    for (const { prototype, name, original } of methods) prototype[name] = original;
  }
  return calls;
}

for (
  const [name, ...args] of [["convert", "Z"], ["stability"], ["returnLoss"], ["compareNormalization"], ["plotResponse"]]
) {
  Deno.test(`${name}() makes as many calls into Polars for 30 files as for 3`, () => {
    const [few, many] = [3, 30].map((count) => {
      const files = Array.from(
        { length: count },
        (_, seed) => [`unit ${seed}`, rf.toFrame(randomNetwork(seed + 1, 2))],
      );
      const batch = asBatch(Object.fromEntries(files));
      return countPolarsCalls(() => rf[name](batch, ...args));
    });
    assertEquals(many, few);
    assertEquals(few > 10, true);
  });
}

Deno.test("a transform of a batch warns once of a misspelt option, and of each file's own faults", () => {
  const open = rf.parseTouchstone("# GHz S RI\n1 1 0");
  const batch = asBatch({ a: open, b: open, c: open });

  const { warnings } = listen((listener) => rf.convert(batch, "Z", { hybridScale: "wave", ...listener }));

  const heard = warnings.map(({ file, code }) => `${file} ${code}`);
  assertEquals(heard, ["a unknown-option", "a no-result", "b no-result", "c no-result"]);
});

for (const name of ["*", "^a$", "^r.*$"]) {
  Deno.test(`a result keeps a user's column named ${name}, which Polars could take for a pattern`, () => {
    const labelled = pl.DataFrame([...pads.getColumns(), pl.Series(name, [..."AAAABBBB"])]);

    const table = rf.stability(labelled);

    assertEquals(table.columns.slice(-2), ["file", name]);
    assertEquals(column(table, name), ["A", "B"]);
  });
}

Deno.test("a user's column gives way to a column of the result that has its name", () => {
  const table = rf.stability(pads.withColumns(pl.lit(-1).alias("mu")));
  assertAlmostEquals(column(table, "mu")[1], 10, 1e-12);
});

Deno.test("a table does not take a constant column of the long layout for a label", () => {
  assertEquals(rf.stability(pads).columns.filter((name) => pads.columns.includes(name)), ["frequency", "file"]);
});

Deno.test("a label that is a struct can be read from a frame of one row", () => {
  const labelled = only(pads, "S21").head(1).withColumns(pl.struct([pl.lit(25).alias("celsius")]).alias("oven"));
  assertEquals(takeApart(labelled).datasets[0].labels(), { file: "two", oven: { celsius: 25 } });
});
