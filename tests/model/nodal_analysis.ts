// Solves a subcircuit of R, C and G elements at one frequency, so that a netlist is checked without a simulator too.
import { Matrix } from "../../lib/matrix/matrix.ts";

/** The S matrix of the subcircuit with `ref` at ground, as re, im pairs by rows. */
export function scatteringOf(netlist, references, frequency) {
  const elements = netlist.split("\n").filter((line) => /^[RCG]/.test(line)).map((line) => line.split(" "));
  const pins = references.map((_, port) => `p${port + 1}`);
  const named = new Set([...pins, ...elements.flatMap((fields) => fields.slice(1, -1))]);
  const nodes = [...named].filter((node) => node !== "0" && node !== "ref");
  const admittances = new Matrix(nodes.length, nodes.length);

  /** A current from the first node to the second, of `siemens` times the voltage between the last two. */
  function stamp([from, to, positive = from, negative = to], siemens, isImaginary = false) {
    for (
      const [rowNode, colNode, sign] of [[from, positive, 1], [from, negative, -1], [to, positive, -1], [
        to,
        negative,
        1,
      ]]
    ) {
      const [row, col] = [nodes.indexOf(rowNode), nodes.indexOf(colNode)];
      if (row < 0 || col < 0) continue;
      admittances.pairs[2 * (row * nodes.length + col) + (isImaginary ? 1 : 0)] += sign * siemens;
    }
  }

  for (const [name, ...fields] of elements) {
    const value = Number(fields.pop());
    if (name.startsWith("R")) stamp(fields, 1 / value);
    if (name.startsWith("C")) stamp(fields, 2 * Math.PI * frequency * value, true);
    if (name.startsWith("G")) stamp(fields, value);
  }
  references.forEach((ohms, port) => stamp([pins[port], "0"], 1 / ohms));

  // With each port terminated in its reference, Sij = 2·Zij/√(Ri·Rj) − δij.
  const impedances = admittances.inverse().pairs;
  return references.flatMap((rowOhms, row) =>
    references.flatMap((colOhms, col) => {
      const first = 2 * (row * nodes.length + col);
      const scale = 2 / Math.sqrt(rowOhms * colOhms);
      return [scale * impedances[first] - (row === col ? 1 : 0), scale * impedances[first + 1]];
    })
  );
}
