import { join } from "node:path";
import { pythonEnvironment } from "../../lib/jupyter/python.ts";
import { homeFolder } from "../../lib/jupyter/setup.ts";

export const ROOT = join(import.meta.dirname!, "../..");
export const fixture = (name) => join(ROOT, "fixtures", name);

/** Runs a program to its end. */
export async function run(program, args, { input, ...options } = {} as Record<string, never>) {
  const child = new Deno.Command(program, {
    args,
    stdin: input === undefined ? "null" : "piped",
    stdout: "piped",
    stderr: "piped",
    ...options,
  }).spawn();
  const ending = child.output();
  if (input !== undefined) await new Blob([input]).stream().pipeTo(child.stdin);
  const { code, stdout, stderr } = await ending;
  return { code, stdout: new TextDecoder().decode(stdout), stderr: new TextDecoder().decode(stderr) };
}

/** As `run`, but gives standard output, and throws if the program fails. */
export async function succeed(program, args, options?) {
  const { code, stdout, stderr } = await run(program, args, options);
  if (code !== 0) throw new Error(`${program} ${args.join(" ")} ended with ${code}:\n${stdout}\n${stderr}`);
  return stdout;
}

export const CLI = join(ROOT, "lib/cli/main.ts");

/** Runs our command, as `run` does. */
export const touchstone = (args, options?) => run(Deno.execPath(), ["run", "--quiet", "-A", CLI, ...args], options);

/** A Python of the project's own that has these packages. */
export async function python(folder, requirements) {
  return await pythonEnvironment(join(await homeFolder(ROOT), folder), requirements, console.error);
}

export async function makeTemporaryFolder() {
  return await Deno.realPath(await Deno.makeTempDir({ prefix: "touchstone-test-" }));
}

/** Runs `work` with the path of a new folder, and then removes the folder. */
export async function inTemporaryFolder(work) {
  const folder = await makeTemporaryFolder();
  try {
    return await work(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}
