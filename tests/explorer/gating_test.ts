// Where the explorer's gate starts, how it moves, and what it draws. This needs no browser.
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { gateHandles } from "../../lib/browser/explorer/controls/gate_handles.ts";
import { timeToolbar } from "../../lib/browser/explorer/controls/time_toolbar.ts";
import { gatingOf } from "../../lib/browser/explorer/gating.ts";
import { moveGate, roundTime } from "../../lib/browser/explorer/move_gate.ts";
import { initialState } from "../../lib/browser/explorer/state.ts";
import { overWholePeriod } from "../../lib/browser/explorer/whole_period.ts";
import { createNetwork } from "../../lib/core.ts";
import { choose, chosenValues, enter, fire, labelled } from "../browser/mock_page.ts";
import { side } from "../browser/panels.ts";
import { assert, assertAlmostEquals, assertEquals, assertMatch } from "../support/assert.ts";
import { echoPairs } from "../support/echoes.ts";
import { assertClose, quiet, steps } from "../support/networks.ts";
import { fileOf, sceneFor } from "./files.ts";

/** Both span 10 GHz, so an echo is about 100 ps wide. */
const SWEEPS = { "from DC": steps(0, 5e7, 201), "far from DC": steps(20e9, 5e7, 201) };

for (const [name, frequencies] of Object.entries(SWEEPS)) {
  for (const strongest of [0.5, -0.5]) {
    Deno.test(`the first gate of a sweep ${name} lies round an echo of ${strongest}, among weaker ones`, () => {
      const values = echoPairs(frequencies, [[0.2, 1e-9], [strongest, 3e-9], [-0.2, 5e-9]]);
      const dataset = datasetOf(createNetwork({ parameter: "S", frequencies, values }));

      const { gate } = gatingOf(initialState([]), [dataset], {});

      assertAlmostEquals(gate.start, 2.6e-9, 2e-11);
      assertAlmostEquals(gate.stop, 3.4e-9, 2e-11);
    });
  }
}

function echoFile(name, echoes, frequencies = steps(0, 1e8, 101)) {
  return fileOf(name, createNetwork({ parameter: "S", frequencies, values: echoPairs(frequencies, echoes) }));
}

const CABLE = echoFile("cable", [[0.5, 2e-9], [-0.1, 4e-9]]);
const GATE = { start: 1e-9, stop: 3e-9, action: "remove" };
const GATED = { view: "gate", gate: GATE };
const GATE_CODE = '{ start: 1e-9, stop: 3e-9, action: "remove", entry: "S11" }';
const gatingFor = (files, state = {}) => gatingOf(state, files.map(({ network }) => datasetOf(network)), quiet);
const middleLevels = ({ body: [panel] }) => panel.series.map(({ y }) => y[50]);

Deno.test("the first gate keeps its echo", () => {
  assertEquals(gatingFor([CABLE]).gate, { start: 1.6e-9, stop: 2.4e-9, action: "keep" });
});

Deno.test("the first gate stays in the period, wherever its echo lies", () => {
  // The period is 10 ns, and the gate reaches 4 ns to each side of its echo.
  for (const time of [0, 2e-9, 4e-9, 6e-9, 8e-9]) {
    const { gate, period } = gatingFor([echoFile("short", [[0.5, time]], steps(0, 1e8, 11))]);
    const rounding = 5e-11;

    assert(gate.start >= period[0] - rounding, `The gate round ${time} s starts at ${gate.start} s`);
    assert(gate.stop <= period[1] + rounding, `The gate round ${time} s stops at ${gate.stop} s`);
  }
});

Deno.test("the impulse is band-pass if any sweep starts more than two steps above DC", () => {
  // A low-pass impulse has the sign of its echo, and a band-pass one only its size.
  const isLowPass = (...starts) => {
    const files = starts.map((start) => echoFile(`${start}`, [[-0.5, 1e-9]], steps(start, 1e8, 41)));
    return gatingFor(files).chart.body[0].series[0].y.some((value) => value < -0.1);
  };
  assertEquals([isLowPass(2e8), isLowPass(2e8, 3e8)], [true, false]);
});

