import type { ShadedSpan } from "../chart.ts";
import { type Mark, Plot } from "../observable.ts";
import type { Theme } from "../theme.ts";
import type { LineFrame } from "./overflow.ts";

/** The span is shaded twice, and its fringes once. */
const SHADE_OPACITY = 0.09;

/** The shade of a span, as far as it is in view, and its label. */
export function shadedSpanMarks({ label, from, to, fringe }: ShadedSpan, { x }: LineFrame, theme: Theme): Mark[] {
  const inView = (position: number) => Math.min(x.high, Math.max(x.low, position));
  const whole = { x1: inView(from - fringe), x2: inView(to + fringe) };
  if (whole.x1 === whole.x2) return [];
  const flat = { x1: inView(from), x2: inView(to) };
  return [
    Plot.rect([whole, flat], { x1: "x1", x2: "x2", fill: theme.muted, fillOpacity: SHADE_OPACITY }),
    Plot.textX([(flat.x1 + flat.x2) / 2], { text: () => label, frameAnchor: "top", dy: 6, fill: theme.muted }),
  ];
}
