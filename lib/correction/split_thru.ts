import { rangeError } from "../messages/errors.ts";
import { plural } from "../messages/format.ts";
import { either, phrase, phraseOf } from "../messages/phrase.ts";
import type { TouchstoneWarning } from "../messages/warnings.ts";
import { portImpedanceError } from "../network/checks.ts";
import { QUIET, scattering } from "../network/convert.ts";
import { haveSameModes } from "../network/modes.ts";
import { derive } from "../network/network.ts";
import { renormalize } from "../network/renormalize.ts";
import { type ChainOptions, type Sides, sidesOf } from "../network/sides.ts";
import { requireSameSweep } from "../network/sweep.ts";
import type { Network } from "../network/types.ts";
import { correctedHalves } from "./corrected_split.ts";
import { type FixtureHalves, plainHalves } from "./plain_split.ts";
import { joinLines, restorePorts, separateLines, sortByLine } from "./thru_lines.ts";
import { thruDelay } from "./thru_response.ts";
import { warnOfInversion, warnOfModeConversion, warnOfSweep, warnOfUnfitThru } from "./thru_warnings.ts";

/** Options of `splitThru`. */
export interface SplitThruOptions<Measurement = Network> extends ChainOptions {
  /** The fixture with the device in it. The halves then get its impedance, and not that of the 2x-thru. */
  readonly embedded?: Measurement;
}

const TASK = "split a 2x-thru";
const EMBEDDED = either("embedded", "the measurement");

/** Fewer frequencies than this give no time response. */
const FEWEST_POINTS = 8;

/**
 * Splits a Network that is a 2x-thru into its halves.
 * The main module's `splitThru` has the full text.
 */
export function splitThru(twoXThru: Network, options: SplitThruOptions = {}): FixtureHalves {
  const thru = prepare(twoXThru, options);
  const embedded = options.embedded && prepare(options.embedded, options);
  if (embedded) requireSamePorts(thru, embedded);
  if (embedded) requireSameSweep(thru, embedded, "correct a split with");

  const sides = checkedSides(thru, options);
  const [leftReferences, rightReferences] = sides.map((side) => side.map((index) => thru.references[index]));
  const byLine = sortByLine(thru, sides, leftReferences);
  const lines = separateLines(byLine);
  const embeddedLines = embedded && separateLines(sortByLine(embedded, sides, leftReferences));
  const delays = lines.map(thruDelay);
  warnOfInversion(lines, delays, options);
  warnOfUnfitThru(lines, delays, options);
  warnOfModeConversion(byLine, options);
  warnOfSweep(thru.frequencies, delays, options);

  const halves = lines.map((line, index) => {
    if (!embeddedLines) return plainHalves(line, delays[index]);
    return correctedHalves(line, embeddedLines[index], delays[index], options);
  });
  const left = restorePorts(joinLines(halves.map((half) => half.left), byLine), thru, sides);
  const right = restorePorts(joinLines(halves.map((half) => half.right), byLine), thru, sides);
  return {
    left: referBothSides(left, sides, leftReferences),
    right: referBothSides(right, sides, rightReferences),
  };
}

/** S, without the fields that describe the whole and not a half. */
function prepare(source: Network, options: ChainOptions): Network {
  const network = scattering(source, options);
  if (network.portImpedances) throw portImpedanceError(TASK);
  if (network.ports !== 2 && network.ports !== 4) {
    const fact =
      `Cannot ${TASK} with a network of ${plural(network.ports, "port")}: it takes one line, with 2 ports, ` +
      "or one pair, with 4";
    const remedy = either("pick those with selectPorts", "give a file with just those ports");
    throw rangeError("wrong-port-count", phrase`${fact}; ${remedy}`);
  }
  const points = new Set(network.frequencies).size;
  if (points < FEWEST_POINTS) {
    throw rangeError(
      "too-few-points",
      `Cannot ${TASK} of ${plural(points, "point")}: it is split in time, which takes ${FEWEST_POINTS} ` +
        "frequencies or more; sweep from near DC in even steps",
    );
  }
  return derive(network, { noise: undefined, portNames: undefined, comments: [] });
}

/** With the wrong port order the halves are meaningless, so the warning about the order becomes an error here. */
function checkedSides(thru: Network, { portOrder }: ChainOptions): Sides {
  const onWarning = (doubt: TouchstoneWarning) => {
    throw rangeError("invalid-argument", phraseOf(doubt), { option: "portOrder" });
  };
  return sidesOf([thru], TASK, { portOrder, onWarning })[0];
}

function requireSamePorts(thru: Network, embedded: Network): void {
  if (embedded.ports !== thru.ports) {
    const remedy = either("pick the same ports with selectPorts", "give two files with the same ports");
    throw rangeError(
      "wrong-port-count",
      phrase`Cannot ${TASK} of ${thru.ports} ports when ${EMBEDDED} has ${embedded.ports}; ${remedy}`,
    );
  }
  if (haveSameModes(embedded, thru)) return;
  const remedy = either("call toSingleEnded on both", "give two files with the same modes");
  throw rangeError("mode-mismatch", phrase`Cannot ${TASK} whose modes differ from those of ${EMBEDDED}; ${remedy}`);
}

/** A half has its outer references on its inner side too, so that the device gets those of the measurement. */
function referBothSides(half: Network, sides: Sides, outerReferences: readonly number[]): Network {
  const references: number[] = [];
  for (const side of sides) {
    side.forEach((index, line) => references[index] = outerReferences[line]);
  }
  return renormalize(half, references, QUIET);
}
