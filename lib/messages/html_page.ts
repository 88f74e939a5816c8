import { escapeMarkup } from "./escape.ts";

/** The parts of a page that needs no other file. */
interface PageParts {
  /** Plain text. */
  readonly title: string;
  /** The content security policy, which says what the page may run and fetch. */
  readonly policy: string;
  /** HTML for the head, such as a style sheet. */
  readonly head: string;
  /** HTML that is safe already. */
  readonly body: string;
}

/** Gives a whole HTML page. Its empty icon keeps the browser from asking for one. */
export function htmlPage({ title, policy, head, body }: PageParts): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="icon" href="data:,">
<title>${escapeMarkup(title)}</title>
${head}
</head>
<body>
${body}
</body>
</html>
`;
}
