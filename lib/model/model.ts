// What `fitModel` gives, and the other functions of models take.
import { type Complex, conj } from "../matrix/complex.ts";
import { showValue } from "../messages/arguments.ts";
import { INSPECT, withDisplay } from "../messages/display.ts";
import { typeError } from "../messages/errors.ts";
import { isPair, orderOf, type RationalModel } from "./rational.ts";
import { summaryOf } from "./summary.ts";

/** A rational function of frequency that was fitted to S-parameters. Only `fitModel` makes one. */
export interface Model {
  /** The number of ports. */
  readonly ports: number;
  /** In ohms, one for each port. */
  readonly references: readonly number[];
  /** The lowest and the highest frequency that were fitted, in Hz. */
  readonly band: readonly [number, number];
  /** The number of poles. A conjugate pair counts as two. */
  readonly order: number;
  /** In rad/s, with both of each conjugate pair. */
  readonly poles: readonly Complex[];
  /** The root mean square of |model − data|, over all entries of S and all fitted points. */
  readonly rmsError: number;
  /** The largest |model − data| of any entry at any fitted point. */
  readonly maxError: number;
  /** Whether no singular value of S exceeds 1, at any frequency from zero to infinity. */
  readonly passive: boolean;
}

/** What a model was fitted to. */
export interface ModelSource {
  /** The file's name, if it is known. */
  readonly name?: string;
  /** The SHA-256 of the fitted data, in hexadecimal. */
  readonly dataHash: string;
  /** The lowest and the highest frequency, in Hz. */
  readonly band: readonly [number, number];
  /** As in a Network. */
  readonly portNames?: readonly string[];
  /** As in a Network. */
  readonly modes?: readonly string[];
}

/** All that a Model holds. */
export interface ModelData extends Pick<Model, "rmsError" | "maxError" | "passive"> {
  readonly rational: RationalModel;
  readonly source: ModelSource;
}

/** A registered symbol, so that two copies of this module in one notebook accept each other's models. */
const DATA = Symbol.for("touchstone.model");

export function createModel(data: ModelData): Model {
  const { rational, source, rmsError, maxError, passive } = data;
  const poles = rational.poles.flatMap((pole) => isPair(pole) ? [{ ...pole }, conj(pole)] : [{ ...pole }]);
  const model: Model = {
    ports: rational.ports,
    references: Object.freeze([...rational.references]),
    band: Object.freeze([...source.band] as const),
    order: orderOf(rational.poles),
    poles: Object.freeze(poles),
    rmsError,
    maxError,
    passive,
  };
  Object.defineProperties(model, {
    [DATA]: { value: data },
    [INSPECT]: { value: () => summaryOf(data)["text/plain"] },
  });
  return Object.freeze(withDisplay(model, () => summaryOf(data)));
}

function isModel(value: unknown): value is Model {
  return typeof value === "object" && value !== null && DATA in value;
}

/** What a Model holds. Anything else is refused. */
export function modelData(value: unknown): ModelData {
  if (isModel(value)) return Reflect.get(value, DATA);
  throw typeError("invalid-argument", `Expected a Model, but got ${showValue(value)}; make one with fitModel(source)`);
}
