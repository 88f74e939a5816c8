// From an axis whose ends are decided to a scale of Plot, with ticks whose labels have room.
import type { Axis } from "../chart.ts";
import type { ScaleOptions } from "../observable.ts";
import { type ResolvedAxis, shareAlong } from "./resolve_axis.ts";
import { CHARACTER_WIDTH } from "./svg_markup.ts";
import { categoryChoices, tickChoices, tickWriter } from "./ticks.ts";

/** An axis as the chart has it, as it was resolved, and as the user wants it. */
export interface AxisPlan {
  readonly axis: Axis;
  readonly resolved: ResolvedAxis;
  readonly userScale: ScaleOptions;
}

const PIXELS_PER_X_TICK = 95;
const PIXELS_PER_Y_TICK = 45;
const LABEL_GAP = 18;
const LABEL_HEIGHT = 14;

/** The scale of an x axis of `width` pixels. A label may reach `overhang` pixels past either end. */
export function horizontalScale(plan: AxisPlan, width: number, overhang: number): ScaleOptions {
  const pixelOf = (tick: number) => width * shareAlong(plan.resolved, tick);
  const { categories } = plan.axis;
  const candidates = categories
    ? categoryChoices(plan.resolved, categories.length)
    : tickChoices(plan.resolved, Math.max(3, width / PIXELS_PER_X_TICK));
  const choices = candidates.map((ticks) => {
    const reach = widestLabel(plan, ticks) / 2 - overhang;
    return ticks.filter((tick) => reach <= 0 || (pixelOf(tick) >= reach && pixelOf(tick) <= width - reach));
  });
  const fitting = choices.find((ticks) => leastGap(ticks.map(pixelOf)) >= widestLabel(plan, ticks) + LABEL_GAP);
  return scaleWith(plan, fitting ?? []);
}

/** The scale of a y axis of `height` pixels, and the width of its widest label. */
export function verticalScale(plan: AxisPlan, height: number): { scale: ScaleOptions; labelWidth: number } {
  const pixelOf = (tick: number) => height * shareAlong(plan.resolved, tick);
  const choices = tickChoices(plan.resolved, Math.max(4, height / PIXELS_PER_Y_TICK));
  const ticks = choices.find((choice) => leastGap(choice.map(pixelOf)) >= LABEL_HEIGHT) ?? [];
  return { scale: scaleWith(plan, ticks), labelWidth: widestLabel(plan, shownTicks(plan, ticks)) };
}

function scaleWith(plan: AxisPlan, ticks: number[]): ScaleOptions {
  const { axis, resolved: { isLog, low, high, descends }, userScale } = plan;
  return {
    label: axis.label,
    labelAnchor: "center",
    labelArrow: "none",
    grid: true,
    tickSize: 4,
    type: isLog ? "log" : "linear",
    ticks,
    tickFormat: tickWriter(axis, shownTicks(plan, ticks)),
    ...userScale,
    domain: descends ? [high, low] : [low, high],
  };
}

function shownTicks({ userScale }: AxisPlan, ours: readonly number[]): readonly number[] {
  return Array.isArray(userScale.ticks) ? userScale.ticks : ours;
}

/** In pixels. */
function widestLabel({ axis, userScale: { tickFormat } }: AxisPlan, ticks: readonly number[]): number {
  const write = typeof tickFormat === "function" ? tickFormat : tickWriter(axis, ticks);
  const lengths = ticks.map((tick, position) => String(write(tick, position)).length);
  return Math.round(CHARACTER_WIDTH * Math.max(0, ...lengths));
}

/** It is infinite for fewer than two places. */
function leastGap(pixels: readonly number[]): number {
  return Math.min(...pixels.slice(1).map((pixel, previous) => pixel - pixels[previous]));
}
