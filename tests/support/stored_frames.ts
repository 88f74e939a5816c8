import { join } from "node:path";
import { pl, writeFrame } from "../../mod.ts";
import { inTemporaryFolder } from "./project.ts";

/** How a user opens each format, with no options. */
export const READERS = {
  csv: (path) => pl.readCSV(path),
  parquet: (path) => pl.readParquet(path),
  arrow: (path) => pl.scanIPC(path).collectSync(),
  json: (path) => pl.readJSON(path),
};

export const FORMATS = Object.keys(READERS);

/** Saves a frame, and gives what `read` makes of the file. By default, that is the frame that Polars reads. */
export function stored(frame, format, read = READERS[format]) {
  return inTemporaryFolder(async (folder) => {
    const path = join(folder, `frame.${format}`);
    await writeFrame(path, frame);
    return await read(path);
  });
}
