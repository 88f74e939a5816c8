import * as rf from "../../mod.ts";
import { assertThrows } from "../support/assert.ts";
import { assertClose } from "../support/networks.ts";
import { minus, over, plus, polar, times } from "../support/phasors.ts";

const { pl } = rf;

/** S11, S12, S21 and S22 of each file. */
const DEVICES = {
  a: [polar(0.3, 40), polar(0.05, 10), polar(2, -60), polar(0.4, -120)],
  b: [polar(0.2, -15), polar(0.08, 70), polar(3, 100), polar(0.6, 30)],
};
/** In the other order, so that only the name can pair them. */
const CABLES = {
  b: [polar(0.25, 80), polar(0.7, -35), polar(0.6, -50), polar(0.1, 5)],
  a: [polar(0.15, -95), polar(0.9, 20), polar(0.8, 140), polar(0.05, 60)],
};
const LOADS = { b: [polar(0.5, 110)], a: [polar(0.7, -30)] };

function batchOf(matrices, references) {
  return pl.concat(
    Object.entries(matrices).map(([file, s]) => {
      const network = rf.createNetwork({ parameter: "S", frequencies: [1e9], values: s.flat(), references });
      return rf.toFrame(network).withColumns(pl.lit(file).alias("file"));
    }),
  );
}

function valueIn(frame, file, entry) {
  const { re, im } = frame.toRecords().find((row) => row.file === file && row.entry === entry);
  return [re, im];
}

const devices = batchOf(DEVICES, [50, 75]);
const bounce = (a, b) => minus([1, 0], times(a, b));

Deno.test("cascade() of two batches pairs each file with the partner of its own name", () => {
  const chains = rf.cascade(devices, batchOf(CABLES, [75, 60]));
  for (const [file, [, , a21, a22]] of Object.entries(DEVICES)) {
    const [b11, , b21] = CABLES[file];
    assertClose(valueIn(chains, file, "S21"), over(times(a21, b21), bounce(a22, b11)));
  }
});

Deno.test("terminate() gives each file of a batch the load of its own name", () => {
  const loaded = rf.terminate(devices, { port: 2, load: batchOf(LOADS, 75) });
  for (const [file, [s11, s12, s21, s22]] of Object.entries(DEVICES)) {
    const [load] = LOADS[file];
    const echo = over(times(times(s12, s21), load), bounce(s22, load));
    assertClose(valueIn(loaded, file, "S11"), plus(s11, echo));
  }
});

Deno.test("a file with no partner of its name is refused", () => {
  const strangers = batchOf({ a: CABLES.a, c: CABLES.b }, [75, 60]);
  assertThrows(() => rf.cascade(devices, strangers), RangeError, "b: ");
});

Deno.test("one network is refused as the partner of several loads", () => {
  const device = rf.createNetwork({ parameter: "S", frequencies: [1e9], values: DEVICES.a.flat() });
  const call = () => rf.terminate(device, { port: 2, load: batchOf(LOADS, 75) });
  assertThrows(call, RangeError, "The first source is one network, and another holds several files");
});
