import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { attempt } from "../files/file_error.ts";
import { writeAtomically } from "../files/write_atomically.ts";
import { plainError } from "../messages/errors.ts";
import { moduleCommand } from "./find_python.ts";
import { pythonEnvironment } from "./python.ts";
import { runQuietly } from "./subprocess.ts";

const APPLICATIONS = {
  nbconvert: { module: "nbconvert", requirement: "nbconvert==7.18.0", probe: "nbconvert.nbconvertapp" },
  lab: { module: "jupyterlab", requirement: "jupyterlab==4.7.0", probe: "jupyterlab.labapp" },
};

export const KERNEL = { name: "deno", display_name: "Deno", language: "typescript" };

/** How to start one Jupyter application, so that it finds our kernel and leaves the user's settings alone. */
export interface Jupyter {
  readonly command: readonly string[];
  readonly env: Record<string, string>;
  /** A folder with none of the user's files, for nbconvert, which takes modules and templates from where it starts. */
  readonly cwd: string;
}

/** Where Python packages, the kernel and Jupyter's own files go. Git ignores it. */
export async function homeFolder(project: string): Promise<string> {
  const usersChoice = Deno.env.get("TOUCHSTONE_HOME");
  const home = resolve(usersChoice || join(project, ".touchstone"));
  const ignoreFile = join(home, ".gitignore");
  await attempt("write", home, async () => {
    await Deno.mkdir(home, { recursive: true });
    // A folder that the user named may have other uses.
    if (!usersChoice && !existsSync(ignoreFile)) await Deno.writeTextFile(ignoreFile, "*\n");
  });
  return home;
}

/** Uses the Jupyter on PATH, or installs a pinned one, and registers this very Deno as its kernel. */
export async function setUpJupyter(
  application: keyof typeof APPLICATIONS,
  project: string,
  say: (news: string) => void,
): Promise<Jupyter> {
  const home = await homeFolder(project);
  const dataFolder = join(home, "jupyter");
  const kernelFolder = join(dataFolder, "kernels", KERNEL.name);
  await registerKernel(kernelFolder);
  const settings = { env: environmentFor(dataFolder), cwd: kernelFolder };

  const commandOnPath = ["jupyter", application];
  const { success: isOnPath } = await runQuietly([...commandOnPath, "--version"], settings);
  if (isOnPath) return { command: commandOnPath, ...settings };

  const pinned = APPLICATIONS[application];
  const python = await pythonEnvironment(join(home, "python"), [pinned], say);
  return { command: moduleCommand(python, pinned.module), ...settings };
}

/** The variables that make Jupyter keep its files in `dataFolder`. */
function environmentFor(dataFolder: string): Record<string, string> {
  const usersFolders = (Deno.env.get("JUPYTER_PATH") ?? "")
    .split(delimiter)
    .filter((folder) => folder !== "")
    .map((folder) => resolve(folder));
  return {
    // Ours is first, so that "deno" means our kernel.
    JUPYTER_PATH: [dataFolder, ...usersFolders].join(delimiter),
    JUPYTER_DATA_DIR: dataFolder,
    JUPYTER_CONFIG_DIR: join(dataFolder, "config"),
    JUPYTER_RUNTIME_DIR: join(dataFolder, "runtime"),
  };
}

async function registerKernel(folder: string): Promise<void> {
  const path = join(folder, "kernel.json");
  await attempt("write", folder, () => Deno.mkdir(folder, { recursive: true }));

  const existing = await Deno.readTextFile(path).catch(() => "");
  // Our file has a field "name". One from `deno jupyter --install` has none.
  const isOurs = existing.includes(`"name": "${KERNEL.name}"`);
  if (existing !== "" && !isOurs) {
    throw plainError(
      "jupyter-setup",
      `Cannot register the kernel: ${path} is not touchstone's, and was left as it is. ` +
        "Set TOUCHSTONE_HOME to another folder.",
      { file: path },
    );
  }

  const specification = {
    argv: [Deno.execPath(), "jupyter", "--kernel", "--conn", "{connection_file}"],
    ...KERNEL,
    // By default the Stop button sends SIGINT, which ends Deno and loses every variable.
    interrupt_mode: "message",
  };
  await writeAtomically(path, JSON.stringify(specification, null, 2));
}
