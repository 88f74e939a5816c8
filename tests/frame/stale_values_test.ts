// The five value columns say one thing several times. An edit to any one of them is refused, and rounding is not.
import * as rf from "../../mod.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { assertClose, column } from "../support/networks.ts";
import { polar } from "../support/phasors.ts";

const { pl } = rf;

/** Counted from 0. It holds S21, which is far from 1, so that a share of it differs from an amount. */
const EDITED_ROW = 2;
const VALUES = [polar(0.3, 40), polar(0.05, -20), polar(30, 150), polar(0.6, -100)].flat();
const frameOf = (values) =>
  rf.toFrame(rf.createNetwork({ parameter: "S", frequencies: [1e9], values, references: [50, 75] }));
const whole = frameOf(VALUES);

function edited(frame, name, edit) {
  const cells = column(frame, name).map((cell, row) => row === EDITED_ROW ? edit(cell) : cell);
  return frame.withColumns(pl.Series(name, cells, pl.Float64));
}

function assertStale(frame, words) {
  assertEquals(assertThrows(() => rf.toNetwork(frame), RangeError, words).code, "stale-column");
}

for (const degrees of [1, 45, 90, -90, 120, 180, -180, 270, 359, 540]) {
  Deno.test(`an edit of deg by ${degrees}° is refused`, () => {
    assertStale(edited(whole, "deg", (deg) => deg + degrees), "The column deg disagrees with re and im in row 3,");
  });
}

for (const degrees of [360, -360, 720, -1080, 360 - 1e-10, 360 + 1e-10]) {
  Deno.test(`deg plus ${degrees}° is the same value`, () => {
    assertEquals([...rf.toNetwork(edited(whole, "deg", (deg) => deg + degrees)).values], VALUES);
  });
}

const EDITS = {
  "a change of sign": (cell) => -cell,
  "a doubling": (cell) => 2 * cell,
  "a zero": () => 0,
  "a NaN": () => NaN,
  "a null": () => null,
  "an infinity": () => -Infinity,
};

for (const name of ["re", "im", "mag", "db", "deg"]) {
  for (const [what, edit] of Object.entries(EDITS)) {
    Deno.test(`${what} in ${name} is refused`, () => {
      assertStale(edited(whole, name, edit), "disagrees with re and im in row 3,");
    });
  }
}

Deno.test("an edit of db by 360 is refused, since only a phase repeats", () => {
  assertStale(edited(whole, "db", (db) => db + 360), "The column db disagrees");
});

Deno.test("without re and im, an edit of db is held against mag and deg", () => {
  const frame = edited(whole.drop("re", "im"), "db", (db) => db - 3);
  assertStale(frame, "The column db disagrees with mag and deg in row 3,");
});

for (const [name, dropped] of [["re", "im"], ["im", "re"]]) {
  Deno.test(`without ${dropped}, a change of sign in ${name} is held against db and deg`, () => {
    const frame = whole.drop(dropped, "mag");

    assertClose(rf.toNetwork(frame).values, VALUES);
    assertStale(edited(frame, name, (part) => -part), `The column ${name} disagrees with db and deg in row 3,`);
  });
}

/** Each gives the edit that moves a value by a small share of its size. */
const NUDGES = {
  mag: (share) => (mag) => mag * (1 + share),
  db: (share) => (db) => db + 20 * Math.log10(1 + share),
  deg: (share) => (deg) => deg - share * 180 / Math.PI,
};
const PRECISIONS = [
  ["Float64", whole, 1e-9],
  ["Float32", whole.withColumns(pl.col("im").cast(pl.Float32)), 1e-5],
];

for (const [name, nudge] of Object.entries(NUDGES)) {
  for (const [type, frame, share] of PRECISIONS) {
    Deno.test(`beside ${type}, ${name} may be off by ${share} of the value, and no more`, () => {
      assertClose(rf.toNetwork(edited(frame, name, nudge(0.9 * share))).values, VALUES, 1e-7);
      assertStale(edited(frame, name, nudge(1.1 * share)), `The column ${name} disagrees`);
    });
  }
}

const ISOLATED = VALUES.toSpliced(2 * EDITED_ROW, 2, 0, 0);
const isolated = frameOf(ISOLATED);

for (const [name, cell] of [["deg", 77], ["db", null], ["db", -6001]]) {
  Deno.test(`a zero may have ${cell} in ${name}`, () => {
    assertEquals([...rf.toNetwork(edited(isolated, name, () => cell)).values], ISOLATED);
  });
}

for (const [name, cell] of [["mag", 1e-12], ["db", -200], ["db", -5999]]) {
  Deno.test(`a zero may not have ${cell} in ${name}`, () => {
    assertStale(edited(isolated, name, () => cell), `The column ${name} disagrees`);
  });
}
