// Whether a two-port looks like one part, in series or in shunt.
import { abs, abs2, add, type Complex, mul, ONE, sub } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";
import { lacksReverseSweep, twoPortAt } from "../network/two_port_entries.ts";
import type { Network } from "../network/types.ts";

export type ThroughConnection = "series" | "shunt";
type TwoPort = ReturnType<typeof twoPortAt>;

/** The data looks like one connection where that disturbs the line this many times more than the other. */
const CLEAR_RATIO = 100;
/** Port 2 matters where it takes this share of the power that enters port 1, at this share of the points. */
const LEAST_POWER_SHARE = 0.1;
const LEAST_POINT_SHARE = 0.1;

/** The normalized B and C of ABCD, each times 2·S21. A lone part in series has only the first, and in shunt the second. */
export function connectionTerms({ s11, s12, s21, s22 }: TwoPort): Record<ThroughConnection, Complex> {
  const roundTrip = mul(s12, s21);
  return {
    series: sub(mul(add(ONE, s11), add(ONE, s22)), roundTrip),
    shunt: sub(mul(sub(ONE, s11), sub(ONE, s22)), roundTrip),
  };
}

/** The connection that an S two-port on real references clearly has at most of its points, if there is one. */
export function apparentConnection({ frequencies, values }: Network): ThroughConnection | undefined {
  const isOneWay = lacksReverseSweep(values);
  const ratios = indices(frequencies.length).map((point) => {
    const matrix = twoPortAt(values, point);
    // A lone part is the same from both sides.
    const { series, shunt } = connectionTerms(isOneWay ? { ...matrix, s12: matrix.s21, s22: matrix.s11 } : matrix);
    return abs(series) / abs(shunt);
  });
  const holdsMostly = (test: (ratio: number) => boolean) => ratios.filter(test).length > ratios.length / 2;
  if (holdsMostly((ratio) => ratio > CLEAR_RATIO)) return "series";
  return holdsMostly((ratio) => ratio < 1 / CLEAR_RATIO) ? "shunt" : undefined;
}

/** Whether the load on port 2 adds to the resistance at port 1. It does not if the two ports are separate parts. */
export function isLoadedByPort2({ frequencies, values }: Network): boolean {
  const loaded = frequencies.filter((_, point) => {
    const { s11, s21 } = twoPortAt(values, point);
    return abs2(s21) > LEAST_POWER_SHARE * Math.abs(1 - abs2(s11));
  });
  return loaded.length > LEAST_POINT_SHARE * frequencies.length;
}
