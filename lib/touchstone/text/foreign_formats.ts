/** How other kinds of file begin, with one character for each byte, and what a message calls them. */
const SIGNATURES: readonly (readonly [signature: RegExp, name: string])[] = [
  [/^PK[^\t-\r -~]{2}/, "a ZIP archive or a spreadsheet workbook; unpack it first"],
  // deno-lint-ignore no-control-regex
  [/^\x1f\x8b/, "a gzip archive; unpack it first"],
  [/^(7z\xbc\xaf|Rar![^ -~]|BZh\d1AY|\xfd7zXZ|\(\xb5\/\xfd)|^.{257}ustar/s, "an archive; unpack it first"],
  [/^\xd0\xcf[^ -~]\xe0/, "a spreadsheet workbook or another office document"],
  [/^%PDF-/, "a PDF document"],
  [/^\{\\rtf/, "a rich-text (RTF) document"],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, "a picture"],
  [/^(MATLAB \d|\x89HDF)/, "a MATLAB or HDF5 file"],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer; fetch the file with git lfs pull"],
  [/^\s*<(!doctype html|html|head|body|script|meta|!--)/i, "a web page (HTML)"],
  [/^\s*<\?xml/i, "an XML document or a web page"],
  [/^\s*(\{\s*"|\[\s*\{)/, "a JSON document"],
  [/^\s*CITIFILE\s+A\./im, "a CITI file"],
  [/^\s*BEGIN[ \t]+\w+\s*^\s*[%#]|^\s*BEGIN\s+(ACDATA|NDATA)/im, "an MDIF file"],
  [/^\s*\[IBIS[ _]Ver\]/im, "an IBIS model"],
  [/^\s*\.subckt\s/im, "a SPICE netlist"],
];

const UTF8 = new TextDecoder("utf-8", { ignoreBOM: true });
const NOT_PLAIN_TEXT = /[^\t-\r -~]/;
const CONTROL_CHARACTERS = /[^\t-\r -\xff]/g;
/** Some instruments fill a file up with NUL after its last line. */
const NUL_PADDING = /(?<=[\r\n])\0+$/;
/** A file is binary if it has more control characters than this number, and than this share. */
const MOST_CONTROLS = 8;
const CHARACTERS_PER_CONTROL = 12;

/** What a file is, if its first bytes show that it is not Touchstone. */
export function identifyForeignFormat(bytes: Uint8Array): string | undefined {
  // Nearly every file is plain text, which the decoder turns into a string much faster.
  const text = UTF8.decode(bytes);
  const isPlainText = !NOT_PLAIN_TEXT.test(text);
  const head: string = isPlainText ? text : Reflect.apply(String.fromCharCode, undefined, bytes);
  for (const [signature, name] of SIGNATURES) {
    if (signature.test(head)) return name;
  }
  return !isPlainText && isBinary(head) ? "binary data" : undefined;
}

function isBinary(head: string): boolean {
  const text = head.replace(NUL_PADDING, "");
  const controls = text.match(CONTROL_CHARACTERS)?.length ?? 0;
  return controls > MOST_CONTROLS && controls > text.length / CHARACTERS_PER_CONTROL;
}
