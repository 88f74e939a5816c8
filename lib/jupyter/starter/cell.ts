/** A cell of a starter notebook. Text from a file, or its name, may stand only in code, as a {@linkcode literal}. */
export interface Cell {
  readonly type: "markdown" | "code";
  readonly text: string;
}

/** The sentences are joined into one paragraph. */
export function markdown(...sentences: string[]): Cell {
  return { type: "markdown", text: sentences.join(" ") };
}

export function code(...lines: string[]): Cell {
  return { type: "code", text: lines.join("\n") };
}

/** A value as it is written in code. */
export function literal(value: string | readonly unknown[]): string {
  return JSON.stringify(value);
}
