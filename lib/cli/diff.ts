import { compareDevices } from "../analysis/compare_devices.ts";
import { printable, quote } from "../messages/escape.ts";
import { formatNumber } from "../messages/format.ts";
import type { Invocation } from "./arguments.ts";
import { FAILURE, SUCCESS } from "./exit_status.ts";
import { loadNetworks } from "./load.ts";
import { printWarning, stdout } from "./terminal.ts";
import { UsageError } from "./usage_error.ts";

/** Enough for the rounding of a file with seven digits. */
const DEFAULT_TOLERANCE = 1e-6;

/** `touchstone diff`, which compares devices and not text. */
export async function run(call: Invocation): Promise<number> {
  const tolerance = toleranceOf(call);
  const files = await Array.fromAsync(loadNetworks(call));
  if (files.length !== 2) throw new UsageError(`diff takes two files, but the patterns name ${files.length}`);
  const [first, second] = files;

  const findings = compareDevices(first.network, second.network, tolerance, { onWarning: printWarning });
  const areDifferent = findings.some(({ differs }) => differs);
  const verdict = areDifferent ? stdout.paint("error", "differ") : stdout.paint("good", "are equal");
  const names = printable(`${first.name} and ${second.name}`);
  stdout.line(`${names} ${verdict} (tolerance ${formatNumber(tolerance)})`);
  for (const { sentence } of findings) stdout.line(`  ${sentence}`);
  return areDifferent ? FAILURE : SUCCESS;
}

function toleranceOf(call: Invocation): number {
  const text = call.text("tolerance");
  if (text === undefined) return DEFAULT_TOLERANCE;
  const tolerance = Number(text);
  if (text.trim() !== "" && Number.isFinite(tolerance) && tolerance >= 0) return tolerance;
  throw new UsageError(`--tolerance is the largest |ΔS| that counts as equal, such as 0.001, but is ${quote(text)}`);
}
