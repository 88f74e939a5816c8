// From a box of pixels to the zoom of each panel.
import type { Domain } from "../../plot/chart.ts";
import type { Zoom } from "../../plot/render/view.ts";
import { clamp, type Pixel, type Placed, type Side } from "./cursor.ts";
import { hasLines } from "./move_cursor.ts";
import { linkedPanels } from "./read_lines.ts";

export type Zooms = Readonly<Record<string, Zoom>>;

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** A drag that is shorter than this, in pixels, is a click. */
const SHORTEST_DRAG = 6;
/** A drag that is flatter than this zooms x alone, and y then fits what is in view. */
const FLAT_DRAG = 24;
/** An axis narrower than this share of its values would have ticks that all read the same. */
const NARROWEST_SHARE = 1e-8;

/** The box that a drag selects, if it is long enough. On the complex plane it is a square, so circles stay round. */
export function draggedBox(placed: Placed, from: Pixel, pointer: Pixel): Box | undefined {
  const { x, y, panel } = placed;
  const to = { x: clamp(pointer.x, x.start, x.end), y: clamp(pointer.y, y.start, y.end) };
  const width = Math.abs(to.x - from.x);
  const height = Math.abs(to.y - from.y);
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  if (panel.kind === "plane") {
    const side = Math.max(width, height);
    return side < SHORTEST_DRAG ? undefined : boxAround(middle, side, side);
  }
  if (panel.kind === "heat-map" || width < SHORTEST_DRAG) return undefined;
  const box = boxAround(middle, width, height);
  return height < FLAT_DRAG ? { ...box, top: y.start, bottom: y.end } : box;
}

/** The box that magnifies a panel about a pixel. */
export function magnifiedBox({ x, y, panel }: Placed, centre: Pixel, magnification: number): Box {
  const width = (x.end - x.start) / magnification;
  if (panel.kind === "plane") return boxAround(centre, width, width);
  const middle = clamp(centre.x, x.start + width / 2, x.end - width / 2);
  return { left: middle - width / 2, right: middle + width / 2, top: y.start, bottom: y.end };
}

function boxAround({ x, y }: Pixel, width: number, height: number): Box {
  return { left: x - width / 2, right: x + width / 2, top: y - height / 2, bottom: y + height / 2 };
}

/** The zooms that show a box of one panel. Panels with the same x axis follow it. */
export function zoomsFor(box: Box, placed: Placed, all: readonly Placed[]): Zooms | undefined {
  const x = domainBetween(placed.x, box.left, box.right);
  const y = domainBetween(placed.y, box.top, box.bottom);
  if (placed.panel.kind === "heat-map" || !isWideEnough(x)) return undefined;
  if (!hasLines(placed)) return isWideEnough(y) ? { [placed.panel.id]: { x, y } } : undefined;

  const zooms: Record<string, Zoom> = {};
  for (const { panel } of linkedPanels(placed, all)) zooms[panel.id] = { x };
  const isWholeHeight = box.top === placed.y.start && box.bottom === placed.y.end;
  if (!isWholeHeight && isWideEnough(y)) zooms[placed.panel.id] = { x, y };
  return zooms;
}

function domainBetween(side: Side, first: number, second: number): Domain {
  const ends = [side.toValue(first), side.toValue(second)];
  return [Math.min(...ends), Math.max(...ends)];
}

function isWideEnough([low, high]: Domain): boolean {
  return high - low > NARROWEST_SHARE * Math.max(Math.abs(low), Math.abs(high));
}
