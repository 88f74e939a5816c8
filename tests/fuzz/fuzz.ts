import { checkTouchstone, formatTouchstone, parseNetwork, TouchstoneSyntaxError } from "../../lib/core.ts";
import { assert, assertEquals } from "../support/assert.ts";
import { ENCODINGS, TEXT_DISTURBANCES } from "../support/disturbances.ts";
import { quiet } from "../support/networks.ts";
import { fixture } from "../support/project.ts";
import { seeded } from "../support/random.ts";

const head = (name, lines) => Deno.readTextFileSync(fixture(name)).split("\n").slice(0, lines).join("\n") + "\n";
const SEEDS = [
  ...["tee_v10.z2p", "tee_v11.z2p", "tee_v20.ts", "tee_v21.ts"].map((name) => head(name, 99)),
  head("bandpass.s2p", 8),
  head("three_port.s3p", 12),
  head("coupled_pair.s4p", 12),
  `${head("transistor.s2p", 10)}0.5 1 0.5 30 0.2\n0.9 1.1 0.4 40 0.2\n`,
  "[Version] 2.1\n# MHz Y DB\n[Number of Ports] 3\n[Number of Frequencies] 1\n[Mixed-Mode Order] S2 C3,1 D3,1\n[Reference] 40\n75 40\n[Matrix Format] Upper\n" +
  "[Begin Information]\n[End Information]\n[Network Data]\n1 1 2 3 4 5 6\n7 8 9 10\n11 12\n[End]\n",
  "[Version] 2.0\n# H R 75\n[Number of Ports] 2\n[Two-Port Data Order] 21_12\n[Number of Frequencies] 1\n[Number of Noise Frequencies] 1\n[Network Data]\n" +
  "2 1 2 3 4 5 6 7 8\n[Noise Data]\n1 1 0.3 45 15\n[End]\n",
  "! Port[1] = a\n# GHZ S MA\n1 0.5 10\n! Gamma ! 1 2\n! Port Impedance50 1\n2 0.5 20\n! Port Impedance 51\n! 2\n",
  "! S-parameter uses the power definition\n# Hz S RI R\n1 0.5 0.1\n! Port Impedance 30 -10\nEND\n",
  "!MixedMode\n!UserPortDefinitions,D1,C1\n!<Sdd11,Sdc11>\n!<Scd11,Scc11>\n# Hz Z RI R 50\n1 1 2 3 4 5 6 7 8\n",
];
const TOKENS = [
  ...' \t\n\r!#[],;".-+eED0159\0\x1a\xa0\xff\u2212',
  ..."nan -inf inf 1e308 -1e308 1e-320 1e999 0 -0 6100 1e9 99999999999999999999 R Z H DB Hz D1,2 C1,2 S1 Lower 12_21 \\u{0} \\u{d800} constructor"
    .split(" "),
  ...[
    "Version] 2.0",
    "Version] 1.0",
    "Number of Ports] 2",
    "Reference]",
    "Network Data]",
    "Noise Data]",
    "End]",
    "Begin Information]",
    "Mixed-Mode Order]",
  ].map((rest) => `\n[${rest}\n`),
  "\n! Port Impedance 0 0\n",
  "\n! PortZ Port1:1.2.3+j0 Port2:5-j1\n",
  "\n#\n",
];

/** A mutated fixture, and reader options, that depend on `seed` alone. */
export function mutant(seed) {
  const random = seeded(seed),
    below = (count) => Math.floor(random() * count),
    any = (list) => list[below(list.length)];
  const onPieces = (separator, change) => (text) => change(text.split(separator)).join("");
  const edits = [
    (text, at = below(text.length)) => text.slice(0, at) + any(TOKENS) + text.slice(at + below(3)),
    (text, at = below(text.length)) => text.slice(0, at) + text.slice(at + 1 + below(30)),
    (text) => text.slice(0, below(text.length)),
    onPieces(/(?<=\s)/, (words) => words.with(below(words.length), `${any(TOKENS)} `)),
    onPieces(/(?<=\s)/, (words) => words.with(below(words.length), `${any(TOKENS)} `)),
    onPieces(
      /(?<=\n)/,
      (lines) =>
        lines.toSpliced(
          below(lines.length),
          below(2),
          ...(below(3) ? [any(below(2) ? lines : any(SEEDS).split(/(?<=\n)/))] : []),
        ),
    ),
    (text) => any(Object.values(TEXT_DISTURBANCES))(text),
  ];
  let text = any(SEEDS);
  for (let count = 1 + below(below(6) + 1); count > 0; count--) text = any(edits)(text || " ");
  const options = any([
    {},
    {},
    {},
    { name: `a.s${1 + below(4)}p` },
    { ports: 1 + below(3) },
    { decimalMark: any([".", ","]) },
    { optionLine: "# Z RI" },
    { storedAs: "normalized" },
    { modes: ["D1,2", "C1,2"] },
  ]);
  return { bytes: (below(4) ? ENCODINGS["UTF-8"] : any(Object.values(ENCODINGS)))(text), options };
}

/** Throws unless the reader gives sound data or a TouchstoneSyntaxError, and the checker and the writer agree with it. */
export function examine({ bytes, options }) {
  const warnings = [], checked = checkTouchstone(bytes);
  for (const { line, column } of checked.diagnostics) assert(line >= 1 && column >= 1, "a diagnostic has no place");
  let network;
  try {
    network = parseNetwork(bytes, { ...options, onWarning: (warning) => warnings.push(warning) });
  } catch (error) {
    if (!(error instanceof TouchstoneSyntaxError)) throw error;
    const readerOnly = ["port-impedance-count", "limit-exceeded", "out-of-range"];
    assert(
      !checked.valid || Object.keys(options).length > 0 ||
        error.diagnostics.some(({ code }) => readerOnly.includes(code)),
      "a valid file was refused",
    );
    return "refused";
  }
  const { ports, frequencies, values, references, noise, portImpedances } = network;
  assertEquals([values.length, references.length], [2 * ports * ports * frequencies.length, ports]);
  assert(
    frequencies.length > 0 && frequencies.every((f, k) => Number.isFinite(f) && f >= (frequencies[k - 1] ?? 0)),
    "bad frequencies",
  );
  const numbers = [
    ...values,
    ...references,
    ...portImpedances ?? [],
    ...noise?.nfMinDb ?? [],
    ...noise?.gammaOpt ?? [],
    ...noise?.rn ?? [],
  ];
  assert(
    numbers.every(Number.isFinite) || warnings.some(({ message }) => message.includes("NaN")),
    "NaN or ∞ with no warning",
  );
  let text;
  try {
    text = formatTouchstone(network, quiet);
  } catch (error) {
    if (error instanceof RangeError && error.message.startsWith("Cannot")) return "read";
    throw error;
  }
  assertEquals(checkTouchstone(text).diagnostics.filter(({ severity }) => severity === "error"), []);
  assertEquals(parseNetwork(text, quiet).waves, network.waves, "the definition of the waves was not kept");
  return "read";
}
