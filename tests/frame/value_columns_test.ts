import * as rf from "../../mod.ts";
import { assertEquals } from "../support/assert.ts";
import { assertClose, column } from "../support/networks.ts";
import { polar } from "../support/phasors.ts";

/** The magnitude and the phase of each entry, at two frequencies. */
const ENTRIES = {
  S11: [[0.3, 40], [0.35, 15]],
  S12: [[0.05, -20], [0.06, -55]],
  S21: [[3, 150], [2.5, 95]],
  S22: [[0.6, -100], [0.5, -130]],
};
const PARTS = {
  re: ([magnitude, degrees]) => polar(magnitude, degrees)[0],
  im: ([magnitude, degrees]) => polar(magnitude, degrees)[1],
  mag: ([magnitude]) => magnitude,
  db: ([magnitude]) => 20 * Math.log10(magnitude),
  deg: ([, degrees]) => degrees,
};

const ROWS = [0, 1].flatMap((point) => Object.values(ENTRIES).map((points) => points[point]));
const VALUES = ROWS.flatMap((row) => polar(...row));
const network = rf.createNetwork({ parameter: "S", frequencies: [1e9, 2e9], values: VALUES, references: [50, 75] });

for (const [part, expected] of Object.entries(PARTS)) {
  Deno.test(`the column ${part} of a long frame holds that part of each row`, () => {
    assertClose(column(rf.toFrame(network), part), ROWS.map(expected));
  });

  Deno.test(`each wide column of ${part} holds its own entry, in the order of the frequencies`, () => {
    const wide = rf.toFrame(network, { layout: "wide" });
    assertEquals(column(wide, "frequency"), [1e9, 2e9]);
    for (const [entry, points] of Object.entries(ENTRIES)) {
      assertClose(column(wide, `${entry}_${part}`), points.map(expected), 1e-12, entry);
    }
  });
}

Deno.test("wide columns run by row, then by column, then by part", () => {
  const values = Object.keys(ENTRIES).flatMap((entry) => Object.keys(PARTS).map((part) => `${entry}_${part}`));
  assertEquals(rf.toFrame(network, { layout: "wide" }).columns, ["frequency", ...values, "normalized"]);
});

for (const [kept, dropped] of [["mag", "db"], ["db", "mag"]]) {
  Deno.test(`a frame with only ${kept} and deg keeps the sign of its phase`, () => {
    assertClose(rf.toNetwork(rf.toFrame(network).drop("re", "im", dropped)).values, VALUES);
  });
}
