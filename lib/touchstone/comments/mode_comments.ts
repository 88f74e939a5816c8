// Version 1 cannot hold mixed-mode data. Instruments still save it there, and say so only in comments.
import { quote } from "../../messages/escape.ts";
import {
  findModeComments,
  listedModes,
  type LogicalMode,
  modalEntriesIn,
  MODE_ORDER_KEYWORD,
  nameEveryEntry,
} from "../../network/mode_comments.ts";
import { findModeFault, formatMode, type Mode, parseMode } from "../../network/modes.ts";
import type { Diagnostics } from "../diagnostics.ts";
import type { Layout } from "../header/layout.ts";
import type { PlacedComment } from "./placed_comment.ts";

/** What instruments write after R, whatever the modes refer to. */
const INSTRUMENT_OHMS = 50;
/** The blocks of a mixed-mode matrix that are an ordinary network, and their references if each port has 50 Ω. */
const PURE_BLOCKS = new Map([
  ["DD", { mode: "differential", ohms: 100 }],
  ["CC", { mode: "common", ohms: 25 }],
]);

/** For a file that was read as single-ended: warns if its comments say that the data is mixed-mode. */
export function checkModeComments(comments: readonly PlacedComment[], layout: Layout, diagnostics: Diagnostics): void {
  const modeComments = findModeComments(comments.map(({ text }) => text), layout.ports);
  const first = comments.find(({ text }) => modeComments.has(text));
  if (!first) return;

  const texts = [...modeComments];
  const modes = likelyModes(texts, layout.ports);
  const block = soleBlock(texts, layout.ports);
  if (!modes && block) {
    checkBlockReference(block, first, layout, diagnostics);
    return;
  }

  const comment = quote(first.text.trim());
  let cause = `The comment ${comment} says that the data is mixed-mode, but it was read as single-ended`;
  if (modes) cause += `. The modes may be ${JSON.stringify(modes.map(formatMode))}; check which ports are paired`;
  diagnostics.report("comment-modes", first, cause);
}

/** "DD" if the comments name every entry and all are Sdd, and likewise for the other blocks. */
function soleBlock(texts: readonly string[], ports: number): string | undefined {
  const blocks = new Set(texts.flatMap(modalEntriesIn).map((entry) => entry.slice(0, 2)));
  if (blocks.size !== 1 || !nameEveryEntry(texts, ports)) return undefined;
  return [...blocks][0];
}

/** The data of one mode is an ordinary network, so only its reference can be wrong. */
function checkBlockReference(block: string, comment: PlacedComment, layout: Layout, diagnostics: Diagnostics): void {
  const pureBlock = PURE_BLOCKS.get(block);
  if (!pureBlock || layout.references.some((ohms) => ohms !== INSTRUMENT_OHMS)) return;
  const { mode, ohms } = pureBlock;
  const cause = `A comment says that the data is of the ${mode} mode, so it may refer to ${ohms} Ω and not to R 50`;
  diagnostics.report("doubtful-reference", comment, cause);
}

/** A value for the option `modes`, if the comments give the order of the rows. */
function likelyModes(texts: readonly string[], ports: number): Mode[] | undefined {
  const candidates = [
    modesAfterKeyword(texts),
    pairNeighbours(texts.flatMap(listedModes)),
    pairNeighbours(diagonalModes(texts)),
  ];
  return candidates.find((modes) => findModeFault(modes, ports) === undefined);
}

function modesAfterKeyword(texts: readonly string[]): Mode[] {
  const comment = texts.find((text) => MODE_ORDER_KEYWORD.test(text));
  if (comment === undefined) return [];
  const words = comment.replace(MODE_ORDER_KEYWORD, "").trim().split(/\s+/);
  return words.map(parseMode).filter((mode) => mode !== undefined);
}

/** The modes of the diagonal entries, such as Sdd11 and Scc22, in the order that the comments name them. */
function diagonalModes(texts: readonly string[]): LogicalMode[] {
  const entries = new Set(texts.flatMap(modalEntriesIn));
  return [...entries]
    .filter(([rowKind, columnKind, rowPort, columnPort]) => rowKind === columnKind && rowPort === columnPort)
    .map(([kind, , port]) => ({ kind: kind as Mode["kind"], port: Number(port) }));
}

/** Numbers the single-ended ports in the order of the logical ones, so that pair 1 is ports 1 and 2. */
function pairNeighbours(modes: readonly LogicalMode[]): Mode[] {
  const plusPorts = new Map<number, number>();
  let nextPort = 1;
  for (const { kind, port } of modes.toSorted((left, right) => left.port - right.port)) {
    if (plusPorts.has(port)) continue;
    plusPorts.set(port, nextPort);
    nextPort += kind === "S" ? 1 : 2;
  }
  return modes.map(({ kind, port }) => {
    const plus = plusPorts.get(port)!;
    return kind === "S" ? { kind, plus } : { kind, plus, minus: plus + 1 };
  });
}
