/** The cells of one column. A single text stands for the same text in every row. */
export type Column = Float64Array | Int32Array | readonly (string | number | boolean | null)[] | string;

/** A table as named columns of equal length. The frame layer makes a DataFrame of it. */
export type Columns = Record<string, Column>;
