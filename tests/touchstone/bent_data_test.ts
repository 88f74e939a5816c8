import { formatTouchstone } from "../../lib/core.ts";
import { assertEquals } from "../support/assert.ts";
import { ENCODINGS } from "../support/disturbances.ts";
import { randomNetwork, real, steps } from "../support/networks.ts";
import { assertRefused, checkedCodes, CLEAN_FILE, read } from "./reading.ts";

Deno.test("parseNetwork() sorts the points, and keeps both of a repeated frequency in order", () => {
  const { result, codes } = read("# Hz RI\n3 3 0\n1 1 0\n1 2 0");

  assertEquals([...result.frequencies], [1, 1, 3]);
  assertEquals([...result.values], real(1, 2, 3));
  assertEquals(codes, ["frequency-order", "frequency-repeated"]);
});

Deno.test("parseNetwork() keeps words above and below the data as comments", () => {
  const { result, codes } = read("BEGIN\nDB\n1 -20 0\n2 0 0\nEND\nSaved 2 points today", { optionLine: "# MHz DB" });

  assertEquals([...result.values], real(0.1, 1));
  assertEquals(result.comments, ["BEGIN", "DB", "END", "Saved 2 points today"]);
  assertEquals(codes, ["stray-text", "supplied-option-line"]);
});

Deno.test("parseNetwork() refuses words between points", () => {
  for (const nextPoint of ["2 0.2 0", "2,0.2,0"]) {
    assertRefused(`# RI\n1 0.1 0\nEND\nBEGIN\n${nextPoint}`, '"END" stands among the data');
  }
});

Deno.test("parseNetwork() does not take a typo in the first point for a title", () => {
  for (const firstPoint of ["1O0 0.1 0.2", "100 O.1 O.2", "l00 0.1 0.2"]) {
    assertRefused(`#\n${firstPoint}\n200 0 0`, "is not a number");
  }
});

Deno.test("parseNetwork() does not take a damaged last point for a footer", () => {
  for (const lastPoint of ["2OO O.1 O.2", "l00 x y", "x 0.1 0.2", "nan x y"]) {
    assertRefused(`# RI\n1 0.1 0\n${lastPoint}`);
  }
});

Deno.test("parseNetwork() refuses an incomplete point above a footer", () => {
  assertRefused("# RI\n1 0.1 0\n2 0.2\nEND", "", { name: "a.s1p" });
});

Deno.test("parseNetwork() says that a file is cut short", () => {
  assertRefused(CLEAN_FILE.slice(0, -9), "ends on line 3, and seems to be cut short");
});

/** Replaces each line of data in turn, and expects a refusal both with and without a file name. */
function assertEachDamageRefused(ports, damage) {
  const lines = formatTouchstone(randomNetwork(ports, ports, { references: 50 }, 3)).trimEnd().split("\n");
  for (const [index, line] of lines.entries()) {
    if (/^[!#]/.test(line)) continue;
    const text = lines.with(index, damage(line)).join("\n");
    assertRefused(text);
    assertRefused(text, "", { name: `a.s${ports}p` });
  }
}

Deno.test("parseNetwork() refuses a file that lost a number, on any line", () => {
  for (const ports of [1, 2, 3, 4, 5]) assertEachDamageRefused(ports, (line) => line.replace(/ \S+$/, ""));
});

Deno.test("parseNetwork() refuses a file that lost any one line of a matrix", () => {
  for (const ports of [3, 4, 5]) assertEachDamageRefused(ports, () => "");
});

const OTHER_FILES = {
  "web page": "\n<!DOCTYPE html><html>",
  "ZIP": "PK\x03\x04\x14\0",
  "gzip": "\x1f\x8b\x08\0",
  "PDF": "%PDF-1.7",
  "CITI": "CITIFILE A.01.00\nNAME DATA",
  "MDIF": "VAR bias = 1\nBEGIN ACDATA\n# GHz S MA R 50\n% F n11x n11y\n1 0 0\nEND",
  "Git LFS": "version https://git-lfs.github.com/spec/v1",
  "binary": String.fromCharCode(...steps(0, 1, 256)),
};

for (const [kind, text] of Object.entries(OTHER_FILES)) {
  Deno.test(`parseNetwork() names a file of another kind: ${kind}`, () => {
    assertRefused(ENCODINGS["Windows-1252"](text), kind);
  });
}

Deno.test("parseNetwork() does not take BEGIN on a line of its own for MDIF", () => {
  assertEquals([...read("BEGIN\nDATA\n# RI\n1 0.1 0.2\nEND").result.values], [0.1, 0.2]);
});

Deno.test("a three-port point that lacks a pair is incomplete, and the next point is sound", () => {
  const row = "0.1 0 0.2 0 0.3 0";
  const lines = ["# GHz S RI R 50", `1 ${row}`, row, "0.1 0 0.2 0", `2 ${row}`, row, row];
  const isAboutPoints = (code) => code !== "row-layout";

  assertEquals(checkedCodes(lines.join("\n"), { name: "a.s3p" }).filter(isAboutPoints), ["incomplete-point"]);
});

Deno.test("two points on one line are refused if they have the same frequency", () => {
  assertRefused("# GHz S RI R 50\n1 0.1 0.2 1 0.3 0.4", "expected 3 numbers for 1 port, but found 6", { ports: 1 });
});
