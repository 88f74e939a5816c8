// The transforms between a file and its figure. Each is held with its source, so the line of code cannot differ.
import { type Dataset, datasetOf } from "../../analysis/dataset.ts";
import { allEqual } from "../../matrix/statistics.ts";
import type { WarningOptions } from "../../messages/warnings.ts";
import { convert } from "../../network/convert.ts";
import { toMixedMode, toSingleEnded } from "../../network/mixed_mode.ts";
import { denormalize, normalize } from "../../network/normalize.ts";
import { renormalize } from "../../network/renormalize.ts";
import type { Network } from "../../network/types.ts";
import { traceInForm } from "../../plot/both_forms.ts";
import { literal } from "./literal.ts";
import { hasTwoForms, shownKind, type State } from "./state.ts";

export interface Step {
  /** The source of this step, given that of its input. */
  code(input: string): string;
  apply(dataset: Dataset, options: WarningOptions): Dataset;
}

export function networkStep(
  name: string,
  argument: unknown,
  transform: (network: Network, options: WarningOptions) => Network,
): Step {
  return {
    code: (input) => argument === undefined ? `${name}(${input})` : `${name}(${input}, ${literal(argument)})`,
    apply: (dataset, options) => datasetOf(transform(dataset.network(), options), dataset.file),
  };
}

/** The steps that change what the ports are, and what they refer to. */
export function portSteps({ shown, undoesModes, references, pairs }: State): Step[] {
  const steps: Step[] = [];
  if (undoesModes) steps.push(networkStep("toSingleEnded", undefined, toSingleEnded));
  if (references) {
    // In mixed mode, one number would mean the single-ended resistance.
    const hasModes = shown[0].network?.modes !== undefined && !undoesModes;
    const ohms = allEqual(references) && !hasModes ? references[0] : references;
    steps.push(networkStep("renormalize", ohms, (network, options) => renormalize(network, ohms, options)));
  }
  if (pairs) steps.push(networkStep("toMixedMode", pairs, (network, options) => toMixedMode(network, pairs, options)));
  return steps;
}

/** The steps from the datasets that `portSteps` gave to the kind and the form that are drawn. */
export function matrixSteps(state: State, datasets: readonly Dataset[]): Step[] {
  const kind = shownKind(state);
  const isWhole = state.shown[0].network !== undefined;
  const hasKind = (dataset: Dataset) =>
    isWhole ? dataset.parameter === kind : dataset.traces().some(({ parameter }) => parameter === kind);
  const wantsNormalized = hasTwoForms(state) && state.form === "normalized";

  const steps: Step[] = [];
  if (!datasets.every(hasKind)) {
    steps.push(networkStep("convert", kind, (network, options) => convert(network, kind, options)));
  } else if (!wantsNormalized && datasets.some((dataset) => dataset.traces()[0].normalized)) {
    steps.push(formStep(false, isWhole));
  }
  if (wantsNormalized) steps.push(formStep(true, isWhole));
  return steps;
}

function formStep(normalized: boolean, isWhole: boolean): Step {
  const step = normalized
    ? networkStep("normalize", undefined, (network) => normalize(network))
    : networkStep("denormalize", undefined, denormalize);
  if (isWhole) return step;
  return {
    code: step.code,
    apply: (dataset) => ({ ...dataset, traces: () => dataset.traces().map((trace) => traceInForm(trace, normalized)) }),
  };
}
