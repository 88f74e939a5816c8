import { isSameFile } from "../files/write_output.ts";
import { printable } from "../messages/escape.ts";
import type { Invocation } from "./arguments.ts";
import { inputsOf } from "./check_output.ts";
import { expand } from "./input.ts";
import { UsageError } from "./usage_error.ts";

/** For each method, the flags that name its files, and the other flags that it takes. */
const METHODS = [
  { files: ["thru"], settings: ["impedance-corrected", "port-order"] },
  { files: ["left", "right"], settings: ["port-order"] },
  { files: ["open", "short"], settings: ["order"] },
];

const CHOICES = "--thru, or --left and --right, or --open and --short";

/** Refuses a call of `deembed` that has no method or several, or whose output would replace an input. */
export async function checkDeembedFlags(call: Invocation): Promise<void> {
  const chosen = METHODS.filter(({ files }) => files.some((flag) => call.has(flag)));
  if (chosen.length === 0) throw new UsageError(`deembed needs what to remove: ${CHOICES}`);
  if (chosen.length > 1) {
    throw new UsageError(`deembed takes one of ${CHOICES}; to remove two things, run it twice, the outer one first`);
  }
  const [{ files, settings }] = chosen;
  const fileFlags = files.filter((flag) => call.has(flag));
  const stray = METHODS.flatMap((method) => method.settings).find((flag) => call.has(flag) && !settings.includes(flag));
  if (stray) throw new UsageError(`--${stray} has no meaning with --${fileFlags[0]}; leave it out`);

  const paths = await expand([...call.files, ...fileFlags.map((flag) => call.text(flag)!)]);
  if (paths.filter((path) => path === "-").length > 1) {
    throw new UsageError("Only one file can come from standard input");
  }
  const output = call.text("output")!;
  if (inputsOf(paths).some((input) => isSameFile(input, output))) {
    throw new UsageError(`deembed will not write ${printable(output)}: it is also an input; choose another name`);
  }
}
