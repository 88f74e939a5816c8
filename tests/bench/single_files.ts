import { join } from "node:path";
import { CLI, fixture, python, ROOT } from "../support/project.ts";
import { benchFile, FILES, FOLDER } from "./files.ts";
import { race, runDeno, runPython, script, wholeProcess } from "./race.ts";
import { comparison, comparisons, megabytes, table, time } from "./table.ts";

const ours = (work, path) => script("ours.ts", work, path, join(FOLDER, "ours.s32p"));
const theirs = (work, path) => script("peers.py", work, path, join(FOLDER, "theirs.s32p"));
const describe = (name, path) => `${FILES[name].label} (${megabytes(Deno.statSync(path).size)})`;

/** Races, and gives the row. `beside` has a label for each contender other than ours and scikit-rf. */
async function compare(label, contenders, beside = {}) {
  const result = await race(label, contenders);
  const others = Object.keys(beside).filter((name) => result[name]);
  const notes = others.map((name) => `${beside[name]} ${time(result[name].seconds)}`);
  return comparison(label, result.ours.seconds, result.skrf.seconds, notes);
}

async function compareRead(name, hasLibvna) {
  const path = await benchFile(name);
  const contenders = { ours: ours("read", path), skrf: theirs("read", path), bytes: ours("bytes", path) };
  // libvna refuses the wrapped rows of larger version 1 files.
  if (hasLibvna && FILES[name].ports <= 4) contenders.libvna = theirs("libvna", path);
  return compare(`\`readNetwork\`: ${describe(name, path)}`, contenders, { libvna: "libvna", bytes: "bytes alone" });
}

async function compareStartUp() {
  const empty = join(FOLDER, "empty.ts");
  await Deno.writeTextFile(empty, "");
  const contenders = {
    ours: wholeProcess(() => runDeno(["--allow-read", CLI, "check", fixture("pad_50_75.s2p")])),
    skrf: wholeProcess(() => runPython(["-c", "import skrf"])),
    empty: wholeProcess(() => runDeno([empty])),
    module: wholeProcess(() => runDeno(["-A", join(ROOT, "mod.ts")])),
  };
  const beside = { empty: "empty Deno program", module: "importing `mod.ts`" };
  return compare("`touchstone check`, whole process, against `import skrf`", contenders, beside);
}

/** Reading, converting and writing one large file, and starting up. */
export async function singleFiles() {
  const hasLibvna = await python("bench", ["libvna==0.2.2"]).then(() => true, () => false);
  const rows = [];
  for (const name of ["large", "precise", "long", "small"]) rows.push(await compareRead(name, hasLibvna));
  const large = await benchFile("large");
  const precise = await benchFile("precise");
  const both = (work, path) => ({ ours: ours(work, path), skrf: theirs(work, path) });
  const withSolve = { ...both("convert", large), solve: theirs("solve", large) };
  rows.push(
    await compare("`readTouchstone`, first file", { ours: ours("frame", large), skrf: theirs("read", large) }),
    await compare("S to Z, first file", withSolve, { solve: "`numpy.linalg.solve`" }),
    await compare("Write, first file", both("write", large)),
    await compare("Write, second file", both("write", precise)),
    await compareStartUp(),
  );
  return comparisons(rows);
}

/** The time and the memory of a read, and of one ten times as large. */
export async function memory() {
  const rows = [];
  for (const name of ["large", "huge"]) {
    const path = await benchFile(name);
    const result = await race(`memory of ${name}`, { ours: ours("read", path), idle: ours("idle", path) });
    const { ports, points } = FILES[name];
    rows.push([
      describe(name, path),
      time(result.ours.seconds),
      megabytes(result.ours.peakBytes - result.idle.peakBytes),
      megabytes(16 * ports * ports * points),
    ]);
  }
  return table(["File", "Time", "Peak memory above an idle Deno", "Matrices"], rows);
}
