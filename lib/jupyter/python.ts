import { existsSync } from "node:fs";
import { join } from "node:path";
import { attempt } from "../files/file_error.ts";
import { findPython, HOW_TO_INSTALL, ISOLATED, isRecent, versionOf } from "./find_python.ts";
import { lastLines, runQuietly } from "./subprocess.ts";

/** Says that a folder is ours to empty. It is written before anything else. */
const MARK = "made-by-touchstone";
/** Is there while pip runs. If it is found later, pip was cut off, and may have left half a package. */
const UNFINISHED = "install-unfinished";

/** What pip prints, and what to do about it. The first that matches is the cause. */
const PIP_FAILURES: [sign: RegExp, remedy: string][] = [
  [/No space left|Disk quota/i, "the disk is full; free some space"],
  [/Permission denied|Access is denied|Read-only file system/i, "permission is denied; check the rights to the folder"],
  [/CERTIFICATE_VERIFY_FAILED/, "it does not trust the server's certificate; set PIP_CERT to that of your network"],
  [/Retrying|ConnectionError|ProxyError|timed out/i, "it cannot reach the package index; check the connection"],
  [/requires? a different Python/i, "this version of Python does not suit; put one that does first on PATH"],
  [/No matching distribution/, "its package index does not offer that version; check pip's settings"],
];

/** A package for pip. */
export interface Requirement {
  /** Such as `nbconvert==7.18.0`. */
  readonly requirement: string;
  /** A module that can be imported as long as the package is whole. */
  readonly probe?: string;
}

const interpreterIn = (folder: string): string =>
  Deno.build.os === "windows" ? join(folder, "Scripts", "python.exe") : join(folder, "bin", "python");

const receiptFor = (folder: string, requirement: string): string =>
  join(folder, `installed-${requirement.replace(/\W+/g, "-")}`);

/**
 * Gives the interpreter of the virtual environment in `folder`, after making it and installing what it lacks. One that
 * no longer works, as after an upgrade of Python, is made again.
 */
export async function pythonEnvironment(
  folder: string,
  packages: readonly (string | Requirement)[],
  say: (news: string) => void,
): Promise<string> {
  const wanted = packages.map((item): Requirement => typeof item === "string" ? { requirement: item } : item);
  const isInstalled = ({ requirement }: Requirement): boolean => existsSync(receiptFor(folder, requirement));
  await attempt("write", folder, () => Deno.mkdir(folder, { recursive: true }));
  // Two commands may be started at once, and pip does not lock.
  using lock = await attempt("write", folder, () => Deno.open(`${folder}.lock`, { create: true, write: true }));
  await lock.lock(true);
  await claim(folder);
  if (!await works(folder, wanted.filter(isInstalled))) await makeEnvironment(folder, say);
  const missing = wanted.filter((item) => !isInstalled(item)).map(({ requirement }) => requirement);
  if (missing.length > 0) await install(folder, missing, say);
  return interpreterIn(folder);
}

/** Marks the folder as ours, unless it holds someone else's files. */
async function claim(folder: string): Promise<void> {
  const names = await namesIn(folder);
  if (names.includes(MARK)) return;
  // Version 0.1.0 left no mark but its receipts.
  const isFromEarlierVersion = names.includes("pyvenv.cfg") && existsSync(receiptFor(folder, "pip"));
  if (names.length > 0 && !isFromEarlierVersion) {
    throw new Error(
      `Cannot install Jupyter into ${folder}: it holds files that touchstone has not marked as its own, and they ` +
        "were left as they are. Set TOUCHSTONE_HOME to another folder, or move this one away.",
    );
  }
  const warning = "touchstone made this folder, and empties it when it no longer works. Keep nothing of yours here.\n";
  await attempt("write", folder, () => Deno.writeTextFile(join(folder, MARK), warning));
}

async function namesIn(folder: string): Promise<string[]> {
  return await attempt("read", folder, () => Array.fromAsync(Deno.readDir(folder), ({ name }) => name));
}

async function works(folder: string, installed: readonly Requirement[]): Promise<boolean> {
  if (!existsSync(receiptFor(folder, "pip")) || existsSync(join(folder, UNFINISHED))) return false;
  const modules = ["pip", ...installed.flatMap(({ probe }) => probe ?? [])];
  const version = await versionOf([interpreterIn(folder)], modules);
  return version !== undefined && isRecent(version);
}

async function makeEnvironment(folder: string, say: (news: string) => void): Promise<void> {
  const python = await findPython();
  const leftovers = (await namesIn(folder)).filter((name) => name !== MARK);
  if (leftovers.length > 0) say(`The Python environment in ${folder} does not work, so it is made again.`);
  // Not `venv --clear`, which would take the mark too.
  for (const name of leftovers) {
    await attempt("write", folder, () => Deno.remove(join(folder, name), { recursive: true }));
  }
  const { success, output } = await runQuietly([...python, ISOLATED, "-m", "venv", folder]);
  if (!success) {
    const remedy = /ensurepip|No module named venv/.test(output) ? ` It lacks its venv module. ${HOW_TO_INSTALL}` : "";
    throw new Error(`Python could not make an environment in ${folder}.${remedy}\n${lastLines(output, 6)}`);
  }
  await Deno.writeTextFile(receiptFor(folder, "pip"), "");
}

async function install(folder: string, requirements: readonly string[], say: (news: string) => void): Promise<void> {
  const list = requirements.join(" and ");
  say(`Installing ${list} into ${folder}. This is done once, and takes a minute or so.`);
  const pip = [interpreterIn(folder), ISOLATED, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"];
  await Deno.writeTextFile(join(folder, UNFINISHED), "");
  const { success, output } = await runQuietly([...pip, ...requirements]);
  await Deno.remove(join(folder, UNFINISHED));
  if (!success) {
    const remedy = PIP_FAILURES.find(([sign]) => sign.test(output))?.[1] ?? "put right what it reports below";
    throw new Error(`pip could not install ${list}: ${remedy}, and run this again.\n${lastLines(output, 6)}`);
  }
  for (const requirement of requirements) await Deno.writeTextFile(receiptFor(folder, requirement), "");
}
