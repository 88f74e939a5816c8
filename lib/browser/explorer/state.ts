// All that the user has chosen. What the page shows follows from this alone.
import type { Parameter } from "../../network/types.ts";
import { FILE_PARAMETERS } from "../../touchstone/vocabulary.ts";
import { datasetOfFile, type ExploredFile, hasData, haveSameEntries } from "./explored_file.ts";
import { type ViewName, VIEWS } from "./views.ts";

/** A place in the matrix, from 0. */
export interface Cell {
  readonly row: number;
  readonly col: number;
}

export type Form = "unnormalized" | "normalized" | "both";

/** A time gate. Its ends are in seconds. */
export interface Gate {
  readonly start: number;
  readonly stop: number;
  readonly action: "keep" | "remove";
}

export interface State {
  readonly files: readonly ExploredFile[];
  /** The files that are drawn. All have the same entries, and the controls describe the first. */
  readonly shown: readonly ExploredFile[];
  readonly parameter: Parameter;
  readonly view: ViewName;
  readonly form: Form;
  /** By default, those that suit the file. */
  readonly cells?: readonly Cell[];
  /** In ohms, before any pairs are formed. By default, each file keeps its own. */
  readonly references?: readonly number[];
  /** The pairs of ports that put a single-ended file in mixed mode. */
  readonly pairs?: readonly (readonly number[])[];
  /** Whether a mixed-mode file is shown as single-ended. */
  readonly undoesModes?: boolean;
  /** By default, the gate keeps the strongest echo. */
  readonly gate?: Gate;
  /** Whether a time axis goes on after the last strong echo. */
  readonly showsWholePeriod?: boolean;
}

/** Applies some changes to the state, and redraws the page. */
export type Change = (changes: Partial<State>) => void;

export function initialState(files: readonly ExploredFile[]): State {
  const empty: State = { files: [], shown: [], parameter: "S", view: "db", form: "unnormalized" };
  return { ...empty, ...addingFiles(empty, files) };
}

/** The changes for new files. They join the figure if they have its entries, and otherwise take its place. */
export function addingFiles(state: State, added: readonly ExploredFile[]): Partial<State> {
  const readable = added.filter(hasData);
  const alike = readable.filter((file) => haveSameEntries(file, readable[0]));
  // A whole file takes the place of its thinned copy.
  const isReplaced = ({ thinned, name }: ExploredFile) =>
    thinned && alike.some(({ network }) => network?.origin?.name === name);
  const shown = state.shown.filter((file) => !isReplaced(file));
  return { ...showingFiles({ ...state, shown }, alike), files: [...state.files, ...added] };
}

/** The changes that bring some like files into the figure. */
export function showingFiles({ shown }: State, files: readonly ExploredFile[]): Partial<State> {
  if (files.length === 0) return {};
  if (shown.length > 0 && haveSameEntries(shown[0], files[0])) return { shown: [...shown, ...files] };

  const [{ parameter: ownKind, normalized }] = datasetOfFile(files[0]).traces();
  const parameter = FILE_PARAMETERS.includes(ownKind) || !files[0].network ? ownKind : "S";
  return {
    shown: files,
    parameter,
    view: usualView(parameter),
    form: normalized ? "normalized" : "unnormalized",
    cells: undefined,
    references: undefined,
    pairs: undefined,
    undoesModes: undefined,
    gate: undefined,
  };
}

/** The changes for another kind of matrix. The view stays, unless it was only the usual one or is of S alone. */
export function choosingKind(state: State, parameter: Parameter): Partial<State> {
  const isUsual = state.view === usualView(state.parameter);
  const losesMeaning = VIEWS[state.view].needsS && parameter !== "S";
  return { parameter, view: isUsual || losesMeaning ? usualView(parameter) : state.view };
}

function usualView(parameter: Parameter): ViewName {
  return parameter === "S" ? "db" : "mag";
}

/** The kind of matrix that is drawn. */
export function shownKind({ view, parameter }: State): Parameter {
  return VIEWS[view].needsS ? "S" : parameter;
}

/** Whether the choice of a form makes any difference. */
export function hasTwoForms(state: State): boolean {
  return shownKind(state) !== "S" && VIEWS[state.view].hasTwoForms === true;
}
