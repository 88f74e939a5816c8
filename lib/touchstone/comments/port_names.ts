const STARTS_WITH_PORT = /^\s*port/i;
/** `Port[1] = name`, as Ansys and our own writer have it. */
const BRACKET_STYLE = /^\s*port\s*\[(\d+)\]\s*=\s*(.*)$/is;
/** In order of preference. Each captures the port's number and its name. */
const STYLES = [
  BRACKET_STYLE,
  /^\s*port\s*(\d+)\s*=\s*(.+)$/is, // Port 1 = name
  /^\s*port\s*(\d+)\s*:(?!:)\s*(.+)$/is, // Port 1: name
  /^\s*port_?(\d+)(?:::|_(?=.*::))\s*(.+)$/is, // Port_1::name, or Port1_part::pin
];

/** The port names that a list of comments gives. */
interface FoundNames {
  /** One for each port, and empty for a port with no name. Absent if the comments give none. */
  readonly names?: string[];
  /** The positions in the list of the comments that gave them. */
  readonly positions: Set<number>;
}

/** The comment that names the port at `index`, from 0. */
export function portNameComment(name: string, index: number): string {
  return `Port[${index + 1}] = ${name}`;
}

export function findPortNames(comments: readonly string[], ports: number): FoundNames {
  const candidates = [...comments.keys()].filter((position) => STARTS_WITH_PORT.test(comments[position]));
  for (const style of STYLES) {
    const nameByPort = new Map<number, string>();
    const positions = new Set<number>();
    for (const position of candidates) {
      const match = style.exec(comments[position]);
      if (!match) continue;
      const port = Number(match[1]);
      if (port < 1 || port > ports || nameByPort.has(port)) continue;
      nameByPort.set(port, match[2]);
      positions.add(position);
    }

    // The other styles could be prose, so they count only if they name every port.
    const namesNeeded = style === BRACKET_STYLE ? 1 : ports;
    if (nameByPort.size < namesNeeded) continue;
    const names = Array.from({ length: ports }, (_, index) => nameByPort.get(index + 1) ?? "");
    return { names, positions };
  }
  return { positions: new Set() };
}
