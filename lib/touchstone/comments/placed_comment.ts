import type { Place } from "../diagnostics.ts";

/** The text of a comment, and where it stood. */
export interface PlacedComment extends Place {
  readonly text: string;
}
