import { showValue } from "../messages/arguments.ts";
import { rangeError } from "../messages/errors.ts";
import { formatBytes } from "../messages/format.ts";
import { either, type Phrase, phrase } from "../messages/phrase.ts";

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
  /**
   * The longest line. Default 60 MB, which holds a matrix of 1,000 ports.
   * A line that needs repair may be 1/60 as long.
   */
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

/** The caller's limits, checked, with the defaults for the rest. */
export function resolveLimits(limits: Limits = {}): Required<Limits> {
  const resolved = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(limits)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
      const names = Object.keys(DEFAULT_LIMITS).join(", ");
      throw limitsError(`There is no limit ${showValue(name)}; the limits are ${names}`);
    }
    if (!(typeof value === "number" && value > 0)) {
      throw limitsError(`limits.${name} must be a positive number, but is ${showValue(value)}`);
    }
    resolved[name as keyof Limits] = value;
  }
  return resolved;
}

function limitsError(message: string): RangeError {
  return rangeError("invalid-argument", message, { option: "limits" });
}

/** Says that `what` is over a limit, and names the setting that raises it. */
export function limitMessage(limits: Required<Limits>, limit: keyof Limits, what: string): Phrase {
  const value = limit.endsWith("Bytes") ? formatBytes(limits[limit]) : limits[limit];
  const setting = { ...either(`limits.${limit}`, `--limit ${limit}=N`), option: "limits" };
  return phrase`${what} is over the limit of ${value} (${setting})`;
}
