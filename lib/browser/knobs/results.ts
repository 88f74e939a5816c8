// All that follows from the position of the controls.
import { convert } from "../../network/convert.ts";
import type { TouchstoneWarning } from "../../messages/warnings.ts";
import { renormalize } from "../../network/renormalize.ts";
import { selectPoints } from "../../network/sample_sweep.ts";
import type { Network } from "../../network/types.ts";
import { FROM_SCATTERING, MOST_PORTS } from "../../plot/explanation.ts";
import { FILE_PARAMETERS } from "../../touchstone/vocabulary.ts";
import { element, section } from "../explorer/dom.ts";
import { files } from "./files.ts";
import type { Setting } from "./knobs_data.ts";
import { complexText, entryOf, matrixTable } from "./matrix_table.ts";
import { product } from "./product.ts";

/** The product, S and the files, with any warning of their computation. */
export function results(network: Network, setting: Setting): HTMLElement[] {
  const { parameter, references, hybridScaling } = setting;
  const warnings = new Set<string>();
  const reporting = { onWarning: ({ message }: TouchstoneWarning) => warnings.add(message) };
  const point = selectPoints(network, [setting.point]);
  // The device is converted on its own references, so not even its last digit moves with the sliders.
  const device = renormalize(convert(point, parameter, reporting), references, reporting);
  const scattering = convert(renormalize(point, references, reporting), "S", reporting);

  const formula = FROM_SCATTERING[parameter];
  const fitsFile = FILE_PARAMETERS.includes(parameter);
  return [
    ...[...warnings].map((message) => element("p", { class: "caution" }, message)),
    hint(network.ports > MOST_PORTS ? `The matrices show the first ${MOST_PORTS} of ${network.ports} ports.` : ""),
    product(device, setting),
    scatteringSection(scattering),
    hint(formula ? `The normalized ${parameter} comes from S: ${formula}, where E is the identity.` : ""),
    hint(fitsFile ? "" : `A Touchstone file cannot hold ${parameter}, so these hold S.`),
    files(fitsFile ? device : scattering, hybridScaling),
  ];
}

function hint(text: string): HTMLElement {
  return element("p", { class: "hint" }, text);
}

function scatteringSection(scattering: Network): HTMLElement {
  const table = matrixTable("S", scattering.ports, (row, col) => complexText(entryOf(scattering, row, col)));
  return section("The same device as S, on these references", element("div", { class: "equation" }, table.element));
}
