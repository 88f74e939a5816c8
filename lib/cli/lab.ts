import { attempt } from "../files/file_error.ts";
import { openLab } from "../jupyter/open_lab.ts";
import { writeStarter } from "../jupyter/starter.ts";
import { portsInName } from "../touchstone/vocabulary.ts";
import type { Invocation } from "./arguments.ts";
import { expand, modesOf } from "./input.ts";
import { say } from "./terminal.ts";

const MOST_FOUND = 20;

/** With no FILE, a folder that has notebooks is only opened; any other gets a starter for its Touchstone files. */
export async function run(call: Invocation): Promise<number> {
  const port = call.wholeNumber("port", 65535);
  const modes = modesOf(call);
  const named = await expand(call.files);
  for (const file of named) await attempt("read", file, () => Deno.stat(file));
  const here = (await Array.fromAsync(Deno.readDir("."))).map(({ name }) => name).sort();
  const found = here.filter((name) => portsInName(name) !== undefined).slice(0, MOST_FOUND);
  const resumes = named.length === 0 && here.some((name) => name.endsWith(".ipynb"));
  const open = resumes ? undefined : await writeStarter(named.length > 0 ? named : found, modes);
  if (open) say(`Wrote ${open}.`);
  return await openLab(".", { open, port, browser: !call.has("no-browser") }, say) === 0 ? 0 : 1;
}
