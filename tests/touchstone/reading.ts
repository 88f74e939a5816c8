// What the tests of the reader share.
import { checkTouchstone, parseNetwork, TouchstoneSyntaxError } from "../../lib/core.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { listen } from "../support/networks.ts";

/** A valid two-port of two points, and its values by rows. */
export const CLEAN_FILE = "# MHz S RI R 50\n1.5 0.11 -0.5 0.21 2e-3 0.12 0 0.22 0\n2.5 0.1 0 0.2 0 -0.3 0 0.4 1\n";
export const CLEAN_VALUES = [0.11, -0.5, 0.12, 0, 0.21, 0.002, 0.22, 0, 0.1, 0, -0.3, 0, 0.2, 0, 0.4, 1];

/** Gives the Network as `result`, with the reader's `warnings` and their `codes`. */
export function read(content, options = {}) {
  return listen((listening) => parseNetwork(content, { ...listening, ...options }));
}

/** Gives the Network of a file that must be valid and give no warning. */
export function readValid(text, options = {}) {
  const { result, codes } = read(text, options);
  assertEquals(codes, []);
  assertEquals(checkTouchstone(text).valid, true);
  return result;
}

/** Gives the error of a file that the reader must refuse, with `words` in its message. */
export function assertRefused(content, words = "", options = {}) {
  return assertThrows(() => read(content, options), TouchstoneSyntaxError, words);
}

export function codesOf(diagnostics) {
  return diagnostics.map(({ code }) => code);
}

export function withComments(comments, file) {
  return comments.map((text) => `!${text}\n`).join("") + file;
}

/** A version 2 file of one point. */
export function version2File({ ports = 2, optionLine = "# Hz S RI", keywords = [], data, version = "2.0" }) {
  return [
    `[Version] ${version}`,
    optionLine,
    `[Number of Ports] ${ports}`,
    "[Number of Frequencies] 1",
    ...keywords,
    "[Network Data]",
    data,
    "[End]",
  ].join("\n");
}

/** The codes of the checker's findings, in the order of the file. */
export function checkedCodes(text, options = {}) {
  return codesOf(checkTouchstone(text, options).diagnostics);
}

/** `count` pairs of zeros. */
export const zeroPairs = (count) => Array(count).fill("0 0").join(" ");
