import { writeOutput } from "../files/write_output.ts";
import type { TouchstoneWarning } from "../messages/warnings.ts";
import { formatReport } from "../report/report.ts";
import type { Invocation } from "./arguments.ts";
import { expand, openInput, readOptionsOf } from "./input.ts";
import { printWarning } from "./terminal.ts";

/** A file that cannot be read is part of the report, and makes the status 1. */
export async function run(call: Invocation): Promise<number> {
  let status = 0;
  const onWarning = (warning: TouchstoneWarning) => {
    if (warning.code === "file-skipped") status = 1;
    printWarning(warning);
  };
  const options = {
    ...readOptionsOf(call),
    title: call.text("title"),
    parameter: call.text<"Z">("parameter"),
    onWarning,
  };
  const inputs = await Promise.all((await expand(call.files)).map((file) => openInput(file, call.text("name"))));
  await writeOutput(call.text("output")!, formatReport(inputs, options), { format: "HTML" });
  return status;
}
