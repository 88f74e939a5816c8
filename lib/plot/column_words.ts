// What a figure calls each column of this library's tables. A column of the user's keeps its name.

/** As they stand inside a sentence. */
const WORDS: Readonly<Record<string, string>> = {
  frequency: "frequency",
  worst_frequency: "worst frequency",
  peak_frequency: "peak frequency",
  lower: "lower edge",
  upper: "upper edge",
  center: "centre frequency",
  width: "bandwidth",
  time: "time",
  delay: "delay",
  distance: "distance",
  re: "real part",
  im: "imaginary part",
  mag: "magnitude",
  db: "magnitude",
  deg: "phase",
  scale: "factor",
  normalized_re: "normalized real part",
  normalized_im: "normalized imaginary part",
  normalized_mag: "normalized magnitude",
  normalized_db: "normalized magnitude",
  normalized_deg: "normalized phase",
  unnormalized_re: "un-normalized real part",
  unnormalized_im: "un-normalized imaginary part",
  unnormalized_mag: "un-normalized magnitude",
  unnormalized_db: "un-normalized magnitude",
  unnormalized_deg: "un-normalized phase",
  impedance: "impedance",
  resistance: "resistance",
  reactance: "reactance",
  ohms: "|Z|",
  inductance: "inductance",
  capacitance: "capacitance",
  q: "Q",
  reference: "reference",
  return_loss_db: "return loss",
  vswr: "VSWR",
  peak_db: "peak",
  ripple_db: "ripple",
  loss: "loss",
  loss_db_per_m: "loss",
  permittivity: "permittivity",
  k_factor: "K",
  delta: "|Δ|",
  mu: "µ",
  transducer_db: "transducer gain",
  max_available_db: "maximum available gain",
  max_stable_db: "maximum stable gain",
  unilateral_db: "unilateral gain",
  nf_db: "noise figure",
  nf_min_db: "minimum noise figure",
  rn: "noise resistance",
  gamma_opt_re: "real part of Γopt",
  gamma_opt_im: "imaginary part of Γopt",
  gamma_opt_mag: "|Γopt|",
  gamma_opt_deg: "phase of Γopt",
  impulse: "impulse response",
  step: "step response",
  pulse: "pulse response",
  eye_height: "eye height",
  eye_width: "eye width",
  percent: "score",
  worst_value: "worst value",
  margin: "margin",
  error: "error",
};

/** In the table of `difference`, these are no level and no phase of their own. */
const DIFFERENCE_WORDS: Readonly<Record<string, string>> = {
  db: "magnitude difference",
  deg: "phase difference",
};

/** Names the columns of one table. */
export interface ColumnWords {
  /** Whether `db` and `deg` are differences. */
  readonly isDifference: boolean;
  inSentence(column: string): string;
  /** With a capital letter, unless it is the user's own name. */
  atStart(column: string): string;
}

/** The words for a table that has these columns, drawn or not. */
export function columnWords(allColumns: readonly string[]): ColumnWords {
  const isDifference = ["error", "db", "deg"].every((name) => allColumns.includes(name)) && !allColumns.includes("re");
  const known = new Map(Object.entries(isDifference ? { ...WORDS, ...DIFFERENCE_WORDS } : WORDS));
  return {
    isDifference,
    inSentence: (column) => known.get(column) ?? column,
    atStart: (column) => known.get(column)?.replace(/^[a-z]/, (letter) => letter.toUpperCase()) ?? column,
  };
}
