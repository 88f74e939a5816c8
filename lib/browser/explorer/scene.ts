// From the state to all that the page shows of it. This uses no DOM, so it also gives the still form.
import { type Dataset, inFile } from "../../analysis/dataset.ts";
import { rangeError } from "../../messages/errors.ts";
import type { TouchstoneWarning, WarningOptions } from "../../messages/warnings.ts";
import { QUIET } from "../../network/convert.ts";
import type { Chart } from "../../plot/chart.ts";
import { describeThinning } from "./bound_data.ts";
import { codeLine } from "./code_line.ts";
import { drawnEntries, type Entry, entryOf } from "./entries.ts";
import { datasetOfFile } from "./explored_file.ts";
import { gatedFigure, type Gating, gatingOf } from "./gating.ts";
import { hasTwoForms, shownKind, type State } from "./state.ts";
import { matrixSteps, portSteps, type Step } from "./steps.ts";
import { BOTH_FORMS, VIEWS } from "./views.ts";
import { overWholePeriod } from "./whole_period.ts";

/** From this width on, in pixels, two figures stand side by side. */
const TWO_FIGURES_WIDTH = 840;

/** The room and the colours that the page has for a figure. */
export interface Look {
  readonly width: number;
  readonly theme: "light" | "dark";
}

export interface Scene {
  /** The shown files after every step, or as far as the steps could be taken. */
  datasets: readonly Dataset[];
  /** Whether all the steps could be taken. */
  isTransformed: boolean;
  entries: readonly Entry[];
  drawn: readonly Entry[];
  readonly warnings: TouchstoneWarning[];
  chart?: Chart;
  code?: string;
  /** In the view of a gate: the gate, and the time response that it lies on. */
  gating?: Gating;
  /** Why there is no chart. */
  problem?: string;
}

/** It never throws: a view that cannot be made has a `problem`, and as much else as could be found. */
export function sceneOf(state: State, look: Look): Scene {
  const datasets = state.shown.map(datasetOfFile);
  const scene: Scene = { datasets, isTransformed: false, entries: [], drawn: [], warnings: [] };
  if (datasets.length === 0) return scene;

  const options: WarningOptions = { onWarning: (warning) => scene.warnings.push(warning) };
  const steps = orProblem(scene, () => transform(scene, state, options));
  scene.isTransformed = steps !== undefined;
  scene.entries = entriesOf(scene.datasets[0], state);
  const hasOwnPorts = !state.pairs && !state.undoesModes;
  scene.drawn = drawnEntries(state, scene.entries, hasOwnPorts ? entriesOf(datasets[0], state) : scene.entries);
  if (steps) Object.assign(scene, orProblem(scene, () => draw(scene, state, steps, look)));
  return scene;
}

function orProblem<Result>(scene: Scene, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    scene.problem = (error as Error).message;
    return undefined;
  }
}

/** Takes the scene's datasets through every step, and gives the steps. */
function transform(scene: Scene, state: State, options: WarningOptions): Step[] {
  function take(steps: Step[]): Step[] {
    for (const step of steps) {
      scene.datasets = scene.datasets.map((dataset) => {
        // With one file, a message need not name it.
        const named = state.shown.length > 1 ? dataset : {};
        return inFile(named, options, (fileOptions) => step.apply(dataset, fileOptions));
      });
    }
    return steps;
  }
  const first = take(portSteps(state));
  return [...first, ...take(matrixSteps(state, scene.datasets))];
}

/** A frame may hold rows of several kinds, and then only those of the shown kind count. */
function entriesOf(dataset: Dataset, state: State): Entry[] {
  const traces = dataset.traces();
  const ofKind = traces.filter(({ parameter }) => parameter === shownKind(state));
  return (ofKind.length > 0 ? ofKind : traces).map(entryOf);
}

function draw(
  scene: Scene,
  state: State,
  steps: readonly Step[],
  look: Look,
): Pick<Scene, "chart" | "code"> {
  const view = VIEWS[state.view];
  const figure = hasTwoForms(state) && state.form === "both" ? BOTH_FORMS : view.figure;
  const thinning = describeThinning(state.shown);
  if (thinning && view.needsEveryPoint) {
    const message = `${view.label} needs every point, and this page holds only some; drop the file here to see it`;
    throw rangeError("too-few-points", message);
  }

  const names = scene.drawn.map(({ name }) => name);
  const choices = { entry: names.length === 1 ? names[0] : names, ...view.quantity && { quantity: view.quantity } };
  const room = view.hasGate && look.width >= TWO_FIGURES_WIDTH ? Math.floor(look.width / 2) : look.width;
  const width = Math.min(Math.max(room, figure.leastWidth), figure.mostWidth);
  // A chart writes its own warnings among its notes.
  const options = { ...choices, ...QUIET, theme: look.theme, width };
  if (view.hasGate) {
    // This comes first, so that a gate which is refused can still be moved.
    scene.gating = gatingOf(state, scene.datasets, options);
    const request = { files: state.shown, steps, gate: scene.gating.gate, choices, options };
    return gatedFigure(scene.datasets, request, (warning) => scene.warnings.push(warning));
  }

  const chart = figure.build(scene.datasets, options);
  if (view.showsTime && state.showsWholePeriod) {
    const whole = overWholePeriod(chart);
    const code = codeLine(figure.functionName, state.shown, steps, { ...choices, x: { domain: whole.domain } });
    return { chart: whole.chart, code };
  }
  return {
    chart: thinning ? { ...chart, notes: [...chart.notes, thinning] } : chart,
    code: codeLine(figure.functionName, state.shown, steps, choices),
  };
}
