import { describeSource } from "../api/models/describe_source.ts";
import { sha256 } from "../files/sha256.ts";
import { writeOutput } from "../files/write_output.ts";
import { quote } from "../messages/escape.ts";
import { aboutFile } from "../messages/warnings.ts";
import { fitNetwork } from "../model/fit_model.ts";
import { modelData } from "../model/model.ts";
import { formatSpice } from "../model/spice/format_spice.ts";
import { checkedName } from "../model/spice/subcircuit_name.ts";
import { summaryOf } from "../model/summary.ts";
import { Invocation } from "./arguments.ts";
import { SUCCESS } from "./exit_status.ts";
import { loadOne } from "./load.ts";
import { printWarning, stderr, stdout } from "./terminal.ts";
import { asUsage, UsageError } from "./usage_error.ts";

/** `touchstone spice`. */
export async function run(call: Invocation): Promise<number> {
  const name = call.has("name") ? asUsage(() => checkedName(call.text("name"))) : undefined;
  const settings = {
    tolerance: toleranceOf(call),
    order: call.wholeNumber("order"),
    passive: call.has("passive") ? call.text("passive") === "true" : undefined,
  };

  // Here --name is that of the subcircuit, so the reader must not take it for that of standard input.
  const file = await loadOne(new Invocation(call.files, { ...call.flags, name: undefined }));
  const fileHash = sha256(file.input);
  const warnings = aboutFile({ onWarning: printWarning }, file.name);
  const model = fitNetwork(file.network, { ...settings, ...warnings }, describeSource);
  const netlist = formatSpice(model, { name, ...warnings }, fileHash);

  const output = call.text("output")!;
  if (output === "-") stdout.write(new TextEncoder().encode(netlist));
  else await writeOutput(output, netlist, { format: "SPICE" }, warnings);
  stderr.line(summaryOf(modelData(model))["text/plain"]);
  return SUCCESS;
}

function toleranceOf(call: Invocation): number | undefined {
  const text = call.text("tolerance");
  if (text === undefined) return undefined;
  const tolerance = Number(text);
  if (Number.isFinite(tolerance) && tolerance > 0) return tolerance;
  throw new UsageError(`--tolerance is the RMS error in S to reach, such as 0.001, but is ${quote(text)}`);
}
