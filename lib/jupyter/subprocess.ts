import { withCleanUp } from "../files/clean_up.ts";

/** How long a program that is asked to stop may take, before it is killed. */
const GRACE_MILLISECONDS = 5000;

/** How a program ended, and what it printed on both streams. */
export interface Ending {
  readonly success: boolean;
  readonly output: string;
}

/** Runs a program to its end, and never leaves it running. One that cannot be started has simply failed. */
export async function runQuietly(
  [program, ...args]: readonly string[],
  options: Pick<Deno.CommandOptions, "env" | "cwd"> = {},
): Promise<Ending> {
  let child: Deno.ChildProcess;
  try {
    child = new Deno.Command(program, { ...options, args, stdin: "null", stdout: "piped", stderr: "piped" }).spawn();
  } catch (error) {
    if (error instanceof Deno.errors.NotCapable) throw error;
    return { success: false, output: (error as Error).message };
  }
  let hasEnded = false;
  return await withCleanUp(async () => {
    const { success, stdout, stderr } = await child.output();
    hasEnded = true;
    return { success, output: decode(stdout) + decode(stderr) };
  }, () => hasEnded ? undefined : stop(child));
}

async function stop(child: Deno.ChildProcess): Promise<void> {
  // nbconvert ends its kernel, but not one that is still starting.
  const grandchildren = childrenOf(child.pid);
  ignoreIfEnded(() => child.kill("SIGTERM"));
  for (const pid of grandchildren) ignoreIfEnded(() => Deno.kill(pid, "SIGTERM"));
  const timer = setTimeout(() => ignoreIfEnded(() => child.kill("SIGKILL")), GRACE_MILLISECONDS);
  await child.status;
  clearTimeout(timer);
}

/** None are found on a system with neither Linux's list nor `pgrep`. */
function childrenOf(pid: number): number[] {
  try {
    const list = Deno.build.os === "linux"
      ? Deno.readTextFileSync(`/proc/${pid}/task/${pid}/children`)
      : decode(new Deno.Command("pgrep", { args: ["-P", String(pid)] }).outputSync().stdout);
    return (list.match(/\d+/g) ?? []).map(Number);
  } catch {
    return [];
  }
}

function ignoreIfEnded(kill: () => void): void {
  try {
    kill();
  } catch { /* It has ended already. */ }
}

const decode = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

export const lastLines = (text: string, count: number): string => text.trimEnd().split("\n").slice(-count).join("\n");
