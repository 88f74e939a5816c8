// Reads the pixels of a PNG file with 8 bits each of red, green, blue and alpha.
import { Buffer } from "node:buffer";
import { inflateSync } from "node:zlib";
import { assertEquals } from "./assert.ts";

const CHANNELS = 4;
const SIGNATURE_BYTES = 8;

/** Pixels of a picture for each pixel of its figure. */
export const SCALE = 3;

export function decodePng(bytes) {
  const chunks = chunksOf(Buffer.from(bytes));
  const header = chunks[0].data;
  assertEquals([chunks[0].type, header[8], header[9]], ["IHDR", 8, 6]);
  const width = header.readUInt32BE(0);
  const height = header.readUInt32BE(4);
  const packed = chunks.filter(({ type }) => type === "IDAT").map(({ data }) => data);
  return { width, height, pixels: unfilter(inflateSync(Buffer.concat(packed)), width * CHANNELS, height) };
}

/** Red, green and blue at a place in the figure. */
export function colourAt({ width, pixels }, x, y) {
  const start = CHANNELS * (Math.round(y * SCALE) * width + Math.round(x * SCALE));
  return [...pixels.subarray(start, start + 3)];
}

/** The number of dark pixels in a box of the figure. */
export function inkIn({ width, pixels }, { left, top, right, bottom }) {
  let count = 0;
  for (let y = top * SCALE; y < bottom * SCALE; y++) {
    for (let x = left * SCALE; x < right * SCALE; x++) {
      const [red, , , alpha] = pixels.subarray(CHANNELS * (y * width + x));
      if (red < 128 && alpha > 128) count++;
    }
  }
  return count;
}

function chunksOf(file) {
  const chunks = [];
  let start = SIGNATURE_BYTES;
  while (start < file.length) {
    const end = start + 8 + file.readUInt32BE(start);
    chunks.push({ type: file.toString("latin1", start + 4, start + 8), data: file.subarray(start + 8, end) });
    // A checksum follows.
    start = end + 4;
  }
  return chunks;
}

/** Each row starts with the number of its filter, and holds the differences from that filter's prediction. */
function unfilter(rows, rowBytes, height) {
  const pixels = new Uint8Array(rowBytes * height);
  for (let y = 0; y < height; y++) {
    const rowStart = y * (rowBytes + 1);
    const predict = PREDICTIONS[rows[rowStart]];
    for (let x = 0; x < rowBytes; x++) {
      const index = y * rowBytes + x;
      const left = x >= CHANNELS ? pixels[index - CHANNELS] : 0;
      const above = y > 0 ? pixels[index - rowBytes] : 0;
      const corner = x >= CHANNELS && y > 0 ? pixels[index - rowBytes - CHANNELS] : 0;
      pixels[index] = rows[rowStart + 1 + x] + predict(left, above, corner);
    }
  }
  return pixels;
}

const PREDICTIONS = [
  () => 0,
  (left) => left,
  (_left, above) => above,
  (left, above) => Math.floor((left + above) / 2),
  paeth,
];

function paeth(left, above, corner) {
  const estimate = left + above - corner;
  const fromLeft = Math.abs(estimate - left);
  const fromAbove = Math.abs(estimate - above);
  const fromCorner = Math.abs(estimate - corner);
  if (fromLeft <= fromAbove && fromLeft <= fromCorner) return left;
  return fromAbove <= fromCorner ? above : corner;
}
