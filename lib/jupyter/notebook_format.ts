// The parts of Jupyter's notebook format that we read or write.

/** A notebook may store a text as a list of its lines. */
type Lines = string | readonly string[];

/** One thing in several forms, by media type. */
export type Bundle = Record<string, Lines>;

export type Output =
  | { readonly output_type: "stream"; readonly name: "stdout" | "stderr"; readonly text: Lines }
  | { readonly output_type: "error"; readonly ename: string; readonly evalue: string; readonly traceback: string[] }
  | { readonly output_type: "display_data" | "execute_result"; readonly data: Bundle };

export interface Cell {
  readonly cell_type: "markdown" | "code" | "raw";
  readonly id?: string;
  source: Lines;
  readonly metadata?: {
    readonly tags?: readonly string[];
    readonly jupyter?: { readonly source_hidden?: boolean };
    /** The media type of a raw cell. */
    readonly raw_mimetype?: string;
  };
  readonly attachments?: Readonly<Record<string, Bundle>>;
  readonly outputs?: readonly Output[];
}

export interface Notebook {
  readonly cells: Cell[];
  readonly nbformat_minor: number;
}

export const joinLines = (lines: Lines): string => typeof lines === "string" ? lines : lines.join("");

/** A notebook stores the text of a cell as a list of lines, each with its line end. */
export const sourceLines = (text: string): string[] => text.split(/(?<=\n)/);
