import { parseMask } from "../../lib/cli/mask/parse_mask.ts";
import { assertAlmostEquals, assertEquals, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { testInFolder } from "../support/in_folder.ts";
import { listen } from "../support/networks.ts";

const HEADINGS = "entry,bound,value,from,to\n";
const LIMIT = { label: undefined, entry: "S21", quantity: "db", bound: "lower", value: -3.5, from: 2.4e9, to: 2.5e9 };

const SPELLINGS = {
  "units and a minus sign": `${HEADINGS}s21,Lower,−3.5 dB,2.4GHz,2500 MHz`,
  "semicolons and decimal commas": "sep=;\r\nEntry;Bound;Value;From;To\r\n;;;;\r\nS21;lower;-3,5;2,4 GHz;2,5E+09\r\n",
  "tabs and units in the headings": "\nTO [MHz]\tFrom (GHz)\tvalue (dB)\tentry\tbound\n2500\t2.4\t-3.5\tS21\tlower",
  "quotes": '"entry","bound","value","from","to"\n"S21", "lower" ,"-3,5",2.4e9,2.5e9\n\n',
  "JSON": '[{ "Entry": "S21", "bound": "lower", "value": -3.5, "from": "2.4GHz", "to": 2.5e9, "label": null }]',
};

for (const [name, text] of Object.entries(SPELLINGS)) {
  Deno.test(`a mask is read with ${name}`, () => assertEquals(parseMask(text), [LIMIT]));
}

const FAULTS = {
  "no limits": [HEADINGS, "has no limits"],
  "an unknown heading": ["\nentry,bound,value,form\nS21,lower,-3,", 'line 2: "form" is not a field'],
  "no bound": [`${HEADINGS}\nS21,,-3,,`, "line 3: This limit has no bound"],
  "a wrong unit": [`${HEADINGS}S21,lower,-3 ns,,`, 'cannot have the unit "ns"'],
  "a mark that may separate thousands": [`${HEADINGS}S21,lower,-3,"2,400 MHz",`, "2400 or as 2.400"],
  "a decimal comma that splits a field": [`${HEADINGS}S21,lower,-3,5,2e9,`, "line 2: This row has more fields"],
  "a short row": [`${HEADINGS}S21,lower,-3,2e9`, "line 2: This row has 4 fields"],
  "an open quote": [`${HEADINGS}S21,lower,"-3,,\nS11,upper,-9,,`, "line 2: A quote"],
  "a backward band": [`${HEADINGS}S21,lower,-3,2GHz,1GHz`, "runs backwards"],
  "a doubled key": ['[{ "value": 1,\n"value": 2 }]', "line 2: This limit has the field value twice"],
  "a list as a field": ['[\n{ "entry": ["S21"] }]', "line 2: A mask is a list"],
  "a comma after the last limit": ['[\n{ "value": 1 },\n]\n', "line 3: This is not valid JSON"],
  "broken JSON": ['[{ "value": 1,\n}]', "line 2"],
};

for (const [name, [text, words]] of Object.entries(FAULTS)) {
  Deno.test(`a mask is refused for ${name}`, () => void assertThrows(() => parseMask(text), RangeError, words));
}

Deno.test("a mask warns of a low frequency with no unit", () => {
  assertEquals(listen((options) => parseMask(`${HEADINGS}S21,lower,-3,2.4,`, options)).codes, ["mask-in-hertz"]);
});

Deno.test("a mask with remarks is read, with a warning", () => {
  const text = "entry,bound,value,from,to,Remarks\nS21,lower,-3.5,2.4GHz,2.5GHz,when cold";
  const { result, codes } = listen((options) => parseMask(text, options));
  assertEquals(result, [LIMIT]);
  assertEquals(codes, ["mask-remark"]);
});

const unit = (loss) => `# GHz S DB R 50\n1 -20 10 -1 -30 -9 5 -15 40\n2 -18 20 ${loss} -60 -9 8 -14 50\n`;
const MASK = `${HEADINGS}S21,lower,−3 dB,1GHz,2GHz\n`;
const FILES = { "mask.csv": MASK, "good.s2p": unit(-2.5), "bad.s2p": unit(-4) };

testInFolder("mask reads UTF-16, and prints a verdict and a margin", FILES, async ({ call, cwd }) => {
  const codeUnits = Uint16Array.from(`\ufeff${MASK}`, (character) => character.charCodeAt(0));
  await Deno.writeFile(`${cwd}/wide.csv`, new Uint8Array(codeUnits.buffer));
  const { code, stdout } = await call("mask wide.csv good.s2p");
  assertEquals(code, 0);
  assertStringIncludes(stdout, "good.s2p: PASS, margin 0.5 dB at 2 GHz");
});

testInFolder("mask --json goes on after a file that cannot be read, and exits 1", FILES, async ({ call }) => {
  const { code, stdout } = await call("mask mask.csv absent.s2p bad.s2p good.s2p --json");
  const results = JSON.parse(stdout);
  assertEquals(code, 1);
  assertEquals(results.map(({ passed }) => passed), [false, false, true]);
  assertAlmostEquals(results[1].margin, -1, 1e-9);
});

for (const [command, output] of [["plot", "figure.svg"], ["report", "page.html"]]) {
  const files = { ...FILES, "named.csv": "label,entry,bound,value\nInsertion loss limit,S21,lower,-3" };
  testInFolder(`${command} --mask shows the limits`, files, async ({ call, cwd }) => {
    assertEquals((await call(`${command} bad.s2p --mask named.csv -o ${output}`)).code, 0);
    assertStringIncludes(await Deno.readTextFile(`${cwd}/${output}`), "Insertion loss limit");
  });
}

testInFolder("plot --mask warns of a limit that it does not draw", FILES, async ({ call }) => {
  const { stderr } = await call("plot good.s2p --entry S11 --mask mask.csv -o figure.svg");
  assertStringIncludes(stderr, "shows 0 of the mask's 1 limit");
});

testInFolder("plot --mask draws only the mask's entries", FILES, async ({ call, cwd }) => {
  await call("plot good.s2p --mask mask.csv -o figure.svg");
  const svg = await Deno.readTextFile(`${cwd}/figure.svg`);
  assertEquals([...new Set(svg.match(/\bS\d\d\b/g))], ["S21"]);
});
