import { spawn } from "node:child_process";

const OPENERS: Readonly<Record<string, string>> = { darwin: "open", windows: "explorer.exe" };
/** An opener that still runs after this long has become the browser. */
const PATIENCE_MILLISECONDS = 1500;

/** Opens a file with the program that `BROWSER` names, or else the system's own. It gives whether that worked. */
export function openInBrowser(path: string): Promise<boolean> {
  return new Promise<boolean>((resolve) => {
    const program = Deno.env.get("BROWSER") || (OPENERS[Deno.build.os] ?? "xdg-open");
    const child = spawn(program, [path], { stdio: "ignore", detached: true });
    const timer = setTimeout(() => {
      child.unref();
      resolve(true);
    }, PATIENCE_MILLISECONDS);
    function finish(hasOpened: boolean): void {
      clearTimeout(timer);
      resolve(hasOpened);
    }
    child.on("error", () => finish(false));
    // The opener of Windows ends with 1 even when it works.
    child.on("exit", (status) => finish(status === 0 || program === OPENERS.windows));
  }).catch(() => false);
}
