import { join } from "node:path";
import * as rf from "../../mod.ts";
import { assertAlmostEquals, assertEquals, assertMatch } from "../support/assert.ts";
import { column, fixed, steps } from "../support/networks.ts";
import { inTemporaryFolder, touchstone } from "../support/project.ts";
import { delayed, onePort } from "./signals.ts";

/** A line of 0.9 whose DC point is 1.088. */
function lineWithBadDc() {
  const frequencies = steps(0, 1e7, 2001);
  const values = frequencies.flatMap((f) => {
    const through = f === 0 ? [1.088, 0] : delayed(0.9, 1e-9)(f);
    return [0, 0, ...through, ...through, 0, 0];
  });
  return rf.createNetwork({ parameter: "S", frequencies, values });
}

const WORST = /good; worst at 0 Hz, where the largest singular value is 1\.088/;

Deno.test("quality() gives the worst singular value, though the rating is good", () => {
  const [passivity] = rf.quality(lineWithBadDc()).toRecords();

  assertEquals([passivity.rating, passivity.worst_frequency], ["good", 0]);
  assertAlmostEquals(passivity.worst_value, 1.088, 1e-12);
});

Deno.test("quality() puts worst_value after its other columns", () => {
  assertEquals(rf.quality(lineWithBadDc()).columns, ["metric", "percent", "rating", "worst_frequency", "worst_value"]);
});

Deno.test("quality() gives the worst asymmetry", () => {
  const values = [[0, 0, 0.5, 0, 0.5, 0.1, 0, 0], [0, 0, 0.2, 0.1, 0.5, 0.5, 0, 0]].flat();

  const [, reciprocity] = rf.quality(rf.createNetwork({ parameter: "S", frequencies: [1, 2], values })).toRecords();

  assertAlmostEquals(reciprocity.worst_value, Math.hypot(0.3, 0.4), 1e-12);
});

Deno.test("quality() gives the worst turn as a share of the largest", () => {
  // A right turn between steps of 0.2, and then a left turn between steps of 0.2 and 0.1.
  const path = [[0, 0], [0.2, 0], [0.2, -0.2], [0.3, -0.2]];

  const [, , causality] = rf.quality(onePort([0, 1, 2, 3], (k) => path[k])).toRecords();

  assertEquals(causality.worst_frequency, 2);
  assertAlmostEquals(causality.worst_value, -0.5, 1e-12);
});

Deno.test("an undetermined metric has no worst value", () => {
  assertEquals(column(rf.quality(fixed("S", [0.5])), "worst_value"), [0.5, NaN, NaN]);
});

Deno.test("an entry that moves on a straight line has a causality of 100, at any angle", () => {
  for (const [re, im] of [[0.01, 0], [0.007, 0.003], [-0.0013, 0.009]]) {
    const straight = onePort(steps(1, 1, 50), (k) => [0.1 + k * re, -0.3 + k * im]);

    assertEquals(column(rf.quality(straight), "percent")[2], 100);
  }
});

Deno.test("the command describe gives the worst value", () =>
  inTemporaryFolder(async (folder) => {
    await rf.writeTouchstone(join(folder, "line.s2p"), lineWithBadDc());

    const { stdout } = await touchstone(["describe", "line.s2p"], { cwd: folder });

    assertMatch(stdout, WORST);
  }));

Deno.test("a report gives the worst value", () =>
  inTemporaryFolder(async (folder) => {
    await rf.writeTouchstone(join(folder, "line.s2p"), lineWithBadDc());

    await rf.writeReport(join(folder, "line.html"), [join(folder, "line.s2p")], { onWarning() {} });

    assertMatch(await Deno.readTextFile(join(folder, "line.html")), WORST);
  }));
