import { modeNames, modeReferences } from "../../network/modes.ts";
import type { Network } from "../../network/types.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import type { Layout } from "../header/layout.ts";
import { fromAscii } from "./ascii.ts";
import { checkColumnHeading, isColumnHeading, namesEntries } from "./column_heading.ts";
import { NOT_RENORMALIZED, PortImpedanceComments } from "./port_impedances.ts";
import { findPortNames } from "./port_names.ts";

/** What a string costs beside its characters. */
const BYTES_PER_COMMENT = 50;

/** The fields of a Network that comments have a say in. */
export type Annotations = Pick<Network, "comments" | "portNames" | "references" | "portImpedances">;

/** Keeps a file's comments, and reads what vendors put in them. */
export class Comments {
  readonly #kept: string[] = [];
  readonly #headings: (Place & { text: string })[] = [];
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
    if (aboveData && namesEntries(text)) this.#headings.push({ line: place.line, column: place.column, text });
    if (!aboveData || !isColumnHeading(text)) this.#kept.push(text);
  }

  resolve(layout: Layout, points: number): Annotations {
    const { modes, ports } = layout, kept = this.#kept;
    for (const heading of this.#headings) checkColumnHeading(heading.text, heading, layout, this.diagnostics);
    const own = modes ? modeReferences(modes, layout.references) : [...layout.references];
    const otherWaves = kept.some((text) => /(power|pseudo)[- ]?(wave )?definition/i.test(text));
    const file = { references: own, points, mixedMode: modes !== undefined, otherWaves };
    const { references, portImpedances } = this.#impedances.resolve(file, this.diagnostics, (text) => kept.push(text));
    const { names, used } = findPortNames(kept, ports), interpreted = references ?? portImpedances;
    return {
      references: references ?? own,
      portImpedances,
      portNames: names && modes ? modeNames(modes, names) : names,
      comments: kept.filter((text, position) => !used.has(position) && !(interpreted && text === NOT_RENORMALIZED)),
    };
  }
}
