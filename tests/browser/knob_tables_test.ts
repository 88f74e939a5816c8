// The sliders of the explanation and what they show, for a device that is not reciprocal. This needs no browser.
import { controls } from "../../lib/browser/knobs/controls.ts";
import { knobsData } from "../../lib/browser/knobs/knobs_data.ts";
import { results } from "../../lib/browser/knobs/results.ts";
import { convert, createNetwork, normalize, parseNetwork, toMixedMode } from "../../lib/core.ts";
import { assertAlmostEquals, assertEquals, assertMatch } from "../support/assert.ts";
import { assertClose, fixed, quiet, randomNetwork } from "../support/networks.ts";
import { buttonNamed, choose, chosenValues, enter, fire, labelled, slide, textsOf } from "./mock_page.ts";

/** At 2 GHz it is one-way: Z11 = 75 Ω, Z12 = 0, Z21 = (200 + j100) Ω and Z22 = 25 Ω. */
const AMPLIFIER = createNetwork({
  parameter: "Z",
  frequencies: [1e9, 2e9],
  values: [10, 1, 20, 2, 30, 3, 40, 4, 75, 0, 0, 0, 200, 100, 25, 0],
});
const SETTING = { parameter: "Z", hybridScaling: "diagonal", references: [25, 100], point: 1 };

function pageOf(changes = {}, network = AMPLIFIER) {
  const page = document.createElement("div");
  page.append(...results(network, { ...SETTING, ...changes }));
  return page;
}

/** The cells of the matrix with this name, row by row. */
const shownMatrix = (name, page = pageOf()) => textsOf(labelled(page, name), "td");

Deno.test("the sliders show Z in ohms, each entry in its place", () => {
  assertEquals(shownMatrix("Zᵁ, un-normalized"), ["75 Ω", "0 Ω", "(200 + j100) Ω", "25 Ω"]);
});

Deno.test("the sliders show Z normalized to their references, each entry in its place", () => {
  assertEquals(shownMatrix("Z, normalized"), ["3", "0", "4 + j2", "0.25"]);
});

Deno.test("the sliders show S on their references, each entry in its place", () => {
  // With z12 = 0, S11 = (z11 − 1) / (z11 + 1), S22 likewise, and S21 = 2 z21 / ((z11 + 1)(z22 + 1)).
  assertEquals(shownMatrix("S"), ["0.5", "0", "1.6 + j0.8", "−0.6"]);
});

// From Z: H = [[75, 0], [−8 − j4, 0.04]], G = [[1/75, 0], [(8 + j4)/3, 25]], Y21 = −Z21 / (Z11 Z22),
// and ABCD = [[Z11, Z11 Z22], [1, Z22]] / Z21. The roots of the references are 5 and 10.
const PRODUCTS = [
  [{}, "Zᵁ = k · Z · k", "Zᵁ₂₁ = √r₂ × z₂₁ × √r₁ = 10 × (4 + j2) × 5 = (200 + j100) Ω"],
  [
    { parameter: "Y" },
    "Yᵁ = k⁻¹ · Y · k⁻¹",
    "Yᵁ₂₁ = 1/√r₂ × y₂₁ × 1/√r₁ = 0.1 × (−5.333 − j2.667) × 0.2 = (−0.1067 − j0.05333) S",
  ],
  [
    { parameter: "H", hybridScaling: "wave" },
    "Hᵁ = m · H · m",
    "Hᵁ₂₁ = 1/√r₂ × h₂₁ × √r₁ = 0.1 × (−16 − j8) × 5 = −8 − j4",
  ],
  [
    { parameter: "G", hybridScaling: "wave" },
    "Gᵁ = m · G · m",
    "Gᵁ₂₁ = √r₂ × g₂₁ × 1/√r₁ = 10 × (1.333 + j0.6667) × 0.2 = 2.667 + j1.333",
  ],
  [{ parameter: "H" }, "Hᵁ = H ∘ F", "Hᵁ₂₁ = h₂₁ × 1 = (−8 − j4) × 1 = −8 − j4"],
  [
    { parameter: "ABCD" },
    "Aᵁ = p · A · q",
    "Aᵁ₂₁ = 1/√r₁ × a₂₁ × 1/√r₂ = 0.2 × (0.2 − j0.1) × 0.1 = (0.004 − j0.002) S",
  ],
];

