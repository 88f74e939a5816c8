import { magnitude } from "../../matrix/complex.ts";
import { toDecibels, toDegrees } from "../../matrix/polar.ts";
import { ProgressMeter, type ProgressOptions } from "../../messages/progress.ts";
import type { Format, Noise } from "../../network/types.ts";
import { isVersion1, listedColumns, unitExponent } from "../vocabulary.ts";
import { ByteWriter, EXACT_DIGITS, SAFE_DIGITS } from "./byte_writer.ts";
import { headerLines } from "./header_lines.ts";
import type { WritePlan } from "./plan.ts";
import { shiftedDecimal } from "./shifted_decimal.ts";

const CHUNK_BYTES = 2 ** 20;
/** The most that version 1 allows. Version 2 allows more, but not every reader does. */
const PAIRS_PER_LINE = 4;
/** Zero has no value in dB. This one is so low that it reads back as exactly zero. */
const ZERO_DECIBELS = -9000;

/** Gives the bytes of the file, in chunks. Each chunk is valid until the next is asked for. */
export function* encode(plan: WritePlan, options: ProgressOptions): Generator<Uint8Array> {
  const { network, version } = plan;
  const points = network.frequencies.length;
  const writer = new ByteWriter();
  const meter = new ProgressMeter(`Writing version ${version}`, points, options);
  try {
    for (const line of headerLines(plan)) writer.text(`${line}\n`);
    for (let point = 0; point < points; point++) {
      writePoint(writer, plan, point);
      if (writer.length < CHUNK_BYTES) continue;
      yield writer.take();
      meter.update(point + 1);
    }
    if (network.noise) writeNoise(writer, plan, network.noise);
    if (!isVersion1(version)) writer.text("[End]\n");
    yield writer.take();
    meter.update(points);
  } finally {
    meter.finish();
  }
}

function writePoint(writer: ByteWriter, plan: WritePlan, point: number): void {
  const { frequencies, ports, portImpedances } = plan.network;
  writeFrequency(writer, plan, frequencies[point]);
  writeMatrix(writer, plan, point);
  if (portImpedances) {
    const start = 2 * ports * point;
    writer.text("\n! Port Impedance");
    for (const part of portImpedances.subarray(start, start + 2 * ports)) writer.number(part, EXACT_DIGITS);
  }
  writer.text("\n");
}

function writeFrequency(writer: ByteWriter, { frequencyUnit }: WritePlan, hertz: number): void {
  writer.text(shiftedDecimal(hertz, unitExponent(frequencyUnit)));
}

function writeMatrix(writer: ByteWriter, plan: WritePlan, point: number): void {
  const { format, digits, matrix, scales } = plan;
  const { ports, values } = plan.network;
  const matrixStart = 2 * ports * ports * point;
  // A two-port in version 1 lists N21 before N12.
  const isColumnFirst = ports === 2 && isVersion1(plan.version);
  const needsSeveralLines = ports > 2;

  for (let row = 0; row < ports; row++) {
    const [firstColumn, endColumn] = listedColumns(matrix, ports, row);
    for (let column = firstColumn; column < endColumn; column++) {
      const pairsInRow = column - firstColumn;
      const followsFrequency = row === 0 && pairsInRow === 0;
      if (needsSeveralLines && pairsInRow % PAIRS_PER_LINE === 0 && !followsFrequency) writer.text("\n ");

      const entry = isColumnFirst ? column * ports + row : row * ports + column;
      const scale = scales ? scales[entry] : 1;
      const index = matrixStart + 2 * entry;
      writePair(writer, values[index] / scale, values[index + 1] / scale, format, digits);
    }
  }
}

function writePair(writer: ByteWriter, re: number, im: number, format: Format, digits: number): void {
  if (format === "RI") {
    writer.number(re, digits);
    writer.number(im, digits);
    return;
  }
  const size = magnitude(re, im);
  writer.number(format === "MA" ? size : finiteDecibels(size), digits);
  writer.number(toDegrees(re, im), digits);
}

function finiteDecibels(size: number): number {
  return size === 0 ? ZERO_DECIBELS : toDecibels(size);
}

function writeNoise(writer: ByteWriter, plan: WritePlan, noise: Noise): void {
  const { version, digits } = plan;
  // Γopt and Rn are computed here, so their last digits would be only rounding.
  const computedDigits = digits === EXACT_DIGITS ? SAFE_DIGITS : digits;
  // Rn is normalized in version 1, and is in ohms in version 2.
  const resistanceScale = isVersion1(version) ? noise.reference : 1;

  if (!isVersion1(version)) writer.text("[Noise Data]\n");
  for (const [point, frequency] of noise.frequencies.entries()) {
    writeFrequency(writer, plan, frequency);
    writer.number(noise.nfMinDb[point], digits);
    writePair(writer, noise.gammaOpt[2 * point], noise.gammaOpt[2 * point + 1], "MA", computedDigits);
    writer.number(noise.rn[point] / resistanceScale, computedDigits);
    writer.text("\n");
  }
}
