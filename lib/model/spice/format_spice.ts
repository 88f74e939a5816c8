import { indices } from "../../matrix/indices.ts";
import { formatList } from "../../messages/format.ts";
import { either, phrase } from "../../messages/phrase.ts";
import { warn, type WarningOptions } from "../../messages/warnings.ts";
import { type Model, modelData } from "../model.ts";
import { elementLines, pinOf, REFERENCE_PIN } from "./elements.ts";
import { headerLines } from "./header.ts";
import { checkedName, nameAfterFile } from "./subcircuit_name.ts";

/** The options of `formatSpice` and `writeSpice`. */
export interface SpiceOptions extends WarningOptions {
  /**
   * The name of the subcircuit: a letter, then letters, digits and underscores. The default is made from the name of
   * the fitted file, and is `network` if there is none.
   */
  readonly name?: string;
}

/** More pins go on further lines, since some simulators cut a long one. */
const PINS_IN_A_LINE = 20;

/** The model as a subcircuit. `fileHash` is the SHA-256 of the file that was fitted, if that is at hand. */
export function formatSpice(model: Model, options: SpiceOptions = {}, fileHash?: string): string {
  const data = modelData(model);
  const { rational, source } = data;
  const name = options.name === undefined ? nameAfterFile(source.name) : checkedName(options.name);
  if (source.modes) warnOfModes(source.modes, options);
  const lines = [
    ...headerLines(data, fileHash),
    `.subckt ${name} ${pinList(rational.ports)}`,
    ...elementLines(rational),
    `.ends ${name}`,
  ];
  return `${lines.join("\n")}\n`;
}

function pinList(ports: number): string {
  const pins = [...indices(ports).map(pinOf), REFERENCE_PIN];
  const lines: string[] = [];
  for (let first = 0; first < pins.length; first += PINS_IN_A_LINE) {
    lines.push(pins.slice(first, first + PINS_IN_A_LINE).join(" "));
  }
  return lines.join("\n+ ");
}

function warnOfModes(modes: readonly string[], options: WarningOptions): void {
  const fact = `The pins of the subcircuit are modes (${formatList(modes)}), not the device's terminals.`;
  const remedy = either("fit toSingleEnded(source)", "first rewrite the file with touchstone convert --to 1.1");
  warn(options, "pins-are-modes", phrase`${fact} For a pin at each terminal, ${remedy}.`);
}
