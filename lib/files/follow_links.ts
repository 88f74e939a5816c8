import { readlink, realpath } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { fileError } from "./file_error.ts";

/** Linux gives up after this many links too. */
const MOST_LINKS = 40;

/** In the order of their file descriptors: 0, 1 and 2. */
const STANDARD_STREAMS = ["/dev/stdin", "/dev/stdout", "/dev/stderr"];
/** Such as /dev/fd/7 or /proc/self/fd/7. */
const DESCRIPTOR_PATH = /^\/(?:dev|proc\/(?:self|thread-self|\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/;

/** Where the bytes that are written to a path end up. */
interface Destination {
  /** The end of any chain of links. It need not exist yet. */
  readonly target: string;
  /** Set if the path stands for a stream that is already open, as /dev/stdout does. */
  readonly descriptor?: number;
}

/** Unlike `realpath`, this also follows a link to a file that is still to be made, and stops at an open stream. */
export async function followLinks(path: string): Promise<Destination> {
  let target = path;
  for (let links = 0; links <= MOST_LINKS; links++) {
    target = await withRealFolder(target);
    const descriptor = descriptorOf(target);
    if (descriptor !== undefined) return { target, descriptor };

    const next = await readlink(target).catch(() => undefined);
    if (next === undefined) return { target };
    // Not join(), which would cancel ".." against a folder that may itself be a link.
    target = isAbsolute(next) ? next : dirname(target) + sep + next;
  }
  throw fileError("write", path, { code: "ELOOP" });
}

/** Resolves the links in the folder of `path`. If that fails, the path stays as it is, and the write reports why. */
async function withRealFolder(path: string): Promise<string> {
  if (path.endsWith(sep)) return path;
  try {
    return join(await realpath(dirname(path)), basename(path));
  } catch {
    return path;
  }
}

function descriptorOf(path: string): number | undefined {
  if (STANDARD_STREAMS.includes(path)) return STANDARD_STREAMS.indexOf(path);
  const match = DESCRIPTOR_PATH.exec(path);
  return match ? Number(match[1]) : undefined;
}
