// Where each diagnostic points, and the numbers and names in its message.
import { checkTouchstone } from "../../lib/core.ts";
import { assert, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { version2File, zeroPairs } from "./reading.ts";

const FOUR_PAIRS = zeroPairs(4);
const ORDER = "[Two-Port Data Order] 12_21";

/** The keywords start on line 5. */
const onePort = (...keywords) => version2File({ ports: 1, keywords, data: "1 0 0" });
/** The keywords start on line 6. */
const twoPort = (...keywords) => version2File({ keywords: [ORDER, ...keywords], data: `1 ${FOUR_PAIRS}` });

/** For each code: a file, the line and column of its fault, and words of the message. */
const CAUSES = {
  "illegal-character": [
    ["#\n1 0 0\n2 0 0 ! 5 µm", "3:11", "U+00B5"],
    ["! 5 Ω\n#\n1 0 0", "1:5", "U+03A9"],
  ],
  "nul-byte": [["#\n1 0\0 0", "2:4", "read as blanks"]],
  "typographic-minus": [["#\n1 1 \u22125", "2:5", "read as a minus sign"]],
  "bad-number": [
    ["#\n1 0 0\n2 0.4x7 0", "3:3", '"0.4x7" is not a number'],
    ["#\n1 0 0\n  pause\n2 0 0", "3:3", '"pause" stands among the data'],
  ],
  "separator": [
    ["#\n10,0,0", "2:3", "read as separators"],
    ["#\n1 0 0 ,", "2:7", "read as separators"],
    [" ,# MHz\n1 0 0", "1:2", "Empty cells"],
    ["#\n  ,,\n1 0 0", "2:3", "Empty cells"],
    [onePort(" ;[Reference] 50"), "5:2", "Empty cells"],
    [twoPort("[Mixed-Mode Order] D1,2; C1,2"), "6:24", "more than blanks"],
  ],
  "empty-cell": [["#\n1,0,,0", "2:4", "is empty"]],
  "decimal-comma": [["#\n1 0,5 0,25", "2:3", '"0,5" was read as 0.5.']],
  "ambiguous-comma": [
    ["#\n1,000 0.5 0", "2:1", 'The comma in "1,000" may mark'],
    [`# R 50,75\n1 ${FOUR_PAIRS}`, "1:5", "separate two resistances"],
    [`# R 25 50,75\n1 ${FOUR_PAIRS}`, "1:8", "separate two resistances"],
  ],
  "fortran-exponent": [[onePort("[Reference] 7.5D1"), "5:13", 'The D in "7.5D1"']],
  "out-of-range": [
    ["# DB\n1 0 0\n2 6200 0", "3:1", "6200 dB"],
    ["# DB\n1 0 -inf", "2:1", "a value only in dB"],
    ["# MA\n1 -inf 0", "2:1", "a value only in dB"],
    [`#\n2 ${FOUR_PAIRS}\n1 1 0.5 -1e250 1`, "3:1", "A noise parameter"],
  ],
  "bad-option": [
    ["# MHz S RI GHz\n1 0 0", "1:12", '"GHz" contradicts "MHz"'],
    ["# MHz 75\n1 0 0", "1:7", '"75" has no meaning'],
    ["# MHz RI -75\n1 0 0", "1:10", '"-75" has no meaning'],
    ["# MHz RI R5.5.5 75\n1 0 0", "1:10", "R must be followed"],
    ["# R RI\n1 0 0\n! Port Impedance 50 0", "1:3", "R must be followed"],
  ],
  "bad-reference": [
    ["# RI R0\n1 0 0", "1:7", 'but is "0"'],
    ["# R 1e200\n1 0 0", "1:5", 'but is "1e200"'],
    [twoPort("[Reference] 50 -75"), "6:16", 'but is "-75"'],
  ],
  "missing-resistance": [
    ["# RI R\n1 0 0\n! Port Impedance 50 0", "1:6", "from the Port Impedance comments"],
    [onePort("[Reference] 75").replace("RI", "RI R"), "2:11", "from [Reference]"],
  ],
  "extra-option-line": [
    ["# MHz Z RI R 75\n# GHz\n1 0 0", "2:1", "This different # line was skipped"],
    ["# MHz Z RI R 75\n# GHz\n1 0 0", "2:1", 'counts is "# MHz Z RI R 75"'],
    ["# MHz\n# S MHz\n1 0 0", "2:1", "This # line"],
    ["# MHz\n#\n1 0 0", "2:1", "This # line"],
    ["# MHz\n# some words\n1 0 0", "2:1", "This # line"],
    ["#\n# MHz\n# some words\n1 0 0", "1:1", "This # line"],
  ],
  "reference-count": [
    [`# R 25 50 75\n1 ${FOUR_PAIRS}`, "1:1", "3 resistances for 2 ports"],
    [twoPort("[Reference] 25 50 75"), "6:1", "3 resistances for 2 ports"],
    [twoPort("[Reference] 50").replace("RI", "RI R"), "6:1", "1 resistance for 2 ports"],
    [twoPort("[Reference] 50").replace("RI", "RI R 50 75"), "6:1", "1 resistance for 2 ports"],
  ],
  "single-reference": [[twoPort("[Reference] 75").replace("RI", "RI R 75"), "6:1", "75 Ω, which was used for all 2"]],
  "reference-list-in-version-2": [
    [twoPort().replace("RI", "RI R 25 75"), "2:1", "the list was used"],
    [twoPort("[Reference] 10 20").replace("RI", "RI R 25 75"), "2:1", "[Reference] was used"],
  ],
  "hybrid-ports": [
    ["# G\n1 0 0", "1:1", "G parameters need two single-ended ports, and this file has 1 port"],
    [twoPort("[Mixed-Mode Order] D1,2 X").replace(" S ", " H "), "2:1", "this file is mixed-mode"],
  ],
  "keyword-in-version-1": [
    ["[Version] 1.1\n#\n1 0 0", "1:1", "Version 1 is never written"],
    ["#\n[Reference] 75\n1 0 0", "2:1", "[Reference] stands in a file with no [Version]"],
  ],
  "keyword-spelling": [
    [onePort("[Reference]75"), "5:12", "A blank must follow [Reference]"],
    [onePort().replace("Ports] 1", "Ports] 1.0"), "3:19", '"1.0" was read as 1.'],
  ],
  "keyword-order": [[
    "[Version] 2.0\n#\n[Reference] 75\n[Number of Ports] 1\n[Network Data]\n1 0 0",
    "4:1",
    "[Number of Ports] comes too late",
  ]],
  "keyword-conflict": [[onePort("[Reference] 50", "[Reference] 75"), "6:1", "contradicts the one on line 5"]],
  "keyword-repeated": [[onePort("[Matrix Format] Full", "[Matrix Format] FULL"), "6:1", "already on line 5"]],
  "bad-argument": [
    [onePort("[Matrix Format] Half"), "5:17", 'but is "Half"'],
    [onePort("[Matrix Format]"), "5:1", "but is empty"],
  ],
  "text-after-keyword": [[onePort().replace("Data]\n", "Data]  "), "5:17", "[Network Data] takes no argument"]],
  "information-unclosed": [[onePort().replace("[End]", "[Begin Information]\nwords"), "8:1", "no [End Information]"]],
  "bad-modes": [[twoPort("[Mixed-Mode Order] D1,2 X7"), "6:25", '"X7" in']],
  "unknown-port-count": [
    ["#\n1 0 0 0 0 0 0\n2 0 0 0 0", "2:1", "The first point has 7 numbers"],
    ["#\n1 0\n0 0", "2:1", "The first point has 4 numbers"],
    ["#\n1\n2\n3", "2:1", "The first point has 1 number"],
    ["[Version] 2.0\n#\n[Matrix Format] Lower\n[Network Data]\n1 0 0 0 0\n[End]", "4:1", "has 5 numbers"],
  ],
  "incomplete-point": [
    [`# MHz\n1 ${FOUR_PAIRS}\n2 0 0 0\n3 ${FOUR_PAIRS}`, "3:1", "at 2 MHz"],
    [twoPort().replace(FOUR_PAIRS, "0 0"), "7:1", "The point at 1 Hz is incomplete: expected 9 numbers for 2 ports"],
    ["# kHz\n1 0 0\n2 0\n! last", "3:1", "ends on line 4, and seems to be cut short: the point at 2 kHz"],
    [`#\n1 ${FOUR_PAIRS}\n2 ${zeroPairs(3)}\n3 ${FOUR_PAIRS}`, "3:1", "but found 7"],
    [onePort().replace("Hz", "MHz").replace("1 0 0", "1 0\n2 0 0"), "6:1", "The point at 1 MHz is incomplete"],
    ["# GHz\n1 0 0\n1e305 0", "3:1", "the point is incomplete"],
    [twoPort("[Matrix Format] Lower").replace(FOUR_PAIRS, `${zeroPairs(3)}\n0.5 0 0 0 0`), "9:1", "but found 5"],
  ],
  "too-many-numbers": [
    [onePort().replace("1 0 0", "1 0 0 0"), "6:1", "The point at 1 Hz does not end with this line"],
    [onePort().replace("1 0 0", "2 0 0 1 0 0"), "6:1", "expected 3 numbers for 1 port, but found 6"],
    [onePort().replace("1 0 0", "1 0\n7 0"), "7:1", "at 1 Hz, which starts on line 6, does not end"],
    [onePort().replace("1 0 0", "1 0\n0.5 0 0"), "7:1", "but found 5"],
    [onePort().replace("1 0 0", "1 0\n1 0 0"), "7:1", "but found 5"],
  ],
  "split-point": [["#\n1\n0 0 0 0\n0 0 0 0", "2:1", "3 lines were read as one point of 2 ports"]],
  "points-share-line": [[onePort().replace("1 0 0", "1 0 0 2 0 0"), "6:1", "2 points share"]],
  "bad-frequency": [
    ["# MHz\n-2 0 0", "2:1", "but is -2 MHz"],
    [onePort().replace("1 0 0", "  -2,0,0"), "6:3", "but is -2 Hz"],
    ["# GHz\n1 0 0\n1e305 0 0", "3:1", "but is Infinity Hz"],
  ],
  "frequency-order": [["# MHz\n1 0 0\n5 0 0\n3 0 0", "4:1", "3 MHz comes after 5 MHz"]],
  "frequency-repeated": [["# MHz\n1 0 0\n5 0 0\n5 0 0", "4:1", "5 MHz is repeated"]],
  "too-few-points": [[onePort().replace("Frequencies] 1", "Frequencies] 3"), "4:1", "is 3, but the file has 1 point"]],
  "noise-line": [[
    `#\n3 ${FOUR_PAIRS}\n1 1 0 0 1\n2 1 0`,
    "4:1",
    "5 numbers in the noise data that starts on line 3, but found 3",
  ]],
  "noise-ports": [
    [version2File({ ports: 3, data: `1 ${zeroPairs(9)}\n[Noise Data]\n1 1 0 0 1` }), "7:1", "this file has 3"],
  ],
  "noise-start": [[`# MHz\n1 ${FOUR_PAIRS}\n2 ${FOUR_PAIRS}\n3 1 0 0 1\n4 1 0 0 1`, "4:1", "frequency, 2 MHz"]],
  "unphysical-noise": [[`#\n2 ${FOUR_PAIRS}\n1 1 -1.1 0 1`, "3:1", "|Γopt| over 1"]],
  "column-heading": [
    [`# Y\n! freq Y11 Y12 Y21 Y22\n1 ${FOUR_PAIRS}`, "2:1", "puts Y12 second, but in this file's format the second"],
    [`#\n! saved as S11 S12 S21 S22\n1 ${FOUR_PAIRS}`, "2:1", "the second entry is S21"],
    [`#\n! freq S11 S12\n1 ${FOUR_PAIRS}`, "2:1", "puts S12 second"],
    [twoPort("! freq S11 S21 S12 S22"), "6:1", "the second entry is S12"],
    ["# GHz\n! Freq(MHz) magS11 angS11\n1 0 0", "2:1", "in MHz, but the option line says GHz"],
    ["# MA\n! freq reS11 imS11\n1 0 0", "2:1", "names RI columns, but the option line says MA"],
  ],
  "port-impedances": [
    ["#\n1 0 0  ! Port Impedance 50 1", "2:8", "in the comments."],
    ["#\n1 0 0 ! Port Impedance 50 nan", "2:7", "some of which are NaN"],
    ["#\n1,0,0 ! Port Impedance 50 1", "2:7", "in the comments."],
  ],
  "comment-references": [[`#\n1 ${FOUR_PAIRS}\n! Port Impedance 25 0 75 0`, "3:1", "the references are 25, 75 Ω"]],
  "port-impedance-count": [
    [`#\n1 ${FOUR_PAIRS}\n! Port Impedance 25 0`, "3:1", "does not hold 2 or 4 pairs"],
    ["#\n1 0 0\n! Port Impedance 50 1\n2 0 0", "3:1", "1 Port Impedance comment for 2 points"],
  ],
};

for (const [code, cases] of Object.entries(CAUSES)) {
  Deno.test(`checkTouchstone() gives the place and the cause of ${code}`, () => {
    for (const [text, place, words] of cases) {
      const { diagnostics } = checkTouchstone(text);

      const found = diagnostics.find((diagnostic) => diagnostic.code === code);
      assert(found, `${text}: ${JSON.stringify(diagnostics)}`);
      assertStringIncludes(found.message, words);
      assertEquals(`${found.line}:${found.column}`, place, text);
    }
  });
}

/** Each is near to a fault, on the sound side. */
const SOUND_FILES = {
  "a count with a leading zero": onePort().replace("Ports] 1", "Ports] 01"),
  "H of version 1 on equal references": `# H R 75 75\n1 ${FOUR_PAIRS}`,
  "noise parameters at the edge of what is physical": `#\n2 ${FOUR_PAIRS}\n2 0 1 -170 0`,
  "a magnitude that would be too large in dB": "# Z MA\n1 7000 30",
  "a heading that agrees with the option line": "# MHz RI\n! Freq(MHZ) reS11 imS11\n1 0 0",
  "a heading whose only 're' is in 'freq'": "# MA\n! freq magS11 imS11\n1 0 0",
  "a heading that names a real part alone": "# MA\n! freq reS11 angS11\n1 0 0",
  "prose that mentions two entries": `#\n! We compare S11 with S12\n1 ${FOUR_PAIRS}`,
  "prose that mentions an entry and a unit": "# GHz\n! The dip of S11 in dB is at freq 900 MHz\n1 0 0",
  "the heading of a lower triangle": twoPort("[Matrix Format] Lower", "! freq S11 S21 S22")
    .replace(FOUR_PAIRS, zeroPairs(3)),
  "the heading of Xyce above S": "# S RI\n!    Freq    ReY11    ImY11\n1 0 0",
  "a placeholder reference for Z, which needs none": "! Data is not renormalized\n# Z\n1 0 0",
  '"not renormalized" above a list of resistances': `! Data is not renormalized\n# R 25 75\n1 ${FOUR_PAIRS}`,
  "a comment that only repeats R": "! Port Impedance 75\n# R 75\n1 0 0",
  "differential entries with one reference that is not 50 Ω": `! Sdd11 Sdd21 Sdd12 Sdd22\n# R 50 100\n1 ${FOUR_PAIRS}`,
  "a two-port of version 2 whose points are wrapped after five numbers": twoPort()
    .replace("Frequencies] 1", "Frequencies] 2")
    .replace("[End]", "2 0 0 0 0\n0 0\n0 0\n[End]"),
};

for (const [name, text] of Object.entries(SOUND_FILES)) {
  Deno.test(`checkTouchstone() finds nothing in ${name}`, () => {
    assertEquals(checkTouchstone(text).diagnostics, []);
  });
}
