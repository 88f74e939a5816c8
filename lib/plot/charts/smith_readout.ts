// What a place on a Smith chart means, which depends on the port's reference and on its waves.
import type { Trace } from "../../analysis/trace.ts";
import { formatList, formatSi } from "../../messages/format.ts";
import type { SmithReference } from "../chart.ts";
import type { ShownTrace } from "../overlay.ts";

/** Completes "Grid normalized to …". */
export function describeReferences(shown: readonly ShownTrace[]): string {
  const references = new Set(shown.map(({ trace }) => describeReference(trace)));
  if (references.size === 1) return [...references][0];
  const forEachTrace = new Set(shown.map(({ trace, label }) => `${describeReference(trace)} for ${label}`));
  return formatList([...forEachTrace]);
}

function describeReference({ powerReference, solverImpedances, rRow }: Trace): string {
  if (powerReference) return "the port's R + jX, as (Z + jX) / R";
  return solverImpedances ? "the solver's port impedance" : formatSi(rRow, "Ω");
}

/** What the reflections of a trace are measured against. */
export function smithReference({ powerReference, solverImpedances, rRow, frequencies }: Trace): SmithReference {
  if (!powerReference) return solverImpedances ? "unknown" : rRow;
  const impedances = Array.from(frequencies, (_frequency, point) => powerReference(point));
  return Float64Array.from(impedances.flatMap(({ re, im }) => [re, im]));
}
