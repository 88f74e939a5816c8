import { extname } from "node:path";

/** Each format that an extension is known to mean. Others, such as .txt and .dat, may hold anything. */
const EXTENSIONS = {
  "Touchstone": /^([syzhg]\d+p|snp|ts)$/,
  "SVG": /^svg$/,
  "PNG": /^png$/,
  "HTML": /^x?html?$/,
  "CSV": /^csv$/,
  "Parquet": /^(parquet|pq)$/,
  "Arrow": /^(arrows?|feather|ipc)$/,
  "JSON": /^(json|jsonl|ndjson)$/,
  "SPICE": /^(cir|ckt|sp|spi|spice|hsp|sub|subckt|lib|mod|net|scs)$/,
  "PDF": /^pdf$/,
  "PostScript": /^e?ps$/,
  "an image": /^(jpe?g|gif|webp|avif|bmp|tiff?|emf|wmf)$/,
  "a spreadsheet": /^(xls[xmb]?|ods|tsv)$/,
  "a document": /^(docx?|pptx?|od[tp]|rtf|tex|md)$/,
  "a notebook": /^ipynb$/,
  "a program": /^(py|m|[cm]?js|sh|bat|exe)$/,
  "an archive": /^(zip|gz|tgz|svgz|bz2|xz|zst|7z|tar)$/,
  "binary data": /^(mat|h5|hdf5|np[yz]|pkl)$/,
  "CITIfile": /^(cti|citi)$/,
  "MDIF": /^(mdf|mdif)$/,
  "IBIS": /^(ibs|ami)$/,
} as const;

type Format = keyof typeof EXTENSIONS;

/** The formats that we write, and how a name for each should end. */
export const USUAL_ENDING = {
  Touchstone: ".sNp (for N ports) or .ts",
  SVG: ".svg",
  PNG: ".png",
  HTML: ".html",
  PDF: ".pdf",
  CSV: ".csv",
  Parquet: ".parquet",
  Arrow: ".arrow",
  JSON: ".json",
  SPICE: ".cir",
} as const satisfies Partial<Record<Format, string>>;

export type WrittenFormat = keyof typeof USUAL_ENDING;

/** The format that the extension of `path` stands for, if it is a known one. */
export function formatOfName(path: string): Format | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  const formats = Object.keys(EXTENSIONS) as Format[];
  return formats.find((format) => EXTENSIONS[format].test(extension));
}
