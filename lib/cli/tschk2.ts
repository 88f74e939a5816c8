// The calls with no command, which work as those of the checker tschk2 do.
import { allEqual } from "../matrix/statistics.ts";
import { singleEndedReferences } from "../network/mixed_mode.ts";
import { formatOhms } from "../network/summarize.ts";
import type { Network, Version } from "../network/types.ts";
import { checkSource } from "../touchstone/check.ts";
import { Invocation } from "./arguments.ts";
import { printVerdict, run as check } from "./check.ts";
import { defaultDigits, printNetwork } from "./convert.ts";
import { printDescription } from "./describe.ts";
import { FAILURE, SUCCESS } from "./exit_status.ts";
import { openInput } from "./input.ts";
import { hasRoundingFromReader, readInput } from "./load.ts";
import { parseTschk2 } from "./parse_tschk2.ts";
import { printDiagnostics } from "./print_diagnostics.ts";
import { printWarning, stderr, stdout } from "./terminal.ts";

/** Checks the files. A valid one is then printed or described, if a flag asks for that. */
export async function run(args: readonly string[]): Promise<number> {
  const { action, precision, files } = parseTschk2(args);
  if (!action) return await check(new Invocation(files, {}), stderr);

  const input = await openInput(files[0]);
  const result = checkSource(input, { name: input.name });
  printDiagnostics(stderr, input, result.diagnostics);
  if (!result.valid) {
    const command = action === "describe" ? "describe" : "convert";
    printVerdict(stderr, input.name, result);
    stderr.line(`"touchstone ${command}" takes an invalid file too, and repairs whatever has one sensible meaning.`);
    return FAILURE;
  }

  // The checker has already given the reader's warnings.
  const network = readInput(input, { onWarning() {} });
  if (action === "describe") {
    printVerdict(stdout, input.name, result);
    printDescription(network);
    return SUCCESS;
  }

  printNetwork(network, {
    version: action === "v1" ? chooseVersion1(network) : chooseVersion2(result.version),
    frequencyDigits: precision.frequencyDigits,
    digits: precision.valueDigits ?? defaultDigits(hasRoundingFromReader(network)),
    onWarning: printWarning,
  });
  return SUCCESS;
}

/** Version 1.0 if that can hold the references. Otherwise 1.1, with a warning. */
function chooseVersion1(network: Network): Version {
  const references = network.modes ? singleEndedReferences(network, "write version 1") : network.references;
  if (allEqual(references)) return "1.0";
  const message =
    `The references differ (${formatOhms(references)}), so version 1.1 was written, which older tools misread. ` +
    "For 1.0, use touchstone convert --to 1.0 --reference 50.";
  printWarning({ code: "version-1.1", message });
  return "1.1";
}

function chooseVersion2(inputVersion: Version | null): Version {
  return inputVersion === "2.1" ? "2.1" : "2.0";
}
