/** Gives code as HTML in colour, or "" if the language is unknown. */
export type Highlight = (code: string, language: string) => string;

export async function loadHighlighter(): Promise<Highlight> {
  const { default: highlighter } = await import("npm:highlight.js@11.12.0");
  return (code, language) => {
    if (!highlighter.getLanguage(language)) return "";
    return highlighter.highlight(code, { language }).value;
  };
}
