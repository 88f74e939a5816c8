import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { attempt } from "../files/file_error.ts";
import { writeAtomically } from "../files/write_atomically.ts";
import { ISOLATED } from "./find_python.ts";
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

/** Where Python packages, the kernel and Jupyter's own files go. Git passes over it. */
export async function homeFolder(project: string): Promise<string> {
  const chosen = Deno.env.get("TOUCHSTONE_HOME");
  const home = resolve(chosen || join(project, ".touchstone"));
  const ignoreFile = join(home, ".gitignore");
  await attempt("write", home, async () => {
    await Deno.mkdir(home, { recursive: true });
    // A folder that the user named may have other uses.
    if (!chosen && !existsSync(ignoreFile)) await Deno.writeTextFile(ignoreFile, "*\n");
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
  const data = join(home, "jupyter");
  const cwd = join(data, "kernels", KERNEL.name);
  await registerKernel(cwd);
  const usersFolders = (Deno.env.get("JUPYTER_PATH") ?? "").split(delimiter).filter(Boolean);
  const env = {
    // Ours is first, so that "deno" means our kernel.
    JUPYTER_PATH: [data, ...usersFolders.map((folder) => resolve(folder))].join(delimiter),
    JUPYTER_DATA_DIR: data,
    JUPYTER_CONFIG_DIR: join(data, "config"),
    JUPYTER_RUNTIME_DIR: join(data, "runtime"),
  };
  const onPath = ["jupyter", application];
  if ((await runQuietly([...onPath, "--version"], { env, cwd })).success) return { command: onPath, env, cwd };

  const pinned = APPLICATIONS[application];
  const python = await pythonEnvironment(join(home, "python"), [pinned], say);
  return { command: [python, ISOLATED, "-m", pinned.module], env, cwd };
}

async function registerKernel(folder: string): Promise<void> {
  const path = join(folder, "kernel.json");
  await attempt("write", folder, () => Deno.mkdir(folder, { recursive: true }));
  // Ours has a name in it, and one from `deno jupyter --install` has none.
  const existing = await Deno.readTextFile(path).catch(() => "");
  if (existing !== "" && !existing.includes(`"name": "${KERNEL.name}"`)) {
    throw new Error(
      `Cannot register the kernel: ${path} is not touchstone's, and was left as it is. ` +
        "Set TOUCHSTONE_HOME to another folder.",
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
