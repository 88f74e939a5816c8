// Data on its way into a page. It is JSON, but for the Float64Arrays, which follow it as bytes, and for the numbers
// that JSON lacks. An array that is used many times, as a sweep's frequencies are, is stored once.

/** How a value that JSON cannot hold stands in the JSON. No text from a file is ever a key, so none can pass for one. */
type StandIn = { readonly $array: number } | { readonly $number: string };

const BYTES_PER_NUMBER = Float64Array.BYTES_PER_ELEMENT;
const HEADER_BYTES = 4;

/** Gives plain data as bytes: objects, lists, text, any number, and Float64Arrays. */
export function packData(data: unknown): Uint8Array {
  const positions = new Map<Float64Array, number>();
  function replace(_key: string, value: unknown): unknown {
    if (typeof value === "number" && !Number.isFinite(value)) return { $number: String(value) };
    if (!(value instanceof Float64Array)) return value;
    if (!positions.has(value)) positions.set(value, positions.size);
    return { $array: positions.get(value) };
  }
  const json = JSON.stringify(data, replace);
  const arrays = [...positions.keys()];
  const text = new TextEncoder().encode(`[${JSON.stringify(arrays.map(({ length }) => length))},${json}]`);

  const numberCount = arrays.reduce((sum, { length }) => sum + length, 0);
  const bytes = new Uint8Array(HEADER_BYTES + text.length + BYTES_PER_NUMBER * numberCount);
  new DataView(bytes.buffer).setUint32(0, text.length);
  bytes.set(text, HEADER_BYTES);
  let start = HEADER_BYTES + text.length;
  for (const array of arrays) {
    const own = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
    bytes.set(transpose(own, array.length), start);
    start += own.length;
  }
  return bytes;
}

/** Undoes {@linkcode packData}. */
export function unpackData(bytes: Uint8Array): unknown {
  const textLength = new DataView(bytes.buffer, bytes.byteOffset).getUint32(0);
  let start = HEADER_BYTES + textLength;
  const text = new TextDecoder().decode(bytes.subarray(HEADER_BYTES, start));
  const [lengths] = JSON.parse(text) as [number[]];
  const arrays = lengths.map((length) => {
    const own = bytes.subarray(start, start + BYTES_PER_NUMBER * length);
    start += own.length;
    return new Float64Array(transpose(own, BYTES_PER_NUMBER).buffer);
  });
  function revive(_key: string, value: StandIn | null): unknown {
    if (typeof value !== "object" || value === null) return value;
    if ("$array" in value) return arrays[value.$array];
    return "$number" in value ? Number(value.$number) : value;
  }
  return JSON.parse(text, revive)[1];
}

/** Transposes a table of bytes. The first bytes of all numbers then stand together, and so on, which compresses well. */
function transpose(bytes: Uint8Array, rows: number): Uint8Array {
  const columns = bytes.length / rows;
  const result = new Uint8Array(bytes.length);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) result[column * rows + row] = bytes[row * columns + column];
  }
  return result;
}
