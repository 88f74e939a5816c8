import { quote } from "../../messages/escape.ts";
import { type Mode, parseMode } from "../../network/modes.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import { valueOf } from "../numbers/number_line.ts";
import { MATRIX_FORMATS, type MatrixFormat } from "../vocabulary.ts";
import type { Keyword } from "./keywords.ts";
import { badReference, DEFAULT_RESISTANCE, isResistance } from "./option_line.ts";

/** One word of a keyword's argument. */
interface Token extends Place {
  readonly text: string;
}

/** A keyword's place, and the tokens of its argument. */
export interface Statement extends Place {
  readonly tokens: Token[];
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

/** A kind of argument that is one value. */
interface ArgumentKind<T> {
  /** What a message says that it must be. */
  readonly expected: string;
  /** The value of a text and the way to spell it, or `undefined` if the text has no such value. */
  read(text: string): { value: T; spelling: string } | undefined;
}

const VERSION: ArgumentKind<Declarations["version"]> = {
  expected: "2.0 or 2.1",
  read(text) {
    const number = valueOf(text);
    if (number === 1 || number === 1.1) return { value: "1", spelling: text };
    if (number === 2) return { value: "2.0", spelling: "2.0" };
    if (number === 2.1) return { value: "2.1", spelling: "2.1" };
    return undefined;
  },
};

const COUNT: ArgumentKind<number> = {
  expected: "a whole number of at least 1",
  read(text) {
    const value = valueOf(text);
    if (value === undefined || !Number.isInteger(value) || value < 1) return undefined;
    return { value, spelling: /^\+?\d+$/.test(text) ? text : String(value) };
  },
};

const DATA_ORDER: ArgumentKind<Declarations["order"]> = {
  expected: "12_21 or 21_12",
  read(text) {
    // Some programs write S12_S21, or 12-21.
    const spelling = text.replace(/[syzhg]/gi, "").replace(/[- ]/, "_");
    return spelling === "12_21" || spelling === "21_12" ? { value: spelling, spelling } : undefined;
  },
};

const MATRIX_FORMAT: ArgumentKind<MatrixFormat> = {
  expected: "Full, Lower or Upper",
  read(text) {
    const value = MATRIX_FORMATS.find((format) => format === text.toLowerCase());
    return value && { value, spelling: text };
  },
};

/** Reads the argument of each keyword, and reports those that are faulty. */
export function readDeclarations(statements: Statements, diagnostics: Diagnostics): Declarations {
  const read = <T>(keyword: Keyword, kind: ArgumentKind<T>) =>
    readArgument(keyword, statements.get(keyword), kind, diagnostics);
  return {
    version: read("Version", VERSION),
    ports: read("Number of Ports", COUNT),
    points: read("Number of Frequencies", COUNT),
    noisePoints: read("Number of Noise Frequencies", COUNT),
    order: read("Two-Port Data Order", DATA_ORDER),
    matrix: read("Matrix Format", MATRIX_FORMAT),
    references: statements.get("Reference")?.tokens.map((token) => readReference(token, diagnostics)),
    modes: readModes(statements.get("Mixed-Mode Order"), diagnostics),
  };
}

function readArgument<T>(
  keyword: Keyword,
  statement: Statement | undefined,
  kind: ArgumentKind<T>,
  diagnostics: Diagnostics,
): T | undefined {
  if (!statement) return undefined;
  const text = statement.tokens.map((token) => token.text).join(" ");
  const place = statement.tokens[0] ?? statement;
  const argument = kind.read(text);
  if (!argument) {
    const cause = `[${keyword}] must be ${kind.expected}, but is ${text ? quote(text) : "empty"}`;
    if (keyword === "Version") diagnostics.halt("unknown-version", place, cause);
    diagnostics.report("bad-argument", place, cause);
    return undefined;
  }
  if (place.line !== statement.line) {
    diagnostics.report("keyword-spelling", place, `The argument of [${keyword}] must be on the keyword's line`);
  } else if (argument.spelling !== text) {
    diagnostics.report("keyword-spelling", place, `${quote(text)} was read as ${argument.spelling}`);
  }
  return argument.value;
}

/** A faulty reference gets a stand-in, which keeps the count right. */
function readReference(token: Token, diagnostics: Diagnostics): number {
  if (/\dd/i.test(token.text)) {
    diagnostics.report("fortran-exponent", token, `The D in ${quote(token.text)} was read as E`);
  }
  const ohms = valueOf(token.text);
  if (isResistance(ohms)) return ohms;
  diagnostics.report("bad-reference", token, badReference(token.text));
  return DEFAULT_RESISTANCE;
}

function readModes(statement: Statement | undefined, diagnostics: Diagnostics): Mode[] | undefined {
  const modes = statement?.tokens.map((token) => readMode(token, diagnostics));
  return modes?.every((mode) => mode !== undefined) ? modes : undefined;
}

function readMode(token: Token, diagnostics: Diagnostics): Mode | undefined {
  const mode = parseMode(token.text.replace(/\s/g, ""));
  if (!mode) {
    diagnostics.report("bad-modes", token, `${quote(token.text)} in [Mixed-Mode Order] is no descriptor`);
  } else if (/\s/.test(token.text)) {
    diagnostics.report("keyword-spelling", token, "A descriptor must hold no blank");
  }
  return mode;
}
