import { type ChildProcess, spawn } from "node:child_process";
import process from "node:process";
import { withCleanUp } from "../clean_up.ts";

const ROOT_USER = 0;
const HAS_PROCESS_GROUPS = process.platform !== "win32";

/** No window, no questions, and no network: every address fails to resolve. */
const QUIET_FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-dev-shm-usage",
  "--disable-extensions",
  "--no-first-run",
  "--password-store=basic",
  "--use-mock-keychain",
  "--disable-background-networking",
  "--disable-component-update",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND",
];

/** One run of a browser. */
interface BrowserJob {
  readonly program: string;
  readonly args: readonly string[];
  /** The folder for its profile and its temporary files. */
  readonly scratch: string;
  readonly limitSeconds: number;
}

/** Runs a browser to its end, and never leaves it running. Returns why it failed, if it did. */
export async function runBrowser({ program, args, scratch, limitSeconds }: BrowserJob): Promise<string | undefined> {
  const flags = [...QUIET_FLAGS, `--user-data-dir=${scratch}/profile`];
  // Chromium does not start as root with its sandbox on.
  if (process.getuid?.() === ROOT_USER) flags.push("--no-sandbox");

  const browser = spawn(program, [...flags, ...args], {
    cwd: scratch,
    // TMPDIR is relative because Chromium puts a socket there, whose path must be short.
    env: { ...process.env, TMPDIR: ".", BREAKPAD_DUMP_LOCATION: scratch },
    stdio: ["ignore", "ignore", "pipe"],
    detached: HAS_PROCESS_GROUPS,
  });
  return await withCleanUp(() => waitForEnd(browser, limitSeconds), () => stop(browser));
}

function waitForEnd(browser: ChildProcess, limitSeconds: number): Promise<string | undefined> {
  let log = "";
  browser.stderr?.on("data", (chunk) => log += chunk);

  return new Promise((resolve) => {
    const timer = setTimeout(() => finish(`it did not finish in ${limitSeconds} s`), limitSeconds * 1000);

    function finish(failure?: string): void {
      clearTimeout(timer);
      resolve(failure);
    }

    browser.on("error", (error) => finish(error.message));
    browser.on("close", (status, signal) => {
      if (status === 0) return finish();
      const lastLine = log.trimEnd().split("\n").at(-1);
      finish(lastLine || `it ended with ${signal ?? `status ${status}`}`);
    });
  });
}

/** Ends the browser, and the processes that it has started. */
function stop(browser: ChildProcess): void {
  if (browser.pid === undefined) return;
  try {
    if (HAS_PROCESS_GROUPS) process.kill(-browser.pid, "SIGKILL");
    else browser.kill();
  } catch { /* It has ended already. */ }
}
