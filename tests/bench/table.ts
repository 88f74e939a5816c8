// The benchmark's results as Markdown.

export const time = (seconds) => `${seconds.toPrecision(seconds < 1 ? 2 : 3)} s`;
export const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;

export function formatError(error) {
  return error < 1e-4 ? error.toExponential(0) : error.toPrecision(2);
}

export function table(headings, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  return [line(headings), line(headings.map(() => "---")), ...rows.map(line)].join("\n");
}

/** A table of rows that `comparison` made. */
export const comparisons = (rows) => table(["Work", "Ours", "scikit-rf", "Times as fast", "Beside"], rows);

/** One row, from our time and scikit-rf's in seconds. */
export function comparison(label, ours, theirs, beside = []) {
  return [label, time(ours), time(theirs), (theirs / ours).toFixed(1), beside.join("; ")];
}
