/** A kind of network matrix. A Touchstone file can hold all but `"ABCD"` and `"T"`. */
export type Parameter = "S" | "Y" | "Z" | "H" | "G" | "ABCD" | "T";

/**
 * How H and G are normalized when the two references differ. `"diagonal"` scales only the diagonal; `"wave"` also
 * scales the other two entries, by √(r₁/r₂) for H and √(r₂/r₁) for G.
 */
export type HybridScaling = "diagonal" | "wave";

/** A version of the Touchstone format. */
export type Version = "1.0" | "1.1" | "2.0" | "2.1";

/** How a file spells a complex number: real and imaginary, magnitude and angle, or decibels and angle. */
export type Format = "RI" | "MA" | "DB";

/** The unit of the frequencies in a file. */
export type FrequencyUnit = "Hz" | "kHz" | "MHz" | "GHz";

/** The noise parameters of a two-port, on their own frequencies. */
export interface Noise {
  /** In Hz, ascending. */
  readonly frequencies: Float64Array;
  /** The minimum noise figure, in dB. */
  readonly nfMinDb: Float64Array;
  /** The source reflection coefficient that gives that minimum, as re, im pairs. */
  readonly gammaOpt: Float64Array;
  /** The equivalent noise resistance, in ohms. */
  readonly rn: Float64Array;
  /** The resistance to which `gammaOpt` refers, in ohms. */
  readonly reference: number;
}

/** The file that a network was read from. The writer takes its defaults from it. */
export interface Origin {
  /** The file's name, without its folder. Text that was parsed with no `name` has none. */
  readonly name?: string;
  /** The file's version. */
  readonly version: Version;
  /** How the file spelt its values. */
  readonly format: Format;
  /** The unit of the file's frequencies. */
  readonly frequencyUnit: FrequencyUnit;
}

/** The matrices of an n-port against frequency, in SI units. Networks share their arrays: never write to one. */
export interface Network {
  /** The kind of matrix. */
  readonly parameter: Parameter;
  /** The number of ports, n. */
  readonly ports: number;
  /** In Hz, ascending. A frequency may occur again. */
  readonly frequencies: Float64Array;
  /** By point, then row, then column, then re and im. */
  readonly values: Float64Array;
  /** `false` from every function but `normalize`, whatever the version of the file. */
  readonly normalized: boolean;
  /** On normalized H and G, the convention that was used. */
  readonly hybridScaling?: HybridScaling;
  /** In ohms, one for each matrix index: in mixed mode 2R for a differential mode and R/2 for a common mode. */
  readonly references: readonly number[];
  /** In mixed mode, what each matrix index is, such as `["D1,2", "C1,2", "S3"]`. */
  readonly modes?: readonly string[];
  /** The noise parameters of a two-port. */
  readonly noise?: Noise;
  /** One for each matrix index; empty for a port with no name. A mode of a pair has both: `"P / N"`. */
  readonly portNames?: readonly string[];
  /** The file's comments, but for those that the reader interpreted. */
  readonly comments: readonly string[];
  /** A field solver's impedances, which take the place of `references`: by point, then port, then re and im. */
  readonly portImpedances?: Float64Array;
  /**
   * `"power"` if S and T on complex `portImpedances` are of power waves, where b has the conjugate: V − z*·I. Without
   * it, b is V − z·I. On real references the two are the same, so it stands only beside `portImpedances`.
   */
  readonly waves?: "power";
  /** The file that the data came from. */
  readonly origin?: Origin;
}
