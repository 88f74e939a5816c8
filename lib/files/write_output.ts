import { type BigIntStats, fstatSync, statSync } from "node:fs";
import { extname, resolve } from "node:path";
import { rangeError } from "../messages/errors.ts";
import { printable } from "../messages/escape.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { followLinks } from "./follow_links.ts";
import { formatOfName, USUAL_ENDING, type WrittenFormat } from "./formats.ts";
import { holdsTouchstone } from "./holds_touchstone.ts";
import { toPath } from "./to_path.ts";
import { writeAtomically } from "./write_atomically.ts";

/** What is about to be written. */
export interface Output {
  readonly format: WrittenFormat;
  /** What it is made from: paths, or the descriptors of open files. */
  readonly inputs?: readonly (string | number)[];
}

/** Writes a file for the user. It refuses to destroy data, and warns if the extension means another format. */
export async function writeOutput(
  destination: string | URL,
  content: string | Iterable<Uint8Array>,
  output: Output,
  options: WarningOptions = {},
): Promise<void> {
  const path = toPath(destination);
  const loss = await findLoss(path, output);
  if (loss) throw rangeError("protected-file", `Cannot write ${printable(path)}: ${loss}`, { file: path });

  const wrongName = await findWrongName(path, output);
  await writeAtomically(path, content);
  if (wrongName) warn(options, "other-format", `${printable(path)} was written, but ${wrongName}.`);
}

/** What writing to `path` would destroy, with the remedy. Only Touchstone may take the place of Touchstone. */
export async function findLoss(path: string, { format, inputs = [] }: Output): Promise<string | undefined> {
  if (format === "Touchstone") return undefined;
  if (inputs.some((input) => isSameFile(input, path))) {
    return `it is also an input, which ${format} would replace; choose another name`;
  }
  const { target, descriptor } = await followLinks(path);
  // An open stream is added to, not replaced.
  if (descriptor !== undefined || !await holdsTouchstone(target)) return undefined;
  return `it is a Touchstone file, which ${format} would replace; choose another name, or delete it first`;
}

/** Says so, with the remedy, if the extension of `path` or of the file that it links to means another format. */
export async function findWrongName(path: string, { format }: Output): Promise<string | undefined> {
  const { target } = await followLinks(path);
  for (const name of [path, target]) {
    const namedFormat = formatOfName(name);
    if (namedFormat === undefined || namedFormat === format) continue;
    const subject = name === path ? extname(name) : `it links to ${name}, and ${extname(name)}`;
    const remedy = `end the name with ${USUAL_ENDING[format]}`;
    return `${printable(subject)} means ${namedFormat}, not ${format}; ${remedy}`;
  }
  return undefined;
}

/** Whether `path` leads to an input, which is a path or the descriptor of an open file. */
export function isSameFile(input: string | number, path: string): boolean {
  const inputStatus = statusOf(input);
  const outputStatus = statusOf(path);
  // A device, such as a terminal, can be both the input and the output with no harm.
  if (outputStatus && !outputStatus.isFile()) return false;
  // On some shared drives every inode number is 0. There, only the paths can be compared.
  if (inputStatus?.ino && outputStatus?.ino) {
    return inputStatus.dev === outputStatus.dev && inputStatus.ino === outputStatus.ino;
  }
  return typeof input === "string" && resolve(input) === resolve(path);
}

function statusOf(file: string | number): BigIntStats | undefined {
  try {
    return typeof file === "number" ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}
