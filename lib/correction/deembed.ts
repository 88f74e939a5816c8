import { checkOptions } from "../messages/arguments.ts";
import { typeError } from "../messages/errors.ts";
import { removeFixtures } from "../network/remove_fixtures.ts";
import type { ChainOptions } from "../network/sides.ts";
import type { Network } from "../network/types.ts";
import { warnIfNotPassive } from "./check_passive.ts";
import { removePads } from "./remove_pads.ts";

/** Options of `deembed`: either the fixtures `left` and `right`, or the pads as `open` and `short`. */
export interface DeembedOptions<Fixture = Network> extends ChainOptions {
  /** The fixture whose right side faces the device, as in `cascade(left, device, right)`. */
  readonly left?: Fixture;
  /** The fixture whose left side faces the device. */
  readonly right?: Fixture;
  /** The pads with nothing in the device's place. It gives their shunt part. */
  readonly open?: Fixture;
  /** The pads with the device's terminals shorted to ground. It gives their series part. */
  readonly short?: Fixture;
  /** Which of those two is removed first. The default is `"open-short"`. */
  readonly order?: "open-short" | "short-open";
}

const FIXTURE_REMEDY = "Unless the device has gain, a fixture is wrong there or faces the wrong way, " +
  "or its loss has magnified the noise.";
const PADS_REMEDY = "Unless the device has gain, the pads are too long for open and short there, " +
  "or need the other order.";

/**
 * Removes fixtures or pads from a Network.
 * The main module's `deembed` has the full text.
 */
export function deembed(network: Network, options: DeembedOptions): Network {
  const hasFixtures = Boolean(options?.left || options?.right);
  const hasPads = Boolean(options?.open || options?.short);
  if (!hasFixtures && !hasPads) {
    const message = "Give a fixture to remove, as in deembed(source, { left, right }), or pads as { open, short }";
    throw typeError("invalid-argument", message, { option: "left" });
  }
  if (hasFixtures && hasPads) {
    const message = "Cannot remove left or right together with open or short, since either could lie outside. " +
      "Call deembed twice, the outer one first";
    throw typeError("invalid-argument", message, { option: options.open ? "open" : "short" });
  }
  checkOptions(options, hasPads ? ["open", "short", "order"] : ["left", "right", "portOrder"], unset(options));

  const device = hasPads ? removePads(network, options) : removeFixtures(network, options);
  warnIfNotPassive(device, [network], hasPads ? PADS_REMEDY : FIXTURE_REMEDY, options);
  return device;
}

/** The options that are not set. An unset option of one method may be given together with the other method. */
function unset(options: DeembedOptions): string[] {
  const names = ["left", "right", "portOrder", "open", "short", "order"] as const;
  return names.filter((name) => !options[name]);
}
