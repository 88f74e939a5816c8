// Times us beside the current scikit-rf, in turns, and prints the medians as Markdown. The argument is the number of rounds.
import { existsSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { join } from "node:path";
import { CLI, fixture, python, ROOT, succeed } from "../support/project.ts";
import { FILES, generate } from "./files.ts";

const ROUNDS = Number(Deno.args[0] ?? 9), folder = join(ROOT, "build", "bench");
await Deno.mkdir(folder, { recursive: true });
const pathOf = (name) => join(folder, `${name}.s${FILES[name].ports}p`);
for (const [name, file] of Object.entries(FILES)) {
  if (existsSync(pathOf(name))) continue;
  console.error(`Generating ${pathOf(name)}`);
  await generate(pathOf(name), file);
}

const interpreter = await python("bench", ["threadpoolctl"]);
await succeed(interpreter, ["-m", "pip", "install", "--quiet", "--upgrade", "scikit-rf"]);
const hasLibvna = await python("bench", ["libvna==0.2.2"]).then(() => true, () => false);
// These would hold numpy to a slower kernel than the processor has.
const { OPENBLAS_CORETYPE: _core, OPENBLAS_L2_SIZE: _cache, ...env } = Deno.env.toObject();

const deno = (args) => succeed(Deno.execPath(), ["run", "--quiet", ...args]);
const peer = (args) => succeed(interpreter, args, { env, clearEnv: true });
const ours = (work, name) => async () =>
  JSON.parse(await deno(["-A", join(import.meta.dirname!, "ours.ts"), work, pathOf(name), join(folder, "ours.s32p")]));
const theirs = (work, name) => async () =>
  JSON.parse(await peer([join(import.meta.dirname!, "peers.py"), work, pathOf(name), join(folder, "theirs.s32p")]));
const whole = (start) => async () => {
  const before = performance.now();
  await start();
  return { seconds: (performance.now() - before) / 1000 };
};

/** Runs the contenders in turn, checks that they got the same numbers, and gives the medians of each. */
async function race(label, contenders: Record<string, () => Promise<Record<string, number>>>) {
  console.error(`Measuring: ${label}`);
  const runs = Object.fromEntries(Object.keys(contenders).map((name) => [name, [] as Record<string, number>[]]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, contender] of Object.entries(contenders)) runs[name].push(await contender());
  }
  const { sum, bulk } = runs.ours[0];
  for (const [name, [run]] of Object.entries(runs)) {
    if (bulk && !["bytes", "idle"].includes(name) && !(Math.abs(run.sum - sum) <= 1e-12 * bulk)) {
      throw new Error(`${label}: ${name} got other numbers`);
    }
  }
  const median = (list, key) => list.map((run) => run[key]).sort((a, b) => a - b)[list.length >> 1];
  return Object.fromEntries(
    Object.entries(runs).map((
      [name, list],
    ) => [name, { seconds: median(list, "seconds"), peakBytes: median(list, "peakBytes") }]),
  );
}

const time = (result) => result ? `${result.seconds.toPrecision(result.seconds < 1 ? 2 : 3)} s` : "";
const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;
const rows = ["| Work | Ours | scikit-rf | Times as fast | Beside |", "| --- | --- | --- | --- | --- |"];
async function compare(label, contenders, beside = {}) {
  const result = await race(label, contenders),
    others = Object.entries(beside).filter(([name]) => result[name]).map(([name, text]) =>
      `${text} ${time(result[name])}`
    );
  rows.push(
    `| ${label} | ${time(result.ours)} | ${time(result.skrf)} | ${
      (result.skrf.seconds / result.ours.seconds).toFixed(1)
    } | ${others.join("; ")} |`,
  );
  return result;
}

const reads = {};
for (const name of ["large", "precise", "long", "small"]) {
  const withLibvna = hasLibvna && FILES[name].ports <= 4; // It refuses the wrapped rows of larger version 1 files.
  reads[name] = await compare(
    `\`readNetwork\`: ${FILES[name].label} (${megabytes(Deno.statSync(pathOf(name)).size)})`,
    {
      ours: ours("read", name),
      skrf: theirs("read", name),
      bytes: ours("bytes", name),
      ...(withLibvna ? { libvna: theirs("libvna", name) } : {}),
    },
    { libvna: "libvna", bytes: "bytes alone" },
  );
}
await compare("`readTouchstone`, first file", { ours: ours("frame", "large"), skrf: theirs("read", "large") });
await compare("S to Z, first file", {
  ours: ours("convert", "large"),
  skrf: theirs("convert", "large"),
  solve: theirs("solve", "large"),
}, { solve: "`numpy.linalg.solve`" });
await compare("Write, first file", { ours: ours("write", "large"), skrf: theirs("write", "large") });
await compare("Write, second file", { ours: ours("write", "precise"), skrf: theirs("write", "precise") });
await Deno.writeTextFile(join(folder, "empty.ts"), "");
await compare("`touchstone check`, whole process, against `import skrf`", {
  ours: whole(() => deno(["--allow-read", CLI, "check", fixture("pad_50_75.s2p")])),
  skrf: whole(() => peer(["-c", "import skrf"])),
  empty: whole(() => deno([join(folder, "empty.ts")])),
  module: whole(() => deno(["-A", join(ROOT, "mod.ts")])),
}, { empty: "empty Deno program", module: "importing `mod.ts`" });

const { ours: huge, idle } = await race("ten times as large", {
  ours: ours("read", "huge"),
  idle: ours("idle", "huge"),
});
const scale = ["| File | Time | Peak memory above an idle Deno | Matrices |", "| --- | --- | --- | --- |"];
for (const [name, result] of [["large", reads["large"].ours], ["huge", huge]]) {
  const { label, ports, points } = FILES[name];
  scale.push(
    `| ${label} (${megabytes(Deno.statSync(pathOf(name)).size)}) | ${time(result)} | ${
      megabytes(result.peakBytes - idle.peakBytes)
    } | ${megabytes(16 * ports * ports * points)} |`,
  );
}
const peers = (await peer([join(import.meta.dirname!, "peers.py"), "versions"])).trim() +
  (hasLibvna ? ", libvna 0.2.2" : "");
console.log(
  `${cpus()[0].model}, ${navigator.hardwareConcurrency} cores, ${
    Math.round(totalmem() / 2 ** 30)
  } GiB; Deno ${Deno.version.deno}; ${peers}. Medians of ${ROUNDS}.`,
);
console.log(`\n${rows.join("\n")}\n\n${scale.join("\n")}`);
