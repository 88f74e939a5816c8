import { findModeComments } from "../../network/mode_comments.ts";
import { modeNames, modeReferences } from "../../network/modes.ts";
import type { Network } from "../../network/types.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import type { Layout } from "../header/layout.ts";
import { fromAscii } from "./ascii.ts";
import { checkColumnHeading, checkSimulatorHeading, couldBeHeading, isColumnHeading } from "./column_heading.ts";
import { checkModeComments } from "./mode_comments.ts";
import type { PlacedComment } from "./placed_comment.ts";
import { callsReferencePlaceholder, checkPlaceholder } from "./placeholder_reference.ts";
import { resolveImpedances } from "./port_impedances.ts";
import { findPortNames } from "./port_names.ts";
import { SolverComments } from "./solver_comments.ts";
import { declaredWaves, POWER_WAVES } from "./wave_definition.ts";

/** The memory that a string takes besides its characters. */
const BYTES_PER_COMMENT = 50;
const TRAILING_SEPARATORS = " \t,;";

/** The fields of a Network that depend on the comments. */
export type Annotations = Pick<Network, "comments" | "portNames" | "references" | "portImpedances" | "waves">;

/** What the comments of a whole file come to. */
interface ResolvedComments {
  readonly annotations: Annotations;
  /** Whether the comments say what the data refers to, even if that is just the file's own R. */
  readonly giveReferences: boolean;
}

/** Keeps a file's comments, and reads what vendors put in them. */
export class Comments {
  /** The comments above the data, including the headings of columns. */
  readonly aboveData: PlacedComment[] = [];
  /** The comments for the Network. Headings are left out, because they would be false after a conversion. */
  readonly #kept: string[] = [];
  readonly #solver = new SolverComments();
  #bytes = 0;

  constructor(readonly diagnostics: Diagnostics) {}

  /** `raw` is what follows the `!`, or a line of prose. */
  add(raw: string, place: Place, aboveData: boolean): void {
    const text = cleanComment(raw);
    if (text === "") return;
    if (this.#solver.take(text, place, aboveData)) return;

    this.#bytes += text.length + BYTES_PER_COMMENT;
    if (this.#bytes > this.diagnostics.limits.commentBytes) {
      this.diagnostics.exceed("commentBytes", place, "The text of the comments");
    }
    if (aboveData) this.aboveData.push({ line: place.line, column: place.column, text });
    const isHeading = aboveData && isColumnHeading(text);
    if (!isHeading) this.#kept.push(text);
  }

  /** Interprets the comments, once the whole file is read. */
  resolve(layout: Layout, points: number): ResolvedComments {
    const { modes, ports } = layout;
    const fileReferences = modes ? modeReferences(modes, layout.references) : [...layout.references];
    const definition = declaredWaves(this.#kept);
    const file = { references: fileReferences, points, mixedMode: modes !== undefined, definition };
    const { references, portImpedances, unusedComment } = resolveImpedances(this.#solver, file, this.diagnostics);
    if (unusedComment !== undefined) this.#kept.push(unusedComment);
    const giveReferences = references !== undefined || portImpedances !== undefined;
    const waves = portImpedances && definition === "power" ? definition : undefined;

    this.#checkHeadings(layout);
    if (!modes) checkModeComments(this.aboveData, layout, this.diagnostics);
    if (!giveReferences) checkPlaceholder(this.aboveData, layout, this.diagnostics);

    // A comment that has become a field is dropped, because it would be false after a conversion.
    const { names, positions: namePositions } = findPortNames(this.#kept, ports);
    const modeComments = this.#commentsReplacedByModes(layout);
    const becameField = (text: string, position: number): boolean =>
      namePositions.has(position) ||
      modeComments.has(text) ||
      (giveReferences && callsReferencePlaceholder(text)) ||
      (waves !== undefined && text === POWER_WAVES);

    const annotations = {
      references: references ?? fileReferences,
      portImpedances,
      waves,
      portNames: names && modes ? modeNames(modes, names) : names,
      comments: this.#kept.filter((text, position) => !becameField(text, position)),
    };
    return { annotations, giveReferences };
  }

  #checkHeadings(layout: Layout): void {
    for (const comment of this.aboveData) {
      if (!couldBeHeading(comment.text)) continue;
      checkColumnHeading(comment, layout, this.diagnostics);
      checkSimulatorHeading(comment, layout, this.diagnostics);
    }
  }

  /** The comments that declare modes, if the caller has answered them with the option `modes`. */
  #commentsReplacedByModes({ modes, declared, ports }: Layout): Set<string> {
    const callerGaveModes = modes !== undefined && !declared.modes;
    if (!callerGaveModes) return new Set();
    return findModeComments(this.aboveData.map(({ text }) => text), ports);
  }
}

/** Removes the space after the `!` and the padding at the end, and decodes `\u{…}`. */
function cleanComment(raw: string): string {
  let end = raw.length;
  while (end > 0 && TRAILING_SEPARATORS.includes(raw[end - 1])) end--;
  // One comma or semicolon may be punctuation. Two in a row are a spreadsheet's empty cells.
  const endsWithEmptyCells = /[,;]{2}/.test(raw.slice(end));
  const trimmed = endsWithEmptyCells ? raw.slice(0, end) : raw.trimEnd();
  return fromAscii(trimmed.startsWith(" ") ? trimmed.slice(1) : trimmed);
}
