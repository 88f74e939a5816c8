import { assert, assertEquals } from "../support/assert.ts";
import { real } from "../support/networks.ts";
import { assertRefused, codesOf, read, readValid, version2File } from "./reading.ts";

const POINT = "1 0.1 0 0.2 0 0.3 0 0.4 0";
const ROW_FIRST = "[Two-Port Data Order] 12_21";
const TRIANGLE_OF_THREE = "1 1 0 2 0 3 0 4 0 5 0 6 0";

const readVersion21 = (parts) => readValid(version2File({ version: "2.1", ...parts }));
const readThreePort = (...keywords) => readVersion21({ ports: 3, keywords, data: TRIANGLE_OF_THREE });

Deno.test("parseNetwork() takes a line break anywhere in a point of version 2", () => {
  const network = readVersion21({ keywords: [ROW_FIRST], data: "1 1\n0 2 0 3\n0 4 0" });

  assertEquals([...network.values], real(1, 2, 3, 4));
});

Deno.test("parseNetwork() mirrors the triangle of a two-port, whatever its data order", () => {
  const keywords = ["[Two-Port Data Order] 21_12", "[Matrix Format] Lower"];

  assertEquals([...readVersion21({ keywords, data: "1 1 0 2 0 3 0" }).values], real(1, 2, 2, 3));
});

Deno.test("parseNetwork() mirrors a lower triangle", () => {
  assertEquals([...readThreePort("[Matrix Format] Lower").values], real(1, 2, 4, 2, 3, 5, 4, 5, 6));
});

const MIXED_MODE_KEYWORDS = [
  "[matrix format] upper",
  "[Mixed-Mode Order] s2\n C3,1 D3,1",
  "[Reference]\n40 ! a\n75 40",
  "[Begin Information]\n[Maker] us\n[End Information]",
];

Deno.test("parseNetwork() mirrors an upper triangle", () => {
  assertEquals([...readThreePort(...MIXED_MODE_KEYWORDS).values], real(1, 2, 3, 2, 4, 5, 3, 5, 6));
});

Deno.test("parseNetwork() reads modes and references that run over several lines", () => {
  const { modes, references } = readThreePort(...MIXED_MODE_KEYWORDS);

  assertEquals(modes, ["S2", "C3,1", "D3,1"]);
  assertEquals(references, [75, 20, 80]);
});

Deno.test("parseNetwork() keeps an information block as comments", () => {
  assert(readThreePort(...MIXED_MODE_KEYWORDS).comments.includes("[Maker] us"));
});

Deno.test("parseNetwork() gives one [Reference] to every port if the option line has the same R", () => {
  const text = version2File({ optionLine: "# RI R 75", keywords: [ROW_FIRST, "[Reference] 75"], data: POINT });

  const { result, codes } = read(text);

  assertEquals(result.references, [75, 75]);
  assertEquals(codes, ["single-reference"]);
});

Deno.test("parseNetwork() refuses one [Reference] for two ports if the option line has another R", () => {
  const text = version2File({ optionLine: "# RI R 50", keywords: [ROW_FIRST, "[Reference] 75"], data: POINT });

  assertEquals(codesOf(assertRefused(text).diagnostics), ["reference-count"]);
});

const MISSPELT_ORDERS = {
  "[Two-Port Order] 12_21": real(0.1, 0.2, 0.3, 0.4),
  "[2-port order] 21_12": real(0.1, 0.3, 0.2, 0.4),
};

for (const [keyword, expected] of Object.entries(MISSPELT_ORDERS)) {
  Deno.test(`parseNetwork() follows ${keyword}, and warns of its spelling`, () => {
    const { result, codes } = read(version2File({ keywords: [keyword], data: POINT }));

    assertEquals([...result.values], expected);
    assertEquals(codes, ["keyword-spelling"]);
  });
}
