// For each code of the parser, small files that have that fault.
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

/** `rule` is the rule of the format that `text` breaks, at `line`. `options` are for the reader. */
export const FAULTY_FILES = {
  "not-touchstone": [{ line: 1, text: "<html>" }],
  "encoding": [{ rule: "G2", line: 1, text: "\ufeff#\n1 0 0" }],
  "illegal-character": [
    { rule: "G2", line: 2, text: "#\n1 0 0 ! 5 µm" },
    { rule: "G2", line: 1, text: "!\x7f\n#\n1 0 0" },
    { rule: "G2", line: 2, text: "#\n1\f0 0" },
  ],
  "nul-byte": [{ rule: "G2", line: 3, text: "#\n1 0 0\n\0\0\0" }],
  "stray-text": [
    { rule: "O2", line: 1, text: "Title\n#\n1 0 0" },
    { rule: "D1", line: 2, text: "#\nfreq a b\n1 0 0" },
    { rule: "O14", line: 1, text: "# made here\n# MHz\n1 0 0" },
  ],
  "limit-exceeded": [{ line: 3, text: ONE_PORT.replace("Ports] 1", "Ports] 20000") }],
  "bad-number": [
    { rule: "G8", line: 2, text: "#\n1 0x1 0" },
    { rule: "G8", line: 3, text: "#\n1 0 0\n2 1e 0" },
    { rule: "G8", line: 3, text: "#\n1 0 0\n2 10k 0" },
    { rule: "G8", line: 3, text: "#\n1 0 0\n2 . 0" },
    { rule: "D1", line: 3, text: "#\n1 0 0\nEND\n2 0 0" },
  ],
  "typographic-minus": [{ rule: "G2", line: 2, text: "#\n1 1 \u22125" }],
  "separator": [
    { rule: "G6", line: 2, text: "#\n1,0,0" },
    { rule: "G6", line: 2, text: "#\n1 0 0;" },
    { rule: "X4", line: 6, text: withKeyword(TWO_PORT, "[Mixed-Mode Order] D1,2; C1,2") },
  ],
  "empty-cell": [{ rule: "G6", line: 2, text: "#\n1,,0,0" }],
  "decimal-comma": [{ rule: "G6", line: 2, text: "#\n1 0,5 0" }],
  "digit-grouping": [{ rule: "G7", line: 2, text: "#\n1,000 0.5 0", options: { decimalMark: "." } }],
  "ambiguous-comma": [
    { rule: "G7", line: 2, text: "#\n1,000 0.5 0" },
    { rule: "G6", line: 1, text: `# R 50,75\n1 ${FOUR_PAIRS}` },
  ],
  "fortran-exponent": [{ rule: "G8", line: 2, text: "#\n1 1D-3 0" }],
  "not-a-number": [{ rule: "G8", line: 2, text: "#\n1 nan 0" }],
  "minus-infinity": [{ rule: "G8", line: 2, text: "# DB\n1 -inf 0" }],
  "out-of-range": [
    { rule: "G8", line: 2, text: "#\n1 inf 0" },
    { rule: "G8", line: 2, text: "# RI\n1 -inf 0" },
    { line: 3, text: "#\n1 0 0\n2 1e999 0" },
    { line: 2, text: "# DB\n1 7000 0" },
  ],
  "negative-magnitude": [{ rule: "F4", line: 2, text: "# MA\n1 -1 0" }],
  "missing-option-line": [
    { rule: "O1", line: 1, text: "1 0 0" },
    { rule: "O1", line: 4, text: ONE_PORT.replace("# RI\n", "") },
  ],
  "bad-option": [
    { rule: "O3", line: 1, text: "# THz\n1 0 0" },
    { rule: "O4", line: 1, text: "# T RI\n1 0 0" },
    { rule: "O6", line: 1, text: "# R\n1 0 0" },
    { rule: "O8", line: 1, text: "# R MHz 50\n1 0 0" },
    { rule: "O14", line: 1, text: "# MHz GHz\n1 0 0" },
    { rule: "O14", line: 2, text: "#\n# MHx S RI\n1 0 0" },
  ],
  "option-spelling": [
    { rule: "O14", line: 1, text: "# MHz MHz\n1 0 0" },
    { rule: "O6", line: 1, text: "# R50\n1 0 0" },
    { rule: "O6", line: 1, text: "# MHz S MA 75\n1 0 0" },
    { rule: "O6", line: 1, text: "# R (50+0j)\n1 0 0" },
    { rule: "O6", line: 1, text: "# R 50 ohm\n1 0 0" },
  ],
  "missing-resistance": [{ rule: "O6", line: 1, text: "# RI R\n1 0 0\n! Port Impedance 50 0" }],
  "default-options": [{ rule: "O1", line: 2, text: "# made here\n#\n1 0 0" }],
  "supplied-option-line": [{ rule: "O1", line: 1, text: "1 0 0", options: { optionLine: "# MHz" } }],
  "extra-option-line": [
    { rule: "O13", line: 2, text: "# MHz\n# GHz\n1 0 0" },
    { rule: "O13", line: 3, text: "# MHz\n1 0 0\n# anything" },
    { rule: "O13", line: 5, text: withKeyword(ONE_PORT, "# MA") },
  ],
  "bad-reference": [
    { rule: "O6", line: 1, text: "# R -5\n1 0 0" },
    { rule: "O6", line: 1, text: "# R 50+5j\n1 0 0" },
    { rule: "R1", line: 5, text: withKeyword(ONE_PORT, "[Reference] 0") },
  ],
  "reference-count": [
    { rule: "O9", line: 1, text: "# R 50 75\n1 0 0" },
    { rule: "R1", line: 6, text: withKeyword(TWO_PORT, "[Reference] 50") },
    { rule: "R1", line: 5, text: withKeyword(ONE_PORT, "[Reference] 50 50") },
  ],
  "single-reference": [{
    rule: "R1",
    line: 6,
    text: withKeyword(TWO_PORT, "[Reference] 50").replace("# RI", "# RI R 50"),
  }],
  "reference-list-position": [{ rule: "O10", line: 1, text: `# R 25 100 MHz\n1 ${FOUR_PAIRS}` }],
  "reference-list-in-version-2": [{ rule: "O11", line: 2, text: TWO_PORT.replace("RI", "RI R 25 100") }],
  "hybrid-ports": [
    { rule: "O12", line: 1, text: "# H\n1 0 0" },
    { rule: "O12", line: 2, text: withKeyword(TWO_PORT, "[Mixed-Mode Order] D1,2 C1,2").replace("RI", "G") },
  ],
  "hybrid-scaling": [{ rule: "Z8", line: 1, text: `# H R 25 100\n1 ${FOUR_PAIRS}` }],
  "hybrid-triangle": [{
    rule: "M7",
    line: 6,
    text: withKeyword(TWO_PORT, "[Matrix Format] Lower").replace("RI", "H").replace(FOUR_PAIRS, THREE_PAIRS),
  }],
  "unknown-version": [{ rule: "K5", line: 1, text: ONE_PORT.replace("2.0", "3.0") }],
  "keyword-in-version-1": [
    { rule: "V2", line: 1, text: "[Version] 1.1\n#\n1 0 0" },
    { rule: "D1", line: 3, text: "#\n1 0 0\n[End]" },
    { rule: "V1", line: 2, text: NO_VERSION },
  ],
  "ambiguous-normalization": [{ rule: "V1", line: 1, text: NO_VERSION.replace("RI", "Z") }],
  "keyword-indented": [{ rule: "K1", line: 7, text: ONE_PORT.replace("[End", " [End") }],
  "keyword-spelling": [
    { rule: "K2", line: 7, text: ONE_PORT.replace("[End]", "[ End ]") },
    { rule: "K2", line: 4, text: TWO_PORT.replace("Two-Port", "Two Port") },
    { rule: "K4", line: 1, text: ONE_PORT.replace("] 2.0", "]2.0") },
    { rule: "K4", line: 4, text: ONE_PORT.replace("Ports] 1", "Ports]\n1") },
    { rule: "K5", line: 1, text: ONE_PORT.replace("2.0", "2") },
    { rule: "K6", line: 3, text: ONE_PORT.replace("Ports] 1", "Ports] 1.0") },
    { rule: "K7", line: 4, text: TWO_PORT.replace("12_21", "S12_S21") },
    { rule: "X3", line: 6, text: withKeyword(TWO_PORT, "[Mixed-Mode Order] D1, 2 C1,2") },
  ],
  "keyword-order": [
    { rule: "K17", line: 2, text: ONE_PORT.replace("[Version] 2.0\n# RI", "# RI\n[Version] 2.0") },
    { rule: "O2", line: 3, text: ONE_PORT.replace("# RI\n[Number of Ports] 1", "[Number of Ports] 1\n# RI") },
    { rule: "K18", line: 4, text: ONE_PORT.replace(/(\[Number of P.*\n)(.*\n)/, "$2$1") },
    { rule: "I1", line: 7, text: ONE_PORT.replace("[End]", "[Begin Information]\n[End Information]\n[End]") },
  ],
  "keyword-misplaced": [
    { rule: "K18", line: 7, text: ONE_PORT.replace("[End]", "[Reference] 75\n[End]") },
    { rule: "K19", line: 7, text: ONE_PORT.replace("[End]", "[Network Data]\n[End]") },
  ],
  "keyword-repeated": [
    { rule: "K20", line: 5, text: withKeyword(ONE_PORT, "[Number of Frequencies] 1") },
    { rule: "I1", line: 7, text: withKeyword(ONE_PORT, "[Begin Information]\n[End Information]\n".repeat(2)) },
  ],
  "keyword-conflict": [{ rule: "K20", line: 6, text: withKeyword(ONE_PORT, "[Reference] 50\n[Reference] 75") }],
  "keyword-missing": [
    { rule: "K6", line: 4, text: ONE_PORT.replace("[Number of Ports] 1\n", "") },
    { rule: "K7", line: 5, text: TWO_PORT.replace(/\[Two.*\n/, "") },
    { rule: "K8", line: 4, text: ONE_PORT.replace(/\[Number of F.*\n/, "") },
    { rule: "K9", line: 8, text: NOISY.replace(/\[Number of N.*\n/, "") },
    { rule: "K14", line: 5, text: ONE_PORT.replace("[Network Data]\n", "") },
    { rule: "K15", line: 9, text: NOISY.replace("[Noise Data]\n", "") },
    { rule: "K16", line: 6, text: ONE_PORT.replace("[End]\n", "") },
  ],
  "keyword-not-allowed": [{ rule: "K7", line: 5, text: withKeyword(ONE_PORT, "[Two-Port Data Order] 12_21") }],
  "unknown-keyword": [{ rule: "K3", line: 5, text: withKeyword(ONE_PORT, "[Maker] us\nand them") }],
  "unsupported-keyword": [
    { rule: "K3", line: 5, text: withKeyword(ONE_PORT, "[Refrence] 75") },
    { rule: "V6", line: 5, text: withKeyword(ONE_PORT, "[Sparse Matrix Mapping]\n1: (1,1)") },
  ],
  "bad-argument": [
    { rule: "K8", line: 4, text: ONE_PORT.replace("Frequencies] 1", "Frequencies] 0") },
    { rule: "K7", line: 4, text: TWO_PORT.replace("12_21", "11_22") },
    { rule: "K11", line: 5, text: withKeyword(ONE_PORT, "[Matrix Format] Half") },
    { rule: "K6", line: 3, text: ONE_PORT.replace("Ports] 1", "Ports] 1.5") },
    { rule: "K9", line: 6, text: NOISY.replace("Noise Frequencies] 1", "Noise Frequencies]") },
  ],
  "text-after-keyword": [{ rule: "K23", line: 5, text: ONE_PORT.replace("Data]\n", "Data] ") }],
  "information-content": [{
    rule: "I4",
    line: 6,
    text: withKeyword(ONE_PORT, "[Begin Information]\n[Reference] 1\n[End Information]"),
  }],
  "information-unclosed": [
    { rule: "I2", line: 6, text: withKeyword(ONE_PORT, "[Begin Information]") },
    { rule: "K13", line: 5, text: withKeyword(ONE_PORT, "[End Information]") },
  ],
  "after-end": [{ rule: "K21", line: 8, text: `${ONE_PORT}2 0 0` }],
  "bad-modes": [
    { rule: "X2", line: 6, text: withKeyword(TWO_PORT, "[Mixed-Mode Order] D1,3 C1,3") },
    { rule: "X3", line: 6, text: withKeyword(TWO_PORT, "[Mixed-Mode Order] D1 C1,2") },
    { rule: "X5", line: 6, text: withKeyword(TWO_PORT, "[Mixed-Mode Order] S1") },
    { rule: "X5", line: 6, text: withKeyword(TWO_PORT, "[Mixed-Mode Order] S1 S1") },
    { rule: "X6", line: 6, text: withKeyword(TWO_PORT, "[Mixed-Mode Order] D1,2 S2") },
    { rule: "X6", line: 6, text: withKeyword(TWO_PORT, "[Mixed-Mode Order] D1,1 C1,1") },
    { rule: "X6", line: 6, text: withKeyword(TWO_PORT, "[Mixed-Mode Order] D1,2 D2,1") },
  ],
  "mode-references": [{
    rule: "X9",
    line: 6,
    text: withKeyword(TWO_PORT, "[Mixed-Mode Order] D1,2 C2,1\n[Reference] 50 75"),
  }],
  "modes-conflict": [{ rule: "X5", line: 2, text: "#\n1 0 0", options: { modes: ["D1,2", "C1,2"] } }],
  "mode-scaling": [{ rule: "X1", line: 1, text: `# Z\n1 ${FOUR_PAIRS}`, options: { modes: ["D1,2", "C1,2"] } }],
  "no-data": [
    { rule: "F10", line: 1, text: "" },
    { rule: "F10", line: 1, text: "# MHz\n" },
    { rule: "F10", line: 6, text: ONE_PORT.replace("1 0 0\n", "") },
  ],
  "unknown-port-count": [{ rule: "D11", line: 2, text: `#\n1 ${THREE_PAIRS}\n2 ${THREE_PAIRS}` }],
  "port-count-conflict": [{ rule: "E3", line: 3, text: ONE_PORT, options: { ports: 2 } }],
  "extension": [{ rule: "E4", line: 2, text: "#\n1 0 0\n2 0 0", options: { name: "a.s2p" } }],
  "incomplete-point": [
    { rule: "D9", line: 3, text: `#\n1 ${FOUR_PAIRS}\n2 ${THREE_PAIRS}\n3 ${FOUR_PAIRS}` },
    { rule: "B5", line: 7, text: TWO_PORT.replace(FOUR_PAIRS, THREE_PAIRS) },
    { rule: "D4", line: 3, text: "#\n1 0 0\n2 0" },
  ],
  "too-many-numbers": [
    { rule: "D5", line: 3, text: `#\n1 ${FOUR_PAIRS}\n2 ${FOUR_PAIRS} 0\n3 ${FOUR_PAIRS}\n4 ${FOUR_PAIRS}` },
    { rule: "B1", line: 6, text: ONE_PORT.replace("1 0 0", "1 0 0 0 0") },
  ],
  "one-path-columns": [{ rule: "D4", line: 2, text: "#\n1 0 0 1 0\n2 0 0 1 0" }],
  "long-line": [{ rule: "D3", line: 2, text: `#\n1 ${`${FOUR_PAIRS} 0 0\n`.repeat(5)}` }],
  "row-layout": [
    { rule: "D6", line: 2, text: `#\n1 ${FOUR_PAIRS}\n${FOUR_PAIRS}\n0 0` },
    { rule: "D7", line: 2, text: `#\n1 0 0\n${THREE_PAIRS}\n${`${FOUR_PAIRS}\n`.repeat(3)}` },
    { rule: "D8", line: 3, text: `#\n1 ${`${FOUR_PAIRS}\n`.repeat(6)}0 0` },
  ],
  "split-point": [
    { rule: "D5", line: 2, text: "#\n1 0 0 0 0\n0 0 0 0" },
    { rule: "D4", line: 2, text: "#\n1\n0 0" },
  ],
  "split-pair": [{ rule: "D11", line: 3, text: "#\n1 0 0 0\n0 0 0 0 0", options: { name: "a.s2p" } }],
  "points-share-line": [
    { rule: "B3", line: 6, text: ONE_PORT.replace("Frequencies] 1", "Frequencies] 2").replace("1 0 0", "1 0 0 2 0 0") },
    { rule: "D2", line: 3, text: "#\n1 0 0\n2 0 0 3 0 0", options: { name: "a.s1p" } },
  ],
  "bad-frequency": [
    { rule: "F8", line: 2, text: "#\n-1 0 0" },
    { rule: "F5", line: 3, text: "#\n1 0 0\nnan 0 0" },
  ],
  "frequency-order": [
    { rule: "F6", line: 3, text: "#\n2 0 0\n1 0 0" },
    { rule: "N5", line: 4, text: `#\n3 ${FOUR_PAIRS}\n2 1 0 0 1\n1 1 0 0 1` },
  ],
  "frequency-repeated": [{ rule: "F6", line: 3, text: `#\n1 ${FOUR_PAIRS}\n1 ${FOUR_PAIRS}` }],
  "too-few-points": [
    { rule: "B5", line: 4, text: ONE_PORT.replace("Frequencies] 1", "Frequencies] 2") },
    { rule: "N8", line: 6, text: withKeyword(TWO_PORT, "[Number of Noise Frequencies] 1") },
  ],
  "too-many-points": [
    { rule: "B5", line: 4, text: ONE_PORT.replace("[End]", "2 0 0\n[End]") },
    { rule: "N8", line: 6, text: NOISY.replace("[End]", "2 1 0 0 9\n[End]") },
  ],
  "noise-ports": [{ rule: "N1", line: 8, text: withNoise(ONE_PORT) }],
  "noise-line": [
    { rule: "N2", line: 10, text: NOISY.replace("0 0 9", "0 0") },
    { rule: "N1", line: 4, text: `#\n2 ${FOUR_PAIRS}\n1 1 0 0 1\n3 ${FOUR_PAIRS}` },
  ],
  "noise-start": [
    { rule: "N4", line: 3, text: `#\n1 ${FOUR_PAIRS}\n2 1 0 0 1\n3 1 0 0 1` },
    { rule: "N4", line: 10, text: NOISY.replace("1 1 0 0 9", "2 1 0 0 9") },
  ],
  "unphysical-noise": [
    { rule: "N2", line: 10, text: NOISY.replace("1 0 0 9", "-1 0 0 9") },
    { rule: "N2", line: 10, text: NOISY.replace("1 0 0 9", "1 1.5 0 9") },
    { rule: "N2", line: 10, text: NOISY.replace("1 0 0 9", "1 0 0 -9") },
  ],
  "noise-mixed-mode": [{ rule: "X14", line: 10, text: withKeyword(NOISY, "[Mixed-Mode Order] D1,2 C1,2") }],
  "column-heading": [
    { rule: "G12", line: 2, text: `#\n! freq S11 S12 S21 S22\n1 ${FOUR_PAIRS}` },
    { rule: "G12", line: 2, text: "# GHz\n! Freq(MHz) magS11 angS11\n1 0 0" },
    { rule: "G12", line: 2, text: "#\n! freq magS11 angS11(rad)\n1 0 0" },
    { rule: "G12", line: 2, text: "# RI\n! freq dbS11 angS11\n1 0 0" },
  ],
  "simulator-heading": [{ rule: "Z2", line: 2, text: "# Y RI\n!    Freq    ReY11    ImY11\n1 0 0" }],
  "comment-modes": [{ rule: "G12", line: 1, text: `! MixedMode\n#\n1 ${FOUR_PAIRS}` }],
  "doubtful-reference": [{ rule: "G12", line: 1, text: "! Data is not renormalized\n#\n1 0 0" }],
  "port-impedances": [{ rule: "G12", line: 3, text: "#\n1 0 0\n! Port Impedance 50 1" }],
  "comment-references": [{ rule: "G12", line: 3, text: "#\n1 0 0\n! Port Impedance 75 0" }],
  "unused-port-impedances": [{ rule: "G12", line: 1, text: "! Port Impedance 75\n#\n1 0 0" }],
  "port-impedance-count": [{ rule: "G12", line: 3, text: "#\n1 0 0\n! Port Impedance 50 1\n2 0 0" }],
};
