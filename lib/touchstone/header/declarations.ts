import { quote } from "../../messages/escape.ts";
import { type Mode, parseMode } from "../../network/modes.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import { valueOf } from "../numbers/number_line.ts";
import { MATRIX_FORMATS, type MatrixFormat } from "../vocabulary.ts";
import type { Keyword } from "./keywords.ts";
import { badReference, isResistance } from "./option_line.ts";

/** A keyword's place, and the tokens of its argument. */
export interface Statement extends Place {
  readonly tokens: (Place & { readonly text: string })[];
}

export type Statements = ReadonlyMap<Keyword, Statement>;

/** What the header's keywords say. A field is absent if its keyword is absent or faulty. */
export interface Declarations {
  readonly version?: "1" | "2.0" | "2.1";
  readonly ports?: number;
  readonly points?: number;
  readonly noisePoints?: number;
  readonly order?: "12_21" | "21_12";
  readonly matrix?: MatrixFormat;
  readonly references?: readonly number[];
  readonly modes?: readonly Mode[];
}

export function readDeclarations(statements: Statements, diagnostics: Diagnostics): Declarations {
  /** Reads the one token of a keyword. `read` gives its value, and its proper spelling if that differs. */
  function single<T>(keyword: Keyword, expected: string, read: (text: string) => [T | undefined, string?]) {
    const statement = statements.get(keyword);
    if (!statement) return undefined;
    const text = statement.tokens.map((token) => token.text).join(" "), place = statement.tokens[0] ?? statement;
    const [value, proper = text] = read(text);
    if (value === undefined) {
      const cause = `[${keyword}] must be ${expected}, but is ${text ? quote(text) : "empty"}`;
      if (keyword === "Version") diagnostics.halt("unknown-version", place, cause);
      diagnostics.report("bad-argument", place, cause);
    } else if (place.line !== statement.line) {
      diagnostics.report("keyword-spelling", place, `The argument of [${keyword}] must be on the keyword's line`);
    } else if (proper !== text) diagnostics.report("keyword-spelling", place, `${quote(text)} was read as ${proper}`);
    return value;
  }
  const count = (keyword: Keyword) =>
    single(keyword, "a whole number of at least 1", (text) => {
      const value = valueOf(text);
      if (!Number.isInteger(value) || value! < 1) return [undefined];
      return [value, /^\+?\d+$/.test(text) ? text : String(value)];
    });

  return {
    version: single<Declarations["version"]>("Version", "2.0 or 2.1", (text) => {
      const value = valueOf(text);
      if (value === 1 || value === 1.1) return ["1"];
      return value === 2 ? ["2.0", "2.0"] : value === 2.1 ? ["2.1", "2.1"] : [undefined];
    }),
    ports: count("Number of Ports"),
    points: count("Number of Frequencies"),
    noisePoints: count("Number of Noise Frequencies"),
    order: single("Two-Port Data Order", "12_21 or 21_12", (text) => {
      const plain = text.replace(/[syzhg]/gi, "").replace(/[- ]/, "_");
      return [(["12_21", "21_12"] as const).find((order) => order === plain), plain];
    }),
    matrix: single(
      "Matrix Format",
      "Full, Lower or Upper",
      (text) => [MATRIX_FORMATS.find((m) => m === text.toLowerCase())],
    ),
    references: statements.get("Reference")?.tokens.map((token) => {
      const value = valueOf(token.text);
      if (/\dd/i.test(token.text)) {
        diagnostics.report("fortran-exponent", token, `The D in ${quote(token.text)} was read as E`);
      }
      if (isResistance(value)) return value;
      diagnostics.report("bad-reference", token, badReference(token.text));
      return 50;
    }),
    modes: readModes(statements.get("Mixed-Mode Order"), diagnostics),
  };
}

function readModes(statement: Statement | undefined, diagnostics: Diagnostics): Mode[] | undefined {
  const modes = statement?.tokens.map((token) => {
    const mode = parseMode(token.text.replace(/\s/g, ""));
    if (!mode) diagnostics.report("bad-modes", token, `${quote(token.text)} in [Mixed-Mode Order] is no descriptor`);
    else if (/\s/.test(token.text)) diagnostics.report("keyword-spelling", token, "A descriptor must hold no blank");
    return mode;
  });
  return modes?.every((mode) => mode !== undefined) ? modes : undefined;
}
