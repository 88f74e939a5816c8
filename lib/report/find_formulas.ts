// Finds formulas as Jupyter does: before the Markdown is read, so that `_`, `*` and `|` in them keep their meaning.
import type { Formula } from "./formulas.ts";

/** One character, or one with a backslash before it. A formula never runs over an empty line. */
const CHARACTER = String.raw`(?:\\[^]|(?!\n[ \t]*\n)[^\\])`;

/** Where several match at one place, the first counts. Those with no named TeX are matched to be passed over. */
const PATTERNS = {
  fencedCode: /^[ \t>]*(?<fence>`{3,}(?=[^`\n]*$)|~{3,})[^]*?(?:^[ \t>]*\k<fence>|(?![^]))/.source,
  inlineCode: /(?<!`)(?<ticks>`+)(?!`)(?:(?!\n[ \t]*\n)[^])*?(?<!`)\k<ticks>(?!`)/.source,
  doubleDollars: String.raw`\$\$(?<displayed>${CHARACTER}+?)\$\$`,
  singleDollars: String.raw`\$(?!\$)(?<inline>${CHARACTER}+?)\$`,
  brackets: String.raw`\\\\\[(?<bracketed>${CHARACTER}+?)\\\\\]`,
  parentheses: String.raw`\\\\\((?<parenthesized>${CHARACTER}+?)\\\\\)`,
  environment: String.raw`(?<environment>\\begin\{(?<name>[a-zA-Z]+\*?)\}${CHARACTER}*?\\end\{\k<name>\})`,
  escapedCharacter: /\\[^]/.source,
};

const FORMULA_OR_CODE = new RegExp(Object.values(PATTERNS).join("|"), "gm");

/** Replaces each formula of a Markdown text. Code and `\$` are left as they are. */
export function replaceFormulas(markdown: string, replace: (formula: Formula) => string): string {
  return markdown.replace(FORMULA_OR_CODE, (source, ...details) => {
    const groups: Record<string, string | undefined> = details.at(-1);
    const displayedTex = groups.displayed ?? groups.bracketed ?? groups.environment;
    const tex = displayedTex ?? groups.inline ?? groups.parenthesized;
    if (tex === undefined) return source;
    return replace({ source, tex, isDisplayed: displayedTex !== undefined });
  });
}
