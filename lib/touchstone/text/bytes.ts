// The ASCII bytes that give a file its structure.
export const LF = 0x0a;
export const CR = 0x0d;
export const EXCLAMATION = 0x21;
const SPACE = 0x20;
const COMMA = 0x2c;
const ZERO = 0x30;
const NINE = 0x39;
const SEMICOLON = 0x3b;

export const isLineEnd = (byte: number): boolean => byte === LF || byte === CR;
export const isDigit = (byte: number): boolean => byte >= ZERO && byte <= NINE;
export const isSeparator = (byte: number): boolean => byte <= SPACE || byte === COMMA || byte === SEMICOLON;
