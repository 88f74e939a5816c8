import * as rf from "../../mod.ts";
import { shortFileNames } from "../../lib/plot/file_names.ts";
import { assertEquals, assertMatch, assertNotEquals, assertNotMatch, assertThrows } from "../support/assert.ts";
import { fixture } from "../support/project.ts";
import { drawnColours } from "../support/svg.ts";
import { FIGURES, wordsOf } from "./support.ts";

const { pl } = rf;
const pad = await rf.readNetwork(fixture("pad_50_75.s2p"));

/** A file for each value, which is in the column `lot`. */
function batchOf(values) {
  const files = values.map((_, unit) => `bench/monday/unit_${unit}.s2p`);
  const frames = files.map((file) => rf.toFrame(pad).withColumns(pl.lit(file).alias("file")));
  return pl.concat(frames).join(pl.DataFrame({ file: files, lot: values }), { on: "file", how: "left" });
}

const coloursOf = (values) => drawnColours(rf.plotResponse(batchOf(values), { entry: "S21", colorBy: "lot" }));

for (const name of FIGURES.filter((figure) => figure !== "plotMatrix")) {
  Deno.test(`${name}() colours files by a column, and names its values`, () => {
    const figure = rf[name](batchOf(["A", "B", "A"]), { colorBy: "lot", onWarning: () => {} });
    const colours = drawnColours(figure);
    const perFile = colours.length / 3;
    assertEquals(colours[0], colours[2 * perFile]);
    assertNotEquals(colours[0], colours[perFile]);
    assertMatch(wordsOf(figure), /lot = A lot = B/);
  });
}

Deno.test("colorBy puts numbers on a ramp by their value, and not by their rank", () => {
  const [low, middle, high] = coloursOf([0, 50, 100]);
  const skewed = coloursOf([100, 1, 50, 0]);
  assertEquals([skewed[3], skewed[2], skewed[0]], [low, middle, high]);
  assertEquals(new Set([low, middle, high]).size, 3);
});

Deno.test("colorBy names the files that have no value", () => {
  assertMatch(wordsOf(rf.plotResponse(batchOf(["A", null]), { colorBy: "lot" })), /lot = A no lot/);
});

Deno.test("colorBy lists the choices if the column is not one of them", () => {
  const draw = () => rf.plotResponse(batchOf(["A", "B"]), { colorBy: "db" });
  const error = assertThrows(draw, RangeError);
  assertEquals([error.code, error.option], ["missing-column", "colorBy"]);
  assertMatch(error.message, /"file", "lot"/);
});

Deno.test("twenty files get twenty colours, and their short names in the legend", () => {
  const figure = rf.plotResponse(batchOf(new Array(20).fill(1)));
  assertEquals(new Set(drawnColours(figure)).size, 20);
  assertMatch(wordsOf(figure), / unit_0\.s2p .* unit_19\.s2p /);
});

Deno.test("a short name keeps the folder that tells two files apart", () => {
  const names = shortFileNames([{ file: "/lab/hot/dut.s2p" }, { file: "/lab/cold/dut.s2p" }]);
  assertEquals(names, ["hot/dut.s2p", "cold/dut.s2p"]);
});

Deno.test("a label with a slash is not shortened as a path", () => {
  assertEquals(shortFileNames([{ file: "w/ lid" }, { file: "w/o shield" }]), ["w/ lid", "w/o shield"]);
});

Deno.test("a legend names the ports, from the driven one to the other", () => {
  const named = rf.createNetwork({ ...pad, portNames: ["in", "out"] });
  for (const source of [named, rf.toFrame(named)]) {
    assertMatch(wordsOf(rf.plotResponse(source)), /S11 \(in\) S12 \(out → in\) S21 \(in → out\) S22 \(out\)/);
  }
});

Deno.test("a legend gives no port names on which the files disagree", () => {
  const sources = [["in", "out"], ["out", "in"]].map((portNames) => rf.createNetwork({ ...pad, portNames }));
  assertNotMatch(wordsOf(rf.plotResponse(sources)), /→/);
});
