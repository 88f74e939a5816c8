import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as rf from "../../mod.ts";
import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertNotMatch,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "../support/assert.ts";
import { assertClose, attenuator, column, fixed, listen, quiet, randomNetwork, real } from "../support/networks.ts";
import { fixture, inTemporaryFolder } from "../support/project.ts";

const { pl } = rf;
const only = (frame, entry) => frame.filter(pl.col("entry").eq(pl.lit(entry)));
const display = (value) => value[Symbol.for("Jupyter.display")]();

Deno.test("a row says all that it is", () => {
  const { db, ...row } = rf.parseTouchstone("# MHz Z RI R 25 100\n1 3 0 0 -2 1 0 2 0").toRecords()[2];
  assertEquals(row, {
    frequency: 1e6,
    entry: "Z21",
    parameter: "Z",
    row: 2,
    col: 1,
    re: 0,
    im: -100,
    mag: 100,
    deg: -90,
    unit: "Ω",
    normalized: false,
    scale: 50,
    r_row: 100,
    r_col: 25,
    ports: 2,
  });
  assertEquals(db, 40);
  const names = column(rf.toFrame(randomNetwork(1, 11, {}, 1)), "entry");
  assertEquals([names[11], names[9], names[100]], ["S21", "S1_10", "S10_2"]);
  assertEquals(rf.convert(rf.toFrame(attenuator(3)), "ABCD").select("entry", "unit").rows(), [["A", ""], ["B", "Ω"], [
    "C",
    "S",
  ], ["D", ""]]);
});

Deno.test("rows run by point, row and column, in a frame large enough for Polars to share out", () => {
  const network = randomNetwork(2, 5, {}, 9000),
    frame = rf.toFrame(network),
    [frequency, row, col] = ["frequency", "row", "col"].map((name) => column(frame, name));
  assert(
    frequency.every((f, k) =>
      f === network.frequencies[Math.floor(k / 25)] && row[k] === Math.floor(k / 5) % 5 + 1 && col[k] === k % 5 + 1
    ),
  );
});

Deno.test("any order of rows gives the network back, with its names, modes, repeats and impedances", () => {
  const named = randomNetwork(3, 3, {
    frequencies: [1, 2, 2, 2, 3],
    references: [40, 75, 40],
    portNames: ["a", "", "c"],
  });
  const solved = randomNetwork(4, 2, { references: 50, portImpedances: randomNetwork(5, 1, {}, 10).values });
  for (const network of [named, rf.toMixedMode(named, [[3, 1]]), solved]) {
    assertEquals(rf.toNetwork(rf.toFrame(network).sort("im")), network);
  }
});

Deno.test("normalize works on any subset of rows, keeps every column, and twice changes nothing", () => {
  const z21 = only(rf.toFrame(fixed("Z", [75, 50, 50, 200], [25, 100])), "Z21").withColumns(pl.lit("A").alias("lot")),
    normal = rf.normalize(z21);
  assertEquals(normal.select("re", "mag", "db", "unit", "normalized", "scale", "lot").rows(), [[
    1,
    1,
    0,
    "",
    true,
    50,
    "A",
  ]]);
  assertEquals([normal.columns, rf.normalize(normal).rows(), rf.denormalize(normal).rows()], [
    z21.columns,
    normal.rows(),
    z21.rows(),
  ]);
  assertEquals(rf.normalize(z21.head(0)).height, 0);
});

Deno.test("a normalized H frame remembers its convention", () => {
  const h = rf.toFrame(fixed("H", [62.5, 0.25, -0.25, 0.005], [25, 100])),
    wave = rf.normalize(h, { hybridScaling: "wave" });
  assertClose(column(rf.normalize(wave), "re"), [2.5, 0.5, -0.5, 0.5]);
  assertClose(column(rf.normalize(wave, { hybridScaling: "diagonal" }), "re"), [2.5, 0.25, -0.25, 0.5]);
  assertClose(rf.toNetwork(wave).values, real(62.5, 0.25, -0.25, 0.005));
  assertThrows(() => rf.denormalize(wave.drop("scale")), RangeError, "no column scale");
});

