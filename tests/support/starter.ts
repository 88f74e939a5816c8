import { starterCells } from "../../lib/jupyter/starter/starter_cells.ts";

const AsyncFunction = (async () => {}).constructor;

/** Runs the code of a starter as one function. Gives its cells, its heading, and the value that each cell shows. */
export async function runStarter(files) {
  const cells = await starterCells(files);
  const program = cells.filter(({ type }) => type === "code").map(({ text }) => asStatements(text)).join("\n");
  const shown = [];
  const printed = [];
  await AsyncFunction("shown", "console", program)(shown, { log: (line) => printed.push(line) });
  return { cells, heading: cells[0].text.split("\n")[0], shown, printed };
}

/** A last line with no semicolon is what the cell shows. */
function asStatements(text) {
  const lines = text.replace(/^import \* as (\w+) from (.*);/, "const $1 = await import($2);").split("\n");
  const last = lines.pop();
  return [...lines, last.endsWith(";") ? last : `shown.push(${last});`].join("\n");
}