/** Points at an entry of the un-normalized matrix, counted by rows from 0, and gives the line that explains it. */
function pointAt(page, position, type = "pointerenter") {
  fire(page.querySelectorAll("td")[position], type);
  return page.querySelector(".readout").textContent;
}

for (const [changes, heading, equation] of PRODUCTS) {
  Deno.test(`the product ${heading} spells out the factors of an entry`, () => {
    const page = pageOf(changes);

    assertEquals(page.querySelector("h3").textContent, heading);
    assertEquals(pointAt(page, 2), equation);
  });
}

Deno.test("B of ABCD is scaled by the roots of both references", () => {
  assertEquals(
    pointAt(pageOf({ parameter: "ABCD" }), 1, "focus"),
    "Aᵁ₁₂ = √r₁ × a₁₂ × √r₂ = 5 × (0.15 − j0.075) × 10 = (7.5 − j3.75) Ω",
  );
});

Deno.test("by the diagonal convention, each diagonal entry of H has the reference of its own port", () => {
  const page = pageOf({ parameter: "H" });

  assertEquals(shownMatrix("F, by entry", page), ["25", "1", "1", "0.01"]);
  assertEquals(pointAt(page, 0), "Hᵁ₁₁ = h₁₁ × r₁ = 3 × 25 = 75 Ω");
  assertEquals(pointAt(page, 3), "Hᵁ₂₂ = h₂₂ × 1/r₂ = 4 × 0.01 = 0.04 S");
});

Deno.test("the factors of Z stand in diagonal matrices on both sides", () => {
  const page = pageOf();

  assertEquals(textsOf(page, ".sign"), ["=", "·", "·"]);
  assertEquals(textsOf(page, ".term figcaption"), ["k, by row", "Z, normalized", "k, by column"]);
  assertEquals(shownMatrix("k, by column", page), ["5", "0", "0", "10"]);
});

Deno.test("only the last entry that was pointed at is lit, with its factors", () => {
  const page = pageOf();

  pointAt(page, 0);
  pointAt(page, 2);

  assertEquals(textsOf(page, ".lit"), ["(200 + j100) Ω", "10", "4 + j2", "5"]);
});

const hintsOf = (page) => textsOf(page, ".hint").filter(Boolean);

Deno.test("each kind of matrix has its own hints, and no other's", () => {
  assertEquals(hintsOf(pageOf()), ["The normalized Z comes from S: Z = (E + S)(E − S)⁻¹, where E is the identity."]);
  assertEquals(hintsOf(pageOf({ parameter: "ABCD" })), ["A Touchstone file cannot hold ABCD, so these hold S."]);
  assertMatch(hintsOf(pageOf({ parameter: "H" })).join(), /^By the diagonal convention.*entry by entry.$/);
});

Deno.test("a matrix that does not exist is said once", () => {
  const through = fixed("S", [0, 1, 1, 0]);
  const cautions = textsOf(pageOf({ point: 0 }, through), "div > .caution");

  assertEquals(cautions.length, 1);
  assertMatch(cautions[0], /Z/);
});

Deno.test("a reference on which S does not exist is said", () => {
  // S11 = −3 on 50 Ω is a resistance of −25 Ω.
  const page = pageOf({ point: 0, references: [25] }, fixed("S", [-3]));
  assertEquals(textsOf(page, "div > .caution").length, 1);
});

function pageOfPorts(ports) {
  const network = randomNetwork(1, ports, {}, 1);
  return pageOf({ point: 0, references: network.references }, network);
}

Deno.test("of more than four ports, the matrices show four and say so", () => {
  const page = pageOfPorts(5);

  assertEquals(shownMatrix("S", page).length, 16);
  assertEquals(hintsOf(page)[0], "The matrices show the first 4 of 5 ports.");
  assertEquals(hintsOf(pageOfPorts(4)).length, 1);
});

Deno.test("a long file is cut after 24 lines, and says how many follow", () => {
  // Each of the 12 rows takes three lines, after the option line.
  const network = randomNetwork(1, 12, {}, 1);
  const lines = textsOf(pageOf({ point: 0, references: Array(12).fill(50) }, network).querySelector("code"), "div");
  const comments = lines.filter((line) => line.startsWith("!")).length;

  assertEquals(lines.slice(24), [`… and ${comments + 37 - 24} more lines`]);
});

