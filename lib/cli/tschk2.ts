// The forms of tschk2. Their flags have one dash, which parseArgs would take for a run of letters.
import { quote } from "../messages/escape.ts";
import { singleEndedReferences } from "../network/mixed_mode.ts";
import { allEqual, formatOhms } from "../network/network.ts";
import type { Network, Version } from "../network/types.ts";
import { checkSource } from "../touchstone/check.ts";
import { SAFE_DIGITS } from "../touchstone/write/byte_writer.ts";
import { Invocation } from "./arguments.ts";
import { printVerdict, run as check } from "./check.ts";
import { printNetwork } from "./convert.ts";
import { printDescription } from "./describe.ts";
import { openInput } from "./input.ts";
import { readerComputed, readInput } from "./load.ts";
import { printDiagnostics } from "./print_diagnostics.ts";
import { printWarning, stderr, stdout } from "./terminal.ts";
import { UsageError } from "./usage_error.ts";

type Action = "v1" | "v2" | "describe";

const ACTIONS: Record<string, Action> = {
  "-canonical": "v2",
  "-canonical-v2": "v2",
  "-canonical-v1": "v1",
  "-describe": "describe",
};
const MOST_DIGITS = 17;

function parse(args: readonly string[]): { action?: Action; precision?: number[]; files: string[] } {
  const rest = [...args], files: string[] = [], actions = new Set<Action>();
  let precision: number[] | undefined;
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const version = word === "-canonical" ? rest.findIndex((next) => /^-v[12]$/.test(next)) : -1;
    if (version >= 0) word += rest.splice(version, 1)[0];
    if (Object.hasOwn(ACTIONS, word)) actions.add(ACTIONS[word]);
    else if (word === "-precision") {
      const value = rest.shift() ?? "";
      if (!/^\d+,\d+$/.test(value)) {
        throw new UsageError(`-precision takes two whole numbers, as in 12,6, but got ${quote(value)}`);
      }
      precision = value.split(",").map((digits) => Math.min(Number(digits), MOST_DIGITS));
    } else if (/^-./.test(word)) throw new UsageError(`There is no flag ${quote(word)} without a command`);
    else files.push(word);
  }
  if (actions.size > 1) throw new UsageError("Give only one of -canonical-v1, -canonical-v2 and -describe");
  if (files.length === 0 || (actions.size > 0 && files.length > 1)) throw new UsageError("Name one FILE");
  return { action: [...actions][0], precision, files };
}

export async function run(args: readonly string[]): Promise<number> {
  const { action, precision: [frequencyDigits, digits] = [], files } = parse(args);
  if (!action) return await check(new Invocation(files, {}), stderr);
  const input = await openInput(files[0]), result = checkSource(input, { name: input.name });
  printDiagnostics(stderr, input, result.diagnostics);
  if (!result.valid) {
    printVerdict(stderr, input.name, result);
    stderr.line(
      `"touchstone ${
        action === "describe" ? "describe" : "convert"
      }" takes an invalid file too, and repairs whatever has one sensible meaning.`,
    );
    return 1;
  }
  const network = readInput(input, { onWarning() {} }); // The checker has given the same warnings.
  if (action === "describe") {
    printVerdict(stdout, input.name, result);
    printDescription(network);
    return 0;
  }
  printNetwork(network, {
    version: action === "v1" ? version1For(network) : result.version === "2.1" ? "2.1" : "2.0",
    frequencyDigits: frequencyDigits || undefined,
    digits: digits || (readerComputed(network) ? SAFE_DIGITS : undefined),
    onWarning: printWarning,
  });
  return 0;
}

function version1For(network: Network): Version {
  const references = network.modes ? singleEndedReferences(network, "write version 1") : network.references;
  if (allEqual(references)) return "1.0";
  const message =
    `The references differ (${formatOhms(references)}), so version 1.1 was written, which older tools misread. ` +
    "For 1.0, use touchstone convert --to 1.0 --reference 50.";
  printWarning({ code: "version-1.1", message });
  return "1.1";
}
