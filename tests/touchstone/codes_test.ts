import { checkTouchstone } from "../../lib/core.ts";
import { CODES } from "../../lib/touchstone/codes.ts";
import { assert, assertEquals } from "../support/assert.ts";
import { readPage } from "../support/markdown.ts";
import { FAULTY_FILES, VALID_FILES } from "./faulty_files.ts";
import { assertRefused, codesOf, read } from "./reading.ts";

/** Faults that may come with another. */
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

/** Captures the code, and how the checker and the reader take it. */
const TABLE_ROW = /^\| `([\w-]+)` +\| (error|warning) +\| (\w+) +\|/gm;

function isReported(diagnostics, code, line) {
  return diagnostics.some((found) => found.code === code && found.line === line);
}

/** Of the reader's options, the checker takes only `name`. */
function suitsChecker({ options = {} }) {
  return Object.keys(options).every((key) => key === "name");
}

function assertCheckerReports(code, { text, line, options }) {
  const { valid, diagnostics } = checkTouchstone(text, options);

  const label = `${JSON.stringify(text)}: ${JSON.stringify(diagnostics)}`;
  const allowed = [code, CAUSES[code], ...COMPANIONS];
  assert(isReported(diagnostics, code, line), label);
  assert(codesOf(diagnostics).every((found) => allowed.includes(found)), label);
  assertEquals(valid, CODES[code].checker === "warning", label);
}

function assertReaderJudges(code, { text, line, options }) {
  const { reader } = CODES[code];

  const reports = reader === "refuses" ? assertRefused(text, "", options).diagnostics : read(text, options).warnings;

  assertEquals(isReported(reports, code, line), reader !== "tolerates", text);
}

for (const [code, files] of Object.entries(FAULTY_FILES)) {
  const { checker, reader } = CODES[code];
  const checkable = files.filter(suitsChecker);

  if (checkable.length > 0) {
    Deno.test(`checkTouchstone() gives the ${checker} ${code}`, () => {
      for (const file of checkable) assertCheckerReports(code, file);
    });
  }

  Deno.test(`parseNetwork() ${reader}: ${code}`, () => {
    for (const file of files) assertReaderJudges(code, file);
  });
}

Deno.test("every code has a faulty file", () => {
  assertEquals(Object.keys(FAULTY_FILES), Object.keys(CODES));
});

Deno.test("checkTouchstone() accepts the files that the faulty ones are made from", () => {
  for (const text of VALID_FILES) assertEquals(checkTouchstone(text).diagnostics, []);
});

Deno.test("docs/diagnostics.md says how the checker and the reader take each code", () => {
  const rows = [...readPage("docs/diagnostics.md").matchAll(TABLE_ROW)].map((match) => match.slice(1));

  assertEquals(rows, Object.entries(CODES).map(([code, { checker, reader }]) => [code, checker, reader]));
});
