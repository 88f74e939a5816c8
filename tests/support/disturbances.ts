// What editors, spreadsheets and instruments do to a file. None changes what it means.

/** Gives a function that applies `change` to each line of numbers in a text. */
const onData = (change) => (text) => text.replace(/^[ \d].*$/gm, (line) => change(line.trim()));
const onAllButComments = (change) => (text) => text.replace(/^[^!\n].*$/gm, change);

function withFortranExponent(number) {
  return number.includes("e") ? number.replace("e", "D") : `${number}D0`;
}

/** Each is a function from text to text. */
export const TEXT_DISTURBANCES = {
  "lower case": onAllButComments((line) => line.toLowerCase()),
  "upper case": onAllButComments((line) => line.toUpperCase()),
  "tabs": onData((line) => line.replaceAll(" ", "\t")),
  "non-breaking spaces": onData((line) => line.replaceAll(" ", "\u00a0")),
  "a typographic minus": onData((line) => line.replaceAll("-", "\u2212")),
  "commas": onData((line) => line.replaceAll(" ", ",")),
  "commas and blanks": onData((line) => line.replaceAll(" ", ", ")),
  "semicolons and decimal commas": onData((line) => line.replaceAll(" ", ";").replaceAll(".", ",")),
  "decimal commas": onData((line) => line.replaceAll(".", ",")),
  "quoted cells": onData((line) => `"${line.replaceAll(" ", '","')}"`),
  "quoted cells with decimal commas": onData((line) => `"${line.replaceAll(".", ",").replaceAll(" ", '","')}"`),
  "trailing separators": (text) => text.replace(/^[^!\n].*$/gm, "$&;;;"),
  "empty rows": (text) => text.replaceAll("\n", "\n,,,\n\n"),
  "an option line in cells": (text) => text.replace(/^#.*/m, (line) => line.replaceAll(" ", ",")),
  "a title": (text) => `Board 7, second build, 25 degrees\n${text}`,
  "a column heading": (text) => text.replace(/^\d/m, "Frequency real imaginary\n$&"),
  "a D exponent": onData((line) => line.split(" ").map(withFortranExponent).join(" ")),
  "a whole point on one line": (text) => text.replace(/\n +/g, " "),
  "a point split after its first pair": (text) => text.replace(/^(\d\S* \S+ \S+) (?=\S+ \S+ \S)/gm, "$1\n "),
  "a second option line": (text) => text.replace(/^#.*/m, "$&\n# kHz Y DB R 1"),
  "no [End]": (text) => text.replace("[End]\n", ""),
  "comments among the data": onData((line) => `${line} ! 1 2 3\n!`),
  "Ctrl-Z": (text) => `${text}\x1a`,
};

function utf8(text) {
  return new TextEncoder().encode(text);
}

export function utf16(text, { littleEndian }) {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++) view.setUint16(2 * index, text.charCodeAt(index), littleEndian);
  return new Uint8Array(view.buffer);
}

/** This encoding has no minus sign, so an editor saves a dash. */
function windows1252(text) {
  return Uint8Array.from(text.replaceAll("\u2212", "\x96"), (character: string) => character.charCodeAt(0));
}

/** Each is a function from text to bytes. */
export const ENCODINGS = {
  "UTF-8": utf8,
  "CR+LF": (text) => utf8(text.replaceAll("\n", "\r\n")),
  "CR": (text) => utf8(text.replaceAll("\n", "\r")),
  "no last line end": (text) => utf8(text.trimEnd()),
  "a byte-order mark": (text) => utf8(`\ufeff${text}`),
  "UTF-16LE": (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`, { littleEndian: true }),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`, { littleEndian: false }),
  "UTF-16 with no mark": (text) => utf16(text, { littleEndian: true }),
  "Windows-1252": windows1252,
};
