import { complex, ONE, ZERO } from "../../matrix/complex.ts";
import { indices } from "../../matrix/indices.ts";
import { reflectionOf } from "../../network/impedance.ts";
import type { SmithGrid } from "../chart.ts";
import { circlePoints, type Point } from "../curves.ts";
import { type Mark, Plot } from "../observable.ts";
import type { Theme } from "../theme.ts";

/** The normalized resistances and reactances that get a line. */
const RESISTANCES = [0.2, 0.5, 1, 2, 5];
const REACTANCES = RESISTANCES.flatMap((level) => [level, -level]);
const ARC_STEPS = 32;
const RIM_STEPS = 180;
/** The reactances are written at this radius, just outside the rim. */
const RIM_LABEL_RADIUS = 1.08;

const REAL_AXIS: Point[] = [[-1, 0], [1, 0]];
const OPEN_CIRCUIT: Point = [1, 0];
/** Ends one curve of a line, so that the next is not joined to it. */
const BREAK: Point = [NaN, NaN];

/** Circles of constant resistance and arcs of constant reactance. The admittance grid is the same, turned half round. */
export function smithGridMarks({ kind }: SmithGrid, theme: Theme): Mark[] {
  const sign = kind === "admittance" ? -1 : 1;
  const curves = [
    REAL_AXIS,
    ...RESISTANCES.map((resistance) =>
      circlePoints(complex(sign * resistance / (resistance + 1)), 1 / (resistance + 1))
    ),
    ...REACTANCES.map((reactance) => reactanceArc(reactance).map((point) => scaled(point, sign))),
  ];

  const labelLook = { fill: theme.muted, fontSize: 11 };
  const labelled = [0, ...RESISTANCES];
  const resistanceLabels = Plot.text(labelled.map((resistance) => scaled(placeOf(resistance, 0), sign)), {
    ...labelLook,
    text: labelled.map(String),
    textAnchor: kind === "admittance" ? "end" : "start",
    dx: 3 * sign,
    dy: 9,
  });
  const rimSpots = REACTANCES.map((reactance) => scaled(placeOf(0, reactance), sign * RIM_LABEL_RADIUS));
  const reactanceLabels = Plot.text(rimSpots, { ...labelLook, text: REACTANCES.map(formatReactance) });

  return [
    Plot.line(curves.flatMap((curve) => [...curve, BREAK]), { stroke: theme.faint, strokeWidth: 1 }),
    Plot.line(circlePoints(ZERO, 1, RIM_STEPS), { stroke: theme.muted, strokeWidth: 1.2 }),
    resistanceLabels,
    reactanceLabels,
  ];
}

/** Where a normalized impedance lies on the impedance grid. */
function placeOf(resistance: number, reactance: number): Point {
  const { re, im } = reflectionOf(complex(resistance, reactance), ONE);
  return [re, im];
}

function scaled([x, y]: Point, factor: number): Point {
  return [factor * x, factor * y];
}

/** From the rim to the open circuit. With r + 1 = |x| tan θ, equal steps of θ are equal steps along the arc. */
function reactanceArc(reactance: number): Point[] {
  const size = Math.abs(reactance);
  const startAngle = Math.atan(1 / size);
  const points = indices(ARC_STEPS).map((step) => {
    const angle = startAngle + (Math.PI / 2 - startAngle) * step / ARC_STEPS;
    return placeOf(size * Math.tan(angle) - 1, reactance);
  });
  return [...points, OPEN_CIRCUIT];
}

function formatReactance(reactance: number): string {
  return reactance < 0 ? `−j${-reactance}` : `+j${reactance}`;
}
