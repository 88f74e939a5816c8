import { withCleanUp } from "../files/clean_up.ts";

/** How long a program that is asked to stop may take, before it is killed. */
const GRACE_MILLISECONDS = 5000;

/** How a program ended, and what it printed on both streams. */
interface Ending {
  readonly success: boolean;
  readonly output: string;
}

/** Runs a program to its end, and never leaves it running. If it cannot be started, that counts as a failure. */
export async function runQuietly(
  command: readonly string[],
  options: Pick<Deno.CommandOptions, "env" | "cwd"> = {},
): Promise<Ending> {
  const [program, ...args] = command;
  let child: Deno.ChildProcess;
  try {
    child = new Deno.Command(program, { ...options, args, stdin: "null", stdout: "piped", stderr: "piped" }).spawn();
  } catch (error) {
    if (error instanceof Deno.errors.NotCapable) throw error;
    return { success: false, output: (error as Error).message };
  }
  return await waitOrStop(child);
}

/** Waits for `child` to end. If this process is stopped first, it stops the child too. */
async function waitOrStop(child: Deno.ChildProcess): Promise<Ending> {
  let hasEnded = false;

  async function wait(): Promise<Ending> {
    const { success, stdout, stderr } = await child.output();
    hasEnded = true;
    return { success, output: decode(stdout) + decode(stderr) };
  }

  return await withCleanUp(wait, async () => {
    if (!hasEnded) await stop(child);
  });
}

async function stop(child: Deno.ChildProcess): Promise<void> {
  // nbconvert ends its kernel, but not one that is still starting.
  const grandchildren = childrenOf(child.pid);
  const ending = terminate(child, GRACE_MILLISECONDS);
  for (const pid of grandchildren) ignoreIfEnded(() => Deno.kill(pid, "SIGTERM"));
  await ending;
}

/** Asks a program to end, kills it if it has not after `grace` milliseconds, and waits for it. */
export async function terminate(child: Deno.ChildProcess, grace: number): Promise<void> {
  ignoreIfEnded(() => child.kill("SIGTERM"));
  const timer = setTimeout(() => ignoreIfEnded(() => child.kill("SIGKILL")), grace);
  await child.status;
  clearTimeout(timer);
}

/** The ids of the children of a process. The list is empty on a system with neither /proc nor `pgrep`. */
function childrenOf(pid: number): number[] {
  try {
    const ids = listChildren(pid).match(/\d+/g) ?? [];
    return ids.map(Number);
  } catch {
    return [];
  }
}

function listChildren(pid: number): string {
  if (Deno.build.os === "linux") return Deno.readTextFileSync(`/proc/${pid}/task/${pid}/children`);
  const { stdout } = new Deno.Command("pgrep", { args: ["-P", String(pid)] }).outputSync();
  return decode(stdout);
}

/** Sends a signal to a process that may have ended already. */
function ignoreIfEnded(kill: () => void): void {
  try {
    kill();
  } catch { /* It has ended already. */ }
}

const decode = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

/** The end of what a program printed, which is where it says why it failed. */
export function lastLines(text: string, count: number): string {
  const lines = text.trimEnd().split("\n");
  return lines.slice(-count).join("\n");
}
