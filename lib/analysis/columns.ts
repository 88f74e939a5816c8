/** The cells of one column. A single text stands for the same text in every row. */
export type Column = Float64Array | Int32Array | readonly (string | number | boolean | null)[] | string;

/** A table as named columns of equal length. The frame layer makes a DataFrame of it. */
export type Columns = Record<string, Column>;

/** Columns from one record of numbers for each frequency. */
export function byFrequency<Row extends Record<string, number>>(
  frequencies: Float64Array,
  row: (point: number) => Row,
): Record<"frequency" | keyof Row, Float64Array> {
  const columns: Record<string, Float64Array> = { frequency: frequencies };
  frequencies.forEach((_, point) => {
    for (const [name, value] of Object.entries(row(point))) {
      (columns[name] ??= new Float64Array(frequencies.length))[point] = value;
    }
  });
  return columns as Record<"frequency" | keyof Row, Float64Array>;
}

export const powerDecibels = (ratio: number): number => 10 * Math.log10(ratio);