Deno.test("a frame that is not whole matrices names what is wrong", () => {
  const frame = rf.toFrame(attenuator(3, [1e9, 2e9]));
  assertThrows(() => rf.convert(frame.head(6), "Z"), RangeError, "lacks S21 at 2 GHz");
  // On its own S11 would pass for a one-port, and give the input impedance under the name Z11.
  assertThrows(() => rf.convert(only(frame, "S11"), "Z"), RangeError, "lacks S12 at 1 GHz");
  assertThrows(() => rf.toNetwork(pl.concat([frame, frame.slice(1, 1)])), RangeError, "has S12 at 1 GHz twice");
  assertThrows(() => rf.toNetwork(frame.head(0)), RangeError, "no rows");
  assertThrows(() => rf.toNetwork(rf.toFrame(attenuator(3), { layout: "wide" })), RangeError, "wide layout");
  assertThrows(() => rf.toNetwork(frame.drop("r_row")), RangeError, "no column r_row");
});

Deno.test("an edit is never ignored", () => {
  const frame = rf.toFrame(fixed("Z", [100])), edited = frame.withColumns(pl.col("db").add(20));
  for (const use of [rf.toNetwork, rf.normalize, rf.plotResponse, rf.formatTouchstone]) {
    assertThrows(() => use(edited), RangeError, "drop the stale columns");
  }
  assertClose(rf.toNetwork(edited.drop("re", "im", "mag")).values, real(1000));
  assertThrows(() => rf.toNetwork(frame.withColumns(pl.lit("kΩ").alias("unit"))), RangeError, "column unit");
  assertThrows(
    () => rf.toNetwork(rf.toFrame(attenuator(3)).withColumns(pl.Series("entry", ["S11", "S21", "S12", "S22"]))),
    RangeError,
    "column entry",
  );
  assertStringIncludes(rf.plotResponse(frame.withColumns(pl.lit("Input").alias("entry"))).svg, ">Input<");
  const rereferred = frame.withColumns(pl.lit(25).alias("r_row"), pl.lit(25).alias("r_col"));
  assertThrows(() => rf.normalize(rereferred), RangeError, "scale disagrees");
  assertEquals(column(rf.normalize(rereferred.drop("scale")), "re"), [4]);
  assertThrows(() => rf.toNetwork(frame.withColumns(pl.lit(25).alias("r_row"))), RangeError, "more than one reference");
});

Deno.test("compareNormalization gives both forms and the factor", async () => {
  const table = rf.compareNormalization(await rf.readTouchstone(fixture("pad_50_75.s2p"))).head(4);
  assertClose(column(table, "normalized_re"), [Math.sqrt(3), Math.SQRT2, Math.SQRT2, Math.sqrt(3)], 1e-11);
  assertClose(column(table, "scale"), [50, Math.sqrt(3750), Math.sqrt(3750), 75]);
  assertClose(column(table, "unnormalized_re"), [86.603, 86.603, 86.603, 129.904], 5e-6);
});

Deno.test("noise needs a Network, and both the reader and the tables say so", () => {
  const text = "# RI\n1 0 0 2 0 0 0 0 0\n1 1 0.2 0 0.3",
    { result, warnings } = listen((options) => rf.parseTouchstone(text, options));
  assertStringIncludes(warnings[0].message, "readNetwork");
  for (const table of [rf.noiseFrame, rf.noiseFigure]) assertThrows(() => table(result), TypeError, "readNetwork");
  assertEquals(rf.noiseFrame(rf.parseNetwork(text)).select("nf_min_db", "gamma_opt_mag", "rn").rows(), [[1, 0.2, 15]]);
});

Deno.test("a table in a notebook says when it is cut short, and holds only text", () => {
  const network = rf.createNetwork({
      ...attenuator(3, Array.from({ length: 20 }, (_, k) => k)),
      portNames: ["<img src=x> $a$", "\x1b[2J\n"],
    }),
    frame = rf.toFrame(network);
  assertStringIncludes(display(frame)["text/html"], "First 50 of 80 rows");
  assertStringIncludes(display(rf.preview(only(frame, "S21"), { rows: 3 }))["text/plain"], "First 3 of 20 rows");
  for (const shown of [frame, network]) assertNotMatch(display(shown)["text/html"], /<img|\$a\$/);
  assert(
    ![display(frame)["text/plain"], frame.toString(), Deno.inspect(network)].some((text) => text.includes("\x1b")),
  );
});

