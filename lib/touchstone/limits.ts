import { showValue } from "../messages/arguments.ts";
import { formatBytes } from "../messages/format.ts";

/** Bounds that make a damaged or hostile file fail quickly. Any of them may be `Infinity`. */
export interface Limits {
  /** The most ports. Default 10,000. */
  readonly ports?: number;
  /** The most memory for the matrices, at 16 bytes an entry. Default 12 GB. */
  readonly matrixBytes?: number;
  /** The most memory for a frame, at about 200 bytes a row. Default: half of the machine's. */
  readonly frameBytes?: number;
  /** The longest number or word. Default 4,000 bytes. */
  readonly tokenBytes?: number;
  /** The longest line. Default 60 MB, which holds a matrix of 1,000 ports; a sixtieth of it for one that needs repair. */
  readonly lineBytes?: number;
  /** The most comment text that is kept, with 50 bytes added for each line. Default 50 MB. */
  readonly commentBytes?: number;
  /** The most unreadable numbers and lines that are diagnosed before the file is given up. Default 1,000. */
  readonly diagnostics?: number;
  /** The most points whose frequency does not rise, together with empty spreadsheet rows. Default 250,000. */
  readonly misplacedLines?: number;
}

const DEFAULT_LIMITS: Required<Limits> = {
  ports: 10_000,
  matrixBytes: 12e9,
  frameBytes: Infinity, // The frame layer knows the machine's memory, and lowers this.
  tokenBytes: 4000,
  lineBytes: 60e6,
  commentBytes: 50e6,
  diagnostics: 1000,
  misplacedLines: 250_000,
};

export function resolveLimits(limits: Limits = {}): Required<Limits> {
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
      throw new RangeError(
        `There is no limit ${showValue(name)}; the limits are ${Object.keys(DEFAULT_LIMITS).join(", ")}`,
      );
    }
    if (!(typeof value === "number" && value > 0)) {
      throw new RangeError(`limits.${name} must be a positive number, but is ${showValue(value)}`);
    }
  }
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
}

export function limitMessage(limits: Required<Limits>, limit: keyof Limits, what: string): string {
  const value = limit.endsWith("Bytes") ? formatBytes(limits[limit]) : limits[limit];
  return `${what} is over the limit of ${value} (limits.${limit})`;
}
