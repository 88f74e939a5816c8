import { plainError } from "../messages/errors.ts";
import { runQuietly } from "./subprocess.ts";

/** The pinned nbconvert and JupyterLab need Python 3.11. */
const OLDEST_MINOR_VERSION = 11;

/** Keeps the working folder off Python's path. A `signal.py` there would be run in place of Python's own. */
export const ISOLATED = "-I";

/**
 * Python code that hides an optional package of jsonschema. That package builds its parsers when it is imported, which
 * takes twice as long as all the rest of Jupyter. It checks the format "iri", which no schema of Jupyter has.
 */
const HIDE_SLOW_PACKAGE = "import sys; sys.modules['rfc3987_syntax'] = None";

export const HOW_TO_INSTALL =
  `Install Python 3.${OLDEST_MINOR_VERSION} or later, from python.org or your package manager (on Debian and Ubuntu: ` +
  "apt install python3 python3-venv), and run this again.";

// A newer Python is often installed beside the system's, under its full name.
const CANDIDATES = Deno.build.os === "windows"
  ? [["py", "-3"], ["python"], ["python3"]]
  : [["python3"], ["python"], ["python3.14"], ["python3.13"], ["python3.12"], ["python3.11"]];

/** The version of a Python, such as "3.11", if it starts and can import `modules`. */
export async function versionOf(
  python: readonly string[],
  modules: readonly string[] = [],
): Promise<string | undefined> {
  const imports = ["sys", ...modules].join(", ");
  const script = `${HIDE_SLOW_PACKAGE}; import ${imports}; print('Python %d.%d' % sys.version_info[:2])`;
  const { success, output } = await runQuietly([...python, ISOLATED, "-c", script]);
  if (!success) return undefined;
  return /^Python (\d+\.\d+)/m.exec(output)?.[1];
}

/** The command that runs a module of Jupyter, as `python -m` does. */
export function moduleCommand(python: string, module: string): string[] {
  const script =
    `${HIDE_SLOW_PACKAGE}; import runpy; runpy.run_module('${module}', run_name='__main__', alter_sys=True)`;
  return [python, ISOLATED, "-c", script];
}

/** Whether Jupyter runs on this version of Python. */
export function isRecent(version: string): boolean {
  const [major, minor] = version.split(".").map(Number);
  return major > 3 || (major === 3 && minor >= OLDEST_MINOR_VERSION);
}

/** The command of a Python on PATH that Jupyter can run on. */
export async function findPython(): Promise<readonly string[]> {
  const tooOld: string[] = [];
  for (const python of CANDIDATES) {
    const version = await versionOf(python);
    if (version === undefined) continue;
    if (isRecent(version)) return python;
    tooOld.push(`${python.join(" ")} is ${version}`);
  }
  const found = tooOld.length > 0 ? `the one on PATH is too old (${tooOld.join(", ")})` : "none was found on PATH";
  throw plainError("jupyter-setup", `Jupyter runs on Python, and ${found}. ${HOW_TO_INSTALL}`);
}
