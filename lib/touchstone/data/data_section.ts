import { plural } from "../../messages/format.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import type { Keyword } from "../header/keywords.ts";
import { resolveLayout } from "../header/layout.ts";
import { isVersion2, needKeyword, type Preamble } from "../header/preamble.ts";
import type { NumberLine } from "../numbers/number_line.ts";
import type { ReadSettings } from "../read_options.ts";
import { pointSize, portsInName, unitExponent } from "../vocabulary.ts";
import { PointAssembler } from "./point_assembler.ts";
import { PortCounter } from "./port_counter.ts";

/** Takes the lines of numbers of a file. It finds the port count if none is stated, and checks the stated counts. */
export class DataSection {
  /** How many lines of numbers there have been. */
  lines = 0;
  /** Absent until the port count is known. Until then, the counter holds the lines. */
  #assembler?: PointAssembler;
  readonly #counter: PortCounter;
  #sawMinusInfinity = false;

  /** `shareRead` tells how much of the file has been read, from 0 to 1; or 0 if that is not known. */
  constructor(
    readonly preamble: Preamble,
    readonly settings: ReadSettings,
    readonly diagnostics: Diagnostics,
    readonly shareRead: () => number,
  ) {
    const { declared, options } = preamble;
    const shift = unitExponent(options.frequencyUnit);
    this.#counter = new PortCounter(declared.matrix ?? "full", shift, this.#likelyPorts());
    // One port goes through the counter even when the caller gives it, since the file may have five columns.
    const givenPorts = settings.ports === 1 ? undefined : settings.ports;
    const ports = declared.ports ?? givenPorts;
    if (ports !== undefined) this.#begin(ports, false);
  }

  add(line: NumberLine): void {
    this.lines++;
    if (this.#assembler) return this.#assembler.add(line);
    this.#counter.add(line);
    const largestPoint = pointSize("full", this.settings.limits.ports);
    if (this.#counter.hasEnough || this.#counter.held > largestPoint) this.#settlePorts(false);
  }

  /** Says that a repaired line holds −∞. The scanner never gives one, so other files are not searched. */
  expectMinusInfinity(): void {
    this.#sawMinusInfinity = true;
    if (this.#assembler) this.#assembler.mayHoldInfinity = true;
  }

  startNoise(place: Place): void {
    this.#endNetworkData(place).startNoise(place);
  }

  finish(end: Place): PointAssembler {
    const { statements, declared } = this.preamble;
    const assembler = this.#endNetworkData(end);
    assembler.finish(statements.has("End") ? undefined : end.line);
    this.#checkCount("Number of Frequencies", declared.points, assembler.pointCount);
    this.#checkCount("Number of Noise Frequencies", declared.noisePoints, assembler.noise?.lines ?? 0);
    if (isVersion2(declared)) this.#checkLastKeywords(assembler.noise?.place, end);
    return assembler;
  }

  /** The port count that the caller, the name or a list of references suggests. */
  #likelyPorts(): number | undefined {
    const { declared, options } = this.preamble;
    const references = declared.references ?? options.resistances;
    const fromReferences = references.length > 1 ? references.length : undefined;
    return this.settings.ports ?? portsInName(this.settings.name) ?? fromReferences;
  }

  #begin(ports: number, isOnePath: boolean): PointAssembler {
    const layout = resolveLayout(this.preamble, ports, this.settings, this.diagnostics);
    this.#assembler = new PointAssembler(layout, isOnePath, this.diagnostics, this.shareRead);
    return this.#assembler;
  }

  #endNetworkData(end: Place): PointAssembler {
    if (this.lines === 0) this.diagnostics.halt("no-data", end, "The file has no network data");
    return this.#assembler ?? this.#settlePorts(true);
  }

  /** Decides on the port count, and passes on the lines that were held back. */
  #settlePorts(atEnd: boolean): PointAssembler {
    const counter = this.#counter;
    const ports = this.settings.ports ?? counter.decide(atEnd);
    if (ports === undefined) {
      const found = plural(counter.firstSize, "number");
      const cause = `The first point has ${found}, but n ports have 2n² + 1: a number is missing or extra`;
      this.diagnostics.halt("unknown-port-count", this.preamble.dataPlace, cause);
    }
    const assembler = this.#begin(ports, ports === 1 && counter.isOnePath);
    assembler.mayHoldInfinity = this.#sawMinusInfinity;
    counter.replay((line) => assembler.add(line));
    return assembler;
  }

  /** A file must have as many points, or noise lines, as it declares. */
  #checkCount(keyword: Keyword, declared: number | undefined, found: number): void {
    if (declared === undefined || declared === found) return;
    const cause = `[${keyword}] is ${declared}, but the file has ${plural(found, "point")}`;
    const place = this.preamble.statements.get(keyword)!;
    if (found < declared) this.diagnostics.report("too-few-points", place, cause);
    else this.diagnostics.report("too-many-points", place, `${cause}; all were read`);
  }

  #checkLastKeywords(noisePlace: Place | undefined, end: Place): void {
    const { statements } = this.preamble;
    if (noisePlace) {
      needKeyword(statements, "Number of Noise Frequencies", noisePlace, this.diagnostics);
      needKeyword(statements, "Noise Data", noisePlace, this.diagnostics);
    }
    needKeyword(statements, "End", end, this.diagnostics, ", so the file may be cut short");
  }
}
