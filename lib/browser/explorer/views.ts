// The views that the explorer offers. To add one, add a row to VIEWS.
import type { Dataset } from "../../analysis/dataset.ts";
import type { Chart } from "../../plot/chart.ts";
import { normalizationChart } from "../../plot/charts/normalization.ts";
import { responseChart } from "../../plot/charts/response.ts";
import { smithChart } from "../../plot/charts/smith.ts";
import { timeDomainChart } from "../../plot/charts/time_domain.ts";
import type { FigureOptions } from "../../plot/figure_options.ts";

/** A public function that draws, and the builder of its chart. */
export interface FigureKind {
  readonly functionName: string;
  /** A narrower figure cannot be read. */
  readonly leastWidth: number;
  readonly mostWidth: number;
  build(datasets: readonly Dataset[], options: FigureOptions): Chart;
}

const RESPONSE: FigureKind = { functionName: "plotResponse", leastWidth: 320, mostWidth: 1100, build: responseChart };
const SMITH: FigureKind = { functionName: "plotSmith", leastWidth: 320, mostWidth: 560, build: smithChart };
const TIME: FigureKind = { functionName: "plotTimeDomain", leastWidth: 320, mostWidth: 1100, build: timeDomainChart };
export const BOTH_FORMS: FigureKind = {
  functionName: "plotNormalization",
  leastWidth: 680,
  mostWidth: 1100,
  build: normalizationChart,
};

export interface View {
  readonly label: string;
  readonly figure: FigureKind;
  readonly quantity?: string;
  /** Whether it is of S, whatever kind was chosen. */
  readonly needsS?: boolean;
  /** Whether it has a meaning on the diagonal only. */
  readonly needsReflections?: boolean;
  /** Whether it is better without the diagonal, as long as the user has chosen no entries. */
  readonly prefersTransmissions?: boolean;
  /** Whether points that are left out would alias, and so give wrong values. */
  readonly needsEveryPoint?: boolean;
  /** Whether normalization changes it. */
  readonly hasTwoForms?: boolean;
  /** Whether it has a time axis. */
  readonly showsTime?: boolean;
  /** Whether its figure is of gated data, and stands beside the time response. */
  readonly hasGate?: boolean;
}

const TABLE = {
  db: { label: "dB", figure: RESPONSE, quantity: "db", hasTwoForms: true },
  mag: { label: "Magnitude", figure: RESPONSE, quantity: "mag", hasTwoForms: true },
  deg: { label: "Phase", figure: RESPONSE, quantity: "deg" },
  re: { label: "Real", figure: RESPONSE, quantity: "re", hasTwoForms: true },
  im: { label: "Imaginary", figure: RESPONSE, quantity: "im", hasTwoForms: true },
  vswr: { label: "VSWR", figure: RESPONSE, quantity: "vswr", needsS: true, needsReflections: true },
  smith: { label: "Smith", figure: SMITH, needsS: true, needsReflections: true },
  delay: { label: "Delay", figure: RESPONSE, quantity: "delay", prefersTransmissions: true, needsEveryPoint: true },
  tdr: { label: "TDR", figure: TIME, needsS: true, needsReflections: true, needsEveryPoint: true, showsTime: true },
  step: {
    label: "Step",
    figure: TIME,
    quantity: "step",
    needsS: true,
    prefersTransmissions: true,
    needsEveryPoint: true,
    showsTime: true,
  },
  gate: {
    label: "Gate",
    figure: RESPONSE,
    quantity: "db",
    needsS: true,
    needsEveryPoint: true,
    showsTime: true,
    hasGate: true,
  },
} satisfies Record<string, View>;

export type ViewName = keyof typeof TABLE;
export const VIEWS: Readonly<Record<ViewName, View>> = TABLE;
