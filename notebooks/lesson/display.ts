// What the lessons show: the circuit, tables and listings.
import { compareNormalization, type Network, type Parameter, pl, preview } from "../../mod.ts";

const DIGITS = 4;

/** The drawing of the tee. It is a cell's output, so it is saved in the notebook. */
export function drawTee(): object {
  const svg = Deno.readTextFileSync(new URL("tee.svg", import.meta.url));
  const address = `data:image/svg+xml;base64,${new TextEncoder().encode(svg).toBase64()}`;
  const bundle = {
    // JupyterLab shows no SVG from a notebook that it does not trust yet, but it does show an image.
    "text/html": `<img alt="A tee of 20, 60 and 140 ohms" style="max-width:100%" src="${address}">`,
    "image/svg+xml": svg,
    "text/plain": "Figure: the tee",
  };
  return { [Symbol.for("Jupyter.display")]: () => bundle };
}

/** A table of real parts at the first frequency, with a column for each network. */
export function sideBySide(networks: Record<string, Network>): object {
  const [{ parameter, ports }] = Object.values(networks);
  const rows = Array.from({ length: ports * ports }, (_, index) => {
    const entry = `${parameter}${Math.floor(index / ports) + 1}${index % ports + 1}`;
    const cells = Object.entries(networks).map(([label, { values }]) => [label, values[2 * index]]);
    return { entry, ...Object.fromEntries(cells) };
  });
  return preview(pl.DataFrame(rows), { digits: DIGITS });
}

/** A table of each entry's normalized value, its factor and their product. Imaginary parts show if there are any. */
export function bothForms(network: Network, parameter: Parameter): object {
  const frame = compareNormalization(network, { parameter });
  const isReal = frame.getColumn("unnormalized_im").toArray().every((part) => part === 0);
  const partsOf = (form: string): string[] => isReal ? [`${form}_re`] : [`${form}_re`, `${form}_im`];
  const columns = ["entry", ...partsOf("normalized"), "scale", ...partsOf("unnormalized"), "unit"];
  return preview(frame.select(...columns), { digits: DIGITS });
}

/** Prints each file under its label, without its comments. */
export function printFiles(files: Record<string, string>): void {
  const listings = Object.entries(files).map(([label, text]) => {
    const lines = text.trimEnd().split("\n").filter((line) => !line.startsWith("!"));
    return [`── ${label} ──`, ...lines].join("\n");
  });
  console.log(listings.join("\n\n"));
}
