// The impedance of one part, from the way that it was connected to the ports.
import {
  abs2,
  add,
  type Complex,
  complex,
  conj,
  div,
  magnitude,
  mul,
  ONE,
  pairAt,
  setPair,
  sub,
  times,
} from "../matrix/complex.ts";
import { oneOf } from "../messages/arguments.ts";
import { rangeError } from "../messages/errors.ts";
import { warn } from "../messages/warnings.ts";
import { type ComputeOptions, QUIET, reporting, scattering } from "../network/convert.ts";
import { parseModes } from "../network/modes.ts";
import { impedanceAt } from "../network/network.ts";
import { referTo } from "../network/renormalize.ts";
import { ENTRIES, isZeroEntry, lacksReverseSweep, S21, twoPortAt } from "../network/two_port_entries.ts";
import type { Network } from "../network/types.ts";
import type { Columns } from "./columns.ts";
import { apparentConnection, connectionTerms, isLoadedByPort2, type ThroughConnection } from "./part_connection.ts";

/** Options of `impedance` and `resonances`. */
export interface ImpedanceOptions extends ComputeOptions {
  /**
   * Where the part is: in `"series"` between two ports, or in `"shunt"` from both to ground. `"reflection"` looks into
   * port 1, with any other port ended in its reference. Only a one-port may leave this out.
   */
  readonly connection?: "reflection" | "series" | "shunt";
}

type Connection = NonNullable<ImpedanceOptions["connection"]>;

const CONNECTIONS: readonly Connection[] = ["reflection", "series", "shunt"];

/** An open circuit has no phase. */
const OPEN = complex(Infinity, NaN);

/** The part's impedance in ohms at each frequency, as re, im pairs. */
export function partImpedances(network: Network, options: ImpedanceOptions): Float64Array {
  const connection = connectionOf(network, options);
  const source = scattering(network, options);
  if (connection === "reflection") {
    warnOfLoadedPart(source, options);
    return inputImpedances(source);
  }

  requireThroughPath(source, connection);
  const onResistances = referTo(source, { references: source.references }, reporting(options));
  if (lacksReverseSweep(source.values) && !isZeroEntry(source.values, S21)) {
    const message = "S12 and S22 are zero, as from an analyzer that measures one way. " +
      "The impedance is from S21 alone, so it includes the pads and the leads.";
    warn(options, "one-way-data", message);
    return impedancesFromTransmission(onResistances, connection);
  }
  warnOfOtherConnection(onResistances, connection, options);
  return impedancesFromMatrix(onResistances, connection);
}

/** The table of `impedance`. */
export function impedanceColumns(frequency: Float64Array, impedances: Float64Array): Columns {
  const newColumn = () => new Float64Array(frequency.length);
  const resistance = newColumn();
  const reactance = newColumn();
  const ohms = newColumn();
  const inductance = newColumn().fill(NaN);
  const capacitance = newColumn().fill(NaN);
  const q = newColumn();
  for (let point = 0; point < frequency.length; point++) {
    const { re, im } = pairAt(impedances, point);
    const omega = 2 * Math.PI * frequency[point];
    resistance[point] = re;
    reactance[point] = im;
    ohms[point] = magnitude(re, im);
    // Adding 0 turns −0 into 0, so that a part with no loss has a Q of +∞.
    q[point] = Math.abs(im) / (re + 0);
    if (omega > 0 && im > 0) inductance[point] = im / omega;
    if (omega > 0 && im < 0) capacitance[point] = -1 / (omega * im);
  }
  return { frequency, resistance, reactance, ohms, inductance, capacitance, q };
}

function connectionOf({ ports }: Network, { connection }: ImpedanceOptions): Connection {
  if (connection !== undefined) return oneOf("connection", connection, CONNECTIONS);
  if (ports === 1) return "reflection";
  const remedy = ports === 2
    ? 'give connection: "series" for a part between the ports, "shunt" for a part to ground, ' +
      'or "reflection" to look into port 1'
    : 'leave one or two ports with terminate or selectPorts, or give connection: "reflection" to look into port 1';
  const message = `A ${ports}-port does not say how the part is connected; ${remedy}`;
  throw rangeError("invalid-argument", message, { option: "connection" });
}

