// The parts of Jupyter's notebook format that a page shows.

/** A notebook may store a text as a list of its lines. */
export type Lines = string | readonly string[];

/** One thing in several forms, by media type. */
export type Bundle = Readonly<Record<string, Lines>>;

export type Output =
  | { readonly output_type: "stream"; readonly name: "stdout" | "stderr"; readonly text: Lines }
  | { readonly output_type: "error"; readonly ename: string; readonly evalue: string; readonly traceback: string[] }
  | { readonly output_type: "display_data" | "execute_result"; readonly data: Bundle };

export interface Cell {
  readonly cell_type: "markdown" | "code" | "raw";
  readonly source: Lines;
  readonly metadata?: {
    readonly jupyter?: { readonly source_hidden?: boolean };
    /** The media type of a raw cell. */
    readonly raw_mimetype?: string;
  };
  readonly attachments?: Readonly<Record<string, Bundle>>;
  readonly outputs?: readonly Output[];
}

export const joinLines = (lines: Lines): string => typeof lines === "string" ? lines : lines.join("");
