const SIGNATURES: readonly (readonly [RegExp, string])[] = [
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

/** What a file is, if its first bytes, one to a character, show that it is not Touchstone. */
export function identifyForeignFormat(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes);
  const known = SIGNATURES.find(([signature]) => signature.test(head));
  if (known) return known[1];
  const text = head.replace(/(?<=[\r\n])\0+$/, ""); // Some instruments pad a file with NUL.
  const controls = text.replace(/[\t-\r -\xff]/g, "").length;
  return controls > 8 && controls > text.length / 12 ? "binary data" : undefined;
}
