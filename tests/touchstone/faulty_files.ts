// For each code of the parser, small files that have that fault. The rules are in docs/format.md.
import { version2File } from "./reading.ts";

const FOUR_PAIRS = "0 0 0 0 0 0 0 0";
const THREE_PAIRS = "0 0 0 0 0 0";

const ONE_PORT = version2File({ ports: 1, optionLine: "# RI", data: "1 0 0" }) + "\n";
const TWO_PORT = ONE_PORT
  .replace("Ports] 1", "Ports] 2\n[Two-Port Data Order] 12_21")
  .replace("1 0 0", `1 ${FOUR_PAIRS}`);
const NOISY = withNoise(TWO_PORT);
const NO_VERSION = ONE_PORT.replace("[Version] 2.0\n", "");

/** The files that the faulty ones are made from. */
export const VALID_FILES = [ONE_PORT, TWO_PORT, NOISY];

/** Adds lines just above [Network Data]. */
function withKeyword(file, lines) {
  return file.replace("[Network", `${lines}\n[Network`);
}

function withNoise(file) {
  return withKeyword(file, "[Number of Noise Frequencies] 1").replace("[End]", "[Noise Data]\n1 1 0 0 9\n[End]");
}

/** `text` has the fault at `line`. `options` are for the reader. */
export const FAULTY_FILES = {
  "not-touchstone": [{ line: 1, text: "<html>" }],
  "encoding": [{ line: 1, text: "\ufeff#\n1 0 0" }],
  "illegal-character": [
    { line: 2, text: "#\n1 0 0 ! 5 µm" },
    { line: 1, text: "!\x7f\n#\n1 0 0" },
    { line: 2, text: "#\n1\f0 0" },
  ],
  "nul-byte": [{ line: 3, text: "#\n1 0 0\n\0\0\0" }],
  "stray-text": [
    { line: 1, text: "Title\n#\n1 0 0" },
    { line: 2, text: "#\nfreq a b\n1 0 0" },
    { line: 1, text: "# made here\n# MHz\n1 0 0" },
  ],
  "limit-exceeded": [{ line: 3, text: ONE_PORT.replace("Ports] 1", "Ports] 20000") }],
  "bad-number": [
    { line: 2, text: "#\n1 0x1 0" },
    { line: 3, text: "#\n1 0 0\n2 1e 0" },
    { line: 3, text: "#\n1 0 0\n2 10k 0" },
    { line: 3, text: "#\n1 0 0\n2 . 0" },
    { line: 3, text: "#\n1 0 0\nEND\n2 0 0" },
  ],
  "typographic-minus": [{ line: 2, text: "#\n1 1 \u22125" }],
  "separator": [
    { line: 2, text: "#\n1,0,0" },
    { line: 2, text: "#\n1 0 0;" },
    { line: 6, text: withKeyword(TWO_PORT, "[Mixed-Mode Order] D1,2; C1,2") },
  ],
  "empty-cell": [{ line: 2, text: "#\n1,,0,0" }],
  "decimal-comma": [{ line: 2, text: "#\n1 0,5 0" }],
  "digit-grouping": [{ line: 2, text: "#\n1,000 0.5 0", options: { decimalMark: "." } }],
  "ambiguous-comma": [
    { line: 2, text: "#\n1,000 0.5 0" },
    { line: 1, text: `# R 50,75\n1 ${FOUR_PAIRS}` },
  ],
  "fortran-exponent": [{ line: 2, text: "#\n1 1D-3 0" }],
  "not-a-number": [{ line: 2, text: "#\n1 nan 0" }],
  "minus-infinity": [{ line: 2, text: "# DB\n1 -inf 0" }],
  "out-of-range": [
    { line: 2, text: "#\n1 inf 0" },
    { line: 2, text: "# RI\n1 -inf 0" },
    { line: 3, text: "#\n1 0 0\n2 1e999 0" },
    { line: 2, text: "# DB\n1 7000 0" },
  ],
  "negative-magnitude": [{ line: 2, text: "# MA\n1 -1 0" }],
  "missing-option-line": [
    { line: 1, text: "1 0 0" },
    { line: 4, text: ONE_PORT.replace("# RI\n", "") },
  ],
  "bad-option": [
    { line: 1, text: "# THz\n1 0 0" },
    { line: 1, text: "# T RI\n1 0 0" },
    { line: 1, text: "# R\n1 0 0" },
    { line: 1, text: "# R MHz 50\n1 0 0" },
    { line: 1, text: "# MHz GHz\n1 0 0" },
    { line: 2, text: "#\n# MHx S RI\n1 0 0" },
  ],
  "option-spelling": [
    { line: 1, text: "# MHz MHz\n1 0 0" },
    { line: 1, text: "# R50\n1 0 0" },
    { line: 1, text: "# MHz S MA 75\n1 0 0" },
    { line: 1, text: "# R (50+0j)\n1 0 0" },
    { line: 1, text: "# R 50 ohm\n1 0 0" },
  ],
  "missing-resistance": [{ line: 1, text: "# RI R\n1 0 0\n! Port Impedance 50 0" }],
  "default-options": [{ line: 2, text: "# made here\n#\n1 0 0" }],
  "supplied-option-line": [{ line: 1, text: "1 0 0", options: { optionLine: "# MHz" } }],
  "extra-option-line": [
    { line: 2, text: "# MHz\n# GHz\n1 0 0" },
    { line: 3, text: "# MHz\n1 0 0\n# anything" },
    { line: 5, text: withKeyword(ONE_PORT, "# MA") },
  ],
  "bad-reference": [
    { line: 1, text: "# R -5\n1 0 0" },
    { line: 1, text: "# R 50+5j\n1 0 0" },
    { line: 5, text: withKeyword(ONE_PORT, "[Reference] 0") },
  ],
  "reference-count": [
    { line: 1, text: "# R 50 75\n1 0 0" },
    { line: 6, text: withKeyword(TWO_PORT, "[Reference] 50") },
    { line: 5, text: withKeyword(ONE_PORT, "[Reference] 50 50") },
  ],
  "single-reference": [{
    line: 6,
    text: withKeyword(TWO_PORT, "[Reference] 50").replace("# RI", "# RI R 50"),
  }],
  "reference-list-position": [{ line: 1, text: `# R 25 100 MHz\n1 ${FOUR_PAIRS}` }],
  "reference-list-in-version-2": [{ line: 2, text: TWO_PORT.replace("RI", "RI R 25 100") }],
  "hybrid-ports": [
    { line: 1, text: "# H\n1 0 0" },
    { line: 2, text: withKeyword(TWO_PORT, "[Mixed-Mode Order] D1,2 C1,2").replace("RI", "G") },
  ],
  "hybrid-scaling": [{ line: 1, text: `# H R 25 100\n1 ${FOUR_PAIRS}` }],
  "hybrid-triangle": [{
    line: 6,
    text: withKeyword(TWO_PORT, "[Matrix Format] Lower").replace("RI", "H").replace(FOUR_PAIRS, THREE_PAIRS),
  }],
  "unknown-version": [{ line: 1, text: ONE_PORT.replace("2.0", "3.0") }],
  "keyword-in-version-1": [
    { line: 1, text: "[Version] 1.1\n#\n1 0 0" },
    { line: 3, text: "#\n1 0 0\n[End]" },
    { line: 2, text: NO_VERSION },
  ],
  "ambiguous-normalization": [{ line: 1, text: NO_VERSION.replace("RI", "Z") }],
  "keyword-indented": [{ line: 7, text: ONE_PORT.replace("[End", " [End") }],
  "keyword-spelling": [
    { line: 7, text: ONE_PORT.replace("[End]", "[ End ]") },
    { line: 4, text: TWO_PORT.replace("Two-Port", "Two Port") },
    { line: 1, text: ONE_PORT.replace("] 2.0", "]2.0") },
    { line: 4, text: ONE_PORT.replace("Ports] 1", "Ports]\n1") },
    { line: 1, text: ONE_PORT.replace("2.0", "2") },
    { line: 3, text: ONE_PORT.replace("Ports] 1", "Ports] 1.0") },
    { line: 4, text: TWO_PORT.replace("12_21", "S12_S21") },
    { line: 6, text: withKeyword(TWO_PORT, "[Mixed-Mode Order] D1, 2 C1,2") },
  ],
  "keyword-order": [
    { line: 2, text: ONE_PORT.replace("[Version] 2.0\n# RI", "# RI\n[Version] 2.0") },
    { line: 3, text: ONE_PORT.replace("# RI\n[Number of Ports] 1", "[Number of Ports] 1\n# RI") },
    { line: 4, text: ONE_PORT.replace(/(\[Number of P.*\n)(.*\n)/, "$2$1") },
    { line: 7, text: ONE_PORT.replace("[End]", "[Begin Information]\n[End Information]\n[End]") },
  ],
  "keyword-misplaced": [
    { line: 7, text: ONE_PORT.replace("[End]", "[Reference] 75\n[End]") },
    { line: 7, text: ONE_PORT.replace("[End]", "[Network Data]\n[End]") },
  ],
  "keyword-repeated": [
    { line: 5, text: withKeyword(ONE_PORT, "[Number of Frequencies] 1") },
    { line: 7, text: withKeyword(ONE_PORT, "[Begin Information]\n[End Information]\n".repeat(2)) },
  ],
  "keyword-conflict": [{ line: 6, text: withKeyword(ONE_PORT, "[Reference] 50\n[Reference] 75") }],
  "keyword-missing": [
    { line: 4, text: ONE_PORT.replace("[Number of Ports] 1\n", "") },
    { line: 5, text: TWO_PORT.replace(/\[Two.*\n/, "") },
    { line: 4, text: ONE_PORT.replace(/\[Number of F.*\n/, "") },
    { line: 8, text: NOISY.replace(/\[Number of N.*\n/, "") },
    { line: 5, text: ONE_PORT.replace("[Network Data]\n", "") },
    { line: 9, text: NOISY.replace("[Noise Data]\n", "") },
    { line: 6, text: ONE_PORT.replace("[End]\n", "") },
  ],
  "keyword-not-allowed": [{ line: 5, text: withKeyword(ONE_PORT, "[Two-Port Data Order] 12_21") }],
  "unknown-keyword": [{ line: 5, text: withKeyword(ONE_PORT, "[Maker] us\nand them") }],
  "unsupported-keyword": [
    { line: 5, text: withKeyword(ONE_PORT, "[Refrence] 75") },
    { line: 5, text: withKeyword(ONE_PORT, "[Sparse Matrix Mapping]\n1: (1,1)") },
  ],
  "bad-argument": [
    { line: 4, text: ONE_PORT.replace("Frequencies] 1", "Frequencies] 0") },
    { line: 4, text: TWO_PORT.replace("12_21", "11_22") },
    { line: 5, text: withKeyword(ONE_PORT, "[Matrix Format] Half") },
    { line: 3, text: ONE_PORT.replace("Ports] 1", "Ports] 1.5") },
    { line: 6, text: NOISY.replace("Noise Frequencies] 1", "Noise Frequencies]") },
  ],
  "text-after-keyword": [{ line: 5, text: ONE_PORT.replace("Data]\n", "Data] ") }],
  "information-content": [{
    line: 6,
    text: withKeyword(ONE_PORT, "[Begin Information]\n[Reference] 1\n[End Information]"),
  }],
  "information-unclosed": [
    { line: 6, text: withKeyword(ONE_PORT, "[Begin Information]") },
    { line: 5, text: withKeyword(ONE_PORT, "[End Information]") },
  ],
  "after-end": [{ line: 8, text: `${ONE_PORT}2 0 0` }],
  "bad-modes": [
    { line: 6, text: withKeyword(TWO_PORT, "[Mixed-Mode Order] D1,3 C1,3") },
    { line: 6, text: withKeyword(TWO_PORT, "[Mixed-Mode Order] D1 C1,2") },
    { line: 6, text: withKeyword(TWO_PORT, "[Mixed-Mode Order] S1") },
    { line: 6, text: withKeyword(TWO_PORT, "[Mixed-Mode Order] S1 S1") },
    { line: 6, text: withKeyword(TWO_PORT, "[Mixed-Mode Order] D1,2 S2") },
    { line: 6, text: withKeyword(TWO_PORT, "[Mixed-Mode Order] D1,1 C1,1") },
    { line: 6, text: withKeyword(TWO_PORT, "[Mixed-Mode Order] D1,2 D2,1") },
  ],
  "mode-references": [{
    line: 6,
    text: withKeyword(TWO_PORT, "[Mixed-Mode Order] D1,2 C2,1\n[Reference] 50 75"),
  }],
  "modes-conflict": [{ line: 2, text: "#\n1 0 0", options: { modes: ["D1,2", "C1,2"] } }],
  "mode-scaling": [{ line: 1, text: `# Z\n1 ${FOUR_PAIRS}`, options: { modes: ["D1,2", "C1,2"] } }],
  "no-data": [
    { line: 1, text: "" },
    { line: 1, text: "# MHz\n" },
    { line: 6, text: ONE_PORT.replace("1 0 0\n", "") },
  ],
  "unknown-port-count": [{ line: 2, text: `#\n1 ${THREE_PAIRS}\n2 ${THREE_PAIRS}` }],
  "port-count-conflict": [{ line: 3, text: ONE_PORT, options: { ports: 2 } }],
  "extension": [{ line: 2, text: "#\n1 0 0\n2 0 0", options: { name: "a.s2p" } }],
  "incomplete-point": [
    { line: 3, text: `#\n1 ${FOUR_PAIRS}\n2 ${THREE_PAIRS}\n3 ${FOUR_PAIRS}` },
    { line: 7, text: TWO_PORT.replace(FOUR_PAIRS, THREE_PAIRS) },
    { line: 3, text: "#\n1 0 0\n2 0" },
  ],
  "too-many-numbers": [
    { line: 3, text: `#\n1 ${FOUR_PAIRS}\n2 ${FOUR_PAIRS} 0\n3 ${FOUR_PAIRS}\n4 ${FOUR_PAIRS}` },
    { line: 6, text: ONE_PORT.replace("1 0 0", "1 0 0 0 0") },
  ],
  "one-path-columns": [{ line: 2, text: "#\n1 0 0 1 0\n2 0 0 1 0" }],
  "long-line": [{ line: 2, text: `#\n1 ${`${FOUR_PAIRS} 0 0\n`.repeat(5)}` }],
  "row-layout": [
    { line: 2, text: `#\n1 ${FOUR_PAIRS}\n${FOUR_PAIRS}\n0 0` },
    { line: 2, text: `#\n1 0 0\n${THREE_PAIRS}\n${`${FOUR_PAIRS}\n`.repeat(3)}` },
    { line: 3, text: `#\n1 ${`${FOUR_PAIRS}\n`.repeat(6)}0 0` },
  ],
  "split-point": [
    { line: 2, text: "#\n1 0 0 0 0\n0 0 0 0" },
    { line: 2, text: "#\n1\n0 0" },
  ],
  "split-pair": [{ line: 3, text: "#\n1 0 0 0\n0 0 0 0 0", options: { name: "a.s2p" } }],
  "points-share-line": [
    { line: 6, text: ONE_PORT.replace("Frequencies] 1", "Frequencies] 2").replace("1 0 0", "1 0 0 2 0 0") },
    { line: 3, text: "#\n1 0 0\n2 0 0 3 0 0", options: { name: "a.s1p" } },
  ],
  "bad-frequency": [
    { line: 2, text: "#\n-1 0 0" },
    { line: 3, text: "#\n1 0 0\nnan 0 0" },
  ],
  "frequency-order": [
    { line: 3, text: "#\n2 0 0\n1 0 0" },
    { line: 4, text: `#\n3 ${FOUR_PAIRS}\n2 1 0 0 1\n1 1 0 0 1` },
  ],
  "frequency-repeated": [{ line: 3, text: `#\n1 ${FOUR_PAIRS}\n1 ${FOUR_PAIRS}` }],
  "too-few-points": [
    { line: 4, text: ONE_PORT.replace("Frequencies] 1", "Frequencies] 2") },
    { line: 6, text: withKeyword(TWO_PORT, "[Number of Noise Frequencies] 1") },
  ],
  "too-many-points": [
    { line: 4, text: ONE_PORT.replace("[End]", "2 0 0\n[End]") },
    { line: 6, text: NOISY.replace("[End]", "2 1 0 0 9\n[End]") },
  ],
  "noise-ports": [{ line: 8, text: withNoise(ONE_PORT) }],
  "noise-line": [
    { line: 10, text: NOISY.replace("0 0 9", "0 0") },
    { line: 4, text: `#\n2 ${FOUR_PAIRS}\n1 1 0 0 1\n3 ${FOUR_PAIRS}` },
  ],
  "noise-start": [
    { line: 3, text: `#\n1 ${FOUR_PAIRS}\n2 1 0 0 1\n3 1 0 0 1` },
    { line: 10, text: NOISY.replace("1 1 0 0 9", "2 1 0 0 9") },
  ],
  "unphysical-noise": [
    { line: 10, text: NOISY.replace("1 0 0 9", "-1 0 0 9") },
    { line: 10, text: NOISY.replace("1 0 0 9", "1 1.5 0 9") },
    { line: 10, text: NOISY.replace("1 0 0 9", "1 0 0 -9") },
  ],
  "noise-mixed-mode": [{ line: 10, text: withKeyword(NOISY, "[Mixed-Mode Order] D1,2 C1,2") }],
  "column-heading": [
    { line: 2, text: `#\n! freq S11 S12 S21 S22\n1 ${FOUR_PAIRS}` },
    { line: 2, text: "# GHz\n! Freq(MHz) magS11 angS11\n1 0 0" },
    { line: 2, text: "#\n! freq magS11 angS11(rad)\n1 0 0" },
    { line: 2, text: "# RI\n! freq dbS11 angS11\n1 0 0" },
  ],
  "simulator-heading": [{ line: 2, text: "# Y RI\n!    Freq    ReY11    ImY11\n1 0 0" }],
  "comment-modes": [{ line: 1, text: `! MixedMode\n#\n1 ${FOUR_PAIRS}` }],
  "doubtful-reference": [{ line: 1, text: "! Data is not renormalized\n#\n1 0 0" }],
  "port-impedances": [{ line: 3, text: "#\n1 0 0\n! Port Impedance 50 1" }],
  "comment-references": [{ line: 3, text: "#\n1 0 0\n! Port Impedance 75 0" }],
  "unused-port-impedances": [{ line: 1, text: "! Port Impedance 75\n#\n1 0 0" }],
  "port-impedance-count": [{ line: 3, text: "#\n1 0 0\n! Port Impedance 50 1\n2 0 0" }],
};
