/** The code of each error that is not about the syntax of a file. docs/diagnostics.md says what each means. */
export const ERROR_CODES = [
  // Arguments
  "invalid-argument",
  "not-a-source",
  "no-such-port",
  "no-such-entry",
  "wrong-entry",

  // Networks
  "wrong-port-count",
  "wrong-parameter",
  "sweep-mismatch",
  "outside-sweep",
  "too-few-points",
  "not-finite",
  "reference-mismatch",
  "solver-impedances",
  "mode-mismatch",
  "no-noise-data",
  "fit-failed",

  // Calibration
  "repeated-standard",
  "wrong-standard",
  "wrong-length",

  // Frames
  "empty-frame",
  "missing-column",
  "invalid-column",
  "stale-column",
  "mixed-rows",
  "missing-row",
  "doubled-row",
  "several-files",
  "no-partner",
  "foreign-frame",
  "out-of-memory",

  // Files
  "not-writable-as-touchstone",
  "wrong-extension",
  "protected-file",
  "file-not-found",
  "file-failed",
  "no-file-read",
  "no-browser",
  "pdf-failed",

  // The command and Jupyter
  "usage",
  "invalid-mask",
  "jupyter-setup",
  "notebook-failed",
] as const;

export type ErrorCode = typeof ERROR_CODES[number];
