// The unit of each column that this library's tables have. One name has one unit, in whichever table it stands.

/** What a column holds. */
export interface ColumnMeaning {
  /** Columns of one quantity share a panel, and this labels its axis. */
  readonly quantity: string;
  readonly unit: string;
}

interface KnownColumns extends ColumnMeaning {
  readonly names: readonly string[];
  /** Whether the unit of the row's entry, which is in the column `unit`, follows `unit`. */
  readonly takesEntryUnit?: boolean;
}

const KNOWN_COLUMNS: readonly KnownColumns[] = [
  {
    quantity: "Frequency",
    unit: "Hz",
    names: ["frequency", "worst_frequency", "peak_frequency", "lower", "upper", "center"],
  },
  { quantity: "Bandwidth", unit: "Hz", names: ["width"] },
  { quantity: "Time", unit: "s", names: ["time", "delay", "eye_width"] },
  { quantity: "Distance", unit: "m", names: ["distance"] },
  {
    quantity: "Impedance",
    unit: "Ω",
    names: ["impedance", "resistance", "reactance", "ohms", "rn", "reference", "r_row", "r_col", "x_row", "x_col"],
  },
  { quantity: "Inductance", unit: "H", names: ["inductance"] },
  { quantity: "Capacitance", unit: "F", names: ["capacitance"] },
  { quantity: "Level", unit: "dB", names: ["loss"] },
  { quantity: "Loss", unit: "dB/m", names: ["loss_db_per_m"] },
  { quantity: "Phase", unit: "°", names: ["deg"] },
  { quantity: "Score", unit: "%", names: ["percent"] },
  { quantity: "Stability", unit: "", names: ["k_factor", "delta", "mu"] },
  { quantity: "Response", unit: "", names: ["step", "pulse", "eye_height"] },
  { quantity: "Impulse response", unit: "", names: ["impulse"] },
  { quantity: "Optimum reflection", unit: "", names: ["gamma_opt_re", "gamma_opt_im", "gamma_opt_mag"] },
  { quantity: "Normalized value", unit: "", names: ["normalized_re", "normalized_im", "normalized_mag"] },
  { quantity: "VSWR", unit: "", names: ["vswr"] },
  { quantity: "Q", unit: "", names: ["q"] },
  { quantity: "Permittivity", unit: "", names: ["permittivity"] },
  // The unit of these depends on what was checked or compared.
  { quantity: "Margin", unit: "", names: ["margin"] },
  { quantity: "Error", unit: "", names: ["error"] },
  { quantity: "Worst value", unit: "", names: ["worst_value"] },
  { quantity: "Level", unit: "dB", takesEntryUnit: true, names: ["db", "unnormalized_db"] },
  { quantity: "Factor", unit: "", takesEntryUnit: true, names: ["scale"] },
  {
    quantity: "Value",
    unit: "",
    takesEntryUnit: true,
    names: ["re", "im", "mag", "unnormalized_re", "unnormalized_im", "unnormalized_mag"],
  },
];

/** The end of a name gives the unit too, as in `return_loss_db`, or in a column of the user's. */
const KNOWN_ENDINGS: Readonly<Record<string, ColumnMeaning>> = {
  _db: { quantity: "Level", unit: "dB" },
  _deg: { quantity: "Phase", unit: "°" },
};

const UNITS_WITH_PREFIX = ["Hz", "s", "m", "Ω", "S", "H", "F"];

/** What a column holds, in a row whose entry has the unit `entryUnit`. An unknown column is a quantity of its own. */
export function meaningOf(name: string, entryUnit = ""): ColumnMeaning {
  const known = KNOWN_COLUMNS.find(({ names }) => names.includes(name));
  if (known) return { quantity: known.quantity, unit: known.takesEntryUnit ? known.unit + entryUnit : known.unit };
  const ending = Object.keys(KNOWN_ENDINGS).find((candidate) => name.endsWith(candidate));
  return ending ? KNOWN_ENDINGS[ending] : { quantity: name, unit: "" };
}

/** Whether a unit is written with an SI prefix, as in `2.4 GHz`. */
export function takesPrefix(unit: string): boolean {
  return UNITS_WITH_PREFIX.includes(unit);
}
