// Files and states of the explorer, for the tests that need no browser.
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { storeTrace } from "../../lib/browser/explorer/explored_file.ts";
import { readFile } from "../../lib/browser/explorer/read_file.ts";
import { sceneOf } from "../../lib/browser/explorer/scene.ts";
import { initialState } from "../../lib/browser/explorer/state.ts";
import { contentSource } from "../../lib/touchstone/byte_source.ts";

/** Its code is its name. */
export const fileOf = (name, network, more = {}) => ({ name, code: name, network, warnings: [], ...more });

/** A file that has only these entries of a network, as a filtered frame has. */
export function rowsOf(name, network, entries) {
  const traces = datasetOf(network).traces().filter(({ entry }) => entries.includes(entry));
  return fileOf(name, undefined, { traces: traces.map(storeTrace) });
}

export const dropped = (path, text, options = {}) => readFile(path, contentSource(text), options);
export const stateOf = (files, changes = {}) => ({ ...initialState(files), ...changes });
export const sceneFor = (files, changes = {}, width = 760) =>
  sceneOf(stateOf(files, changes), { width, theme: "light" });

/** A control that shows a state. `asked` collects the changes that it asks for. */
export function shownControl(makeControl, files, changes = {}) {
  const state = stateOf(files, changes);
  const asked = [];
  const control = makeControl({ state: () => state, change: (change) => asked.push(change) });
  control.update(state, sceneFor(files, changes));
  return { element: control.element, asked };
}
