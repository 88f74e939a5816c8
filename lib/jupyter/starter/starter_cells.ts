// Reads the files of a starter notebook, and chooses its cells.
import { readNetwork } from "../../files/read_network.ts";
import { entryNamer } from "../../network/entry_names.ts";
import type { Network } from "../../network/types.ts";
import { parseNetwork } from "../../touchstone/read.ts";
import { batchCells } from "./batch_cells.ts";
import { type Cell, code, literal, markdown } from "./cell.ts";
import { openingCells } from "./common_cells.ts";
import { networkCells, QUIET } from "./network_cells.ts";

/** The data of a notebook for which no file was named or found. */
const EXAMPLE_FILE = [
  "! Simulated: a minimum-loss pad",
  "# GHz S RI R 50 75",
  "1 0 0 0.5176 0 0.5176 0 0 0",
  "2 0 0 0.5176 0 0.5176 0 0 0",
].join("\n");

/** The cells that suit `files`. `modes` is the readers' option. */
export async function starterCells(files: readonly string[], modes?: readonly string[]): Promise<Cell[]> {
  if (files.length === 0) {
    return networkCells(parseNetwork(EXAMPLE_FILE), `touchstone.parseNetwork(${literal(EXAMPLE_FILE)})`);
  }

  const options = modes ? [`modes: ${literal(modes)}`] : [];
  if (files.length > 1) {
    const entries = await sharedEntries(files, modes);
    if (entries) return batchCells(files, entries, options);
  }

  const [file] = files;
  const parameters = [literal(file), ...options.map((option) => `{ ${option} }`)];
  const codeToRead = `await touchstone.readNetwork(${parameters.join(", ")})`;
  const network = await tryToRead(file, modes);
  return network ? networkCells(network, codeToRead) : unreadableCells(file, codeToRead);
}

function tryToRead(file: string, modes?: readonly string[]): Promise<Network | undefined> {
  return readNetwork(file, { ...QUIET, modes }).catch(() => undefined);
}

/** Of the first transmission and the first reflection, those that all files have. Undefined if none can be read. */
async function sharedEntries(files: readonly string[], modes?: readonly string[]): Promise<string[] | undefined> {
  let shared: string[] | undefined;
  for (const file of files) {
    const network = await tryToRead(file, modes);
    if (!network) continue;
    const nameOf = entryNamer({ parameter: "S", modes: network.modes });
    const entries = network.ports > 1 ? [nameOf(1, 0), nameOf(0, 0)] : [nameOf(0, 0)];
    shared = entries.filter((entry) => shared?.includes(entry) ?? true);
  }
  return shared;
}

function unreadableCells(file: string, codeToRead: string): Cell[] {
  return [
    ...openingCells("A file that cannot be read", [`${codeToRead}.catch((error) => console.log(error.message))`]),
    markdown(
      "All that the checker finds. Mend the file, or give the reader what the file leaves open:",
      'for example `{ ports: 2 }` or `{ optionLine: "# MHz S RI R 50" }`.',
    ),
    code(`const name = ${literal(file)};`, "touchstone.checkTouchstone(await Deno.readFile(name), { name })"),
  ];
}