Deno.test("a file of just 24 lines is shown whole", () => {
  // Each of the 8 rows takes two lines, and the keywords and the option line take eight.
  const network = toMixedMode(randomNetwork(1, 8, { references: 50 }, 1), [[1, 2]], quiet);
  const [, version2] = pageOf({ point: 0, references: network.references }, network).querySelectorAll("code");

  assertEquals(textsOf(version2, "div").slice(23), ["[End]"]);
});

const fileHeadings = (page) => textsOf(page, ".versions h3");

/** The numbers of the one point, in the version 1 file and in the version 2 file. */
function fileNumbers(page) {
  return [...page.querySelectorAll("code")].map((file) => {
    return textsOf(file, "div").find((line) => /^\d/.test(line)).split(/\s+/).map(Number);
  });
}

Deno.test("the first file is of version 1.0 only if the references are equal", () => {
  assertEquals(fileHeadings(pageOf()), ["Version 1.1 file: Z, normalized", "Version 2.0 file: Zᵁ, un-normalized"]);
  assertEquals(fileHeadings(pageOf({ references: [75, 75] }))[0], "Version 1.0 file: Z, normalized");
});

Deno.test("the modes of ports with equal references go in a file of version 1.0", () => {
  const network = toMixedMode(randomNetwork(1, 2, { references: 50 }), [[1, 2]], quiet);
  assertMatch(fileHeadings(pageOf({ references: [100, 25] }, network))[0], /^Version 1.0 /);
});

Deno.test("the version 1 file holds H by the chosen convention", () => {
  const [wave] = fileNumbers(pageOf({ parameter: "H", hybridScaling: "wave" }));
  const [diagonal] = fileNumbers(pageOf({ parameter: "H" }));

  assertClose(wave, [2, 3, 0, -16, -8, 0, 0, 4, 0]);
  assertClose(diagonal, [2, 3, 0, -8, -4, 0, 0, 4, 0]);
});

Deno.test("the files have six digits", () => {
  const [numbers] = fileNumbers(pageOf({ references: [70, 100] }));
  assertEquals(numbers[1], 1.07143); // 75 Ω / 70 Ω
});

Deno.test("a version 1 file of modes has the writer's caution beside it", () => {
  const network = toMixedMode(randomNetwork(1, 2, { references: 50 }), [[1, 2]], quiet);
  assertMatch(textsOf(pageOf({ references: [100, 25] }, network), ".versions .caution").join(), /mode/);
});

Deno.test("the files of the sliders leave out the comments and the noise data of the source", () => {
  const source = parseNetwork(
    "! unit 7\n# GHz S RI R 50\n1 0.1 0 2 0 0 0 0.2 0\n2 0.1 0 2 0 0 0 0.2 0\n1 1.5 0.3 40 0.2\n",
  );

  const { network } = knobsData(source, {});

  assertEquals([network.comments, network.noise], [[], undefined]);
});

Deno.test("the files of ABCD hold S on the sliders' references", () => {
  const page = pageOf({ parameter: "ABCD" });

  assertEquals(fileHeadings(page), ["Version 1.1 file: S", "Version 2.0 file: S"]);
  assertClose(fileNumbers(page)[0], [2, 0.5, 0, 1.6, 0.8, 0, 0, -0.6, 0]);
});

/** The controls of a network, and the changes that they ask for. */
function controlsOf(network, changes = {}, totalPoints = network.frequencies.length) {
  const data = { ...knobsData(network, {}), totalPoints };
  const setting = { ...data.start, ...changes };
  const asked = [];
  const { element, show } = controls(data, () => setting, (change) => asked.push(change));
  show(setting);
  return { element, asked, data };
}

const choicesOf = (element) => textsOf(labelled(element, "Matrix"), "span");

Deno.test("only a two-port is offered H, G and ABCD", () => {
  assertEquals(choicesOf(controlsOf(AMPLIFIER).element).sort(), ["ABCD", "G", "H", "Y", "Z"]);
  for (const ports of [1, 3, 4]) {
    assertEquals(choicesOf(controlsOf(randomNetwork(1, ports)).element).sort(), ["Y", "Z"]);
  }
});

Deno.test("the controls show the setting", () => {
  const { element } = controlsOf(AMPLIFIER, { ...SETTING, parameter: "G", hybridScaling: "wave" });

  assertEquals(chosenValues(element), ["G", "wave"]);
  assertEquals(["r₁", "r₂"].map((name) => labelled(element, `${name}, in ohms`).value), ["25", "100"]);
  assertEquals([labelled(element, "Frequency").value, ...textsOf(element, ".reading")], ["1", "2 GHz"]);
});

