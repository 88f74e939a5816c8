// The steps that change a model until it is passive.
import { ChangeBasis } from "../../lib/model/passivity/change_basis.ts";
import { changeFrom, cutsAt, productOfNormals } from "../../lib/model/passivity/cuts.ts";
import { enforcePassivity } from "../../lib/model/passivity/enforce.ts";
import { makePassive } from "../../lib/model/passivity/make_passive.ts";
import { gainAt, highestGain } from "../../lib/model/passivity/peaks.ts";
import { Perturbation } from "../../lib/model/passivity/perturbation.ts";
import { withSparePoles } from "../../lib/model/passivity/spare_poles.ts";
import { findViolations } from "../../lib/model/passivity/violations.ts";
import { evaluateRational } from "../../lib/model/rational.ts";
import { assert, assertAlmostEquals, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { dot } from "../support/dense.ts";
import { assertClose, listen, steps } from "../support/networks.ts";
import { seeded } from "../support/random.ts";
import { lowPass, rationalOf, resonance, TURN } from "./rationals.ts";

const BAND = Float64Array.from(steps(1e9, 1e8, 21));
/** Near 2 GHz, both of its singular values are over 1. */
const ACTIVE = rationalOf([0.1, -0.3, 0.2, 0.25], [
  { pole: [-1e8, 2e9], residues: [[2e8, 3e7], [-4e7, 5e7], [6e7, -2e7], [1e7, 1.8e8]] },
  lowPass(4e8, [0.2, 0.1, -0.3, 0.1]),
]);

function differences(changed, original, frequencies) {
  const before = evaluateRational(original, frequencies);
  return evaluateRational(changed, frequencies).map((value, index) => value - before[index]);
}

function rmsDistance(changed, original) {
  return Math.hypot(...differences(changed, original, BAND)) / Math.sqrt(BAND.length * original.ports ** 2);
}

/** For each entry of a two-port, an amount of each of four functions. */
const CHANGES = [1, 2, 3, 4].map(seeded).map((random) => Float64Array.from({ length: 4 }, () => random() - 0.5));

Deno.test("the functions of a ChangeBasis are orthonormal on the data", () => {
  const basis = new ChangeBasis(ACTIVE, BAND, 0);
  const values = Array.from(BAND, (frequency) => basis.at(frequency));
  const functions = steps(0, 1, basis.size).map((index) => values.flatMap(({ re, im }) => [re[index], im[index]]));

  const products = functions.flatMap((left) => functions.map((right) => dot(left, right) / BAND.length));

  assertClose(products, [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1], 1e-10);
});

Deno.test("a ChangeBasis adds its functions to each entry, in the given amounts", () => {
  const basis = new ChangeBasis(ACTIVE, BAND, 0.1);
  const { model } = basis.apply(CHANGES);

  const { re, im } = basis.at(4.2e9);
  assertClose(differences(model, ACTIVE, [4.2e9]), CHANGES.flatMap((own) => [dot(own, re), dot(own, im)]));
  const atInfinity = basis.at(Infinity).re;
  assertClose(model.constant, CHANGES.map((own, entry) => ACTIVE.constant[entry] + dot(own, atInfinity)));
});

Deno.test("a ChangeBasis reports the RMS change at the data, without the cost of what is unseen", () => {
  const { model, change } = new ChangeBasis(ACTIVE, BAND, 0.1).apply(CHANGES);
  assertAlmostEquals(change, rmsDistance(model, ACTIVE), 1e-12);
});

Deno.test("a ChangeBasis changes the peak of a pole far from the data by 1 for the unseen cost", () => {
  const basis = new ChangeBasis(rationalOf([0], [lowPass(1e-3, [1])]), BAND, 0.01);
  assertAlmostEquals(Math.abs(basis.at(0).re[0]), 1 / 0.01);
});

const rulesFor = (model, margin, symmetric = false) => ({ basis: new ChangeBasis(model, BAND, 0), margin, symmetric });

Deno.test("cutsAt() gives a cut for each singular value that is over the ceiling", () => {
  const model = rationalOf([0, 0, 0.95, 1.2, 0, 0, 0, 0.5, 0], []);
  // The constant is the only function, so that its freedom is 1 and the ceiling is 1.05 margins under 1.
  const depthsWith = (margin) => cutsAt(model, 2e9, rulesFor(model, margin)).map(({ depth }) => depth);

  assertClose(depthsWith(0.01), [1.2 - 0.9895]);
  assertClose(depthsWith(0.1), [1.2 - 0.895, 0.95 - 0.895]);
});

Deno.test("cutsAt() cuts 0.02 deeper far from the data", () => {
  const model = rationalOf([0], [lowPass(1e3, [1.5])]);
  const rules = rulesFor(model, 0.001);

  const [cut] = cutsAt(model, 0, rules);

  const changed = rules.basis.apply(changeFrom([cut], [cut.depth], rules.basis)).model;
  assertAlmostEquals(gainAt(changed, 0).gain, 0.979);
});

Deno.test("cutsAt() measures the depth from the original model, and not from the present one", () => {
  const [cut] = cutsAt(rationalOf([-1.1], []), 2e9, rulesFor(rationalOf([-1.5], []), 0));
  assertAlmostEquals(cut.depth, 0.5);
});

Deno.test("the normal of a cut points where the gain of a complex matrix rises fastest", () => {
  const rules = rulesFor(ACTIVE, 0);
  const [cut] = cutsAt(ACTIVE, 2.03e9, rules);
  const gain = gainAt(ACTIVE, 2.03e9).gain;
  const step = 1e-7;
  const slopeAlong = (changes) => {
    const { model } = rules.basis.apply(changes.map((own) => own.map((amount) => step * amount)));
    return (gainAt(model, 2.03e9).gain - gain) / step;
  };

  const normal = changeFrom([cut], [-1], rules.basis);

  const steepest = (gain - 1) / cut.depth;
  const shareAlongNormal = normal.reduce((sum, own, entry) => sum + dot(own, CHANGES[entry]), 0);
  assertAlmostEquals(slopeAlong(normal), steepest, 1e-5);
  assertAlmostEquals(slopeAlong(CHANGES), steepest * shareAlongNormal, 1e-5);
});

Deno.test("productOfNormals() is the product of the normals when they are written out", () => {
  const rules = rulesFor(ACTIVE, 0);
  const cuts = [1.95e9, 2.06e9].flatMap((frequency) => cutsAt(ACTIVE, frequency, rules));
  const normalOf = (cut) => changeFrom([cut], [1], rules.basis).flatMap((own) => [...own]);

  assert(cuts.length > 2);
  for (const left of cuts) {
    assertClose(
      cuts.map((right) => productOfNormals(left, right)),
      cuts.map((to) => dot(normalOf(left), normalOf(to))),
    );
  }
});

Deno.test("changeFrom() adds up the changes of the cuts, each by its own weight", () => {
  const rules = rulesFor(ACTIVE, 0);
  const cuts = [1.95e9, 2.06e9].map((frequency) => cutsAt(ACTIVE, frequency, rules)[0]);
  const flatChange = (own, weights) => changeFrom(own, weights, rules.basis).flatMap((change) => [...change]);
  const [first, second] = cuts.map((cut) => flatChange([cut], [1]));

  assertClose(flatChange(cuts, [2, 5]), first.map((value, index) => 2 * value + 5 * second[index]));
});

Deno.test("a symmetric cut changes Sij and Sji alike, even if its singular vectors concern only one", () => {
  const rules = rulesFor(rationalOf([0, 1.2, 1.2, 0], []), 0, true);

  const [cut] = cutsAt(rationalOf([0, 0, 1.2, 0], []), 2e9, rules);

  assertClose(rules.basis.apply(changeFrom([cut], [cut.depth], rules.basis)).model.constant, [0, 1, 1, 0]);
});

/** The poles in GHz that a model gets for violations at these frequencies. */
function sparePolesFor(frequencies) {
  const { poles } = withSparePoles(ACTIVE, steps(2e9, 1e9, 3), frequencies.map((frequency) => ({ frequency })));
  return poles.slice(2).flatMap(({ re, im }) => [re / TURN / 1e9, im / TURN / 1e9]);
}

Deno.test("withSparePoles() adds poles only on a side of the band that has a violation", () => {
  assertEquals(sparePolesFor([2e9, 3e9, 4e9]), []);
  assertClose(sparePolesFor([3e9, 1.9e9]), [-1, 0, -0.5, 1]);
  assertClose(sparePolesFor([3e9, 4.1e9]), [-8, 0, -2, 6]);
});

Deno.test("withSparePoles() does not change the response", () => {
  const extended = withSparePoles(ACTIVE, BAND, [{ frequency: 0 }, { frequency: Infinity }]);
  assertEquals(extended.poles.length, 6);
  assertClose(evaluateRational(extended, BAND), evaluateRational(ACTIVE, BAND));
});

/** Settles a model, and counts the rounds. */
function settle(model, { mostRounds = 50, mostChange = Infinity } = {}) {
  let rounds = 0;
  const perturbation = new Perturbation(model, {
    frequencies: BAND,
    margin: 1e-3,
    mostRounds,
    onRound: () => rounds++,
  });
  return { ...perturbation.settle(findViolations(model), mostChange), rounds };
}

Deno.test("a Perturbation settles a constant in one round, at the cost of its change", () => {
  const { gain, cost, rounds } = settle(rationalOf([0, 0.5, 1.2, 0], []));
  assertEquals(rounds, 1);
  assertClose([gain, cost], [0.99895, (1.2 - 0.99895) / 2], 1e-6);
});

Deno.test("a Perturbation settles a complex model in a few rounds, to within 2% of its change", () => {
  const { model, gain, rounds } = settle(ACTIVE);
  assert(gain < 1 + 0.02 * rmsDistance(model, ACTIVE));
  assert(rounds > 1 && rounds < 12, `It took ${rounds} rounds`);
});

Deno.test("a Perturbation that runs out of rounds gives its gain, and adds the scaling to its cost", () => {
  const { model, gain, cost, rounds } = settle(ACTIVE, { mostRounds: 2 });

  assertEquals(rounds, 2);
  assertAlmostEquals(gain, highestGain(findViolations(model)), 1e-6);
  assertAlmostEquals(cost, rmsDistance(model, ACTIVE) + (gain - 1) / gain);
});

Deno.test("a Perturbation that runs out of rounds gives its best attempt, and not its last", () => {
  // Here a cut at one peak raises another, so that some round is worse than the one before.
  const model = rationalOf([0.2], [resonance(2e9, 2, [0.3]), resonance(2e7, 3, [-3]), resonance(6e7, 1, [3])]);

  const costs = [2, 3, 4].map((mostRounds) => settle(model, { mostRounds }).cost);

  assertEquals(costs, costs.toSorted((left, right) => right - left));
});

Deno.test("a Perturbation gives up once its change is too large", () => {
  const { model, cost, rounds } = settle(ACTIVE, { mostChange: 1e-3 });
  assertEquals([model, cost, rounds], [ACTIVE, Infinity, 1]);
});

Deno.test("a Perturbation changes Sij and Sji alike only if they are equal at every frequency", () => {
  // The two are equal at DC and at infinity.
  const oneWay = rationalOf([0, 0, 0, 0], [resonance(2e9, 5, [0, 0, 1.2, 0])]);
  assertClose(evaluateRational(settle(oneWay).model, [2e9]).slice(2, 4), [0, 0]);
});

Deno.test("a Perturbation lowers Sij and Sji each by its own excess if they are only nearly equal", () => {
  assertClose(settle(rationalOf([0, 1.2, 1.2005, 0], [])).model.constant, [0, 0.99895, 0.99895, 0], 1e-6);
});

Deno.test("a Perturbation keeps a reciprocal model exactly reciprocal", () => {
  const reciprocal = rationalOf([0.1, -0.3, -0.3, 0.25], [
    { pole: [-1e8, 2e9], residues: [[2e8, 3e7], [-4e7, 5e7], [-4e7, 5e7], [1e7, 1.8e8]] },
  ]);

  const pairs = evaluateRational(settle(reciprocal).model, [2.1e9]);

  assertEquals(pairs.slice(2, 4), pairs.slice(4, 6));
});

Deno.test("enforcePassivity() keeps a margin of a tenth of the fit's error, from 10⁻⁶ to 10⁻³", () => {
  for (const [fitError, margin] of [[1e-9, 1e-6], [1e-3, 1e-4], [0.5, 1e-3]]) {
    const { rational } = enforcePassivity(rationalOf([1.2], []), BAND, { fitError });
    assertAlmostEquals((1 - rational.constant[0]) / margin, 1, 0.1);
  }
});

Deno.test("enforcePassivity() with no rounds scales the peak to half a margin under 1", () => {
  const model = rationalOf([0.25], [resonance(2e9, 5, [1])]);
  const { rational } = enforcePassivity(model, BAND, { fitError: 0.01, mostRounds: 0 });
  assertClose(evaluateRational(rational, [0, 2e9]), [0.2 * 0.9995, 0, 0.9995, 0], 1e-6);
});

const UNSTABLE = rationalOf([0], [{ pole: [1e9, 0], residues: [[1e8, 0]] }]);

Deno.test("enforcePassivity() leaves an unstable model as it is, and not passive", () => {
  assertEquals(enforcePassivity(UNSTABLE, BAND, { fitError: 1e-4 }), { rational: UNSTABLE, passive: false });
});

Deno.test("enforcePassivity() does not call a result passive that the exact test cannot confirm", () => {
  const model = rationalOf([0], [1e-20, 1, 1e20].map((corner) => lowPass(corner, [0.5])));
  assertEquals(enforcePassivity(model, BAND, { fitError: 1e-4, mostRounds: 0 }).passive, false);
});

Deno.test("enforcePassivity() adds poles only if the change is large without them", () => {
  // On its own pole, nearly all of its RMS size of 0.056 in the band must go.
  const model = rationalOf([0.1], [lowPass(1e6, [100])]);
  const countWith = (options) => enforcePassivity(model, BAND, { mayAddPoles: true, ...options }).rational.poles.length;

  assertEquals([countWith({ fitError: 0.1 }), countWith({ fitError: 0.13 })], [3, 1]);
  assertEquals([0.05, 0.065].map((negligibleChange) => countWith({ fitError: 1e-4, negligibleChange })), [3, 1]);
});

Deno.test("enforcePassivity() adds no poles that gain little", () => {
  const { rational } = enforcePassivity(rationalOf([1.2], []), BAND, { fitError: 1e-4, mayAddPoles: true });
  assertEquals(rational.poles, []);
});

Deno.test("enforcePassivity() adds poles only if they save three tenths of the change", () => {
  // Spare poles can save the 0.056 of S22, but not the excess of S11. That leaves 58% of the change, or 87%.
  function countWith(excess) {
    const model = rationalOf([1 + excess, 0, 0, 0.1], [lowPass(1e6, [0, 0, 0, 100])]);
    return enforcePassivity(model, BAND, { fitError: 1e-4, mayAddPoles: true }).rational.poles.length;
  }
  assertEquals([countWith(0.04) > 1, countWith(0.1) > 1], [true, false]);
});

Deno.test("makePassive() reports each round, and does not warn of a success", () => {
  const reports = [];
  const onProgress = (progress) => reports.push(progress);

  const { codes } = listen((options) => makePassive(ACTIVE, BAND, { fitError: 0.01 }, { ...options, onProgress }));

  assertEquals(codes, []);
  assertEquals(reports.slice(0, 2), [1, 2].map((done) => ({ task: "Making the model passive", done, total: 0 })));
});

/** The warning for an unstable model of this order, which has one pair among its poles. */
function doubtAt(order, ports = 7) {
  const model = { ports, poles: [{ re: -1, im: 1 }, ...new Array(order - 2).fill(UNSTABLE.poles[0])] };
  const { warnings, codes } = listen((options) => makePassive(model, BAND, { fitError: 0.01 }, options));
  assertEquals(codes, ["passivity-not-proved"]);
  return warnings[0].message;
}

Deno.test("makePassive() warns if it cannot prove the result passive", () => {
  assertStringIncludes(doubtAt(428), "is marked as not passive. Fit a narrower band");
  assertStringIncludes(doubtAt(500, 6), "is marked as not passive. Fit a narrower band");
});

Deno.test("makePassive() names the largest order of the exact test, if the model is beyond it", () => {
  assertStringIncludes(doubtAt(429), "with 7 ports, the exact test takes an order of up to 428, and this has 429.");
});
