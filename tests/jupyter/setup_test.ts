import { existsSync } from "node:fs";
import { pythonEnvironment } from "../../lib/jupyter/python.ts";
import { assert, assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "../support/assert.ts";
import { inFolderWith, posixTest } from "../support/files.ts";
import { succeed, touchstone } from "../support/project.ts";

const NOTEBOOK = { "a.ipynb": '{ "cells": [], "metadata": {}, "nbformat": 4, "nbformat_minor": 5 }' };
/** Hides any Jupyter on PATH. */
const NO_JUPYTER = { "bin/jupyter": "#!/bin/sh\nexit 1\n" };

/** Runs the notebook with the folder as TOUCHSTONE_HOME, its bin/ first on PATH, and no package index. */
function runHere(cwd, env = {}) {
  const own = { TOUCHSTONE_HOME: cwd, PATH: `${cwd}/bin:${Deno.env.get("PATH")}`, PIP_NO_INDEX: "1" };
  return touchstone(["run", "a.ipynb", "-o", "a.html"], { cwd, env: { ...own, ...env } });
}

posixTest("set-up leaves a python/ of the user's own as it is, even a virtual environment", () => {
  const files = { ...NOTEBOOK, ...NO_JUPYTER, "python/thesis.py": "mine", "python/pyvenv.cfg": "home = /usr/bin" };
  return inFolderWith(files, async ({ cwd, names }) => {
    const { code, stderr } = await runHere(cwd);
    assertEquals([code, names("python")], [1, ["pyvenv.cfg", "thesis.py"]]);
    assertStringIncludes(stderr, "Set TOUCHSTONE_HOME to another folder");
  });
});

posixTest("set-up leaves a kernel of the user's own as it is", () => {
  const kernel = "jupyter/kernels/deno/kernel.json";
  return inFolderWith({ ...NOTEBOOK, [kernel]: '{ "argv": ["mine"] }' }, async ({ cwd, read }) => {
    assertStringIncludes((await runHere(cwd)).stderr, "is not touchstone's");
    assertEquals(read(kernel), '{ "argv": ["mine"] }');
  });
});

posixTest(
  "Python 3.10 is named as too old, before anything is installed",
  () =>
    inFolderWith({ ...NOTEBOOK, "bin/python3": "#!/bin/sh\necho Python 3.10\n" }, async ({ cwd, path }) => {
      const { stderr } = await runHere(cwd, { PATH: path("bin") });
      assertMatch(stderr, /too old \(python3 is 3\.10\)\. Install Python 3\.11 or later/);
    }),
);

posixTest("a failed install gives pip's own cause, and runs no module of the working folder", () => {
  const planted = "open('was_run', 'w').close()\n";
  const files = { ...NOTEBOOK, ...NO_JUPYTER, "venv.py": planted, "pip.py": planted, "signal.py": planted };
  return inFolderWith(files, async ({ cwd, path }) => {
    const { stderr } = await runHere(cwd, { PIP_FIND_LINKS: "" });
    assertStringIncludes(stderr, "does not offer that version");
    assertNotMatch(stderr, /check the connection/);
    assert(!existsSync(path("was_run")));
  });
});

posixTest("an environment of version 0.1.0 is made again once an upgrade of Python has hidden its packages", () => {
  const files = { "python/pyvenv.cfg": "", "python/installed-pip": "", "python/bin/python": "#!/bin/sh\nexit 1\n" };
  return inFolderWith(files, async ({ path }) => {
    const python = await pythonEnvironment(path("python"), [], () => {});
    assertMatch(await succeed(python, ["-m", "pip", "--version"]), /^pip /);
  });
});

Deno.test("an environment is kept while it works, and made again after an install that was cut off", () =>
  inFolderWith({}, async ({ path }) => {
    const setUp = () => pythonEnvironment(path("python"), [], () => {});
    await setUp();
    await Deno.writeTextFile(path("python/package"), "");
    await setUp();
    assert(existsSync(path("python/package")));
    await Deno.writeTextFile(path("python/install-unfinished"), "");
    await setUp();
    assert(!existsSync(path("python/package")));
  }));

posixTest("JUPYTER_PATH is extended, with our folder first", () => {
  const jupyter = '#!/bin/sh\necho "$JUPYTER_PATH" > "$TOUCHSTONE_HOME/seen"\n';
  return inFolderWith({ "bin/jupyter": jupyter }, async ({ cwd, path, read }) => {
    const env = { TOUCHSTONE_HOME: cwd, PATH: path("bin"), JUPYTER_PATH: `${path("one")}:two` };
    await touchstone(["lab"], { cwd, env });
    assertEquals(read("seen").trim().split(":"), ["jupyter", "one", "two"].map(path));
  });
});
