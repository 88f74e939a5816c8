import { join } from "node:path";
import { checkTouchstone, parseNetwork, TouchstoneSyntaxError } from "../../lib/core.ts";
import { CODES } from "../../lib/touchstone/codes.ts";
import { assert, assertEquals, assertThrows } from "../support/assert.ts";
import { listen } from "../support/networks.ts";
import { ROOT } from "../support/project.ts";

const P2 = "0 0 0 0 0 0 0 0", ROW = "0 0 0 0 0 0";
const ONE = "[Version] 2.0\n# RI\n[Number of Ports] 1\n[Number of Frequencies] 1\n[Network Data]\n1 0 0\n[End]\n";
const TWO =
  `[Version] 2.0\n# RI\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n[Number of Frequencies] 1\n[Network Data]\n1 ${P2}\n[End]\n`;
const add = (file, header) => file.replace("[Network", `${header}\n[Network`);
const NOISY = add(TWO, "[Number of Noise Frequencies] 1").replace("[End]", "[Noise Data]\n1 1 0 0 9\n[End]");

/** For each code, files that break its rule and no other: [rule, text, line, options of the reader]. */
const CASES = {
  "not-touchstone": [["-", "<html>", 1]],
  "encoding": [["G2", "\ufeff#\n1 0 0", 1]],
  "illegal-character": [["G2", "#\n1 0 0 ! 5 µm", 2], ["G2", "!\x7f\n#\n1 0 0", 1], ["G2", "#\n1\f0 0", 2]],
  "nul-byte": [["G2", "#\n1 0 0\n\0\0\0", 3]],
  "stray-text": [["O2", "Title\n#\n1 0 0", 1], ["D1", "#\nfreq a b\n1 0 0", 2], [
    "O14",
    "# made here\n# MHz\n1 0 0",
    1,
  ]],
  "limit-exceeded": [["-", ONE.replace("Ports] 1", "Ports] 20000"), 3]],
  "bad-number": [["G8", "#\n1 0x1 0", 2], ["G8", "#\n1 0 0\n2 1e 0", 3], ["G8", "#\n1 0 0\n2 10k 0", 3], [
    "G8",
    "#\n1 0 0\n2 . 0",
    3,
  ], ["D1", "#\n1 0 0\nEND\n2 0 0", 3]],
  "typographic-minus": [["G2", "#\n1 1 \u22125", 2]],
  "separator": [["G6", "#\n1,0,0", 2], ["G6", "#\n1 0 0;", 2], ["X4", add(TWO, "[Mixed-Mode Order] D1,2; C1,2"), 6]],
  "empty-cell": [["G6", "#\n1,,0,0", 2]],
  "decimal-comma": [["G6", "#\n1 0,5 0", 2]],
  "digit-grouping": [["G7", "#\n1,000 0.5 0", 2, { decimalMark: "." }]],
  "ambiguous-comma": [["G7", "#\n1,000 0.5 0", 2], ["G6", `# R 50,75\n1 ${P2}`, 1]],
  "fortran-exponent": [["G8", "#\n1 1D-3 0", 2]],
  "not-a-number": [["G8", "#\n1 nan 0", 2]],
  "minus-infinity": [["G8", "# DB\n1 -inf 0", 2]],
  "out-of-range": [["G8", "#\n1 inf 0", 2], ["G8", "# RI\n1 -inf 0", 2], ["-", "#\n1 0 0\n2 1e999 0", 3], [
    "-",
    "# DB\n1 7000 0",
    2,
  ]],
  "negative-magnitude": [["F4", "# MA\n1 -1 0", 2]],
  "missing-option-line": [["O1", "1 0 0", 1], ["O1", ONE.replace("# RI\n", ""), 4]],
  "bad-option": [
    ["O3", "# THz\n1 0 0", 1],
    ["O4", "# T RI\n1 0 0", 1],
    ["O6", "# R\n1 0 0", 1],
    ["O8", "# R MHz 50\n1 0 0", 1],
    ["O14", "# MHz GHz\n1 0 0", 1],
    ["O14", "#\n# MHx S RI\n1 0 0", 2],
  ],
  "option-spelling": [["O14", "# MHz MHz\n1 0 0", 1], ["O6", "# R50\n1 0 0", 1], ["O6", "# MHz S MA 75\n1 0 0", 1], [
    "O6",
    "# R (50+0j)\n1 0 0",
    1,
  ], [
    "O6",
    "# R 50 ohm\n1 0 0",
    1,
  ]],
  "missing-resistance": [["O6", "# RI R\n1 0 0\n! Port Impedance 50 0", 1]],
  "default-options": [["O1", "# made here\n#\n1 0 0", 2]],
  "supplied-option-line": [["O1", "1 0 0", 1, { optionLine: "# MHz" }]],
  "extra-option-line": [["O13", "# MHz\n# GHz\n1 0 0", 2], ["O13", "# MHz\n1 0 0\n# anything", 3], [
    "O13",
    add(ONE, "# MA"),
    5,
  ]],
  "bad-reference": [["O6", "# R -5\n1 0 0", 1], ["O6", "# R 50+5j\n1 0 0", 1], ["R1", add(ONE, "[Reference] 0"), 5]],
  "reference-count": [["O9", "# R 50 75\n1 0 0", 1], ["R1", add(TWO, "[Reference] 50"), 6], [
    "R1",
    add(ONE, "[Reference] 50 50"),
    5,
  ]],
  "single-reference": [["R1", add(TWO, "[Reference] 50").replace("# RI", "# RI R 50"), 6]],
  "reference-list-position": [["O10", `# R 25 100 MHz\n1 ${P2}`, 1]],
  "reference-list-in-version-2": [["O11", TWO.replace("RI", "RI R 25 100"), 2]],
  "hybrid-ports": [["O12", "# H\n1 0 0", 1], ["O12", add(TWO, "[Mixed-Mode Order] D1,2 C1,2").replace("RI", "G"), 2]],
  "hybrid-scaling": [["Z8", `# H R 25 100\n1 ${P2}`, 1]],
  "hybrid-triangle": [["M7", add(TWO, "[Matrix Format] Lower").replace("RI", "H").replace(P2, ROW), 6]],
  "unknown-version": [["K5", ONE.replace("2.0", "3.0"), 1]],
  "keyword-in-version-1": [["V2", "[Version] 1.1\n#\n1 0 0", 1], ["D1", "#\n1 0 0\n[End]", 3], [
    "V1",
    ONE.slice(14),
    2,
  ]],
  "ambiguous-normalization": [["V1", ONE.slice(14).replace("RI", "Z"), 1]],
  "keyword-indented": [["K1", ONE.replace("[End", " [End"), 7]],
  "keyword-spelling": [
    ["K2", ONE.replace("[End]", "[ End ]"), 7],
    ["K2", TWO.replace("Two-Port", "Two Port"), 4],
    ["K4", ONE.replace("] 2.0", "]2.0"), 1],
    ["K4", ONE.replace("Ports] 1", "Ports]\n1"), 4],
    ["K5", ONE.replace("2.0", "2"), 1],
    ["K6", ONE.replace("Ports] 1", "Ports] 1.0"), 3],
    ["K7", TWO.replace("12_21", "S12_S21"), 4],
    ["X3", add(TWO, "[Mixed-Mode Order] D1, 2 C1,2"), 6],
  ],
  "keyword-order": [
    ["K17", ONE.replace("[Version] 2.0\n# RI", "# RI\n[Version] 2.0"), 2],
    ["O2", ONE.replace("# RI\n[Number of Ports] 1", "[Number of Ports] 1\n# RI"), 3],
    ["K18", ONE.replace(/(\[Number of P.*\n)(.*\n)/, "$2$1"), 4],
    ["I1", ONE.replace("[End]", "[Begin Information]\n[End Information]\n[End]"), 7],
  ],
  "keyword-misplaced": [["K18", ONE.replace("[End]", "[Reference] 75\n[End]"), 7], [
    "K19",
    ONE.replace("[End]", "[Network Data]\n[End]"),
    7,
  ]],
  "keyword-repeated": [["K20", add(ONE, "[Number of Frequencies] 1"), 5], [
    "I1",
    add(ONE, "[Begin Information]\n[End Information]\n".repeat(2)),
    7,
  ]],
  "keyword-conflict": [["K20", add(ONE, "[Reference] 50\n[Reference] 75"), 6]],
  "keyword-missing": [
    ["K6", ONE.replace("[Number of Ports] 1\n", ""), 4],
    ["K7", TWO.replace(/\[Two.*\n/, ""), 5],
    ["K8", ONE.replace(/\[Number of F.*\n/, ""), 4],
    ["K9", NOISY.replace(/\[Number of N.*\n/, ""), 8],
    ["K14", ONE.replace("[Network Data]\n", ""), 5],
    ["K15", NOISY.replace("[Noise Data]\n", ""), 9],
    ["K16", ONE.replace("[End]\n", ""), 6],
  ],
  "keyword-not-allowed": [["K7", add(ONE, "[Two-Port Data Order] 12_21"), 5]],
  "unknown-keyword": [["K3", add(ONE, "[Maker] us\nand them"), 5]],
  "unsupported-keyword": [["K3", add(ONE, "[Refrence] 75"), 5], [
    "V6",
    add(ONE, "[Sparse Matrix Mapping]\n1: (1,1)"),
    5,
  ]],
  "bad-argument": [
    ["K8", ONE.replace("Frequencies] 1", "Frequencies] 0"), 4],
    ["K7", TWO.replace("12_21", "11_22"), 4],
    ["K11", add(ONE, "[Matrix Format] Half"), 5],
    ["K6", ONE.replace("Ports] 1", "Ports] 1.5"), 3],
    ["K9", NOISY.replace("Noise Frequencies] 1", "Noise Frequencies]"), 6],
  ],
  "text-after-keyword": [["K23", ONE.replace("Data]\n", "Data] "), 5]],
  "information-content": [["I4", add(ONE, "[Begin Information]\n[Reference] 1\n[End Information]"), 6]],
  "information-unclosed": [["I2", add(ONE, "[Begin Information]"), 6], ["K13", add(ONE, "[End Information]"), 5]],
  "after-end": [["K21", `${ONE}2 0 0`, 8]],
  "bad-modes": [["X2", "D1,3 C1,3"], ["X3", "D1 C1,2"], ["X5", "S1"], ["X5", "S1 S1"], ["X6", "D1,2 S2"], [
    "X6",
    "D1,1 C1,1",
  ], ["X6", "D1,2 D2,1"]]
    .map(([rule, modes]) => [rule, add(TWO, `[Mixed-Mode Order] ${modes}`), 6]),
  "mode-references": [["X9", add(TWO, "[Mixed-Mode Order] D1,2 C2,1\n[Reference] 50 75"), 6]],
  "modes-conflict": [["X5", "#\n1 0 0", 2, { modes: ["D1,2", "C1,2"] }]],
  "mode-scaling": [["X1", `# Z\n1 ${P2}`, 1, { modes: ["D1,2", "C1,2"] }]],
  "no-data": [["F10", "", 1], ["F10", "# MHz\n", 1], ["F10", ONE.replace("1 0 0\n", ""), 6]],
  "unknown-port-count": [["D11", `#\n1 ${ROW}\n2 ${ROW}`, 2]],
  "port-count-conflict": [["E3", ONE, 3, { ports: 2 }]],
  "extension": [["E4", "#\n1 0 0\n2 0 0", 2, { name: "a.s2p" }]],
  "incomplete-point": [["D9", `#\n1 ${P2}\n2 ${ROW}\n3 ${P2}`, 3], ["B5", TWO.replace(P2, ROW), 7], [
    "D4",
    "#\n1 0 0\n2 0",
    3,
  ]],
  "too-many-numbers": [["D5", `#\n1 ${P2}\n2 ${P2} 0\n3 ${P2}\n4 ${P2}`, 3], [
    "B1",
    ONE.replace("1 0 0", "1 0 0 0 0"),
    6,
  ]],
  "one-path-columns": [["D4", "#\n1 0 0 1 0\n2 0 0 1 0", 2]],
  "long-line": [["D3", `#\n1 ${`${P2} 0 0\n`.repeat(5)}`, 2]],
  "row-layout": [["D6", `#\n1 ${P2}\n${P2}\n0 0`, 2], ["D7", `#\n1 0 0\n${ROW}\n${`${P2}\n`.repeat(3)}`, 2], [
    "D8",
    `#\n1 ${`${P2}\n`.repeat(6)}0 0`,
    3,
  ]],
  "split-point": [["D5", "#\n1 0 0 0 0\n0 0 0 0", 2], ["D4", "#\n1\n0 0", 2]],
  "split-pair": [["D11", "#\n1 0 0 0\n0 0 0 0 0", 3, { name: "a.s2p" }]],
  "points-share-line": [["B3", ONE.replace("Frequencies] 1", "Frequencies] 2").replace("1 0 0", "1 0 0 2 0 0"), 6], [
    "D2",
    "#\n1 0 0\n2 0 0 3 0 0",
    3,
    { name: "a.s1p" },
  ]],
  "bad-frequency": [["F8", "#\n-1 0 0", 2], ["F5", "#\n1 0 0\nnan 0 0", 3]],
  "frequency-order": [["F6", "#\n2 0 0\n1 0 0", 3], ["N5", `#\n3 ${P2}\n2 1 0 0 1\n1 1 0 0 1`, 4]],
  "frequency-repeated": [["F6", `#\n1 ${P2}\n1 ${P2}`, 3]],
  "too-few-points": [["B5", ONE.replace("Frequencies] 1", "Frequencies] 2"), 4], [
    "N8",
    add(TWO, "[Number of Noise Frequencies] 1"),
    6,
  ]],
  "too-many-points": [["B5", ONE.replace("[End]", "2 0 0\n[End]"), 4], [
    "N8",
    NOISY.replace("[End]", "2 1 0 0 9\n[End]"),
    6,
  ]],
  "noise-ports": [[
    "N1",
    add(ONE, "[Number of Noise Frequencies] 1").replace("[End]", "[Noise Data]\n1 1 0 0 9\n[End]"),
    8,
  ]],
  "noise-line": [["N2", NOISY.replace("0 0 9", "0 0"), 10], ["N1", `#\n2 ${P2}\n1 1 0 0 1\n3 ${P2}`, 4]],
  "noise-start": [["N4", `#\n1 ${P2}\n2 1 0 0 1\n3 1 0 0 1`, 3], ["N4", NOISY.replace("1 1 0 0 9", "2 1 0 0 9"), 10]],
  "unphysical-noise": ["-1 0 0 9", "1 1.5 0 9", "1 0 0 -9"].map((noise) => ["N2", NOISY.replace("1 0 0 9", noise), 10]),
  "noise-mixed-mode": [["X14", add(NOISY, "[Mixed-Mode Order] D1,2 C1,2"), 10]],
  "column-heading": [
    ["G12", `#\n! freq S11 S12 S21 S22\n1 ${P2}`, 2],
    [
      "G12",
      "# GHz\n! Freq(MHz) magS11 angS11\n1 0 0",
      2,
    ],
    ["G12", "#\n! freq magS11 angS11(rad)\n1 0 0", 2],
    ["G12", "# RI\n! freq dbS11 angS11\n1 0 0", 2],
  ],
  "simulator-heading": [["Z2", "# Y RI\n!    Freq    ReY11    ImY11\n1 0 0", 2]],
  "comment-modes": [["G12", `! MixedMode\n#\n1 ${P2}`, 1]],
  "doubtful-reference": [["G12", "! Data is not renormalized\n#\n1 0 0", 1]],
  "port-impedances": [["G12", "#\n1 0 0\n! Port Impedance 50 1", 3]],
  "comment-references": [["G12", "#\n1 0 0\n! Port Impedance 75 0", 3]],
  "unused-port-impedances": [["G12", "! Port Impedance 75\n#\n1 0 0", 1]],
  "port-impedance-count": [["G12", "#\n1 0 0\n! Port Impedance 50 1\n2 0 0", 3]],
};

/** Faults that bring another with them. */
const COMPANIONS = [
  "illegal-character",
  "separator",
  "decimal-comma",
  "keyword-in-version-1",
  "keyword-repeated",
  "row-layout",
  "split-point",
  "not-a-number",
  "extra-option-line",
];

/** Faults that cannot occur without another. */
const CAUSES = { "default-options": "stray-text" };

for (const [code, cases] of Object.entries(CASES)) {
  Deno.test(`${code}: ${[...new Set(cases.map(([rule]) => rule))].join(", ")}`, () => {
    const { checker, reader } = CODES[code];
    for (const [rule, text, line, options = {}] of cases) {
      const has = (diagnostics) => diagnostics.some((found) => found.code === code && found.line === line);
      if (Object.keys(options).every((key) => key === "name")) {
        const { valid, diagnostics } = checkTouchstone(text, options),
          shown = `${rule}: ${JSON.stringify(diagnostics)}`;
        assert(
          has(diagnostics) && diagnostics.every((found) => [code, CAUSES[code], ...COMPANIONS].includes(found.code)),
          shown,
        );
        assertEquals(valid, checker === "warning", shown);
      }
      if (reader === "refuses") {
        assert(has(assertThrows(() => parseNetwork(text, options), TouchstoneSyntaxError).diagnostics), rule);
      } else {assertEquals(
          has(listen((listening) => parseNetwork(text, { ...listening, ...options })).warnings),
          reader === "warns",
          rule,
        );}
    }
  });
}

Deno.test("every code has a file that shows it, and the files that are altered are valid", () => {
  assertEquals(Object.keys(CASES), Object.keys(CODES));
  for (const text of [ONE, TWO, NOISY]) assertEquals(checkTouchstone(text).diagnostics, []);
});

Deno.test("the page of diagnostics lists every code as the two judges take it", async () => {
  const rows = [
    ...(await Deno.readTextFile(join(ROOT, "docs/diagnostics.md"))).matchAll(
      /^\| `([\w-]+)` +\| (\w+) +\| (\w+) +\|/gm,
    ),
  ];
  assertEquals(
    rows.map((row) => row.slice(1)),
    Object.entries(CODES).map(([code, { checker, reader }]) => [code, checker, reader]),
  );
});

Deno.test("the checker reports all faults, and folds long runs of one", () => {
  const { diagnostics } = checkTouchstone(
    `# MHz MHz\n2 0 0\n1 0 0\n3 x 0\n4 0 0 ! é\n${Array.from({ length: 50 }, (_, k) => `${5 + k} 0 y\n`).join("")}`,
  );
  assertEquals([...new Set(diagnostics.map(({ code }) => code))], [
    "option-spelling",
    "frequency-order",
    "bad-number",
    "illegal-character",
  ]);
  assertEquals(diagnostics.filter(({ code }) => code === "bad-number").map(({ count }) => count), [
    1,
    1,
    1,
    1,
    1,
    1,
    1,
    1,
    1,
    42,
  ]);
});
