import { quote } from "../../messages/escape.ts";
import type { Diagnostics } from "../diagnostics.ts";
import type { Layout } from "../header/layout.ts";
import type { PlacedComment } from "./placed_comment.ts";

const NOT_RENORMALIZED = /^\s*(the )?(data|results|s[- ]?parameters?) ((is|are|was|were) )?not re-?normali[sz]ed/i;
const PLACEHOLDER = /\b(unphysical|non-?physical|placeholder|dummy) (port |reference )?(impedance|resistance)/i;

/** Whether a comment says that S refers to the ports' own impedances, and not to the file's R. */
export function callsReferencePlaceholder(text: string): boolean {
  return NOT_RENORMALIZED.test(text) || PLACEHOLDER.test(text);
}

/** For a file that gives no port impedances: warns if a comment says that its R is not the true reference. */
export function checkPlaceholder(comments: readonly PlacedComment[], layout: Layout, diagnostics: Diagnostics): void {
  if (layout.options.parameter !== "S") return;
  // Data that is not renormalized may still have its true references listed, port by port.
  const listsReferences = layout.declared.references !== undefined || layout.options.resistances.length > 1;
  const raisesDoubt = (text: string) => listsReferences ? PLACEHOLDER.test(text) : callsReferencePlaceholder(text);
  const comment = comments.find(({ text }) => raisesDoubt(text));
  if (!comment) return;

  const cause = `The comment ${quote(comment.text.trim())} says that the file's reference is only a placeholder, ` +
    "and no port impedances are given: Z, Y and renormalized S will not be physical";
  diagnostics.report("doubtful-reference", comment, cause);
}
