// The factors between the normalized and the un-normalized form, in words.
import type { Trace } from "../analysis/trace.ts";
import { groupBy } from "../matrix/group_by.ts";
import { formatList, formatSi, subscript } from "../messages/format.ts";
import { unitOf } from "../network/scale.ts";

const HYBRID_FACTORS = {
  H: { diagonal: "r₁ and 1/r₂", wave: "√(r₁/r₂)" },
  G: { diagonal: "1/r₁ and r₂", wave: "√(r₂/r₁)" },
};

/** The factor of one trace, such as `61.24 Ω`. */
export function formatScale(trace: Trace): string {
  return formatSi(trace.scale, unitOf(trace), 4);
}

/** The rule that the traces follow, and their references: `Factor √(rᵢ·rⱼ), with r = 50 Ω`. */
export function describeFactors(traces: readonly Trace[]): string {
  return `${describeRule(traces)}, with ${describeReferences(traces)}`;
}

function describeRule(traces: readonly Trace[]): string {
  const { parameter } = traces[0];
  if (parameter === "Z") return "Factor √(rᵢ·rⱼ)";
  if (parameter === "Y") return "Factor 1/√(rᵢ·rⱼ)";
  if (parameter === "ABCD") return "Factors √(r₁/r₂), √(r₁r₂), 1/√(r₁r₂) and √(r₂/r₁)";

  const { diagonal, wave } = parameter === "H" ? HYBRID_FACTORS.H : HYBRID_FACTORS.G;
  const usesWaveScaling = traces.some(({ row, col, scale }) => row !== col && scale !== 1);
  return `Factors ${diagonal} on the diagonal, and ${usesWaveScaling ? wave : "1"} off it`;
}

function describeReferences(traces: readonly Trace[]): string {
  if (referencesDiffer(traces)) return "references that differ from file to file";

  const ohmsByPort = new Map<number, number>();
  for (const { row, col, rRow, rCol } of traces) {
    ohmsByPort.set(row, rRow);
    ohmsByPort.set(col, rCol);
  }
  if (new Set(ohmsByPort.values()).size === 1) return `r = ${formatSi(traces[0].rRow, "Ω")}`;

  const inPortOrder = [...ohmsByPort].sort(([first], [second]) => first - second);
  return formatList(inPortOrder, ([port, ohms]) => `r${subscript(port)} = ${formatSi(ohms, "Ω")}`);
}

/** Whether one entry has other references in one file than in another. */
function referencesDiffer(traces: readonly Trace[]): boolean {
  const byPlace = groupBy(traces, ({ row, col }) => `${row},${col}`);
  return [...byPlace.values()].some(([first, ...others]) => {
    return others.some(({ rRow, rCol }) => rRow !== first.rRow || rCol !== first.rCol);
  });
}
