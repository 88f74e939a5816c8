/** In order of preference. The first is what Ansys and our own writer use. */
const STYLES = [
  /^\s*port\s*\[(\d+)\]\s*=\s*(.*)$/is,
  /^\s*port\s*(\d+)\s*=\s*(.+)$/is,
  /^\s*port\s*(\d+)\s*:(?!:)\s*(.+)$/is,
  /^\s*port_?(\d+)(?:::|_(?=.*::))\s*(.+)$/is,
];

export const portNameComment = (name: string, index: number): string => `Port[${index + 1}] = ${name}`;

/** The port names among comments, and the positions of the comments that gave them. */
export function findPortNames(comments: readonly string[], ports: number): { names?: string[]; used: Set<number> } {
  const candidates = comments.flatMap((text, position) => /^\s*port/i.test(text) ? [position] : []);
  for (const style of STYLES) {
    const names = new Map<number, string>(), used = new Set<number>();
    for (const position of candidates) {
      const match = style.exec(comments[position]), port = Number(match?.[1]);
      if (!match || port < 1 || port > ports || names.has(port)) continue;
      names.set(port, match[2]);
      used.add(position);
    }
    // The other styles could be prose, so they count only if they name every port.
    if (style === STYLES[0] ? names.size > 0 : names.size === ports) {
      return { names: Array.from({ length: ports }, (_, k) => names.get(k + 1) ?? ""), used };
    }
  }
  return { used: new Set() };
}
