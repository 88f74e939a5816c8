import { rangeError } from "../messages/errors.ts";
import type { Network } from "./types.ts";

/** One mixed-mode descriptor. Ports count from 1; `minus` is absent from a single-ended port. */
export interface Mode {
  readonly kind: "S" | "D" | "C";
  readonly plus: number;
  readonly minus?: number;
}

export function parseMode(descriptor: string): Mode | undefined {
  const match = /^(?:S(\d+)|([DC])(\d+),(\d+))$/.exec(descriptor.toUpperCase());
  if (!match) return undefined;
  const [, single, kind, plus, minus] = match;
  if (single) return { kind: "S", plus: Number(single) };
  return { kind: kind as "D" | "C", plus: Number(plus), minus: Number(minus) };
}

export function parseModes(descriptors: readonly string[]): Mode[] {
  return descriptors.map((descriptor) => {
    const mode = parseMode(descriptor);
    if (mode) return mode;
    throw rangeError("invalid-argument", `${JSON.stringify(descriptor)} is not a mode; write it as S1, D1,2 or C1,2`);
  });
}

export function formatMode({ kind, plus, minus }: Mode): string {
  return kind === "S" ? `S${plus}` : `${kind}${plus},${minus}`;
}

export function portsOf({ plus, minus }: Mode): number[] {
  return minus === undefined ? [plus] : [plus, minus];
}

/** A key that the differential and the common mode of a pair share, whatever the order of its ports. */
export function groupOf(mode: Mode): string {
  return portsOf(mode).sort((a, b) => a - b).join();
}

/** A mode's reference over that of its single-ended ports. */
export const REFERENCE_RATIO = { S: 1, D: 2, C: 0.5 } as const;

/** Why `modes` do not name each of ports 1 to `ports` in one S, or in one D and one C, if they do not. */
export function findModeFault(modes: readonly Mode[], ports: number): string | undefined {
  if (modes.length !== ports) return `there must be ${ports} descriptors, but there are ${modes.length}`;
  const seenModes = new Set<string>();
  const groupOfPort = new Map<number, string>();
  for (const mode of modes) {
    const name = formatMode(mode);
    const group = groupOf(mode);
    if (mode.plus === mode.minus) return `${name} pairs a port with itself`;
    for (const port of portsOf(mode)) {
      if (port < 1 || port > ports) return `${name} names port ${port}, and the ports are 1 to ${ports}`;
      const earlierGroup = groupOfPort.get(port) ?? group;
      if (earlierGroup !== group) return `port ${port} is used in two different ways`;
      groupOfPort.set(port, group);
    }
    if (seenModes.has(mode.kind + group)) return `${name} occurs twice`;
    seenModes.add(mode.kind + group);
  }
  // There are as many different modes as ports, so each pair has both of its own.
  return undefined;
}

/** The first pair whose two single-ended references differ. */
export function findUnequalPair(modes: readonly Mode[], references: readonly number[]): Mode | undefined {
  return modes.find(({ plus, minus }) => minus !== undefined && references[plus - 1] !== references[minus - 1]);
}

export function modeReferences(modes: readonly Mode[], references: readonly number[]): number[] {
  return modes.map(({ kind, plus }) => references[plus - 1] * REFERENCE_RATIO[kind]);
}

/** The name of each mode. Slashes within the names of a pair are doubled, so that the two can be told apart again. */
export function modeNames(modes: readonly Mode[], names: readonly string[]): string[] {
  return modes.map((mode) => {
    const portNames = portsOf(mode).map((port) => names[port - 1]);
    if (mode.kind === "S" || portNames.every((name) => name === "")) return portNames[0];
    return portNames.map((name) => name.replaceAll("/", "//")).join(" / ");
  });
}

/** Undoes {@linkcode modeNames}. */
export function singleEndedNames(modes: readonly Mode[], names: readonly string[]): string[] {
  const result = modes.map(() => "");
  for (const [index, mode] of modes.entries()) {
    const portNames = mode.kind === "S" ? [names[index]] : splitPairName(names[index]);
    for (const [side, port] of portsOf(mode).entries()) {
      result[port - 1] = portNames[side] ?? portNames[0];
    }
  }
  return result;
}

function splitPairName(pairName: string): string[] {
  return pairName.split(" / ").map((name) => name.replaceAll("//", "/"));
}

/** Whether both are single-ended, or both have the same modes in the same order. */
export function haveSameModes(first: Pick<Network, "modes">, second: Pick<Network, "modes">): boolean {
  return first.modes?.join(" ") === second.modes?.join(" ");
}
