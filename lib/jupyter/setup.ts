import { join, resolve } from "node:path";
import { attempt } from "../files/file_error.ts";
import { writeAtomically } from "../files/write_atomically.ts";
import { pythonEnvironment } from "./python.ts";
import { runQuietly } from "./subprocess.ts";

const APPLICATIONS = {
  nbconvert: { module: "nbconvert", requirement: "nbconvert==7.18.0" },
  lab: { module: "jupyterlab", requirement: "jupyterlab==4.7.0" },
};

export const KERNEL = { name: "deno", display_name: "Deno", language: "typescript" };

/** How to start one Jupyter application, so that it finds our kernel and leaves the user's settings alone. */
export interface Jupyter {
  readonly command: readonly string[];
  readonly env: Record<string, string>;
}

/** Where Python packages, the kernel and Jupyter's own files go. Git passes over it. */
export async function homeFolder(project: string): Promise<string> {
  const home = resolve(Deno.env.get("TOUCHSTONE_HOME") || join(project, ".touchstone"));
  await attempt("write", home, async () => {
    await Deno.mkdir(home, { recursive: true });
    // A folder that the user named may have other uses.
    if (!Deno.env.get("TOUCHSTONE_HOME")) await Deno.writeTextFile(join(home, ".gitignore"), "*\n");
  });
  return home;
}

/** Uses the Jupyter on PATH, or installs a pinned one, and registers this very Deno as its kernel. */
export async function setUpJupyter(
  application: keyof typeof APPLICATIONS,
  project: string,
  say: (news: string) => void,
): Promise<Jupyter> {
  const home = await homeFolder(project), data = join(home, "jupyter"), kernel = join(data, "kernels", KERNEL.name);
  await Deno.mkdir(kernel, { recursive: true });
  const argv = [Deno.execPath(), "jupyter", "--kernel", "--conn", "{connection_file}"];
  await writeAtomically(join(kernel, "kernel.json"), JSON.stringify({ argv, ...KERNEL }, null, 2));
  const env = {
    JUPYTER_PATH: data,
    JUPYTER_DATA_DIR: data,
    JUPYTER_CONFIG_DIR: join(data, "config"),
    JUPYTER_RUNTIME_DIR: join(data, "runtime"),
  };
  if ((await runQuietly(["jupyter", application, "--version"], env)).success) {
    return { command: ["jupyter", application], env };
  }
  const { module, requirement } = APPLICATIONS[application];
  return { command: [await pythonEnvironment(join(home, "python"), [requirement], say), "-m", module], env };
}
