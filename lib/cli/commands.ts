// The commands and their flags, as data. The parser and the help both read this table.
// To add a command, add an entry here, and a file that exports its `run` function.
import type { WrittenFormat } from "../files/formats.ts";
import type { Invocation } from "./arguments.ts";

export interface Flag {
  /** What its value is called in the help. A switch has none. */
  readonly value?: string;
  /** The only values that it may have, in any letter case. */
  readonly choices?: readonly string[];
  /** A one-letter name for it. */
  readonly short?: string;
  /** Whether it may be repeated. */
  readonly multiple?: boolean;
  readonly help: string;
}

/** The headings under which the help lists the commands, in their order. */
export const GROUPS = ["Files", "Figures and pages", "Verdicts", "Correction and models", "Notebooks"] as const;

interface Command {
  readonly group: typeof GROUPS[number];
  readonly summary: string;
  /**
   * Imports the code of the command, whose `run` returns the exit status. Only the command that is called is loaded,
   * so check, convert and describe need neither Polars nor a DOM.
   */
  readonly load: () => Promise<{ run(call: Invocation): Promise<number> }>;
  /** What it takes besides flags, as the help shows it. */
  readonly operands: "FILE" | "FILE..." | "[FILE...]" | "NOTEBOOK" | "A B" | "MASK FILE...";
  readonly flags: Readonly<Record<string, Flag>>;
  /** Whether `-o` must be given. */
  readonly needsOutput?: boolean;
  /** The formats that `-o` can have. */
  readonly writes?: readonly WrittenFormat[];
  /** Which of several it writes if the extension chooses none. */
  readonly defaultFormat?: WrittenFormat;
  /** The first one is also in the general help. */
  readonly examples: readonly string[];
}

/** A flag that takes one of `choices`, which are written between bars. */
function choice(choices: string, help: string): Flag {
  return { value: choices, choices: choices.split("|"), help };
}

/** The flag `-o`. */
function output(help: string): Flag {
  return { value: "OUT", short: "o", help };
}

const INPUT_FLAGS = {
  name: { value: "NAME", help: "a file name for standard input; its extension suggests the port count" },
  limit: { value: "NAME=N", multiple: true, help: "change a limit of the reader, as in ports=20000" },
};
const MODES = { value: "MODES", multiple: true, help: 'label mixed-mode rows, as in "D1,2 C1,2"; converts nothing' };
const READER_FLAGS = {
  "ports": { value: "N", help: "the number of ports, where the content leaves it in doubt" },
  "option-line": { value: "LINE", help: 'for a file with no option line, as in "# MHz S RI R 50"' },
  "stored-as": choice("normalized|unnormalized", "how Y, Z, H and G are stored, if not as the version says"),
  "modes": MODES,
  "hybrid-scaling": choice("diagonal|wave", "how H and G are normalized on unequal references"),
  "decimal-mark": choice(".|,", "the decimal mark, if the file also has thousands separators"),
  ...INPUT_FLAGS,
};
const REFERENCE = { value: "OHMS[,OHMS...]", help: "renormalize to one resistance, or to one for each port" };
const ANY_PARAMETER = choice("S|Y|Z|H|G|ABCD|T", "convert to this kind of matrix");

