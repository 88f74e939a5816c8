import { entryNamer } from "../../network/entry_names.ts";
import { isVersion1 } from "../vocabulary.ts";
import { commentLines } from "./comment_lines.ts";
import type { WritePlan } from "./plan.ts";

const PAIR_LABELS = { RI: ["re", "im"], MA: ["mag", "ang"], DB: ["db", "ang"] };
const TRIANGLE_NAMES = { lower: "Lower", upper: "Upper" };
const REFERENCES_PER_LINE = 16;

/** All the lines above the first point. */
export function headerLines(plan: WritePlan): string[] {
  const declarations = isVersion1(plan.version) ? version1Lines(plan) : version2Lines(plan);
  return [...commentLines(plan), ...declarations, ...columnHeading(plan)];
}

function optionLine({ network, frequencyUnit, format }: WritePlan, resistances: readonly number[]): string {
  return `# ${frequencyUnit} ${network.parameter} ${format} R ${resistances.join(" ")}`;
}

function version1Lines(plan: WritePlan): string[] {
  const { version, references } = plan;
  return [optionLine(plan, version === "1.1" ? references : [references[0]])];
}

function version2Lines(plan: WritePlan): string[] {
  const { version, matrix, references } = plan;
  const { ports, frequencies, noise, modes } = plan.network;
  // Γopt refers to the option line's resistance, and not to [Reference].
  const resistance = noise?.reference ?? references[0];

  const lines = [`[Version] ${version}`, optionLine(plan, [resistance]), `[Number of Ports] ${ports}`];
  if (ports === 2) lines.push("[Two-Port Data Order] 12_21");
  lines.push(`[Number of Frequencies] ${frequencies.length}`);
  if (noise) lines.push(`[Number of Noise Frequencies] ${noise.frequencies.length}`);
  lines.push(...referenceLines(references));
  if (matrix !== "full") lines.push(`[Matrix Format] ${TRIANGLE_NAMES[matrix]}`);
  if (modes) lines.push(`[Mixed-Mode Order] ${modes.join(" ")}`);
  lines.push("[Network Data]");
  return lines;
}

function referenceLines(references: readonly number[]): string[] {
  const lines = [];
  for (let start = 0; start < references.length; start += REFERENCES_PER_LINE) {
    const keyword = start === 0 ? "[Reference]" : "";
    const group = references.slice(start, start + REFERENCES_PER_LINE);
    lines.push(`${keyword} ${group.join(" ")}`);
  }
  return lines;
}

/** A two-port gets a heading, because the order of N12 and N21 is easy to get wrong. */
function columnHeading({ network, version, format, matrix }: WritePlan): string[] {
  if (network.ports !== 2 || matrix !== "full" || network.modes) return [];
  const nameOf = entryNamer(network);
  const forward = nameOf(1, 0);
  const reverse = nameOf(0, 1);
  const transmissions = isVersion1(version) ? [forward, reverse] : [reverse, forward];
  const entries = [nameOf(0, 0), ...transmissions, nameOf(1, 1)];
  const columns = entries.flatMap((entry) => PAIR_LABELS[format].map((label) => label + entry));
  return [`! freq ${columns.join(" ")}`];
}
