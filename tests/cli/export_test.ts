import { pl } from "../../mod.ts";
import { assertEquals } from "../support/assert.ts";
import { testInFolder } from "../support/in_folder.ts";
import { NORMALIZED_Z, SILENT_SUCCESS } from "./samples.ts";

const FILES = { "z.s2p": NORMALIZED_Z, "=y.s2p": NORMALIZED_Z };

testInFolder("export --normalized writes normalized values, file after file", FILES, async ({ call, path }) => {
  assertEquals(await call("export z.s2p =y.s2p --normalized -o z.csv"), SILENT_SUCCESS);
  const values = pl.readCSV(path("z.csv")).getColumn("re").toArray();
  assertEquals(values, [3, 1, 1, 2, 3, 1, 1, 2]);
});

testInFolder("export keeps a spreadsheet from taking a file's name for a formula", FILES, async ({ call, path }) => {
  await call("export z.s2p =y.s2p -o z.csv");
  const names = pl.readCSV(path("z.csv")).getColumn("file").toArray();
  assertEquals(names, [...Array(4).fill("z.s2p"), ...Array(4).fill("'=y.s2p")]);
});

testInFolder("export --parameter Y --wide gives a column for each admittance", FILES, async ({ call, path }) => {
  await call("export z.s2p --parameter Y --wide -o y.parquet");
  const [row] = pl.readParquet(path("y.parquet")).toRecords();
  // Y11 = Z22 / det Z = 200 / (75 × 200 − 50 × 50)
  assertEquals(row.Y11_re.toFixed(6), "0.016000");
});
