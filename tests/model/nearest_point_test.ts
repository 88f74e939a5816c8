import { NearestPoint } from "../../lib/model/passivity/nearest_point.ts";
import { assert, assertEquals } from "../support/assert.ts";
import { dot } from "../support/dense.ts";
import { assertClose, steps } from "../support/networks.ts";
import { seeded } from "../support/random.ts";

const newNearestPoint = () => new NearestPoint((left, right) => dot(left.normal, right.normal));
const pointOf = ({ binding, weights }) =>
  binding[0].normal.map((_, axis) => -dot(weights, binding.map(({ normal }) => normal[axis])));

Deno.test("NearestPoint goes to the corner of two limits", () => {
  const nearest = newNearestPoint();
  nearest.impose({ normal: [1, 0], depth: 1 });
  nearest.impose({ normal: [-0.6, 0.8], depth: 1 });
  assertClose(pointOf(nearest), [-1, -2]);
});

Deno.test("NearestPoint passes over a limit that is already met", () => {
  const nearest = newNearestPoint();
  nearest.impose({ normal: [1, 0], depth: 1 });
  assertEquals(nearest.impose({ normal: [0.6, 0.8], depth: 0.59 }), []);
  assertEquals(nearest.binding.length, 1);
});

Deno.test("NearestPoint gives back a limit that a deeper one makes needless", () => {
  const nearest = newNearestPoint();
  const shallow = { normal: [0.6, 0.8], depth: 1 };
  nearest.impose(shallow);
  assertEquals(nearest.impose({ normal: [0.6, 0.8], depth: 2 }), [shallow]);
  assertClose(pointOf(nearest), [-1.2, -1.6]);
});

Deno.test("NearestPoint just meets each binding limit, with no negative weight, while limits come and go", () => {
  const random = seeded(3);
  const nearest = newNearestPoint();
  let releases = 0;
  for (const depth of steps(1, 0.02, 60)) {
    const direction = [0.3, ...Array.from({ length: 6 }, () => random() - 0.5)];
    const limit = { normal: direction.map((value) => value / Math.hypot(...direction)), depth };

    releases += nearest.impose(limit).length;

    const excessOf = ({ normal, depth }) => dot(normal, pointOf(nearest)) + depth;
    assert(excessOf(limit) < 1e-9);
    assertClose(nearest.binding.map(excessOf), nearest.binding.map(() => 0), 1e-9);
    assert(nearest.weights.every((weight) => weight >= 0));
  }
  assert(releases > 10);
});
