import { benchBatch, benchFile } from "./files.ts";
import { race, script } from "./race.ts";
import { comparison, comparisons, megabytes, table, time } from "./table.ts";

/** The everyday job on 2,000 two-ports. */
export async function batches() {
  const pattern = await benchBatch(2000);
  const contenders = { ours: script("ours_batch.ts", pattern), skrf: script("peers_batch.py", pattern) };
  const { ours, skrf } = await race("a batch", contenders);
  const { ours: tenth } = await race("a tenth of it", { ours: script("ours_batch.ts", await benchBatch(200)) });
  const growth = `${(ours.seconds / tenth.seconds).toFixed(1)} times the time of 200 files`;
  return comparisons([
    comparison("`readMany`", ours.read, skrf.read, [`\`plotResponse\` of S21 ${time(ours.plot)}`]),
    comparison("`convert` to Z", ours.convert, skrf.convert),
    comparison("`stability`, `returnLoss`, and `groupDelay` of S21", ours.tables, skrf.tables),
    comparison("The whole job", ours.seconds, skrf.seconds, [growth, `peak memory ${megabytes(ours.peakBytes)}`]),
  ]);
}

/** What a frame costs beside its Network. */
export async function frames() {
  const path = await benchFile("sixteen");
  const result = await race("a frame", {
    ours: script("ours.ts", "convert", path),
    frame: script("ours.ts", "convertFrame", path),
    clone: script("ours.ts", "convertClone", path),
  });
  const row = (label, { seconds }) => [label, time(seconds), (seconds / result.ours.seconds).toFixed(1)];
  return table(["S to Z of 16 ports and 2,001 points", "Time", "Times the Network's"], [
    row("A Network", result.ours),
    row("A frame from this module, or one used before", result.frame),
    row("A new frame from Polars", result.clone),
  ]);
}
