import { plural } from "../../messages/format.ts";
import type { Diagnostics } from "../diagnostics.ts";
import { isVersion2, type Preamble } from "./preamble.ts";

/** The reference of each port, from [Reference] or else from the option line. */
export function resolveReferences(preamble: Preamble, ports: number, diagnostics: Diagnostics): readonly number[] {
  checkOptionLineList(preamble, ports, diagnostics);
  checkReferenceKeyword(preamble, ports, diagnostics);
  const { references } = preamble.declared;
  const { resistances } = preamble.options;
  if (references?.length === ports) return references;
  if (resistances.length === ports) return resistances;
  return new Array<number>(ports).fill(resistances[0]);
}

function checkOptionLineList({ options, declared }: Preamble, ports: number, diagnostics: Diagnostics): void {
  const count = options.resistances.length;
  if (count <= 1) return;
  if (count !== ports) {
    diagnostics.report("reference-count", options, `The option line gives ${miscount(count, ports)}`);
  }
  if (isVersion2(declared)) {
    const used = declared.references ? "[Reference]" : "the list";
    const cause = `A version 2 option line takes one resistance; ${used} was used`;
    diagnostics.report("reference-list-in-version-2", options, cause);
  }
}

function checkReferenceKeyword(preamble: Preamble, ports: number, diagnostics: Diagnostics): void {
  const { references } = preamble.declared;
  if (!references || references.length === ports) return;
  const place = preamble.statements.get("Reference")!;
  const { resistances, statesResistance } = preamble.options;
  const [first] = references;
  // The other ports take either this one value or the option line's R. If the two are the same, there is no doubt.
  const repeatsOptionLine = statesResistance && resistances.every((ohms) => ohms === first);
  if (references.length === 1 && repeatsOptionLine) {
    const cause = `[Reference] gives only the option line's ${first} Ω, which was used for all ${ports} ports`;
    diagnostics.report("single-reference", place, cause);
  } else {
    diagnostics.report("reference-count", place, `[Reference] gives ${miscount(references.length, ports)}`);
  }
}

function miscount(resistances: number, ports: number): string {
  return `${plural(resistances, "resistance")} for ${plural(ports, "port")}`;
}
