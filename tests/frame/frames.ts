import { pl } from "../../mod.ts";

/** The rows of one entry. */
export const only = (frame, entry) => frame.filter(pl.col("entry").eq(pl.lit(entry)));

/** One frame of several, each under the name of a file. */
export function asBatch(framesByFile) {
  const frames = Object.entries(framesByFile).map(([file, frame]) => frame.withColumns(pl.lit(file).alias("file")));
  return pl.concat(frames, { how: "diagonal" });
}
