import { plural } from "../../messages/format.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import type { Keyword } from "../header/keywords.ts";
import { isVersion2, needKeyword, type Preamble, resolveLayout } from "../header/layout.ts";
import type { NumberLine } from "../numbers/number_line.ts";
import type { ReadSettings } from "../read_options.ts";
import { portsInName, unitExponent } from "../vocabulary.ts";
import { PointAssembler } from "./point_assembler.ts";
import { PortCounter } from "./port_counter.ts";

/** Takes the lines of numbers of a file: finds the port count if none is stated, and holds the data to its counts. */
export class DataSection {
  lines = 0;
  #assembler?: PointAssembler;
  readonly #counter: PortCounter;
  #minusInfinity = false;

  constructor(
    readonly preamble: Preamble,
    readonly settings: ReadSettings,
    readonly diagnostics: Diagnostics,
    readonly share: () => number,
  ) {
    const { declared, options } = preamble, listed = (declared.references ?? options.resistances).length;
    const hint = settings.ports ?? portsInName(settings.name) ?? (listed > 1 ? listed : undefined);
    this.#counter = new PortCounter(declared.matrix ?? "full", unitExponent(options.frequencyUnit), hint);
    // One port goes through the counter even when the caller gives it, since the file may have five columns.
    const ports = declared.ports ?? (settings.ports === 1 ? undefined : settings.ports);
    if (ports !== undefined) this.#begin(ports, false);
  }

  add(line: NumberLine): void {
    this.lines++;
    if (this.#assembler) return this.#assembler.add(line);
    if (this.#counter.add(line) || this.#counter.held > 2 * this.settings.limits.ports ** 2 + 1) this.#settle();
  }

  /** Says that a repaired line holds −∞. The scanner never gives one, so other files are spared the search. */
  expectMinusInfinity(): void {
    this.#minusInfinity = true;
    if (this.#assembler) this.#assembler.mayHoldInfinity = true;
  }

  startNoise(place: Place): void {
    this.#settle(place).startNoise(place);
  }

  #begin(ports: number, onePath: boolean): PointAssembler {
    const layout = resolveLayout(this.preamble, ports, this.settings, this.diagnostics);
    return this.#assembler = new PointAssembler(layout, onePath, this.diagnostics, this.share);
  }

  /** `end` is given once the network data is over. */
  #settle(end?: Place): PointAssembler {
    if (end && this.lines === 0) this.diagnostics.halt("no-data", end, "The file has no network data");
    if (this.#assembler) return this.#assembler;
    const counter = this.#counter, ports = this.settings.ports ?? counter.decide(end !== undefined);
    if (ports === undefined) {
      const cause = `The first point has ${
        plural(counter.firstSize, "number")
      }, but n ports have 2n² + 1: a number is missing or extra`;
      this.diagnostics.halt("unknown-port-count", this.preamble.dataPlace, cause);
    }
    const assembler = this.#begin(ports, ports === 1 && counter.isOnePath);
    assembler.mayHoldInfinity = this.#minusInfinity;
    counter.replay((line) => assembler.add(line));
    return assembler;
  }

  finish(end: Place): PointAssembler {
    const { statements, declared } = this.preamble, assembler = this.#settle(end);
    assembler.finish(statements.has("End") ? "" : `The file ends on line ${end.line}, and seems to be cut short: `);
    this.#checkCount("Number of Frequencies", declared.points, assembler.frequencies.list.length + assembler.damaged);
    this.#checkCount("Number of Noise Frequencies", declared.noisePoints, assembler.noise?.lines ?? 0);
    if (!isVersion2(declared)) return assembler;
    const need = (keyword: Keyword, place: Place, doubt?: string) =>
      needKeyword(statements, keyword, place, this.diagnostics, doubt);
    if (assembler.noise) {
      need("Number of Noise Frequencies", assembler.noise.place);
      need("Noise Data", assembler.noise.place);
    }
    need("End", end, ", so the file may be cut short");
    return assembler;
  }

  /** Rules B5 and N8. */
  #checkCount(keyword: Keyword, declared: number | undefined, found: number): void {
    if (declared === undefined || declared === found) return;
    const cause = `[${keyword}] is ${declared}, but the file has ${plural(found, "point")}`;
    const place = this.preamble.statements.get(keyword)!;
    if (found < declared) this.diagnostics.report("too-few-points", place, cause);
    else this.diagnostics.report("too-many-points", place, `${cause}; all were read`);
  }
}
