import { ZERO } from "../../matrix/complex.ts";
import type { PolarGrid } from "../chart.ts";
import { circlePoints, type Point, pointOnCircle } from "../curves.ts";
import { type Mark, Plot } from "../observable.ts";
import type { Theme } from "../theme.ts";
import { tickWriter } from "./ticks.ts";

const SPOKE_DEGREES = [-150, -120, -90, -60, -30, 0, 30, 60, 90, 120, 150, 180];
/** The rings are labelled between two spokes. */
const RING_LABEL_DEGREES = 75;
/** The angles are written at this many times the outer radius. */
const ANGLE_LABEL_RADIUS = 1.09;

/** Rings of constant magnitude and spokes of constant angle, with their labels. */
export function polarGridMarks({ rings, unit }: PolarGrid, theme: Theme): Mark[] {
  const outer = rings[rings.length - 1];
  const ringLines = rings.map((radius) => {
    const stroke = radius === outer ? theme.muted : theme.faint;
    return Plot.line(circlePoints(ZERO, radius), { stroke, strokeWidth: 1 });
  });
  const spokes = SPOKE_DEGREES.map((degrees) => {
    return Plot.line([[0, 0], pointAt(outer, degrees)], { stroke: theme.faint, strokeWidth: 1 });
  });
  const angleLabels = Plot.text(SPOKE_DEGREES.map((degrees) => pointAt(ANGLE_LABEL_RADIUS * outer, degrees)), {
    text: SPOKE_DEGREES.map((degrees) => `${degrees}°`.replace("-", "−")),
    fill: theme.muted,
  });
  const ringLabels = Plot.text(rings.map((radius) => pointAt(radius, RING_LABEL_DEGREES)), {
    text: rings.map(tickWriter({ format: "si", unit }, rings)),
    fill: theme.muted,
    stroke: theme.paper,
    fontSize: 11,
  });
  return [ringLines, spokes, angleLabels, ringLabels];
}

function pointAt(radius: number, degrees: number): Point {
  return pointOnCircle(ZERO, radius, degrees * Math.PI / 180);
}
