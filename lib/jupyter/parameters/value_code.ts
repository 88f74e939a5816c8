import { rangeError } from "../../messages/errors.ts";
import { quote } from "../../messages/escape.ts";
import type { Parameter, ValueType } from "./find_parameters.ts";

const DECIMAL_NUMBER = /^[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|Infinity)$/i;
const WHOLE_NUMBER = /^[+-]?\d+$/;

interface Reader {
  /** What it takes, for a message. */
  readonly expected: string;
  /** The code of the value, or undefined if the text is not of this type. */
  readonly read: (text: string) => string | undefined;
}

const READERS: Readonly<Record<ValueType, Reader>> = {
  text: { expected: "text", read: textCode },
  number: { expected: "a number with no unit, as in -3 or 2.4e9", read: numberCode },
  bigint: { expected: "a whole number", read: (text) => WHOLE_NUMBER.test(text) ? `${BigInt(text)}n` : undefined },
  boolean: { expected: "true or false", read: booleanCode },
  list: { expected: 'a list in JSON, as in [1, 2] or ["a.s2p"]', read: (text) => jsonCode(text, "[") },
  object: { expected: 'an object in JSON, as in {"S21": -3}', read: (text) => jsonCode(text, "{") },
};

/** The code of the value that `text` gives a parameter. Whatever the text holds, the code is only data. */
export function valueCode({ name, type }: Parameter, text: string): string {
  if (type === undefined) return guessedCode(text);
  const { expected, read } = READERS[type];
  const code = read(text);
  if (code !== undefined) return code;
  throw rangeError("invalid-argument", `--set ${name} must be ${expected}, like its default, but is ${quote(text)}`);
}

/** For a parameter of no known type. What is not JSON, such as 007, stays text. */
function guessedCode(text: string): string {
  const value = parseJson(text);
  const losesDigits = WHOLE_NUMBER.test(text) && !Number.isSafeInteger(value);
  if (value === undefined || losesDigits) return textCode(text);
  return typeof value === "object" && value !== null ? parsingCode(text) : text.trim();
}

function textCode(text: string): string {
  return JSON.stringify(text);
}

function numberCode(text: string): string | undefined {
  const value = Number(text);
  // The number is spelt anew, because code would take 010 for octal.
  return DECIMAL_NUMBER.test(text) && !Number.isNaN(value) ? String(value) : undefined;
}

function booleanCode(text: string): string | undefined {
  return ["true", "false"].find((word) => word === text.toLowerCase());
}

function jsonCode(text: string, bracket: "[" | "{"): string | undefined {
  const isWanted = text.trimStart().startsWith(bracket) && parseJson(text) !== undefined;
  return isWanted ? parsingCode(text) : undefined;
}

/** JSON is not put in as code, where the key `__proto__` has another meaning. */
function parsingCode(json: string): string {
  return `JSON.parse(${JSON.stringify(json)})`;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
