import { entryNamer } from "../../network/entry_names.ts";
import { toAscii } from "../comments/ascii.ts";
import { isColumnHeading } from "../comments/column_heading.ts";
import { isSolverComment, NOT_RENORMALIZED } from "../comments/port_impedances.ts";
import { findPortNames, portNameComment } from "../comments/port_names.ts";
import { withWaveDefinition } from "../comments/wave_definition.ts";
import { isVersion1 } from "../vocabulary.ts";
import type { WritePlan } from "./plan.ts";

const PAIR_LABELS = { RI: ["re", "im"], MA: ["mag", "ang"], DB: ["db", "ang"] };
const ARGUMENTS_PER_LINE = 16;

/** All that stands above the first point. */
export function headerLines(plan: WritePlan): string[] {
  const { network, version, format, frequencyUnit, matrix, references } = plan, { ports, noise, modes } = network;
  const optionLine = (resistances: readonly number[]) =>
    `# ${frequencyUnit} ${network.parameter} ${format} R ${resistances.join(" ")}`;
  if (isVersion1(version)) {
    return [
      ...commentLines(plan),
      optionLine(version === "1.1" ? references : [references[0]]),
      ...columnHeading(plan),
    ];
  }
  return [
    ...commentLines(plan),
    `[Version] ${version}`,
    optionLine([noise?.reference ?? references[0]]), // Rule N6.
    `[Number of Ports] ${ports}`,
    ...(ports === 2 ? ["[Two-Port Data Order] 12_21"] : []),
    `[Number of Frequencies] ${network.frequencies.length}`,
    ...(noise ? [`[Number of Noise Frequencies] ${noise.frequencies.length}`] : []),
    wrapped("[Reference]", references),
    ...(matrix === "full" ? [] : [`[Matrix Format] ${matrix === "lower" ? "Lower" : "Upper"}`]),
    ...(modes ? [`[Mixed-Mode Order] ${modes.join(" ")}`] : []),
    "[Network Data]",
    ...columnHeading(plan),
  ];
}

function wrapped(keyword: string, values: readonly number[]): string {
  return keyword + values.map((value, k) => `${k > 0 && k % ARGUMENTS_PER_LINE === 0 ? "\n" : ""} ${value}`).join("");
}

function commentLines({ network, portNames }: WritePlan): string[] {
  const names = portNames?.map(portNameComment) ?? [];
  const lines = network.comments.flatMap((comment) => comment.split(/\r\n?|\n/));
  const comments = network.portImpedances ? withWaveDefinition(lines, network.waves) : lines;
  // A comment that a reader would take for a name, an impedance or a heading must not pass for ours.
  const takenForNames = (position: number) => /^\s*port\s*\[/i.test(comments[position]) || guessed.has(position);
  const guessed = portNames ? new Set() : findPortNames(comments, network.ports).used;
  const disarmed = comments.map((text, position) =>
    takenForNames(position) || isSolverComment(text) || isColumnHeading(text) ? `Note: ${text}` : text
  );
  return [...disarmed, ...names, ...(network.portImpedances ? [NOT_RENORMALIZED] : [])]
    .map((text) => `! ${toAscii(text)}`.trimEnd());
}

/** Which of N12 and N21 comes first is the classic trap, so a two-port says. */
function columnHeading({ network, version, format, matrix }: WritePlan): string[] {
  if (network.ports !== 2 || matrix !== "full" || network.modes) return [];
  const name = entryNamer(network), [upper, lower] = [name(0, 1), name(1, 0)];
  const entries = [name(0, 0), ...(isVersion1(version) ? [lower, upper] : [upper, lower]), name(1, 1)];
  return [`! freq ${entries.flatMap((entry) => PAIR_LABELS[format].map((label) => label + entry)).join(" ")}`];
}
