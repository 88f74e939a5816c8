// Version 1 cannot hold mixed-mode data. Instruments save it all the same, and say so only in comments.
import { quote } from "../../messages/escape.ts";
import { findModeFault, formatMode, type Mode, parseMode } from "../../network/modes.ts";
import type { Diagnostics } from "../diagnostics.ts";
import type { Layout } from "../header/layout.ts";
import { hasOnlyHeadingWords } from "./column_heading.ts";
import type { PlacedComment } from "./placed_comment.ts";

/** A comment that says this and no more. Prose about mixed mode is common in single-ended files. */
const LABEL = /^\W*mixed[-_. ]?mode([-_. ]+(data|(s[- ]?)?param(eter)?s?|matrix|format))?(\W+(yes|true|on|1))?\W*$/i;
const PORT_LIST = /^\W*(?:user ?)?port[ _]?(?:definitions?|order)\W+(?=[SDC]\d)/i;
const KEYWORD = /^\W*mixed[- ]?mode order\W+(?=[SDC]\d)/i;
const MODAL_ENTRY = /[SYZ]_?([dcs])([dcs])_?(\d)[,_]?(\d)(?!\d)/gi;
const PLAIN_ENTRY = /\b[SYZ]\d\d\b/i;
/** No list of modes or of columns is longer. */
const LONGEST_COMMENT = 10_000;
/** What instruments write after R, whatever the modes refer to. */
const INSTRUMENT_OHMS = 50;

/** One row of a mixed-mode matrix, as an instrument names it: D1 is the differential mode of its first pair. */
interface LogicalMode {
  readonly kind: Mode["kind"];
  readonly port: number;
}

/** The entries that a comment names, in the form DD21. A formula that has S21 in it too names none. */
function entriesIn(text: string): string[] {
  if (PLAIN_ENTRY.test(text)) return [];
  return [...text.matchAll(MODAL_ENTRY)].map((match) => match.slice(1).join("").toUpperCase());
}

/** The rows that a list such as `UserPortDefinitions,D1,D2,C1,C2` gives; none if the comment is no such list. */
function listedRows(text: string): LogicalMode[] {
  const label = PORT_LIST.exec(text);
  if (!label) return [];
  const rows = [...text.slice(label[0].length).toUpperCase().matchAll(/\b([SDC])(\d+)\b/g)]
    .map(([, kind, port]) => ({ kind: kind as Mode["kind"], port: Number(port) }));
  return rows.some(({ kind }) => kind === "D") ? rows : [];
}

/** The comments that say that data of this many ports is in modes. */
export function findModeComments(comments: readonly string[], ports: number): Set<string> {
  const short = comments.filter((text) => text.length <= LONGEST_COMMENT);
  const namesEveryEntry = new Set(short.flatMap(entriesIn)).size === ports * ports;
  const declaresModes = (text: string): boolean => {
    const entries = entriesIn(text);
    if (entries.length > 0 && namesEveryEntry) return true;
    if (ports === 1) return false;
    if (entries.length >= ports) return hasOnlyHeadingWords(text.replace(MODAL_ENTRY, " "));
    return LABEL.test(text) || KEYWORD.test(text) || listedRows(text).length > 0;
  };
  return new Set(short.filter(declaresModes));
}

/** Warns if comments say that the data is in modes, and the file was read as single-ended. */
export function checkModeComments(comments: readonly PlacedComment[], layout: Layout, diagnostics: Diagnostics): void {
  const found = findModeComments(comments.map(({ text }) => text), layout.ports);
  const first = comments.find(({ text }) => found.has(text));
  if (!first) return;
  const texts = [...found];
  const kinds = new Set(texts.flatMap(entriesIn).map((entry) => entry.slice(0, 2)));
  const modes = likelyModes(texts, layout.ports);

  // The differential ports alone are an ordinary network, and only their reference can be wrong.
  const namesEveryEntry = new Set(texts.flatMap(entriesIn)).size === layout.ports ** 2;
  if (!modes && namesEveryEntry && kinds.size === 1) {
    const isOneMode = kinds.has("DD") || kinds.has("CC");
    if (!isOneMode || layout.references.some((ohms) => ohms !== INSTRUMENT_OHMS)) return;
    const [mode, ohms] = kinds.has("DD") ? ["differential", 100] : ["common", 25];
    const cause = `A comment says that the data is of the ${mode} mode, so it may refer to ${ohms} Ω and not to R 50`;
    return diagnostics.report("doubtful-reference", first, cause);
  }
  const cause = `The comment ${quote(first.text.trim())} says that the data is mixed-mode, ` +
    "but it was read as single-ended";
  const hint = modes ? `. The modes may be ${JSON.stringify(modes.map(formatMode))}; check which ports are paired` : "";
  diagnostics.report("comment-modes", first, cause + hint);
}

/** A value for the option `modes`, if the comments give the order of the rows. */
function likelyModes(texts: readonly string[], ports: number): Mode[] | undefined {
  const keyword = texts.find((text) => KEYWORD.test(text));
  const spelt = keyword?.replace(KEYWORD, "").trim().split(/\s+/).map(parseMode).filter((mode) => mode !== undefined);
  const diagonal = [...new Set(texts.flatMap(entriesIn))]
    .filter(([rowKind, colKind, rowPort, colPort]) => rowKind === colKind && rowPort === colPort)
    .map(([kind, , port]) => ({ kind: kind as Mode["kind"], port: Number(port) }));
  const candidates = [spelt ?? [], pairNeighbours(texts.flatMap(listedRows)), pairNeighbours(diagonal)];
  return candidates.find((modes) => findModeFault(modes, ports) === undefined);
}

/** Numbers the single-ended ports in the order of the logical ones, so that pair 1 is ports 1 and 2. */
function pairNeighbours(rows: readonly LogicalMode[]): Mode[] {
  const firstPorts = new Map<number, number>();
  let next = 1;
  for (const { kind, port } of rows.toSorted((a, b) => a.port - b.port)) {
    if (firstPorts.has(port)) continue;
    firstPorts.set(port, next);
    next += kind === "S" ? 1 : 2;
  }
  return rows.map(({ kind, port }) => {
    const plus = firstPorts.get(port)!;
    return kind === "S" ? { kind, plus } : { kind, plus, minus: plus + 1 };
  });
}
