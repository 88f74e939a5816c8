import { existsSync } from "node:fs";
import { join } from "node:path";
import { findPython, moduleCommand } from "../../lib/jupyter/find_python.ts";
import { pythonEnvironment } from "../../lib/jupyter/python.ts";
import {
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertRejects,
  assertStringIncludes,
} from "../support/assert.ts";
import { inFolderWith, posixTest } from "../support/files.ts";
import { posixTestInFolder, testInFolder } from "../support/in_folder.ts";
import { succeed, touchstone } from "../support/project.ts";

const FAILING_PROGRAM = "#!/bin/sh\nexit 1\n";
/** A notebook, and a program that hides any Jupyter on PATH. */
const BASE_FILES = {
  "a.ipynb": '{ "cells": [], "metadata": {}, "nbformat": 4, "nbformat_minor": 5 }',
  "bin/jupyter": FAILING_PROGRAM,
};

/** Runs the notebook with the folder as TOUCHSTONE_HOME, its bin/ first on PATH, and no package index. */
function runHere(cwd, moreVariables = {}) {
  const env = {
    TOUCHSTONE_HOME: cwd,
    PATH: `${cwd}/bin:${Deno.env.get("PATH")}`,
    PIP_NO_INDEX: "1",
    ...moreVariables,
  };
  return touchstone(["run", "a.ipynb", "-o", "a.html"], { cwd, env });
}

/** Sets up Python with no packages. Returns its interpreter. */
const setUpPython = (folder) => pythonEnvironment(folder, [], () => {});

const USERS_PYTHON = { ...BASE_FILES, "python/thesis.py": "mine", "python/pyvenv.cfg": "home = /usr/bin" };

posixTestInFolder("set-up leaves the user's own virtual environment as it is", USERS_PYTHON, async ({ cwd, names }) => {
  const { code, stderr } = await runHere(cwd);
  assertEquals(code, 1);
  assertEquals(names("python"), ["pyvenv.cfg", "thesis.py"]);
  assertStringIncludes(stderr, "Set TOUCHSTONE_HOME to another folder");
});

testInFolder("an error of set-up has the code jupyter-setup", USERS_PYTHON, async ({ path }) => {
  const error = await assertRejects(() => setUpPython(path("python")));
  assertEquals([error.code, error.file], ["jupyter-setup", path("python")]);
});

const KERNEL_FILE = "jupyter/kernels/deno/kernel.json";
const USERS_KERNEL = { ...BASE_FILES, [KERNEL_FILE]: '{ "argv": ["mine"] }' };

posixTestInFolder("set-up leaves the user's own kernel as it is", USERS_KERNEL, async ({ cwd, read }) => {
  const { stderr } = await runHere(cwd);
  assertStringIncludes(stderr, "is not touchstone's");
  assertEquals(read(KERNEL_FILE), USERS_KERNEL[KERNEL_FILE]);
});

const OLD_PYTHON = { ...BASE_FILES, "bin/python3": "#!/bin/sh\necho Python 3.10\n" };

posixTestInFolder("set-up says that Python 3.10 is too old", OLD_PYTHON, async ({ cwd, path }) => {
  const { stderr } = await runHere(cwd, { PATH: path("bin") });
  assertMatch(stderr, /too old \(python3 is 3\.10\)\. Install Python 3\.11 or later/);
});

const TELLTALE_MODULE = "open('was_run', 'w').close()\n";
const NAMESAKES = {
  ...BASE_FILES,
  "venv.py": TELLTALE_MODULE,
  "pip.py": TELLTALE_MODULE,
  "signal.py": TELLTALE_MODULE,
};