Deno.test("a frame too large is refused, with the way out", async () => {
  await assertRejects(
    () => rf.readTouchstone(fixture("bandpass.s2p"), { limits: { frameBytes: 1e4 } }),
    rf.TouchstoneSyntaxError,
    "use readNetwork",
  );
  assertThrows(() => rf.toFrame(attenuator(3), { limits: { frameBytes: 100 } }), RangeError, "limits.frameBytes");
});

async function writeLot(folder) {
  const lot = join(folder, "lot (é)");
  await Deno.mkdir(lot);
  await rf.writeTouchstone(join(lot, "u10.S2P"), attenuator(10));
  await rf.writeTouchstone(join(lot, "u2.s2p"), rf.createNetwork({ ...attenuator(2), portNames: ["=1+1", "out"] }));
  return lot;
}

Deno.test("readMany gives one frame, and transforms and tables run file by file", () =>
  inTemporaryFolder(async (folder) => {
    const lot = await writeLot(folder), done = [], files = ["u2.s2p", "u10.S2P"].map((name) => join(lot, name));
    const batch = (await rf.readMany(join(lot, "*.s2p"), { onProgress: (progress) => done.push(progress.done) }))
      .withColumns(pl.col("db").max().over("file").alias("level"), pl.col("row").mul(2).alias("varies"));
    assertEquals(done, [1, 2]);
    const chain = only(rf.cascade(rf.toFrame(attenuator(1)), batch, batch), "S21");
    assertEquals([column(chain, "file"), chain.columns.includes("varies")], [files, false]);
    assertClose([...column(chain, "db"), ...column(chain, "level")], [-5, -21, -2, -10]);
    assertAlmostEquals(column(rf.stability(batch), "mu")[1], 10, 1e-12);
    assertEquals(rf.toNetwork(batch.tail(4)).portNames, undefined);
    for (const use of [rf.toNetwork, rf.formatTouchstone]) assertThrows(() => use(batch), RangeError, "several files");
    assertThrows(() => rf.selectPorts(batch, [3]), RangeError, `${files[0]}: There is no port 3`);
  }));

Deno.test("readMany names a bad file, and stops or skips it", () =>
  inTemporaryFolder(async (folder) => {
    const lot = await writeLot(folder), warnings = [];
    await Deno.writeTextFile(join(lot, "u3.s2p"), "<html>");
    await assertRejects(() => rf.readMany(join(lot, "*")), rf.TouchstoneSyntaxError, "u3.s2p:1:1");
    assertEquals(
      (await rf.readMany([join(lot, "*")], { onError: "skip", onWarning: (warning) => warnings.push(warning) })).height,
      8,
    );
    assertEquals(warnings.map(({ code, file }) => [code, file]), [["file-skipped", join(lot, "u3.s2p")]]);
    await assertRejects(() => rf.readMany(join(lot, "*.s4p")), Error, "No file matches");
  }));

Deno.test("a stored frame opens again from each format", () =>
  inTemporaryFolder(async (folder) => {
    const z = rf.convert(randomNetwork(6, 2, { portNames: ["=1+1", 'b,"c"'] }), "Z"),
      network = rf.createNetwork({ ...z, values: z.values.fill(0, 0, 2) });
    const readers = {
      csv: (bytes) => pl.readCSV(bytes),
      parquet: (bytes) => pl.readParquet(bytes),
      arrow: (bytes) => pl.readIPC(bytes),
      json: (bytes) => pl.readJSON(bytes, { format: "json" }),
    };
    for (const [extension, read] of Object.entries(readers)) {
      const path = join(folder, `z.${extension}`);
      await rf.writeFrame(path, rf.normalize(rf.toFrame(network)));
      const back = rf.toNetwork(read(readFileSync(path)));
      assertClose(back.values, network.values);
      assertEquals([back.references, back.portNames], [network.references, network.portNames]);
    }
    await assertRejects(() => rf.writeFrame(join(folder, "z.xlsx"), rf.toFrame(z, quiet)), RangeError, ".parquet");
  }));
