import { CsvError, parse } from "npm:csv-parse@7.0.3/sync";
import { quote } from "../../messages/escape.ts";
import { plural } from "../../messages/format.ts";
import { type Cell, maskError, type MaskTable } from "./cells.ts";
import { isRemark, parseHeading } from "./headings.ts";

const DELIMITERS = ["\t", ";", ",", "|"];
/** A first line such as `sep=;` is for Excel. The headings show the same delimiter. */
const DELIMITER_LINE = /^"?sep=."?(?=\n)/i;

interface CsvRecord {
  readonly fields: readonly string[];
  readonly line: number;
}

/** Reads a mask that is a row of headings, and then a row for each limit. */
export function csvTable(text: string): MaskTable {
  const body = text.replace(DELIMITER_LINE, "");
  const firstLine = body.split("\n").find((line) => /\p{L}/u.test(line)) ?? "";
  const delimiter = DELIMITERS.find((candidate) => firstLine.includes(candidate)) ?? ",";

  const [header, ...records] = recordsOf(body, delimiter);
  for (const heading of header?.fields ?? []) {
    if (heading !== "" && !isRemark(heading)) parseHeading(heading, header.line);
  }
  const rows = records.map((record) => cellsOf(record, header, delimiter));
  return { rows, decimalMark: delimiter === ";" ? "," : "." };
}

/** The records that are not blank. */
function recordsOf(text: string, delimiter: string): CsvRecord[] {
  const records: CsvRecord[] = [];
  let nextLine = 1;
  try {
    parse(text, {
      delimiter,
      trim: true,
      relax_column_count: true,
      on_record(fields, { lines }) {
        records.push({ fields: fields.map((field) => field.trim()), line: nextLine });
        nextLine = lines + 1;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw maskError(nextLine, 'A quote is out of place; put quotes round the whole field, and write one inside as ""');
  }
  return records.filter(({ fields }) => fields.some((field) => field !== ""));
}

function cellsOf({ fields, line }: CsvRecord, header: CsvRecord, delimiter: string): Cell[] {
  const cells = fields.map((text, column) => ({ heading: header.fields[column] ?? "", text, line }));
  const stray = cells.find(({ heading, text }) => heading === "" && text !== "");
  if (stray) {
    const remedy = "give it one, or put quotes round a field that has a comma";
    throw maskError(line, `${quote(stray.text)} is in a column with no heading; ${remedy}`);
  }
  // A decimal comma with no quotes moves the later fields along, and the last of them may be empty.
  if (delimiter === "," && fields.length > header.fields.length) {
    throw maskError(line, "This row has more fields than the headings; remove the extra comma, or use a decimal point");
  }
  // In a short row, nobody can tell which field was left out.
  const columns = header.fields.findLastIndex((heading) => heading !== "") + 1;
  if (fields.length < columns) {
    const counts = `This row has ${plural(fields.length, "field")}, and the headings have ${columns}`;
    throw maskError(line, `${counts}; give every field, even if it is empty`);
  }
  return cells.filter(({ heading }) => heading !== "");
}