// An environment takes seconds to make, so the steps of a test share one.
posixTest("an install that pip cannot do", (test) =>
  inFolderWith(NAMESAKES, async ({ cwd, path }) => {
    const { stderr } = await runHere(cwd, { PIP_FIND_LINKS: "" });

    await test.step("gives pip's own cause", () => {
      assertStringIncludes(stderr, "does not offer that version");
      assertNotMatch(stderr, /check the connection/);
    });

    await test.step("has run no module of the working folder", () => {
      assertStringIncludes(stderr, "pip could not install"); // So it got as far as running pip.
      assert(!existsSync(path("was_run")));
    });
  }));

/** As version 0.1.0 made it, after an upgrade of Python. */
const BROKEN_ENVIRONMENT = {
  "python/pyvenv.cfg": "",
  "python/installed-pip": "",
  "python/bin/python": FAILING_PROGRAM,
};

posixTestInFolder("a broken environment of version 0.1.0 is made again", BROKEN_ENVIRONMENT, async ({ path }) => {
  const python = await setUpPython(path("python"));
  assertMatch(await succeed(python, ["-m", "pip", "--version"]), /^pip /);
});

/** Every environment has pip, so nothing is installed for this. */
const PROBED = { requirement: "pip", probe: "planted" };

/** Plants the probe, which needs a second module, and adds an x to `log` on each import. Returns their folder. */
async function plantProbe(python, log) {
  const printed = await succeed(python, ["-c", "import sysconfig; print(sysconfig.get_path('purelib'))"]);
  const packages = printed.trim();
  const probe = `from part import WHOLE\nwith open(${JSON.stringify(log)}, 'a') as log: log.write('x')\n`;
  await Deno.writeTextFile(join(packages, "planted.py"), probe);
  await Deno.writeTextFile(join(packages, "part.py"), "WHOLE = True\n");
  return packages;
}

Deno.test("an environment", (test) =>
  inFolderWith({}, async ({ path, read }) => {
    const python = await setUpPython(path("python"));
    const packages = await plantProbe(python, path("imports"));
    const setUpProbed = () => pythonEnvironment(path("python"), [PROBED], () => {});
    await Deno.writeTextFile(path("python/package"), "");

    await test.step("is kept while it works", async () => {
      await setUpPython(path("python"));
      assert(existsSync(path("python/package")));
    });

    await test.step("is probed once while its packages stay the same", async () => {
      await setUpProbed();
      await setUpProbed();
      assertEquals(read("imports"), "x");
    });

    await test.step("is probed again, and kept, after it has gained a file", async () => {
      await Deno.writeTextFile(join(packages, "added.py"), "");
      await setUpProbed();
      assertEquals(read("imports"), "xx");
      assert(existsSync(path("python/package")));
    });

    await test.step("is made again after a file that the probe needs was emptied", async () => {
      await Deno.writeTextFile(join(packages, "part.py"), "");
      await setUpProbed();
      assert(!existsSync(path("python/package")));
    });

    await test.step("is made again after an install that was cut off", async () => {
      await Deno.writeTextFile(path("python/package"), "");
      await Deno.writeTextFile(path("python/install-unfinished"), "");
      await setUpPython(path("python"));
      assert(!existsSync(path("python/package")));
    });
  }));

const RECORDING_JUPYTER = { "bin/jupyter": '#!/bin/sh\necho "$JUPYTER_PATH" > "$TOUCHSTONE_HOME/seen"\n' };

posixTestInFolder("set-up puts our folder first in JUPYTER_PATH", RECORDING_JUPYTER, async (folder) => {
  const { cwd, call, path, read } = folder;
  const env = { TOUCHSTONE_HOME: cwd, PATH: path("bin"), JUPYTER_PATH: `${path("one")}:two` };
  await call("lab", { env });
  assertEquals(read("seen").trim().split(":"), ["jupyter", "one", "two"].map(path));
});

Deno.test("a module runs as a program, with its arguments", async () => {
  const [python] = await findPython();
  const [program, ...args] = moduleCommand(python, "json.tool");
  const output = await succeed(program, [...args, "--compact"], { input: "[1, 2]" });
  assertEquals(output.trim(), "[1,2]");
});
