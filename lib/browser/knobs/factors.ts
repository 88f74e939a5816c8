// The diagonal matrices that stand left and right of a normalized matrix.
import { subscript } from "../../messages/format.ts";
import type { Setting } from "./knobs_data.ts";

/** One entry of a diagonal matrix. */
export interface Factor {
  readonly formula: string;
  readonly value: number;
}

/** A diagonal matrix. */
export interface Side {
  readonly symbol: string;
  readonly factors: readonly Factor[];
}

/** Gives the left and the right matrix. By the diagonal convention, H and G are no such product. */
export function sidesOf({ parameter, hybridScaling, references }: Setting): [Side, Side] | undefined {
  const root = (port: number) => ({ formula: `√r${subscript(port)}`, value: Math.sqrt(references[port]) });
  const inverseRoot = (port: number) => ({ formula: `1/${root(port).formula}`, value: 1 / root(port).value });
  const onBothSides = (symbol: string, factors: Factor[]): [Side, Side] => [{ symbol, factors }, { symbol, factors }];

  if (parameter === "Z") return onBothSides("k", references.map((_, port) => root(port)));
  if (parameter === "Y") return onBothSides("k⁻¹", references.map((_, port) => inverseRoot(port)));
  if (parameter === "ABCD") {
    return [
      { symbol: "p", factors: [root(0), inverseRoot(0)] },
      { symbol: "q", factors: [inverseRoot(1), root(1)] },
    ];
  }
  if (hybridScaling === "diagonal") return undefined;
  return onBothSides("m", parameter === "H" ? [root(0), inverseRoot(1)] : [inverseRoot(0), root(1)]);
}
