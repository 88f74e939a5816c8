import { join } from "node:path";
import {
  cascade,
  formatTouchstone,
  readNetwork,
  seriesElement,
  shuntElement,
  transmissionLine,
} from "../../lib/core.ts";
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { uncoupledLines } from "../support/circuits.ts";
import { posixTestInFolder, testInFolder } from "../support/in_folder.ts";
import { assertClose, fixed, steps } from "../support/networks.ts";

const SWEEP = steps(5e7, 5e7, 400);
const PAD = shuntElement(SWEEP, { capacitance: 60e-15 });
const LEAD = seriesElement(SWEEP, { resistance: 2, inductance: 40e-12 });
const DEVICE = cascade(
  seriesElement(SWEEP, { resistance: 20, inductance: 0.2e-9 }),
  shuntElement(SWEEP, { capacitance: 0.1e-12 }),
);
const LAUNCH = transmissionLine(SWEEP, { delay: 100e-12 });

const trace = (impedance) => transmissionLine(SWEEP, { impedance, delay: 400e-12, loss: 0.1, reference: 50 });
const onBoard = (impedance, ...device) => cascade(LAUNCH, trace(impedance), ...device, trace(impedance), LAUNCH);
const onWafer = (device) => cascade(LEAD, PAD, device, PAD, LEAD);

const NETWORKS = {
  "board.s2p": onBoard(54, DEVICE),
  "left.s2p": cascade(LAUNCH, trace(54)),
  "right.s2p": cascade(trace(54), LAUNCH),
  "thru.s2p": onBoard(54),
  "coupon.s2p": onBoard(46),
  "wafer.s2p": onWafer(DEVICE),
  "open.s2p": onWafer(fixed("S", [1, 0, 0, 1], 50, SWEEP)),
  "short.s2p": onWafer(fixed("S", [-1, 0, 0, -1], 50, SWEEP)),
  "pair.s4p": uncoupledLines([1e9], [[1, 2], [3, 4]]),
};
const FILES = Object.fromEntries(Object.entries(NETWORKS).map(([name, network]) => [name, formatTouchstone(network)]));

for (
  const [line, tolerance, comments] of [
    ["board.s2p --left left.s2p --right right.s2p", 1e-9, [
      "left: the fixture left.s2p",
      "right: the fixture right.s2p",
    ]],
    ["board.s2p --thru thru.s2p", 0.02, ["from board.s2p", "2x-thru thru.s2p, by the plain split"]],
    ["board.s2p --thru coupon.s2p --impedance-corrected", 0.1, ["coupon.s2p, by the impedance-corrected split"]],
    [
      "wafer.s2p --open open.s2p --short short.s2p --order short-open",
      1e-9,
      ["Removed: the series part of the pads, from the short short.s2p", "Then removed: the shunt part"],
    ],
  ]
) {
  testInFolder(`deembed ${line} writes the device, and says what it removed`, FILES, async ({ call, cwd }) => {
    const { code, stderr } = await call(`deembed ${line} -o device.s2p`);
    assertEquals([code, stderr], [0, ""]);
    const device = await readNetwork(join(cwd, "device.s2p"));
    assertClose(device.values, DEVICE.values, tolerance);
    for (const comment of comments) assertStringIncludes(device.comments.join("\n"), comment);
  });
}

for (const output of ["wafer.s2p", "./short.s2p"]) {
  testInFolder(`deembed does not replace its input ${output}`, FILES, async ({ call, cwd }) => {
    const before = await Deno.readTextFile(join(cwd, output));
    const { code, stderr } = await call(`deembed wafer.s2p --open open.s2p --short short.s2p -o ${output}`);
    assertEquals(code, 2);
    assertStringIncludes(stderr, "it is also an input");
    assertEquals(await Deno.readTextFile(join(cwd, output)), before);
  });
}

posixTestInFolder("deembed does not replace an input through a link", FILES, async ({ call, cwd }) => {
  await Deno.symlink("thru.s2p", join(cwd, "link.s2p"));
  assertEquals((await call("deembed board.s2p --thru thru.s2p -o link.s2p")).code, 2);
});

for (
  const [flags, words] of [
    ["--port-order halves", "needs what to remove"],
    ["--left left.s2p --open open.s2p", "run it twice"],
    ["--left left.s2p --impedance-corrected", "--impedance-corrected has no meaning with --left"],
    ["--left - --right -", "Only one file can come from standard input"],
  ]
) {
  testInFolder(`deembed calls ${flags} wrong usage`, FILES, async ({ call }) => {
    const { code, stderr } = await call(`deembed board.s2p ${flags} -o device.s2p`);
    assertEquals(code, 2);
    assertStringIncludes(stderr, words);
  });
}

testInFolder("deembed names the flag for ports in another order", FILES, async ({ call }) => {
  const { stderr } = await call("deembed pair.s4p --left pair.s4p -o device.s4p");
  assertStringIncludes(stderr, "Add --port-order odd-even.");
});

testInFolder("deembed takes the ports in the order of --port-order", FILES, async ({ call, cwd }) => {
  await call("deembed pair.s4p --left pair.s4p --port-order odd-even -o device.s4p");
  const device = await readNetwork(join(cwd, "device.s4p"));
  assertClose(device.values, uncoupledLines([1e9], [[1, 2], [3, 4]], 1).values);
});

/** A pad of 15 pF reflects more than it passes above 0.5 GHz. */
const POOR_THRUS = {
  "reflective.s2p": formatTouchstone(onBoard(54, shuntElement(SWEEP, { capacitance: 15e-12 }))),
  "inverted.s2p": formatTouchstone(onBoard(54, fixed("S", [0, -1, -1, 0], 50, SWEEP))),
};

for (
  const [thru, remedy] of [
    ["reflective.s2p", "noisy, use the result only below that, or use a fixture with a better match"],
    ["inverted.s2p", "swap the two ports at one end and measure it again"],
  ]
) {
  const files = { ...FILES, ...POOR_THRUS };
  testInFolder(`deembed warns of ${thru} with a remedy that needs no program`, files, async ({ call }) => {
    const { stderr } = await call(`deembed board.s2p --thru ${thru} -o device.s2p`);
    assertStringIncludes(stderr, remedy);
  });
}