Deno.test("the convention is offered for H and G alone", () => {
  const isHidden = (parameter) => labelled(controlsOf(AMPLIFIER, { parameter }).element, "Convention").hidden;
  assertEquals(["Z", "H", "G"].map(isHidden), [true, false, false]);
});

Deno.test("each control changes its own part of the setting, and Reset all", () => {
  const { element, asked, data } = controlsOf(AMPLIFIER, SETTING);

  choose(element, "Y");
  choose(element, "wave");
  enter(labelled(element, "r₂, in ohms"), "60");
  slide(labelled(element, "Frequency"), 0);
  fire(buttonNamed(element, "Reset"), "click");

  const changes = [{ parameter: "Y" }, { hybridScaling: "wave" }, { references: [25, 60] }, { point: 0 }];
  assertEquals(asked, [...changes, data.start]);
});

Deno.test("a common mode on R/2 takes the differential mode of its pair to 2R, and leaves the other pair", () => {
  const network = toMixedMode(randomNetwork(1, 4, { references: [50, 20, 50, 20] }), [[1, 3], [2, 4]], quiet);
  const { element, asked } = controlsOf(network, { references: [120, 40, 30, 10] });

  enter(labelled(element, "r₄ (C2,4), in ohms"), "15");

  assertEquals(asked, [{ references: [120, 60, 30, 15] }]);
});

Deno.test("the slider of the frequency ends at the last point, and says if there are more", () => {
  const { element } = controlsOf(randomNetwork(1, 1), {}, 12_000);

  assertEquals(labelled(element, "Frequency").getAttribute("max"), "4");
  assertEquals(hintsOf(element), ["The slider reaches 5 points of 12,000."]);
  assertEquals(hintsOf(controlsOf(AMPLIFIER).element), []);
});

Deno.test("the slider of the frequency is disabled only for a single point", () => {
  const isDisabled = (points) => labelled(controlsOf(randomNetwork(1, 1, {}, points)).element, "Frequency").disabled;
  assertEquals([1, 2].map(isDisabled), [true, false]);
});

Deno.test("the sliders start from the kind, the convention and the references of the source", () => {
  const source = normalize(convert(randomNetwork(1, 2, { references: [25, 100] }), "H"), { hybridScaling: "wave" });

  assertEquals(knobsData(source, {}).start, { ...SETTING, parameter: "H", hybridScaling: "wave", point: 2 });
  assertEquals(knobsData(source, {}).network.normalized, false);
  assertEquals(knobsData(source, { hybridScaling: "diagonal" }).start.hybridScaling, "diagonal");
});

Deno.test("the options choose where the sliders start", () => {
  const { start } = knobsData(AMPLIFIER, { parameter: "G", hybridScaling: "wave", frequency: 1.1e9 });
  assertEquals(start, { parameter: "G", hybridScaling: "wave", references: [50, 50], point: 0 });
});

Deno.test("a long sweep is thinned for the slider, and keeps its ends and the chosen point", () => {
  const { network: { frequencies }, totalPoints, start } = knobsData(randomNetwork(1, 1, {}, 3000), {
    frequency: 1.4e9,
  });

  assertEquals([frequencies.length, totalPoints], [1001, 3000]);
  assertEquals([frequencies[0], frequencies[start.point], frequencies.at(-1)], [1e9, 1.4e9, 300.9e9]);
  assertEquals(start.point, 2);
});

Deno.test("the slider keeps all 1,001 points of a four-port, and fewer of an eight-port", () => {
  const pointsKept = (ports, points) =>
    knobsData(randomNetwork(1, ports, {}, points), { frequency: 1e9 }).network.frequencies.length;

  assertEquals(pointsKept(4, 1001), 1001);
  assertAlmostEquals(pointsKept(8, 300), 1001 / 4, 2);
});

Deno.test("a matrix so large that the ends of its sweep do not fit keeps the chosen point alone", () => {
  const { network, start } = knobsData(randomNetwork(1, 80, {}, 3), { frequency: 1.1e9 });
  assertEquals([[...network.frequencies], start.point], [[1.1e9], 0]);
});

Deno.test("a matrix that is too large for a cell gets no sliders", () => {
  assertEquals(knobsData({ ports: 354 }, {}), undefined);
});