export const COMMANDS: Readonly<Record<string, Command>> = {
  check: {
    group: "Files",
    summary: "Check files against every rule of the format",
    load: () => import("./check.ts"),
    operands: "FILE...",
    flags: { json: { help: "print the findings as JSON" }, ...INPUT_FLAGS },
    examples: ["check filter.s2p", "check --json lot/*.s2p"],
  },
  convert: {
    group: "Files",
    summary: "Rewrite a file in another version or format, and repair its syntax",
    load: () => import("./convert.ts"),
    operands: "FILE",
    flags: {
      to: choice("1.0|1.1|2.0|2.1", "the version; by default the input's, if that can hold the data"),
      parameter: choice("S|Y|Z|H|G", "convert to this kind of matrix"),
      reference: REFERENCE,
      format: choice("ri|ma|db", "real and imaginary, magnitude and angle, or dB and angle"),
      unit: choice("hz|khz|mhz|ghz", "the unit of the frequencies"),
      matrix: choice("full|lower|upper", "write all of the matrix, or half of a symmetric one (version 2)"),
      digits: { value: "N", help: "significant digits of the values, 1 to 17" },
      output: output("a Touchstone file, in place of standard output"),
      ...READER_FLAGS,
    },
    writes: ["Touchstone"],
    examples: ["convert model.ts --to 1.0 --reference 50 -o model.s4p", "convert pad.s2p --parameter Z --to 2.1"],
  },
  deembed: {
    group: "Correction and models",
    summary: "Remove a fixture or pads from a measurement",
    load: () => import("./deembed.ts"),
    operands: "FILE",
    flags: {
      "output": output("a Touchstone file for the device"),
      "thru": { value: "FILE", help: "a 2x-thru, whose halves are removed" },
      "impedance-corrected": { help: "with --thru, take the fixture's impedance from the measurement" },
      "left": { value: "FILE", help: "the left fixture; its right side faces the device" },
      "right": { value: "FILE", help: "the right fixture; its left side faces the device" },
      "port-order": choice("halves|odd-even", "which ports are on the left: 1 to n, or 1, 3 and so on"),
      "open": { value: "FILE", help: "the pads with no device" },
      "short": { value: "FILE", help: "the pads, shorted to ground" },
      "order": choice("open-short|short-open", "which is removed first; by default the open"),
      ...READER_FLAGS,
    },
    needsOutput: true,
    writes: ["Touchstone"],
    examples: [
      "deembed board.s2p --thru 2xthru.s2p -o device.s2p",
      "deembed board.s4p --left a.s4p --right b.s4p --port-order odd-even -o device.s4p",
      "deembed wafer.s2p --open open.s2p --short short.s2p -o device.s2p",
    ],
  },
  describe: {
    group: "Files",
    summary: "Say what a file holds, and rate its quality",
    load: () => import("./describe.ts"),
    operands: "FILE",
    flags: READER_FLAGS,
    examples: ["describe amplifier.s2p"],
  },
  diff: {
    group: "Verdicts",
    summary: "Say whether two files hold the same device",
    load: () => import("./diff.ts"),
    operands: "A B",
    flags: {
      tolerance: { value: "X", help: "the largest difference in S that counts as equal; the default is 1e-6" },
      ...READER_FLAGS,
    },
    examples: ["diff old.s2p new.ts", "diff measured.s2p simulated.s2p --tolerance 0.02"],
  },
  mask: {
    group: "Verdicts",
    summary: "Test files against the limit lines in a CSV or JSON mask",
    load: () => import("./mask.ts"),
    operands: "MASK FILE...",
    flags: { json: { help: "print the verdicts as JSON" }, reference: REFERENCE, ...READER_FLAGS },
    examples: ["mask limits.csv lot/*.s2p", "mask limits.json filter.s2p --json"],
  },
  export: {
    group: "Files",
    summary: "Save files as one table",
    load: () => import("./export.ts"),
    operands: "FILE...",
    flags: {
      output: output("a .csv, .parquet, .arrow or .json file"),
      parameter: ANY_PARAMETER,
      reference: REFERENCE,
      normalized: { help: "give normalized values, not ohms and siemens" },
      wide: { help: "a row for each frequency, not for each entry" },
      ...READER_FLAGS,
    },
    needsOutput: true,
    writes: ["CSV", "Parquet", "Arrow", "JSON"],
    examples: ["export lot/*.s2p -o lot.parquet", "export pad.s2p --parameter Z --wide -o pad.csv"],
  },
  spice: {
    group: "Correction and models",
    summary: "Fit a passive model, and save it as a SPICE subcircuit",
    load: () => import("./spice.ts"),
    operands: "FILE",
    flags: {
      output: output("a netlist, such as a .cir file"),
      tolerance: { value: "X", help: "the RMS error in S to reach; the default is 0.001" },
      order: { value: "N", help: "the number of poles; by default chosen to meet the tolerance" },
      passive: choice("true|false", "make the model passive; the default is true unless the data has gain"),
      reference: REFERENCE,
      ...READER_FLAGS,
      name: { value: "NAME", help: "the name of the subcircuit; by default that of the file" },
    },
    needsOutput: true,
    writes: ["SPICE"],
    examples: ["spice filter.s2p -o filter.cir", "spice package.s8p --tolerance 1e-4 --name package -o package.cir"],
  },
  plot: {
    group: "Figures and pages",
    summary: "Draw files as one figure",
    load: () => import("./plot.ts"),
    operands: "FILE...",
    flags: {
      output: output("an .svg, .png or live .html file"),
      kind: choice(
        "response|normalization|matrix|grid|smith|polar|time-domain|quality",
        "the figure; the default is response",
      ),
      entry: { value: "S21[,S11...]", multiple: true, help: "the entries to draw" },
      parameter: ANY_PARAMETER,
      reference: REFERENCE,
      quantity: choice("db|mag|deg|unwrapped|re|im|vswr|delay|impedance|step|impulse", "what to draw of each entry"),
      mode: choice("low-pass|band-pass", "for --kind time-domain; band-pass suits a band far from DC"),
      frequency: { value: "HZ", help: "the frequency for --kind matrix, as 2.4e9 or 2.4GHz" },
      markers: { value: "HZ[,HZ...]", multiple: true, help: "frequencies to mark and read out" },
      mask: { value: "MASK", help: "draw the limit lines of a CSV or JSON mask" },
      log: { help: "a logarithmic frequency axis" },
      title: { value: "TEXT", help: "the heading" },
      theme: choice("light|dark", "the colours"),
      ...READER_FLAGS,
    },
    needsOutput: true,
    writes: ["SVG", "PNG", "HTML"],
    defaultFormat: "SVG",
    examples: ["plot filter.s2p --entry S21 --markers 2.4GHz -o s21.png", "plot pad.s2p --kind normalization -o z.svg"],
  },
  view: {
    group: "Figures and pages",
    summary: "Explore files in the browser, on one offline page",
    load: () => import("./view.ts"),
    operands: "[FILE...]",
    flags: { output: output("an .html file, in place of opening the browser"), ...READER_FLAGS },
    writes: ["HTML"],
    examples: ["view channel.s4p", "view lot/*.s2p -o lot.html"],
  },
  report: {
    group: "Figures and pages",
    summary: "Write a self-contained, reproducible report",
    load: () => import("./report.ts"),
    operands: "FILE...",
    flags: {
      output: output("an .html or .pdf file"),
      parameter: choice("Y|Z|H|G|ABCD", "the matrix to show both normalized and un-normalized"),
      title: { value: "TEXT", help: "the heading" },
      mask: { value: "MASK", help: "start with pass or fail against a CSV or JSON mask" },
      live: { help: "let the reader zoom into the figures; the page then has scripts" },
      ...READER_FLAGS,
    },
    needsOutput: true,
    writes: ["HTML", "PDF"],
    defaultFormat: "HTML",
    examples: ["report filter.s2p amplifier.s2p -o report.html"],
  },
  lab: {
    group: "Notebooks",
    summary: "Open JupyterLab on a notebook, or on a new one for these Touchstone files",
    load: () => import("./lab.ts"),
    operands: "[FILE...]",
    flags: {
      "port": { value: "N", help: "the TCP port to serve on" },
      "no-browser": { help: "only print the address" },
      "modes": MODES,
    },
    examples: ["lab filter.s2p", "lab study.ipynb"],
  },
  run: {
    group: "Notebooks",
    summary: "Execute a notebook from the top, and save it as a page",
    load: () => import("./run.ts"),
    operands: "NOTEBOOK",
    flags: {
      "output": output("an .html or .pdf file"),
      "hide-code": { help: "leave out the code, and keep the text and the outputs" },
      "set": { value: "NAME=VALUE", multiple: true, help: 'set a variable of the cell tagged "parameters"' },
    },
    needsOutput: true,
    writes: ["HTML", "PDF"],
    defaultFormat: "HTML",
    examples: ["run study.ipynb -o study.html", "run unit.ipynb --set serial=007 --set limit=-3 -o 007.pdf"],
  },
};

export function isCommand(word: string): boolean {
  return Object.hasOwn(COMMANDS, word);
}
