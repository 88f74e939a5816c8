import { join } from "node:path";
import { checkTouchstone, convert, pl, readNetwork, toNetwork } from "../../mod.ts";
import { assertEquals } from "../support/assert.ts";
import { assertClose, column, quiet } from "../support/networks.ts";
import { FORMATS, READERS } from "../support/stored_frames.ts";
import { BATCH, FRAMES, NETWORKS, TOUCHSTONE_FILES } from "./networks.ts";

const RELEASES = ["0.1.0", "0.2.0"];
/** The writer gives computed values 15 digits, and dB costs one or two more. */
const TOLERANCE = 1e-13;

/** The entries of a list in networks.ts that this release stored. */
function storedBy(release, list) {
  const wasStored = ({ since = RELEASES[0] }) => RELEASES.indexOf(since) <= RELEASES.indexOf(release);
  return Object.entries(list).filter(([_name, details]) => wasStored(details));
}

/** Each number is held to its own size, because the entries of H differ by orders of magnitude. */
function assertEachClose(actual, expected) {
  assertEquals(actual.length, expected.length);
  for (let index = 0; index < expected.length; index += 2) {
    assertClose(actual.slice(index, index + 2), expected.slice(index, index + 2), TOLERANCE, `pair ${index / 2}`);
  }
}

/** Compares all that a frame can hold. */
function assertSameMatrices(actual, expected) {
  assertEquals(actual.parameter, expected.parameter);
  assertEquals(actual.normalized, false);
  assertEquals([...actual.frequencies], expected.frequencies);
  assertEachClose(actual.values, expected.values);
  assertEquals(actual.modes, expected.modes);
  assertEquals(actual.portNames, expected.portNames);
  assertEquals(actual.portImpedances && [...actual.portImpedances], expected.portImpedances);
  assertEquals(actual.waves, expected.waves);
  // Port impedances take the place of the references, also in a frame.
  if (!expected.portImpedances) assertEquals(actual.references, expected.references);
}

function assertSameNoise(actual, expected) {
  assertEquals(actual === undefined, expected === undefined);
  if (!expected) return;
  assertEquals([...actual.frequencies], expected.frequencies);
  assertEquals([...actual.nfMinDb], expected.nfMinDb);
  assertEachClose(actual.gammaOpt, expected.gammaOpt);
  assertEachClose(actual.rn, expected.rn);
  assertEquals(actual.reference, expected.reference);
}

function testTouchstoneFile(path, title, { network, version, hybridScaling }) {
  const expected = NETWORKS[network];

  Deno.test(`readNetwork() gives all that ${title}`, async () => {
    const actual = await readNetwork(path, { hybridScaling, ...quiet });

    assertSameMatrices(actual, expected);
    assertSameNoise(actual.noise, expected.noise);
    assertEquals(actual.references, expected.references);
    assertEquals(actual.comments, expected.comments);
    assertEquals(actual.origin.version, version);
  });

  Deno.test(`readNetwork() gives no false warning for what ${title}`, async () => {
    const codes = [];

    await readNetwork(path, { hybridScaling, onWarning: ({ code }) => codes.push(code) });

    assertEquals(codes, expected.portImpedances ? ["port-impedances"] : []);
  });

  Deno.test(`checkTouchstone() accepts what ${title}`, async () => {
    assertEquals(checkTouchstone(await Deno.readFile(path)).valid, true);
  });
}

function testFrames(folder, release, format) {
  const open = (name) => READERS[format](join(folder, `${name}.${format}`));
  const rowsOf = (batch, file) => batch.filter(pl.col("file").eq(pl.lit(file)));

  for (const [name, { network }] of storedBy(release, FRAMES)) {
    Deno.test(`toNetwork() gives all that ${release} stored in ${name}.${format}`, () => {
      assertSameMatrices(toNetwork(open(name)), NETWORKS[network]);
    });
  }

  Deno.test(`toNetwork() gives each file that ${release} stored in batch.${format}`, () => {
    for (const { file, network } of BATCH) {
      assertSameMatrices(toNetwork(rowsOf(open("batch"), file)), NETWORKS[network]);
    }
  });

  Deno.test(`convert() keeps the user's column that ${release} stored in batch.${format}`, () => {
    const converted = convert(open("batch"), "Z");

    for (const { file, lot } of BATCH) assertEquals(new Set(column(rowsOf(converted, file), "lot")), new Set([lot]));
  });

  Deno.test(`Polars gives the noise data that ${release} stored in noise.${format}`, () => {
    const rows = open("noise").toRecords();

    assertSameNoise({
      frequencies: rows.map((row) => row.frequency),
      nfMinDb: rows.map((row) => row.nf_min_db),
      gammaOpt: rows.flatMap((row) => [row.gamma_opt_re, row.gamma_opt_im]),
      rn: rows.map((row) => row.rn),
      reference: rows[0].reference,
    }, NETWORKS.amplifier.noise);
  });
}

for (const release of RELEASES) {
  const folder = join(import.meta.dirname, release);
  for (const [name, details] of storedBy(release, TOUCHSTONE_FILES)) {
    testTouchstoneFile(join(folder, name), `${release} stored in ${name}`, details);
  }
  for (const format of FORMATS) testFrames(folder, release, format);
}
