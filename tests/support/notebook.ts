/** Writes a notebook with a code cell for each of the `sources`. */
export async function writeNotebook(path, sources, metadata = {}) {
  const cells = sources.map((source, index) => ({
    cell_type: "code",
    id: `cell-${index}`,
    metadata: {},
    source,
    outputs: [],
    execution_count: null,
  }));
  await Deno.writeTextFile(path, JSON.stringify({ cells, metadata, nbformat: 4, nbformat_minor: 5 }));
}

/** For each code cell, its outputs as texts by media type or by stream. */
export function outputsOf(json) {
  const codeCells = JSON.parse(json).cells.filter((cell) => cell.cell_type === "code");
  return codeCells.map((cell) => cell.outputs.map(textsOf));
}

function textsOf({ data, name, text }) {
  const entries = Object.entries(data ?? { [name]: text }).sort();
  // A notebook may store a text as a list of its lines.
  return Object.fromEntries(entries.map(([type, parts]) => [type, Array.isArray(parts) ? parts.join("") : parts]));
}
