/** The columns of the long layout, in their order. Any other column was added by the user. */
export const OWN_COLUMNS: readonly string[] = [
  "frequency",
  "entry",
  "parameter",
  "row",
  "col",
  "re",
  "im",
  "mag",
  "db",
  "deg",
  "unit",
  "normalized",
  "scale",
  "r_row",
  "r_col",
  "ports",
  "x_row",
  "x_col",
  "waves",
  "mode_row",
  "mode_col",
  "name_row",
  "name_col",
  "repeat",
  "file",
];

/** Those of `names` that a frame has. */
export function presentIn(frame: { readonly columns: readonly string[] }, names: readonly string[]): string[] {
  const { columns } = frame;
  return names.filter((name) => columns.includes(name));
}
