import { escapeCodePoint } from "../../messages/escape.ts";
import { formatNumber } from "../../messages/format.ts";
import { VERSION } from "../../messages/version.ts";
import type { ModelData } from "../model.ts";
import { orderOf } from "../rational.ts";
import { pinOf, REFERENCE_PIN } from "./elements.ts";

/** All but printable ASCII, and also the quotation mark and the backslash, which can join two lines. */
const UNSAFE_CHARACTER = /[^ -~]|["\\]/gu;

/** A simulator may break a very long line, and read the rest as a statement. */
const LONGEST_QUOTATION = 160;

const ERROR_DIGITS = 3;
const EXACT_DIGITS = 12;

/** The comments that open a netlist. `fileHash` is the SHA-256 of the file that was fitted, if that is at hand. */
export function headerLines(data: ModelData, fileHash?: string): string[] {
  const { rational, source, rmsError, maxError } = data;
  const [lowest, highest] = source.band.map((frequency) => formatNumber(frequency, EXACT_DIGITS));
  const lines = [
    `A rational model of S-parameters, written by touchstone ${VERSION}`,
    `Source: ${source.name === undefined ? "data with no file name" : quoteInComment(source.name)}`,
    fileHash ? `SHA-256 of the file: ${fileHash}` : `SHA-256 of the fitted data, not of a file: ${source.dataHash}`,
    `Band: ${lowest} Hz to ${highest} Hz`,
    `Order: ${orderOf(rational.poles)}`,
    `Error in S: ${formatNumber(rmsError, ERROR_DIGITS)} RMS, ${formatNumber(maxError, ERROR_DIGITS)} at most`,
    `Passive: ${data.passive ? "yes, at every frequency" : "NO. A transient simulation may grow without bound."}`,
    ...rational.references.map((_, port) => describePin(data, port)),
    `Pin ${REFERENCE_PIN}: the return of every port`,
    `No data supports the response outside the band${source.band[0] > 0 ? ", which does not include DC" : ""}.`,
    "The noise of these resistors is not that of the device.",
  ];
  return lines.map((line) => `* ${line}`);
}

function describePin({ rational, source }: ModelData, port: number): string {
  const mode = source.modes?.[port];
  const name = source.portNames?.[port];
  const parts = [
    mode ? `the mode ${quoteInComment(mode)}` : `port ${port + 1}`,
    `reference ${formatNumber(rational.references[port], EXACT_DIGITS)} ohms`,
  ];
  if (name) parts.push(`named ${quoteInComment(name)}`);
  return `Pin ${pinOf(port)}: ${parts.join(", ")}`;
}

/** Text from a file, in a form that cannot leave its comment. */
function quoteInComment(text: string): string {
  const escaped = text.replace(UNSAFE_CHARACTER, escapeCodePoint);
  const isTooLong = escaped.length > LONGEST_QUOTATION;
  return isTooLong ? `"${escaped.slice(0, LONGEST_QUOTATION)}..."` : `"${escaped}"`;
}