Deno.test("the resolution is that of the narrowest sweep", () => {
  const narrow = echoFile("narrow", [[0.5, 2e-9]], steps(1e8, 1e8, 41));
  assertClose([gatingFor([CABLE, narrow]).resolution], [1 / 4e9]);
});

Deno.test("one file is drawn gated and ungated, and its code says the same", () => {
  const { chart, code } = sceneFor([CABLE], GATED);

  // At 5 GHz the two echoes subtract.
  assertClose(middleLevels(chart), [20 * Math.log10(0.1), 20 * Math.log10(0.4)], 0.005);
  assertEquals(chart.legend.map(({ label }) => label.match(/\w*gated/)[0]), ["gated", "ungated"]);
  assertEquals(
    code,
    `plotResponse({ gated: gate(cable, ${GATE_CODE}), ungated: cable }, ` +
      '{ entry: "S11", quantity: "db", title: "Gated response", subtitle: "cable" })',
  );
});

Deno.test("several files are each drawn gated, and their code says the same", () => {
  const { chart, code } = sceneFor([CABLE, echoFile("spare", [[0.3, 2e-9], [0.2, 4e-9]])], GATED);

  assertClose(middleLevels(chart), [20 * Math.log10(0.1), 20 * Math.log10(0.2)], 0.005);
  assertEquals(
    code,
    `plotResponse({ "cable": gate(cable, ${GATE_CODE}), "spare": gate(spare, ${GATE_CODE}) }, ` +
      '{ entry: "S11", quantity: "db" })',
  );
});

Deno.test("the code gates after the other steps, and takes those for the ungated trace too", () => {
  const { code } = sceneFor([CABLE], { ...GATED, references: [75] });
  assertMatch(code, /gated: gate\(renormalize\(cable, 75\), .*ungated: renormalize\(cable, 75\) \}/);
});

