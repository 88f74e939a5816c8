// The gate as it lies over a live chart: a shaded span, a handle at each end, and a bar that moves both.
import { formatSi } from "../../../messages/format.ts";
import { clamp, isOnSide } from "../../live/cursor.ts";
import type { LiveChart } from "../../live/live_chart.ts";
import { element } from "../dom.ts";
import type { Gating } from "../gating.ts";
import { type GatePart, moveGate } from "../move_gate.ts";
import type { Gate } from "../state.ts";

const MAIN_BUTTON = 0;
const KEY_DIRECTIONS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };
/** An arrow key moves a handle by this share of the sweep's resolution, and with Shift by `LONG_STEP` of those. */
const KEY_STEP = 0.5;
const LONG_STEP = 10;
const TONES = { keep: "#2a9d5c", remove: "var(--alarm)" };

export interface GateHandles {
  show(gating: Gating): void;
}

/** Lays the handles over `chart`, where they follow its zoom. */
export function gateHandles(chart: LiveChart, first: Gating, onMove: (gate: Gate) => void): GateHandles {
  let gating = first;
  const span = element("div", { class: "span" });
  const start = handle("start", "Start of the gate");
  const whole = handle("whole", "Whole gate");
  const stop = handle("stop", "Stop of the gate");
  const frame = element("div", { class: "gate" }, span, start, whole, stop);
  chart.stage.append(frame);
  chart.onDraw = place;

  function handle(part: GatePart, label: string): HTMLElement {
    const made = element("div", {
      "class": part === "whole" ? "whole" : "end",
      "role": "slider",
      "tabindex": "0",
      "aria-label": label,
    });
    listenToDrag(made, part);
    listenToKeys(made, part);
    return made;
  }

  function move(from: Gating, part: GatePart, shift: number): void {
    // The next key may come before the page is redrawn.
    gating = { ...gating, gate: moveGate(from, part, shift) };
    onMove(gating.gate);
  }

  function listenToDrag(target: HTMLElement, part: GatePart): void {
    const timeAt = (event: PointerEvent) => chart.panels[0].x.toValue(chart.pixelOf(event).x);
    let drag: { from: Gating; time: number } | undefined;
    target.addEventListener("pointerdown", (event) => {
      if (event.button !== MAIN_BUTTON) return;
      // The chart would take the drag for a zoom.
      event.stopPropagation();
      target.setPointerCapture(event.pointerId);
      drag = { from: gating, time: timeAt(event) };
    });
    target.addEventListener("pointermove", (event) => {
      if (!drag) return;
      event.stopPropagation();
      move(drag.from, part, timeAt(event) - drag.time);
    });
    target.addEventListener("lostpointercapture", () => drag = undefined);
  }

  function listenToKeys(target: HTMLElement, part: GatePart): void {
    target.addEventListener("keydown", (event) => {
      const direction = KEY_DIRECTIONS[event.key];
      if (!direction) return;
      event.preventDefault();
      event.stopPropagation();
      const steps = event.shiftKey ? LONG_STEP : 1;
      move(gating, part, direction * steps * KEY_STEP * gating.resolution);
    });
  }

  /** Places are shares of the drawing, so they hold when it is shrunk. */
  function place(): void {
    const [{ x, y }] = chart.panels;
    const { gate } = gating;
    const { width, height } = chart.size;
    Object.assign(frame.style, {
      left: "0",
      width: "100%",
      top: percent(y.start / height),
      height: percent((y.end - y.start) / height),
    });
    frame.style.setProperty("--tone", TONES[gate.action]);

    const shareAt = (time: number) => clamp(x.toPixel(time), x.start, x.end) / width;
    const left = shareAt(gate.start);
    const right = shareAt(gate.stop);
    for (const part of [span, whole]) Object.assign(part.style, { left: percent(left), width: percent(right - left) });
    for (const [end, time] of [[start, gate.start], [stop, gate.stop]] as const) {
      end.style.left = percent(shareAt(time));
      // An end that is out of view waits, faint, at the edge.
      end.style.opacity = isOnSide(x, x.toPixel(time)) ? "1" : "0.3";
      announce(end, time);
    }
    announce(whole, (gate.start + gate.stop) / 2);
  }

  function announce(target: HTMLElement, time: number): void {
    [target.ariaValueMin, target.ariaValueMax] = gating.period.map(String);
    target.ariaValueNow = String(time);
    target.ariaValueText = formatSi(time, "s", 4);
  }

  return {
    show(next) {
      gating = next;
      place();
    },
  };
}

function percent(share: number): string {
  return `${100 * share}%`;
}
