// Values as TypeScript source. Text is always quoted, so none from a file can become code.

/** The source of text, a number, a list, or an object whose keys are names of our own. */
export function literal(value: unknown): string {
  if (typeof value === "number") return String(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const given = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{ ${given.map(([key, field]) => `${key}: ${literal(field)}`).join(", ")} }`;
}

/** The source of a call. Options of which none is set are left out. */
export function callCode(name: string, firstArgument: string, options: object): string {
  const hasOptions = Object.values(options).some((value) => value !== undefined);
  return hasOptions ? `${name}(${firstArgument}, ${literal(options)})` : `${name}(${firstArgument})`;
}