Deno.test("the code keeps an end of the gate that is at time zero", () => {
  const { code } = sceneFor([CABLE], { ...GATED, gate: { ...GATE, start: 0 } });
  assertMatch(code, /gate\(cable, \{ start: 0, stop: 3e-9, /);
});

Deno.test("a warning of the gate reaches the page, with its file if there are several", () => {
  const narrow = { view: "gate", gate: { start: 1.95e-9, stop: 2.05e-9, action: "keep" } };
  const filesWarnedOf = (files) => new Set(sceneFor(files, narrow).warnings.map(({ file }) => file));

  assertEquals(filesWarnedOf([CABLE]), new Set([undefined]));
  assertEquals(filesWarnedOf([CABLE, { ...CABLE, name: "spare" }]), new Set(["cable", "spare"]));
});

Deno.test("the two figures of a gate share a wide page, and each fill a narrow one", () => {
  const { chart, gating } = sceneFor([CABLE, { ...CABLE, name: "spare" }], GATED, 841);

  assertEquals([chart.width, gating.chart.width], [420, 420]);
  assertEquals(sceneFor([CABLE], GATED, 840).chart.width, 420);
  assertEquals(sceneFor([CABLE], GATED, 839).chart.width, 839);
});

Deno.test("the whole period has an axis of three digits that cuts off no series", () => {
  const series = [{ x: Float64Array.of(-1e-9, 5e-9) }, { x: Float64Array.of(-2.004e-9, 10.04e-9) }];

  const { chart, domain } = overWholePeriod({ advice: ["more"], body: [{ x: { unit: "s" }, series }] });

  assertEquals(domain, [-2.01e-9, 10.1e-9]);
  assertEquals(chart, { advice: [], body: [{ x: { unit: "s", range: { rule: "fixed", domain } }, series }] });
});

Deno.test("later times widen the axis of a view against time, and its code says so", () => {
  for (const view of ["tdr", "step"]) {
    const { chart, code } = sceneFor([CABLE], { view, showsWholePeriod: true, references: [75] });
    const { x: { range: { domain } }, series } = chart.body[0];

    assert(domain[1] >= series[0].x.at(-1));
    assert(code.startsWith("plotTimeDomain(renormalize(cable, 75), "), code);
    assert(code.endsWith(`x: { domain: [${domain.join(", ")}] } })`), code);
  }
});

Deno.test("later times widen the axis under the gate, and no axis of frequency", () => {
  const lastTime = (showsWholePeriod) => gatingFor([CABLE], { showsWholePeriod }).chart.body[0].x.range.domain[1];

  assert(lastTime(true) > lastTime(false));
  assertEquals(sceneFor([CABLE], { showsWholePeriod: true }).code, sceneFor([CABLE]).code);
});

Deno.test("a time is rounded to the power of ten below a tenth of the resolution", () => {
  assertEquals([2e-10, 9e-10, 9e-11].map((resolution) => roundTime(1.23678e-9, resolution)), [
    1.24e-9,
    1.24e-9,
    1.237e-9,
  ]);
});

/** Its gate moves in steps of 10 ps. */
const GATING = { gate: GATE, period: [-2e-9, 8e-9], resolution: 2e-10 };
const MOVES = [
  ["its start moves alone", "start", 0.504e-9, [1.5e-9, 3e-9]],
  ["its stop moves alone", "stop", -0.496e-9, [1e-9, 2.5e-9]],
  ["both ends move together", "whole", 2.5e-9, [3.5e-9, 5.5e-9]],
  ["its start stays before its stop", "start", 1, [2.99e-9, 3e-9]],
  ["its stop stays after its start", "stop", -1, [1e-9, 1.01e-9]],
  ["its start stays in the period", "start", -1, [-1.99e-9, 3e-9]],
  ["its stop stays in the period", "stop", 1, [1e-9, 7.99e-9]],
  ["it keeps its length at the start of the period", "whole", -1, [-1.99e-9, 0.01e-9]],
  ["it keeps its length at the end of the period", "whole", 1, [5.99e-9, 7.99e-9]],
];
for (const [name, part, shift, [start, stop]] of MOVES) {
  Deno.test(`when a gate is moved, ${name}`, () => {
    assertEquals(moveGate(GATING, part, shift), { start, stop, action: "remove" });
  });
}

/** The handles on a drawing of 1000 × 400 pixels, where 0 to 8 ns run from pixel 100 to 900. */
function shownHandles() {
  const chart = {
    stage: document.createElement("div"),
    size: { width: 1000, height: 400 },
    panels: [{ x: side([0, 8e-9], [100, 900]), y: side([0, 1], [340, 40]) }],
    pixelOf: ({ clientX }) => ({ x: clientX }),
  };
  const moves = [];
  gateHandles(chart, GATING, ({ start, stop }) => moves.push([start, stop])).show(GATING);
  const handles = ["Start of the gate", "Whole gate", "Stop of the gate"].map((name) => labelled(chart.stage, name));
  for (const handle of handles) handle.setPointerCapture = () => {};
  return { chart, handles, moves };
}

const percents = (...lengths) => lengths.map(parseFloat);

Deno.test("the handles lie at the times of the gate, over the height of the frame", () => {
  const { chart, handles: [start, whole, stop] } = shownHandles();
  const { top, height } = chart.stage.firstElementChild.style;

  assertClose(percents(start.style.left, stop.style.left, whole.style.left, whole.style.width), [20, 40, 20, 20]);
  assertClose(percents(top, height), [10, 75]);
  const span = chart.stage.querySelector(".span");
  assertClose(percents(span.style.left, span.style.width), [20, 20]);
});

Deno.test("a gate that removes has the colour of an alarm", () => {
  const { style } = shownHandles().chart.stage.firstElementChild;
  assertEquals(style.getPropertyValue("--tone"), "var(--alarm)");
});

Deno.test("the handles say their times and their bounds", () => {
  const { handles } = shownHandles();

  assertEquals(handles.map(({ ariaValueText }) => ariaValueText), ["1 ns", "2 ns", "3 ns"]);
  assertEquals([handles[0].ariaValueMin, handles[0].ariaValueNow, handles[0].ariaValueMax], ["-2e-9", "1e-9", "8e-9"]);
});

Deno.test("after a zoom, an end that is out of view waits faint at the edge", () => {
  const { chart, handles: [start, , stop] } = shownHandles();

  chart.panels[0].x = side([2e-9, 4e-9], [100, 900]);
  chart.onDraw();

  assertClose(percents(start.style.left, stop.style.left), [10, 50]);
  assertEquals([start.style.opacity, stop.style.opacity], ["0.3", "1"]);
});

Deno.test("a handle follows a drag of the main button from where it began, until it is let go", () => {
  const { handles: [, , stop], moves } = shownHandles();

  fire(stop, "pointerdown", { button: 2, clientX: 403 });
  fire(stop, "pointermove", { clientX: 700 });
  fire(stop, "pointerdown", { button: 0, clientX: 403 });
  fire(stop, "pointermove", { clientX: 453 });
  fire(stop, "pointermove", { clientX: 503 });
  fire(stop, "lostpointercapture");
  fire(stop, "pointermove", { clientX: 700 });

  assertEquals(moves, [[1e-9, 3.5e-9], [1e-9, 4e-9]]);
});

Deno.test("an arrow key moves a handle by half the resolution, and with Shift by ten of those", () => {
  const { handles: [start, whole], moves } = shownHandles();

  for (const key of ["ArrowRight", "ArrowUp", "Tab", "ArrowDown"]) fire(start, "keydown", { key });
  fire(whole, "keydown", { key: "ArrowLeft", shiftKey: true });

  assertEquals(moves, [[1.1e-9, 3e-9], [1.2e-9, 3e-9], [1.1e-9, 3e-9], [0.1e-9, 2e-9]]);
});

function shownToolbar(state = GATED, scene = { gating: GATING }) {
  const asked = [];
  const { element, update } = timeToolbar({ change: (change) => asked.push(change) });
  update(state, scene);
  return { element, update, asked };
}

Deno.test("a field that is being typed in is left alone, until its own end of the gate moves", () => {
  const { element, update } = shownToolbar();
  const [start, stop] = element.querySelectorAll("[type=number]");
  start.value = "1.";
  stop.value = "3.";

  update(GATED, { gating: GATING });
  assertEquals([start.value, stop.value], ["1.", "3."]);
  update(GATED, { gating: { gate: { ...GATE, stop: 4e-9 } } });
  assertEquals([start.value, stop.value], ["1.", "4"]);
});

Deno.test("the fields show the gate in nanoseconds", () => {
  const { element } = shownToolbar();

  assertEquals([...element.querySelectorAll("[type=number]")].map(({ value }) => value), ["1", "3"]);
  assertEquals(chosenValues(element), ["remove"]);
});

Deno.test("the fields show no rounding error", () => {
  for (let tenths = 1; tenths <= 12; tenths++) {
    const { element } = shownToolbar(GATED, { gating: { gate: { ...GATE, start: Number(`${tenths}e-10`) } } });
    assertEquals(element.querySelector("[type=number]").value, String(tenths / 10));
  }
});

Deno.test("each field changes its own part of the gate, and an empty one nothing", () => {
  const { element, asked } = shownToolbar();
  const [start, stop] = element.querySelectorAll("[type=number]");

  enter(start, "");
  enter(start, "0.3");
  enter(stop, "4.1");
  choose(element, "keep");

  assertEquals(asked.map(({ gate }) => gate), [
    { start: 0.3e-9, stop: 3e-9, action: "remove" },
    { start: 0.3e-9, stop: 4.1e-9, action: "remove" },
    { start: 0.3e-9, stop: 4.1e-9, action: "keep" },
  ]);
});

Deno.test("later times are offered in each view against time, and the gate's fields in its own", () => {
  const hiddenParts = (view) => {
    const { element } = shownToolbar({ view }, view === "gate" ? { gating: GATING } : {});
    return [element.hidden, element.firstElementChild.hidden];
  };
  assertEquals(["db", "tdr", "gate"].map(hiddenParts), [[true, true], [false, true], [false, false]]);
});

Deno.test("the box for later times shows the state, and asks for its own change", () => {
  const { element, asked } = shownToolbar({ view: "tdr", showsWholePeriod: true }, {});
  const box = element.querySelector("[type=checkbox]");
  assertEquals(box.checked, true);

  box.checked = false;
  fire(box, "change");

  assertEquals(asked, [{ showsWholePeriod: false }]);
});
