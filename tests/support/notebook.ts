export async function writeNotebook(path, sources) {
  const cells = sources.map((source, k) => ({
    cell_type: "code",
    id: `cell-${k}`,
    metadata: {},
    source,
    outputs: [],
    execution_count: null,
  }));
  await Deno.writeTextFile(path, JSON.stringify({ cells, metadata: {}, nbformat: 4, nbformat_minor: 5 }));
}

/** For each code cell, its outputs as texts by media type or by stream. */
export function outputsOf(json) {
  const joined = (parts) => Array.isArray(parts) ? parts.join("") : parts;
  return JSON.parse(json).cells.filter(({ cell_type }) => cell_type === "code").map(({ outputs }) =>
    outputs.map(({ data, name, text }) =>
      Object.fromEntries(Object.entries(data ?? { [name]: text }).sort().map(([type, parts]) => [type, joined(parts)]))
    )
  );
}
