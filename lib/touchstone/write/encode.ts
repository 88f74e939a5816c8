import { magnitude } from "../../matrix/complex.ts";
import { toDecibels, toDegrees } from "../../matrix/polar.ts";
import { ProgressMeter, type ProgressOptions } from "../../messages/progress.ts";
import type { Format, Noise } from "../../network/types.ts";
import { isVersion1, listedColumns, unitExponent } from "../vocabulary.ts";
import { ByteWriter, SAFE_DIGITS, shiftedDecimal } from "./byte_writer.ts";
import { headerLines } from "./header_lines.ts";
import type { WritePlan } from "./plan.ts";

const CHUNK_BYTES = 1 << 20;
/** Rule D3. Version 2 allows more, but not every reader does. */
const PAIRS_PER_LINE = 4;
/** Zero has no value in dB (rule F3). This one is so low that it reads back as exactly zero. */
const ZERO_DECIBELS = -9000;

/** The bytes of the file, in chunks. Each is valid until the next is asked for. */
export function* encode(plan: WritePlan, options: ProgressOptions): Generator<Uint8Array> {
  const { network, version } = plan, { frequencies, noise } = network, out = new ByteWriter();
  const meter = new ProgressMeter(`Writing version ${version}`, frequencies.length, options);
  try {
    for (const line of headerLines(plan)) out.text(`${line}\n`);
    for (let point = 0; point < frequencies.length; point++) {
      writePoint(out, plan, point);
      if (out.length < CHUNK_BYTES) continue;
      yield out.take();
      meter.update(point + 1);
    }
    if (noise) writeNoise(out, plan, noise);
    if (!isVersion1(version)) out.text("[End]\n");
    yield out.take();
    meter.update(frequencies.length);
  } finally {
    meter.finish();
  }
}

function writePair(out: ByteWriter, re: number, im: number, format: Format, digits: number): void {
  if (format === "RI") {
    out.number(re, digits);
    out.number(im, digits);
    return;
  }
  const size = magnitude(re, im);
  out.number(format === "MA" ? size : size === 0 ? ZERO_DECIBELS : toDecibels(size), digits);
  out.number(toDegrees(re, im), digits);
}

function writePoint(out: ByteWriter, plan: WritePlan, point: number): void {
  const { network: { ports, values, frequencies, portImpedances }, format, digits, matrix, scales } = plan;
  const base = 2 * ports * ports * point, columnFirst = ports === 2 && isVersion1(plan.version);
  out.text(shiftedDecimal(frequencies[point], unitExponent(plan.frequencyUnit)));
  for (let row = 0; row < ports; row++) {
    const [first, last] = listedColumns(matrix, ports, row);
    for (let col = first; col < last; col++) {
      if (ports > 2 && (col - first) % PAIRS_PER_LINE === 0 && (row > 0 || col > first)) out.text("\n ");
      const entry = columnFirst ? col * ports + row : row * ports + col, scale = scales ? scales[entry] : 1;
      writePair(out, values[base + 2 * entry] / scale, values[base + 2 * entry + 1] / scale, format, digits);
    }
  }
  if (portImpedances) {
    out.text("\n! Port Impedance");
    for (let k = 2 * ports * point; k < 2 * ports * (point + 1); k++) out.number(portImpedances[k], 0);
  }
  out.text("\n");
}

function writeNoise(out: ByteWriter, { version, frequencyUnit, digits }: WritePlan, noise: Noise): void {
  const version1 = isVersion1(version), computed = digits || SAFE_DIGITS;
  if (!version1) out.text("[Noise Data]\n");
  noise.frequencies.forEach((frequency, point) => {
    out.text(shiftedDecimal(frequency, unitExponent(frequencyUnit)));
    out.number(noise.nfMinDb[point], digits);
    writePair(out, noise.gammaOpt[2 * point], noise.gammaOpt[2 * point + 1], "MA", computed);
    out.number(version1 ? noise.rn[point] / noise.reference : noise.rn[point], computed); // Rule N7.
    out.text("\n");
  });
}
