// Checks that an argument is the sort of network that a function can work on.
import { rangeError, typeError } from "../messages/errors.ts";
import { plural } from "../messages/format.ts";
import { either, phrase } from "../messages/phrase.ts";
import { isNetwork } from "./network.ts";
import type { Network } from "./types.ts";

/** The error for an argument that is not what a function works on. */
export function notASource(value: unknown, expected: string): TypeError {
  return typeError("not-a-source", `Expected ${expected}, but got ${describeWrongSource(value)}`);
}

function describeWrongSource(value: unknown): string {
  if (value instanceof Promise) return "a promise; put await before the call that reads the file";
  if (typeof value === "string") return "a string; read the file first";
  if (value === undefined || value === null) return "nothing";
  return `another kind of ${typeof value}`;
}

export function requireNetwork(value: unknown): asserts value is Network {
  if (!isNetwork(value)) throw notASource(value, "a Network");
}

/** Refuses a network that is not a two-port. `what` completes "Cannot …". */
export function requireTwoPort(network: Pick<Network, "ports">, what: string): void {
  if (network.ports === 2) return;
  const remedy = network.ports > 2 ? "; pick two with selectPorts" : "";
  throw rangeError(
    "wrong-port-count",
    `Cannot ${what}: it needs a two-port, and this network has ${plural(network.ports, "port")}${remedy}`,
  );
}

/** The error for work that needs one real reference at each port. `what` completes "Cannot …". */
export function portImpedanceError(what: string): RangeError {
  const cause = "the ports have a field solver's impedances, which are complex or change with frequency";
  const remedy = either("call renormalize(source, 50) first", "renormalize with --reference 50");
  return rangeError("solver-impedances", phrase`Cannot ${what}: ${cause}; ${remedy}`);
}

/** Whether a value is written as `{ … }`, and so is no list, promise or frame. */
export function isPlainObject(value: unknown): value is object {
  return Object.prototype.toString.call(value) === "[object Object]";
}
