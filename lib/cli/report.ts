import { pageWriter } from "../files/page_writer.ts";
import type { TouchstoneWarning } from "../messages/warnings.ts";
import { formatReport } from "../report/format_report.ts";
import type { ReportOptions } from "../report/report_options.ts";
import type { Invocation } from "./arguments.ts";
import { FAILURE, SUCCESS } from "./exit_status.ts";
import { expand, openInput, readOptionsOf } from "./input.ts";
import { limitsOfMaskFlag } from "./mask_flag.ts";
import { printWarning } from "./terminal.ts";

/** `touchstone report`. A file that the reader refuses is still in the report, and makes the exit status 1. */
export async function run(call: Invocation): Promise<number> {
  let wasFileSkipped = false;

  function onWarning(warning: TouchstoneWarning): void {
    if (warning.code === "file-skipped") wasFileSkipped = true;
    printWarning(warning);
  }

  const options: ReportOptions = {
    ...readOptionsOf(call),
    title: call.text("title"),
    parameter: call.text("parameter"),
    limitLines: await limitsOfMaskFlag(call),
    live: call.has("live") || undefined,
    onWarning,
  };
  const writePage = await pageWriter(call.text("output")!);
  const files = await expand(call.files);
  const inputs = await Promise.all(files.map((file) => openInput(file, call.text("name"))));
  await writePage(await formatReport(inputs, options));
  return wasFileSkipped ? FAILURE : SUCCESS;
}
