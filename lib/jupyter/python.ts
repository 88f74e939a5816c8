import { existsSync } from "node:fs";
import { join } from "node:path";
import { attempt } from "../files/file_error.ts";
import { plainError } from "../messages/errors.ts";
import { findPython, HOW_TO_INSTALL, ISOLATED, isRecent, versionOf } from "./find_python.ts";
import { isProven, receiptFor, recordAsProven } from "./receipts.ts";
import { lastLines, runQuietly } from "./subprocess.ts";

/** A folder with this file in it is ours, and may be emptied. It is written before anything else. */
const MARK = "made-by-touchstone";
/** This file exists while pip runs. If it is found later, pip was cut off, and may have left half a package. */
const UNFINISHED = "install-unfinished";
/** How many lines of a failed program's output an error quotes. */
const QUOTED_LINES = 6;

const PIP_FLAGS = ["--quiet", "--disable-pip-version-check"];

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
interface Requirement {
  /** Such as `nbconvert==7.18.0`. */
  readonly requirement: string;
  /** A module that can be imported as long as the package is whole. */
  readonly probe?: string;
}

const interpreterIn = (folder: string): string =>
  Deno.build.os === "windows" ? join(folder, "Scripts", "python.exe") : join(folder, "bin", "python");

/**
 * Returns the interpreter of the virtual environment in `folder`, after making it and installing what it lacks. One that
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
  await markAsOurs(folder);

  const isUsable = await environmentWorks(folder, wanted.filter(isInstalled));
  if (!isUsable) await makeEnvironment(folder, say);

  const missing = wanted.filter((item) => !isInstalled(item)).map(({ requirement }) => requirement);
  if (missing.length > 0) await install(folder, missing, say);
  return interpreterIn(folder);
}

/** Marks the folder as ours, unless it holds someone else's files. */
async function markAsOurs(folder: string): Promise<void> {
  const names = await namesIn(folder);
  if (names.includes(MARK)) return;
  // Version 0.1.0 wrote no mark. Its folders are known by their receipt for pip.
  const isFromEarlierVersion = names.includes("pyvenv.cfg") && existsSync(receiptFor(folder, "pip"));
  if (names.length > 0 && !isFromEarlierVersion) {
    throw plainError(
      "jupyter-setup",
      `Cannot install Jupyter into ${folder}: it holds files that touchstone has not marked as its own, and they ` +
        "were left as they are. Set TOUCHSTONE_HOME to another folder, or move this one away.",
      { file: folder },
    );
  }
  const warning = "touchstone made this folder, and empties it when it no longer works. Keep nothing of yours here.\n";
  await attempt("write", folder, () => Deno.writeTextFile(join(folder, MARK), warning));
}

async function namesIn(folder: string): Promise<string[]> {
  return await attempt("read", folder, () => Array.fromAsync(Deno.readDir(folder), ({ name }) => name));
}

async function environmentWorks(folder: string, installed: readonly Requirement[]): Promise<boolean> {
  if (!existsSync(receiptFor(folder, "pip")) || existsSync(join(folder, UNFINISHED))) return false;
  // A probe takes as long as Jupyter takes to start, so it is repeated only after the packages have changed.
  const toProbe = installed.filter(({ requirement, probe }) => probe && !isProven(folder, requirement));
  const modules = ["pip", ...toProbe.flatMap(({ probe }) => probe ?? [])];
  const version = await versionOf([interpreterIn(folder)], modules);
  if (version === undefined || !isRecent(version)) return false;

  for (const { requirement } of toProbe) recordAsProven(folder, requirement);
  return true;
}

async function makeEnvironment(folder: string, say: (news: string) => void): Promise<void> {
  const python = await findPython();
  const leftovers = (await namesIn(folder)).filter((name) => name !== MARK);
  if (leftovers.length > 0) say(`The Python environment in ${folder} does not work, so it is made again.`);
  // `venv --clear` is not used, because it would remove the mark too.
  for (const name of leftovers) {
    await attempt("write", folder, () => Deno.remove(join(folder, name), { recursive: true }));
  }

  const { success, output } = await runQuietly([...python, ISOLATED, "-m", "venv", folder]);
  if (!success) {
    const lacksVenv = /ensurepip|No module named venv/.test(output);
    const remedy = lacksVenv ? ` It lacks its venv module. ${HOW_TO_INSTALL}` : "";
    throw programFailed(`Python could not make an environment in ${folder}.${remedy}`, output);
  }
  await writeEmptyFile(receiptFor(folder, "pip"));
}

async function install(folder: string, requirements: readonly string[], say: (news: string) => void): Promise<void> {
  const list = requirements.join(" and ");
  say(`Installing ${list} into ${folder}. This is done once, and takes a minute or so.`);
  const pipInstall = [interpreterIn(folder), ISOLATED, "-m", "pip", "install"];
  const unfinishedMark = join(folder, UNFINISHED);

  await writeEmptyFile(unfinishedMark);
  const { success, output } = await runQuietly([...pipInstall, ...PIP_FLAGS, ...requirements]);
  await attempt("write", unfinishedMark, () => Deno.remove(unfinishedMark));

  if (!success) {
    throw programFailed(`pip could not install ${list}: ${explainPipFailure(output)}, and run this again.`, output);
  }
  for (const requirement of requirements) await writeEmptyFile(receiptFor(folder, requirement));
}

function explainPipFailure(output: string): string {
  for (const [sign, remedy] of PIP_FAILURES) {
    if (sign.test(output)) return remedy;
  }
  return "put right what it reports below";
}

function programFailed(sentence: string, output: string): Error {
  return plainError("jupyter-setup", `${sentence}\n${lastLines(output, QUOTED_LINES)}`);
}

async function writeEmptyFile(path: string): Promise<void> {
  await attempt("write", path, () => Deno.writeTextFile(path, ""));
}
