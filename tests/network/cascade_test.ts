import * as rf from "../../mod.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { assertClose, attenuator, fixed, listen, quiet, real } from "../support/networks.ts";
import { fixture } from "../support/project.ts";

const pad = attenuator(3);
const pair = await rf.readNetwork(fixture("coupled_pair.s4p"));
const mixed = rf.toMixedMode(pair, [[1, 3], [2, 4]]);
const oddEvenChain = () => rf.cascade(pair, pair, { portOrder: "odd-even" });

Deno.test("cascade() of two 3 dB pads makes 6 dB", () => {
  assertClose(rf.cascade(pad, pad).values, attenuator(6).values);
});

Deno.test("cascade() does not depend on the kinds of its stages, or on the references at the joint", () => {
  const first = rf.renormalize(pad, [50, 20]);
  const second = rf.normalize(rf.convert(rf.renormalize(pad, [90, 50]), "H"));

  assertClose(rf.cascade(first, second).values, attenuator(6).values);
});

Deno.test("cascade() of two opens is an open, though they have no T matrix", () => {
  const open = fixed("S", [1, 0, 0, 1]);

  assertEquals([...rf.cascade(open, open).values], real(1, 0, 0, 1));
});

Deno.test("cascade() gives the same chain in both port orders", () => {
  const halves = rf.selectPorts(pair, [1, 3, 2, 4]);

  const chain = rf.cascade(halves, halves);

  assertClose(rf.selectPorts(chain, [1, 3, 2, 4]).values, oddEvenChain().values);
});

Deno.test("cascade() gives the same chain in mixed mode", () => {
  assertClose(rf.toSingleEnded(rf.cascade(mixed, mixed)).values, oddEvenChain().values);
});

Deno.test("cascade() warns if the default port order does not fit", () => {
  assertEquals(listen((options) => rf.cascade(pair, pair, options)).codes, ["port-order"]);
});

Deno.test("cascade() refuses to join a mode to a single-ended port", () => {
  assertThrows(() => rf.cascade(mixed, pair, quiet), RangeError, "differential mode to a single-ended port");
});

Deno.test("deembed() refuses to join a mode to a single-ended port", () => {
  const options = { ...quiet, left: pair };

  assertThrows(() => rf.deembed(mixed, options), RangeError, "differential mode to a single-ended port");
});

Deno.test("connect() refuses to join a differential mode to a common mode", () => {
  assertThrows(() => rf.connect(mixed, mixed, { pairs: [[2, 3]] }), RangeError, "differential mode to a common mode");
});
