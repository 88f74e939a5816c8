// The user's own sections of a report.
import { drawingOf } from "../api/figures/figure_of.ts";
import { ownFrame } from "../frame/own_frame.ts";
import { isFrame } from "../frame/polars.ts";
import { showValue } from "../messages/arguments.ts";
import { typeError } from "../messages/errors.ts";
import type { WarningOptions } from "../messages/warnings.ts";
import type { Explanation } from "../plot/explanation.ts";
import type { Block } from "./blocks.ts";
import { frameTables } from "./frame_tables.ts";
import { type MarkdownOptions, renderMarkdown } from "./markdown.ts";

/** Gives a block for each section, in order. */
export async function userBlocks(sections: unknown, { onWarning }: WarningOptions): Promise<Block[]> {
  if (!Array.isArray(sections)) {
    const message = `sections must be a list, such as ["## Result", figure, frame], but is ${showValue(sections)}`;
    throw typeError("invalid-argument", message, { option: "sections" });
  }
  // A macro that one section defines holds in the later ones.
  const options: MarkdownOptions = { rawHtml: "escape", macros: {}, onWarning };
  const blocks: Block[] = [];
  for (const [position, section] of sections.entries()) {
    blocks.push(await blockOf(section, position, options));
  }
  return blocks;
}

async function blockOf(section: unknown, position: number, options: MarkdownOptions): Promise<Block> {
  if (typeof section === "string") return await prose(section, options);
  if (typeof section !== "object" || section === null) throw wrongSection(section, position);
  if (isFrame(section)) return frameTables(ownFrame(section));
  if (isExplanation(section)) return await prose(section.markdown, options);
  const drawing = drawingOf(section);
  if (drawing) return drawing;
  throw wrongSection(section, position);
}

async function prose(markdown: string, options: MarkdownOptions): Promise<string> {
  return `<div class="prose">${await renderMarkdown(markdown, options)}</div>`;
}

function isExplanation(value: Partial<Explanation>): value is Explanation {
  return typeof value.markdown === "string" && typeof value.latex === "string";
}

function wrongSection(section: unknown, position: number): TypeError {
  const expected = "Markdown, a figure, a frame or the result of explainNormalization";
  const message = `sections[${position}] must be ${expected}, but is ${describeWrong(section)}`;
  return typeError("invalid-argument", message, { option: "sections" });
}

/** Says what the value is, and how to mend the likely slips. */
function describeWrong(value: unknown): string {
  if (value instanceof Promise) return "a promise; put await before it";
  if (Array.isArray(value)) return "a list; spread it with ..., or make a frame of it with pl.DataFrame";
  if (typeof value === "function") return "a function; call it, and give its result";
  if (typeof value === "object" && value !== null && "frequencies" in value) {
    return "a Network; draw it with plotResponse, or make a frame of it with toFrame";
  }
  return showValue(value);
}
