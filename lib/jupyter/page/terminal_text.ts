import { escapeLines } from "../../report/markdown.ts";

/** Gives what a program printed as HTML, in the colours of its ANSI codes. */
export async function renderTerminalText(text: string, className: string): Promise<string> {
  if (text === "") return "";

  const { default: anser } = await import("npm:anser@2.4.0");
  const pieces = anser.ansiToJson(withoutOverwrittenText(text).trimEnd(), { remove_empty: true });
  const spans = pieces.map(({ content, fg, bg, decorations }) => {
    const styles = [
      fg && `color:rgb(${fg})`,
      bg && `background:rgb(${bg})`,
      decorations.includes("bold") && "font-weight:bold",
    ].filter(Boolean);
    const html = escapeLines(content);
    return styles.length > 0 ? `<span style="${styles.join(";")}">${html}</span>` : html;
  });
  // A browser drops the first line end of a <pre>, so this one protects the text's own.
  return `<pre class="${className}">\n${spans.join("")}</pre>`;
}

/** After a carriage return, a program writes its line again. */
function withoutOverwrittenText(text: string): string {
  return text.split("\n")
    .map((line) => line.split("\r").findLast((version) => version !== "") ?? "")
    .join("\n");
}
