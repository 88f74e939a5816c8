import { existsSync } from "node:fs";
import { join } from "node:path";
import { lastLines, runQuietly } from "./subprocess.ts";

const WINDOWS = Deno.build.os === "windows";
const CANDIDATES = WINDOWS ? [["py", "-3"], ["python"], ["python3"]] : [["python3"], ["python"]];
const HOW_TO_INSTALL = "Install Python 3.10 or later, from python.org or your package manager (on Debian and Ubuntu: " +
  "apt install python3 python3-venv), and run this again.";

async function findPython(): Promise<string[]> {
  for (const python of CANDIDATES) {
    if ((await runQuietly([...python, "-c", "import sys; sys.exit(sys.version_info < (3, 10))"])).success) {
      return python;
    }
  }
  throw new Error(`Jupyter runs on Python, and no recent one was found on PATH. ${HOW_TO_INSTALL}`);
}

/** Gives the interpreter of the virtual environment in `folder`, after making it and installing what it lacks. */
export async function pythonEnvironment(
  folder: string,
  requirements: readonly string[],
  say: (news: string) => void,
): Promise<string> {
  const python = WINDOWS ? join(folder, "Scripts", "python.exe") : join(folder, "bin", "python");
  const receipt = (requirement: string) => join(folder, `installed-${requirement.replace(/\W+/g, "-")}`);
  await Deno.mkdir(folder, { recursive: true });
  // Two commands may be started at once, and pip does not lock.
  const lock = await Deno.open(`${folder}.lock`, { create: true, write: true });
  try {
    await lock.lock(true);
    if (!existsSync(python) || !existsSync(receipt("pip"))) {
      const made = await runQuietly([...await findPython(), "-m", "venv", "--clear", folder]);
      if (!made.success) {
        throw new Error(
          `Python could not make an environment in ${folder}. ${HOW_TO_INSTALL}\n${lastLines(made.output, 6)}`,
        );
      }
      await Deno.writeTextFile(receipt("pip"), "");
    }
    const missing = requirements.filter((requirement) => !existsSync(receipt(requirement)));
    if (missing.length === 0) return python;
    say(`Installing ${missing.join(" and ")} into ${folder}. This is done once, and takes a minute or so.`);
    const installed = await runQuietly([
      python,
      "-m",
      "pip",
      "install",
      "--quiet",
      "--disable-pip-version-check",
      ...missing,
    ]);
    if (!installed.success) {
      throw new Error(
        `pip could not install ${missing.join(" and ")}; check the connection, and run this again.\n${
          lastLines(installed.output, 6)
        }`,
      );
    }
    for (const requirement of missing) await Deno.writeTextFile(receipt(requirement), "");
    return python;
  } finally {
    lock.close();
  }
}
