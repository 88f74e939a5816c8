import {
  cascade,
  connect,
  convert,
  createNetwork,
  deembed,
  renormalize,
  selectPorts,
  terminate,
} from "../../lib/core.ts";
import { assert, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { entryOf, uncoupledLines } from "../support/circuits.ts";
import { assertClose, attenuator, fixed, listen, quiet, randomNetwork, real } from "../support/networks.ts";
import { minus, over, plus, times } from "../support/phasors.ts";

/** Wires that meet at one node, on the given references. */
function junction(references, frequencies = [1e9]) {
  const total = references.reduce((sum, ohms) => sum + 1 / ohms, 0);
  const entries = references.flatMap((a, row) =>
    references.map((b, col) => 2 / (Math.sqrt(a * b) * total) - (row === col ? 1 : 0))
  );
  return fixed("S", entries, references, frequencies);
}

Deno.test("connect() of two ideal tees by both arms gives a through", () => {
  const tee = junction([50, 50, 50]);
  const { result, codes } = listen((options) => connect(tee, tee, { ...options, pairs: [[2, 2], [3, 3]] }));
  assertClose(result.values, real(0, 1, 1, 0));
  assertEquals(codes, []);
});

Deno.test("connect() of two junctions on unequal references by three arms gives a plain wire", () => {
  const wire = connect(junction([25, 30, 60, 80]), junction([45, 20, 100, 70]), { pairs: [[2, 1], [3, 2], [4, 4]] });
  assertClose(wire.values, real(0.6, 0.8, 0.8, -0.6));
});

Deno.test("connect() of two parallel lines gives a through at DC, and stays right just above it", () => {
  const frequencies = [0, 1e-5, 1e-3, 1];
  const tee = junction([50, 50, 50], frequencies);
  const fork = connect(tee, uncoupledLines(frequencies, [[1, 3], [2, 4]], 1, 1e-9), { pairs: [[2, 1], [3, 2]] });
  const both = connect(fork, tee, { pairs: [[2, 2], [3, 3]] });
  assertClose(both.values, frequencies.flatMap(() => real(0, 1, 1, 0)), 2e-8);
});

Deno.test("cascade() gives NaN for a loop that oscillates", () => {
  const { result, warnings } = listen((options) =>
    cascade(fixed("S", [0, 0.5, 0.5, 0.5]), fixed("S", [2, 1, 1, 0]), options)
  );
  assert(result.values.every(Number.isNaN));
  assertStringIncludes(warnings[0].message, "resonates");
});

Deno.test("deembed() says that a one-way fixture passes one way, and which fixture it is", () => {
  const amplifier = fixed("S", [0.1, 0, 4, 0.2]);
  for (const side of ["left", "right"]) {
    const { warnings } = listen((options) => deembed(attenuator(3), { ...options, [side]: amplifier }));
    assertStringIncludes(warnings[0].message, `the ${side} fixture passes signal one way only`);
  }
});

/** A two-port's Z, and the same device as S of power waves on complex impedances. */
function powerWaveDevice(seed, impedances) {
  const z = convert(randomNetwork(seed, 2, {}, 1), "Z");
  return { z, s: convert(createNetwork({ ...z, portImpedances: impedances, waves: "power" }), "S") };
}

Deno.test("S of 0 in power waves is the conjugate of the port's impedance", () => {
  const load = createNetwork({
    parameter: "S",
    frequencies: [1],
    values: [0, 0],
    portImpedances: [30, -10],
    waves: "power",
  });
  assertClose(convert(load, "Z").values, [30, 10]);
  assertClose(renormalize(load, 50).values, over([-20, 10], [80, 10]));
});

Deno.test("cascade() of power waves gives the same device as a cascade of Z, in power waves", () => {
  const a = powerWaveDevice(1, [30, -10, 70, 25]);
  const b = powerWaveDevice(2, [45, 15, 20, -30]);
  const chain = cascade(a.s, b.s);
  assertEquals(chain.waves, "power");
  assertClose(convert(chain, "Z").values, cascade(a.z, b.z).values);
  assertClose(convert(cascade(convert(a.z, "S"), b.s), "Z").values, cascade(a.z, b.z).values);
});

Deno.test("deembed() of power waves recovers the device", () => {
  const left = powerWaveDevice(1, [30, -10, 70, 25]);
  const device = powerWaveDevice(2, [45, 15, 20, -30]);
  assertClose(convert(deembed(cascade(left.s, device.s), { left: left.s }), "Z").values, device.z.values, 1e-10);
});

Deno.test("terminate() and selectPorts() of power waves give the input impedance of the circuit", () => {
  const { z, s } = powerWaveDevice(3, [30, -10, 70, 25]);
  const input = (load) =>
    minus(entryOf(z, 1, 1), over(times(entryOf(z, 1, 2), entryOf(z, 2, 1)), plus(entryOf(z, 2, 2), load)));
  assertClose(convert(terminate(s, { port: 2, load: { re: 12, im: 40 } }), "Z").values, input([12, 40]));
  assertClose(convert(selectPorts(s, [1], quiet), "Z").values, input([70, 25]));
});

Deno.test("connect() of two three-ports by one joint gives the Z matrix of the circuit", () => {
  const [a, b] = [5, 6].map((seed) => convert(randomNetwork(seed, 3, {}, 1), "Z"));
  const freePorts = [[a, 1], [a, 3], [b, 2], [b, 3]] as const;
  const jointOf = (network) => network === a ? 2 : 1;
  const loop = plus(entryOf(a, 2, 2), entryOf(b, 1, 1));

  // A current into a free port drives a current round the joint, which leaves its own network and enters the other.
  const expected = freePorts.flatMap(([sensed, row]) =>
    freePorts.flatMap(([driven, col]) => {
      const current = over(entryOf(driven, jointOf(driven), col), loop);
      const voltage = times(entryOf(sensed, row, jointOf(sensed)), current);
      return sensed === driven ? minus(entryOf(sensed, row, col), voltage) : voltage;
    })
  );

  assertClose(connect(a, b, { pairs: [[2, 1]] }).values, expected);
});

Deno.test("connect() keeps the comments of its first network, and gives un-normalized data", () => {
  const [first, second] = ["first", "second"].map((comment) => randomNetwork(1, 2, { comments: [comment] }, 1));
  const { comments, normalized } = connect(first, second, { pairs: [[2, 1]] });
  assertEquals({ comments, normalized }, { comments: ["first"], normalized: false });
});

Deno.test("cascade() gives a negative transmission the phase +180°, though a stage holds −0", () => {
  const inverter = createNetwork({ parameter: "S", frequencies: [1e9], values: [0, 0, -0.5, -0, -0.5, -0, 0, 0] });

  const [re, im] = entryOf(cascade(inverter, attenuator(3)), 2, 1);

  assertEquals(Math.atan2(im, re), Math.PI);
});