function requireThroughPath(network: Network, connection: ThroughConnection): void {
  const { ports } = network;
  if (ports !== 2) {
    const remedy = ports === 1 ? "leave the option connection out" : "end the others with terminate or selectPorts";
    const message = `A part in ${connection} needs two ports, but this is a ${ports}-port; ${remedy}`;
    throw rangeError("wrong-port-count", message, { option: "connection" });
  }
  if (hasOneKindOfMode(network)) return;
  const message = `No part is in ${connection} between two kinds of mode; call toSingleEnded first`;
  throw rangeError("mode-mismatch", message, { option: "connection" });
}

function hasOneKindOfMode({ modes }: Network): boolean {
  const [first, second] = parseModes(modes ?? []);
  return first?.kind === second?.kind;
}

/** Z = (z + zΓ) / (1 − Γ), on the port's impedance z. For power waves the first z is its conjugate. */
function inputImpedances(network: Network): Float64Array {
  const { frequencies, ports, values, waves } = network;
  const impedances = new Float64Array(2 * frequencies.length);
  for (let point = 0; point < frequencies.length; point++) {
    const reflection = pairAt(values, ports * ports * point);
    const reference = impedanceAt(network, point, 0);
    const matched = waves === "power" ? conj(reference) : reference;
    setPair(impedances, point, ratioOrOpen(add(matched, mul(reference, reflection)), sub(ONE, reflection)));
  }
  return impedances;
}

/**
 * In series Z is B of ABCD, which pads to ground do not change. In shunt it is 1/C, which leads do not change.
 * Both come straight from S, so no other entry of ABCD has to exist.
 */
function impedancesFromMatrix(network: Network, connection: ThroughConnection): Float64Array {
  const { frequencies, references, values } = network;
  const meanReference = Math.sqrt(references[0] * references[1]);
  const impedances = new Float64Array(2 * frequencies.length);
  for (let point = 0; point < frequencies.length; point++) {
    const matrix = twoPortAt(values, point);
    const { series, shunt } = connectionTerms(matrix);
    const impedance = connection === "series"
      ? ratioOrOpen(times(series, meanReference / 2), matrix.s21)
      : ratioOrOpen(times(matrix.s21, 2 * meanReference), shunt);
    setPair(impedances, point, impedance);
  }
  return impedances;
}

function warnOfOtherConnection(network: Network, connection: ThroughConnection, options: ComputeOptions): void {
  const apparent = apparentConnection(network);
  if (apparent === undefined || apparent === connection) return;
  warnOfConnection(apparent, `its impedance in ${connection} is that of the fixture, or noise`, options);
}

/** Warns if a reflection is taken of a part that lies between two ports. */
function warnOfLoadedPart(source: Network, options: ComputeOptions): void {
  if (source.ports !== 2 || !hasOneKindOfMode(source)) return;
  const onResistances = referTo(source, { references: source.references }, QUIET);
  const apparent = apparentConnection(onResistances);
  if (apparent === undefined || !isLoadedByPort2(onResistances)) return;
  warnOfConnection(apparent, "its reflection includes the load on port 2, which changes the resistance and Q", options);
}

function warnOfConnection(apparent: ThroughConnection, effect: string, options: ComputeOptions): void {
  const message = `The data looks like a part in ${apparent}, so ${effect}. Try connection: "${apparent}".`;
  warn(options, "doubtful-connection", message);
}

/** With t = S21 / (2√(r₁r₂)), a lone part has 1/t = r₁ + r₂ + Z in series, and r₁ + r₂ + r₁r₂/Z in shunt. */
function impedancesFromTransmission(network: Network, connection: ThroughConnection): Float64Array {
  const { frequencies, references: [r1, r2], values } = network;
  const impedances = new Float64Array(2 * frequencies.length);
  for (let point = 0; point < frequencies.length; point++) {
    const transfer = times(pairAt(values, ENTRIES * point + S21), 0.5 / Math.sqrt(r1 * r2));
    const shortfall = sub(ONE, times(transfer, r1 + r2));
    const impedance = connection === "series"
      ? ratioOrOpen(shortfall, transfer)
      : ratioOrOpen(times(transfer, r1 * r2), shortfall);
    setPair(impedances, point, impedance);
  }
  return impedances;
}

function ratioOrOpen(voltage: Complex, current: Complex): Complex {
  return abs2(current) === 0 && abs2(voltage) > 0 ? OPEN : div(voltage, current);
}
