// A rational model as resistors, capacitors and voltage-controlled current sources, which every SPICE has.
//
// The waves and the states are voltages on inner nodes. Each of those has a resistor to ground, so it has a DC path,
// and its voltage sums the currents that are fed to it. They are measured from ground and not from `ref`, so that a
// voltage on `ref` costs no digits. No current flows between them and the pins.
import { abs, type Complex, pairAt } from "../../matrix/complex.ts";
import { indices } from "../../matrix/indices.ts";
import { isPair, type RationalModel } from "../rational.ts";

export const REFERENCE_PIN = "ref";
const GROUND = "0";

/** 17 significant digits are all that a number has. They are needed, since large residues cancel. */
const DECIMALS = 16;

// Ports and poles are counted from 0 here, and from 1 in the netlist.
export const pinOf = (port: number): string => `p${port + 1}`;
const incidentNode = (port: number): string => `a${port + 1}`;
const outgoingNode = (port: number): string => `b${port + 1}`;

/** The nodes of one pole, driven by one port. A real pole uses only the first. */
function stateNodes(port: number, poleIndex: number): [first: string, second: string] {
  const suffix = `${port + 1}_${poleIndex + 1}`;
  return [`x${suffix}`, `y${suffix}`];
}

/** The lines between `.subckt` and `.ends`. */
export function elementLines(rational: RationalModel): string[] {
  return indices(rational.ports).flatMap((port) => [
    `* Port ${port + 1}, with its incident wave ${incidentNode(port)} and its outgoing wave ${outgoingNode(port)}`,
    ...portLines(port, rational.references[port]),
    `* The response to ${incidentNode(port)}`,
    ...constantLines(rational, port),
    ...rational.poles.flatMap((pole, poleIndex) => [
      ...stateLines(pole, poleIndex, port),
      ...residueLines(rational, poleIndex, port),
    ]),
  ]);
}

/** The pin takes the current V/R − 2b/√R, and the incident wave is a = V/√R − b. */
function portLines(port: number, reference: number): string[] {
  const pin = pinOf(port);
  const incident = incidentNode(port);
  const outgoing = outgoingNode(port);
  const rootOfReference = Math.sqrt(reference);
  return [
    element(`R${pin}`, [pin, REFERENCE_PIN], reference),
    element(`G${pin}`, [REFERENCE_PIN, pin, outgoing, GROUND], 2 / rootOfReference),
    resistor(incident, 1),
    element(`G${incident}_${pin}`, [GROUND, incident, pin, REFERENCE_PIN], 1 / rootOfReference),
    ...feed(incident, outgoing, -1),
    resistor(outgoing, 1),
  ];
}

/** Adds one column of D·a to the outgoing waves. */
function constantLines({ ports, constant }: RationalModel, column: number): string[] {
  return indices(ports).flatMap((row) => feed(outgoingNode(row), incidentNode(column), constant[row * ports + column]));
}

/** The voltage of a real pole p is |p|·a/(s − p). With the factor |p|, it is near a in size. */
function stateLines(pole: Complex, poleIndex: number, port: number): string[] {
  const [first, second] = stateNodes(port, poleIndex);
  const size = abs(pole);
  const storage = (node: string) => [capacitor(node, 1 / size), resistor(node, size / -pole.re)];
  if (!isPair(pole)) return [...storage(first), ...feed(first, incidentNode(port), 1)];

  const coupling = pole.im / size;
  return [
    ...storage(first),
    ...storage(second),
    ...feed(first, incidentNode(port), 2),
    ...feed(first, second, coupling),
    ...feed(second, first, -coupling),
  ];
}

/** Adds the states of one pole to the outgoing waves, by one column of its residues. */
function residueLines({ ports, poles, residues }: RationalModel, poleIndex: number, column: number): string[] {
  const pole = poles[poleIndex];
  const size = abs(pole);
  const [first, second] = stateNodes(column, poleIndex);
  return indices(ports).flatMap((row) => {
    const residue = pairAt(residues, (poleIndex * ports + row) * ports + column);
    const fromFirst = feed(outgoingNode(row), first, residue.re / size);
    if (!isPair(pole)) return fromFirst;
    return [...fromFirst, ...feed(outgoingNode(row), second, residue.im / size)];
  });
}

/** Feeds `node` a current of `gain` times the voltage of `control`. A gain of zero needs no line. */
function feed(node: string, control: string, gain: number): string[] {
  if (gain === 0) return [];
  return [element(`G${node}_${control}`, [GROUND, node, control, GROUND], gain)];
}

function resistor(node: string, ohms: number): string {
  return element(`R${node}`, [node, GROUND], ohms);
}

function capacitor(node: string, farads: number): string {
  return element(`C${node}`, [node, GROUND], farads);
}

function element(name: string, nodes: readonly string[], value: number): string {
  return `${name} ${nodes.join(" ")} ${value.toExponential(DECIMALS)}`;
}
