import { rangeError } from "../messages/errors.ts";

/** One mixed-mode descriptor. Ports count from 1; `minus` is absent from a single-ended port. */
export interface Mode {
  readonly kind: "S" | "D" | "C";
  readonly plus: number;
  readonly minus?: number;
}

export function parseMode(descriptor: string): Mode | undefined {
  const match = /^(?:S(\d+)|([DC])(\d+),(\d+))$/.exec(descriptor.toUpperCase());
  if (!match) return undefined;
  if (match[1]) return { kind: "S", plus: Number(match[1]) };
  return { kind: match[2] as "D" | "C", plus: Number(match[3]), minus: Number(match[4]) };
}

export function parseModes(descriptors: readonly string[]): Mode[] {
  return descriptors.map((descriptor) => {
    const mode = parseMode(descriptor);
    if (mode) return mode;
    throw rangeError("invalid-argument", `${JSON.stringify(descriptor)} is not a mode; write it as S1, D1,2 or C1,2`);
  });
}

export const formatMode = ({ kind, plus, minus }: Mode): string => kind + (kind === "S" ? plus : `${plus},${minus}`);
export const portsOf = ({ plus, minus }: Mode): number[] => minus === undefined ? [plus] : [plus, minus];

/** The same for the differential and the common mode of a pair, in either order of its ports. */
export const groupOf = (mode: Mode): string => portsOf(mode).sort((a, b) => a - b).join();

/** A mode's reference over that of its single-ended ports (rule X10). */
export const REFERENCE_RATIO = { S: 1, D: 2, C: 0.5 } as const;

/** Why `modes` do not describe ports 1 to `ports` completely (rules X5 and X6), if they do not. */
export function findModeFault(modes: readonly Mode[], ports: number): string | undefined {
  if (modes.length !== ports) return `there must be ${ports} descriptors, but there are ${modes.length}`;
  const kinds = new Set<string>(), owners = new Map<number, string>();
  for (const mode of modes) {
    if (mode.plus === mode.minus) return `${formatMode(mode)} pairs a port with itself`;
    for (const port of portsOf(mode)) {
      if (port < 1 || port > ports) return `${formatMode(mode)} names port ${port}, and the ports are 1 to ${ports}`;
      if ((owners.get(port) ?? groupOf(mode)) !== groupOf(mode)) return `port ${port} is used in two different ways`;
      owners.set(port, groupOf(mode));
    }
    if (kinds.has(mode.kind + groupOf(mode))) return `${formatMode(mode)} occurs twice`;
    kinds.add(mode.kind + groupOf(mode));
  }
  const lone = modes.find((mode) => mode.kind !== "S" && !kinds.has((mode.kind === "D" ? "C" : "D") + groupOf(mode)));
  return lone && `${formatMode(lone)} has no ${lone.kind === "D" ? "common" : "differential"} mode beside it`;
}

/** The first pair whose two single-ended references differ (rule X9). */
export function findUnequalPair(modes: readonly Mode[], references: readonly number[]): Mode | undefined {
  return modes.find(({ plus, minus }) => minus !== undefined && references[plus - 1] !== references[minus - 1]);
}

export function modeReferences(modes: readonly Mode[], references: readonly number[]): number[] {
  return modes.map(({ kind, plus }) => references[plus - 1] * REFERENCE_RATIO[kind]);
}

/** The name of each mode. Slashes within the names of a pair are doubled, so that the two can be told apart again. */
export function modeNames(modes: readonly Mode[], names: readonly string[]): string[] {
  return modes.map((mode) => {
    const own = portsOf(mode).map((port) => names[port - 1]);
    if (mode.kind === "S" || own.every((name) => name === "")) return own[0];
    return own.map((name) => name.replaceAll("/", "//")).join(" / ");
  });
}

/** Undoes {@linkcode modeNames}. */
export function singleEndedNames(modes: readonly Mode[], names: readonly string[]): string[] {
  const result = modes.map(() => "");
  modes.forEach((mode, k) => {
    const own = mode.kind === "S" ? [names[k]] : names[k].split(" / ").map((name) => name.replaceAll("//", "/"));
    portsOf(mode).forEach((port, side) => result[port - 1] = own[side] ?? own[0]);
  });
  return result;
}
