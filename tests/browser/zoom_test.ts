// From a drag or a key to the ends of the axes.
import { draggedBox, magnifiedBox, zoomsFor } from "../../lib/browser/live/zoom.ts";
import { assertEquals } from "../support/assert.ts";
import { heatMap, lines, plane, side } from "./panels.ts";

const UPPER = lines("upper", []);
const LOWER = lines("lower", [], { top: 300 });
const TIME = lines("time", [], { x: { unit: "s" } });
const PLANE = plane([]);
const box = (left, right, top, bottom) => ({ left, right, top, bottom });

Deno.test("a drag selects the box between its ends, in either direction", () => {
  assertEquals(draggedBox(UPPER, { x: 150, y: 100 }, { x: 350, y: 160 }), box(150, 350, 100, 160));
  assertEquals(draggedBox(UPPER, { x: 350, y: 160 }, { x: 150, y: 100 }), box(150, 350, 100, 160));
});

Deno.test("a drag stops at the frame", () => {
  assertEquals(draggedBox(UPPER, { x: 150, y: 100 }, { x: 900, y: 900 }), box(150, 500, 100, 250));
  assertEquals(draggedBox(UPPER, { x: 150, y: 100 }, { x: 0, y: 0 }), box(100, 150, 50, 100));
});

Deno.test("a drag less than 24 pixels high selects the whole height", () => {
  assertEquals(draggedBox(UPPER, { x: 150, y: 100 }, { x: 350, y: 123 }), box(150, 350, 50, 250));
  assertEquals(draggedBox(UPPER, { x: 150, y: 100 }, { x: 350, y: 124 }), box(150, 350, 100, 124));
});

Deno.test("a drag of less than 6 pixels is a click", () => {
  assertEquals(draggedBox(UPPER, { x: 150, y: 100 }, { x: 155, y: 200 }), undefined);
  assertEquals(draggedBox(UPPER, { x: 150, y: 100 }, { x: 156, y: 200 }), box(150, 156, 100, 200));
  assertEquals(draggedBox(PLANE, { x: 150, y: 100 }, { x: 155, y: 105 }), undefined);
});

Deno.test("a drag on the complex plane selects the square of its longer side", () => {
  assertEquals(draggedBox(PLANE, { x: 200, y: 100 }, { x: 300, y: 120 }), box(200, 300, 60, 160));
  assertEquals(draggedBox(PLANE, { x: 200, y: 100 }, { x: 202, y: 200 }), box(151, 251, 100, 200));
});

Deno.test("a heat map does not zoom", () => {
  assertEquals(draggedBox(heatMap(), { x: 50, y: 50 }, { x: 250, y: 250 }), undefined);
  assertEquals(zoomsFor(box(50, 250, 50, 250), heatMap(), []), undefined);
});

Deno.test("lines are magnified along x alone, and not past the ends of the axis", () => {
  assertEquals(magnifiedBox(UPPER, { x: 250, y: 80 }, 4), box(200, 300, 50, 250));
  assertEquals(magnifiedBox(UPPER, { x: 110, y: 80 }, 4), box(100, 200, 50, 250));
  assertEquals(magnifiedBox(UPPER, { x: 490, y: 80 }, 4), box(400, 500, 50, 250));
});

Deno.test("the complex plane is magnified both ways about the pixel", () => {
  assertEquals(magnifiedBox(PLANE, { x: 120, y: 300 }, 4), box(70, 170, 250, 350));
});

Deno.test("a box sets both axes of its panel, and the x axis of those that share it", () => {
  assertEquals(zoomsFor(box(200, 400, 350, 450), LOWER, [TIME, UPPER, LOWER, PLANE]), {
    upper: { x: [2e9, 4e9] },
    lower: { x: [2e9, 4e9], y: [-30, -10] },
  });
});

Deno.test("a box leaves the y axis free only if it has the whole height", () => {
  const yAxisOf = (top, bottom) => zoomsFor(box(200, 400, top, bottom), UPPER, [UPPER]).upper.y;

  assertEquals(yAxisOf(50, 250), undefined);
  assertEquals(yAxisOf(50, 150), [-20, 0]);
  assertEquals(yAxisOf(150, 250), [-40, -20]);
});

Deno.test("a box on the complex plane sets the real and the imaginary axis", () => {
  assertEquals(zoomsFor(box(350, 450, 300, 400), PLANE, [UPPER, PLANE]), {
    plane: { x: [0.25, 0.75], y: [-0.75, -0.25] },
  });
});

Deno.test("a zoom is refused once the ticks would all read the same", () => {
  const zoomsOfSpan = (hertz) => {
    const placed = { ...UPPER, x: side([1e9, 1e9 + hertz], [100, 500]) };
    return zoomsFor(box(100, 500, 50, 250), placed, [placed]);
  };

  assertEquals(zoomsOfSpan(8), undefined);
  assertEquals(zoomsOfSpan(12), { upper: { x: [1e9, 1e9 + 12] } });
});

Deno.test("a y axis that is too narrow is not zoomed", () => {
  const y = side([-1 - 1e-9, -1], [250, 50]);
  const flat = { ...UPPER, y };

  assertEquals(zoomsFor(box(200, 400, 100, 200), flat, [flat]), { upper: { x: [2e9, 4e9] } });
  assertEquals(zoomsFor(box(200, 400, 100, 200), { ...PLANE, y }, []), undefined);
});
