import { toAscii } from "../comments/ascii.ts";
import { isColumnHeading } from "../comments/column_heading.ts";
import { NOT_RENORMALIZED } from "../comments/port_impedances.ts";
import { findPortNames, portNameComment } from "../comments/port_names.ts";
import { isSolverComment } from "../comments/solver_comments.ts";
import { withWaveDefinition } from "../comments/wave_definition.ts";
import type { WritePlan } from "./plan.ts";

const LINE_BREAK = /\r\n?|\n/;
const OUR_PORT_NAME = /^\s*port\s*\[/i;

/** The comments at the top of the file: the network's own, and then those that hold its fields. */
export function commentLines(plan: WritePlan): string[] {
  const { network, portNames = [] } = plan;
  const comments = [...plainComments(plan), ...portNames.map(portNameComment)];
  if (network.portImpedances) comments.push(NOT_RENORMALIZED);
  return comments.map((text) => `! ${toAscii(text)}`.trimEnd());
}

/** The network's comments. "Note:" goes before any that a reader would take for a name, an impedance or a heading. */
function plainComments({ network, portNames }: WritePlan): string[] {
  const lines = network.comments.flatMap((comment) => comment.split(LINE_BREAK));
  const comments = network.portImpedances ? withWaveDefinition(lines, network.waves) : lines;
  // The reader prefers names in our style, so other styles matter only if we write no names.
  const namePositions = portNames ? new Set<number>() : findPortNames(comments, network.ports).positions;

  return comments.map((text, position) => {
    const looksLikeName = OUR_PORT_NAME.test(text) || namePositions.has(position);
    const wouldBeInterpreted = looksLikeName || isSolverComment(text) || isColumnHeading(text);
    return wouldBeInterpreted ? `Note: ${text}` : text;
  });
}
