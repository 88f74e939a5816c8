import { modeNames, modeReferences } from "../../network/modes.ts";
import type { Network } from "../../network/types.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import type { Layout } from "../header/layout.ts";
import { fromAscii } from "./ascii.ts";
import { checkColumnHeading, checkSimulatorHeading, isColumnHeading, namesEntries } from "./column_heading.ts";
import { checkModeComments, findModeComments } from "./mode_comments.ts";
import type { PlacedComment } from "./placed_comment.ts";
import { checkPlaceholder, disownsReference } from "./placeholder_reference.ts";
import { PortImpedanceComments } from "./port_impedances.ts";
import { findPortNames } from "./port_names.ts";
import { declaredWaves, POWER_WAVES } from "./wave_definition.ts";

/** What a string costs beside its characters. */
const BYTES_PER_COMMENT = 50;

/** The fields of a Network that comments have a say in. */
export type Annotations = Pick<Network, "comments" | "portNames" | "references" | "portImpedances" | "waves">;

/** Keeps a file's comments, and reads what vendors put in them. */
export class Comments {
  /** Those that stand above the data, with the headings of columns. */
  readonly aboveData: PlacedComment[] = [];
  readonly #kept: string[] = [];
  readonly #impedances = new PortImpedanceComments();
  #bytes = 0;

  constructor(readonly diagnostics: Diagnostics) {}

  /** `raw` is what follows the `!`, or a line of prose. */
  add(raw: string, place: Place, aboveData: boolean): void {
    let end = raw.length;
    while (end > 0 && " \t,;".includes(raw[end - 1])) end--;
    // One comma or semicolon may be punctuation; more are a spreadsheet's empty cells.
    const trimmed = /[,;]{2}/.test(raw.slice(end)) ? raw.slice(0, end) : raw.trimEnd();
    const text = fromAscii(trimmed.startsWith(" ") ? trimmed.slice(1) : trimmed);
    if (text === "" || this.#impedances.take(text, place, aboveData)) return;
    this.#bytes += text.length + BYTES_PER_COMMENT;
    if (this.#bytes > this.diagnostics.limits.commentBytes) {
      this.diagnostics.exceed("commentBytes", place, "The text of the comments");
    }
    if (aboveData) this.aboveData.push({ line: place.line, column: place.column, text });
    if (!aboveData || !isColumnHeading(text)) this.#kept.push(text);
  }

  /** `giveReferences` is whether the comments say what the data refers to, be it only the file's own R. */
  resolve(layout: Layout, points: number): { annotations: Annotations; giveReferences: boolean } {
    const { modes, ports } = layout;
    const { diagnostics, aboveData } = this;
    const kept = this.#kept;
    const own = modes ? modeReferences(modes, layout.references) : [...layout.references];
    const definition = declaredWaves(kept);
    const file = { references: own, points, mixedMode: modes !== undefined, definition };
    const { references, portImpedances } = this.#impedances.resolve(file, diagnostics, (text) => kept.push(text));
    const giveReferences = references !== undefined || portImpedances !== undefined;
    const waves = portImpedances && definition === "power" ? definition : undefined;

    for (const heading of aboveData.filter(({ text }) => namesEntries(text))) {
      checkColumnHeading(heading.text, heading, layout, diagnostics);
      checkSimulatorHeading(heading, layout, diagnostics);
    }
    if (!modes) checkModeComments(aboveData, layout, diagnostics);
    if (!giveReferences) checkPlaceholder(aboveData, layout, diagnostics);

    // What has become a field is no longer a comment, which would be false of the data once that is converted.
    const { names, used } = findPortNames(kept, ports);
    const callerGaveModes = modes !== undefined && !layout.declared.modes;
    const modeComments = findModeComments(callerGaveModes ? aboveData.map(({ text }) => text) : [], ports);
    const becameField = (text: string, position: number): boolean =>
      used.has(position) ||
      modeComments.has(text) ||
      (giveReferences && disownsReference(text)) ||
      (waves !== undefined && text === POWER_WAVES);
    const annotations = {
      references: references ?? own,
      portImpedances,
      waves,
      portNames: names && modes ? modeNames(modes, names) : names,
      comments: kept.filter((text, position) => !becameField(text, position)),
    };
    return { annotations, giveReferences };
  }
}
