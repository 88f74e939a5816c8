// Single numbers that sum up a list of real numbers.

export const allEqual = (values: readonly number[]): boolean => values.every((value) => value === values[0]);
