import { complex, ONE } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";
import { reflectionOf } from "../network/impedance.ts";
import { circlePoints } from "./complex_plane.ts";
import type { Point } from "./line_panel.ts";
import { type Mark, Plot } from "./observable.ts";
import type { Theme } from "./theme.ts";

const LEVELS = [0.2, 0.5, 1, 2, 5];
const ARC_STEPS = 32;

/** Circles of constant resistance and arcs of constant reactance. The admittance grid is the same, turned half round. */
export function smithGrid(admittance: boolean, theme: Theme): Mark[] {
  const sign = admittance ? -1 : 1, reactances = LEVELS.flatMap((level) => [level, -level]);
  const at = (r: number, x: number, stretch = 1): Point => {
    const gamma = reflectionOf(complex(r, x), ONE);
    return [sign * stretch * gamma.re, sign * stretch * gamma.im];
  };
  const arc = (x: number): Point[] => {
    // With r + 1 = |x| tan θ, equal steps of θ are equal steps along the arc.
    const start = Math.atan(1 / Math.abs(x)), angle = (k: number) => start + (Math.PI / 2 - start) * k / ARC_STEPS;
    return [...indices(ARC_STEPS).map((k) => at(Math.abs(x) * Math.tan(angle(k)) - 1, x)), [sign, 0]];
  };
  const curves: Point[][] = [
    [[-1, 0], [1, 0]],
    ...LEVELS.map((r) => circlePoints(complex(sign * r / (r + 1)), 1 / (r + 1))),
    ...reactances.map(arc),
  ];
  const look = { fill: theme.muted, fontSize: 11 };
  return [
    Plot.line(curves.flatMap((curve) => [...curve, [NaN, NaN]]), { stroke: theme.faint, strokeWidth: 1 }),
    Plot.line(circlePoints(complex(0), 1, 180), { stroke: theme.muted, strokeWidth: 1.2 }),
    Plot.text([0, ...LEVELS].map((r) => at(r, 0)), {
      ...look,
      text: [0, ...LEVELS].map(String),
      textAnchor: admittance ? "end" : "start",
      dx: 3 * sign,
      dy: 9,
    }),
    Plot.text(reactances.map((x) => at(0, x, 1.08)), {
      ...look,
      text: reactances.map((x) => `${x < 0 ? "−" : "+"}j${Math.abs(x)}`),
    }),
  ];
}
