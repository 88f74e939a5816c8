import { channelTraces } from "../../analysis/channel_traces.ts";
import type { Dataset } from "../../analysis/dataset.ts";
import { type Eye, eyeOf, type EyeOptions } from "../../analysis/eye.ts";
import { formatNumber, formatSi } from "../../messages/format.ts";
import { aboutFile } from "../../messages/warnings.ts";
import { plainAxis } from "../axes.ts";
import type { Chart, LinePanel } from "../chart.ts";
import { type ChartBuilder, notingWarnings } from "../chart_builder.ts";
import { openingOutlines, patternLines, PATTERNS } from "../eye_lines.ts";
import { type FigureOptions, withUserText } from "../figure_options.ts";
import { overlayTraces } from "../overlay.ts";
import { themeOf } from "../theme.ts";

/** Options of `plotEye`. */
export interface EyePlotOptions extends FigureOptions, EyeOptions {}

interface LabelledEye extends Eye {
  readonly label: string;
}

const PATTERN_WIDTH = 0.4;
const OUTLINE_WIDTH = 2.2;
/** Of more eyes than this, the notes give only the worst. */
const MOST_LISTED_EYES = 4;

/** The chart of `plotEye`: the worst-case opening of each channel, over some patterns through the worst channel. */
export const eyeChart: ChartBuilder<EyePlotOptions> = notingWarnings(buildChart);

function buildChart(datasets: readonly Dataset[], given?: EyePlotOptions): Chart {
  const options = given!;
  const { width = 760, height = 380 } = options;
  const theme = themeOf(options);
  const { shown, legend, notes, subtitle } = overlayTraces(datasets, options, channelTraces);
  const eyes = shown.map(({ trace, label, filePosition }): LabelledEye => {
    return { ...eyeOf(trace, aboutFile(options, datasets[filePosition].file)), label };
  });
  const worst = eyes.reduce((lowest, eye) => eye.height < lowest.height ? eye : lowest);
  const { symbolTime, riseTime } = worst.pulse;

  const patternStroke = { colour: theme.muted, width: PATTERN_WIDTH };
  const patterns = patternLines(worst).map((line, position) => {
    return { ...line, id: `pattern-${position}`, label: `Pattern ${position + 1}`, stroke: patternStroke };
  });
  const outlinesByTrace = shown.map(({ id, label, stroke }, position) =>
    openingOutlines(eyes[position]).map((line, part) => ({
      ...line,
      id: `${id}-${part}`,
      label: `${label}, worst case`,
      stroke: { ...stroke, width: OUTLINE_WIDTH },
    }))
  );
  function outlineIds(traceId: string): string[] {
    return outlinesByTrace[shown.findIndex(({ id }) => id === traceId)].map(({ id }) => id);
  }

  const panel: LinePanel = {
    kind: "lines",
    id: "eye",
    width,
    height,
    x: {
      label: "Time from the middle of the eye",
      unit: "s",
      format: "si",
      scale: "linear",
      range: { rule: "fixed", domain: [-symbolTime, symbolTime] },
    },
    y: plainAxis("Signal, for a swing of 1", { rule: "padded" }),
    stamp: worst.height > 0 ? undefined : `${worst.label} is closed in the worst case, which is not drawn`,
    series: [...patterns, ...outlinesByTrace.flat()],
  };
  // A closed eye has no outline, so it gets no key.
  const outlineKeys = legend
    .map((item) => ({ ...item, seriesIds: item.seriesIds?.flatMap(outlineIds) ?? [] }))
    .filter(({ seriesIds }) => seriesIds.length > 0)
    .map((item) => eyes.length > 1 ? item : { ...item, label: `${item.label}, worst-case opening` });
  const modulation = worst.symbols.length === 2 ? "NRZ" : "PAM4";
  return withUserText(options, {
    title: `${modulation} eye at ${formatSi(options.symbolRate, "Bd")}`,
    subtitle,
    legend: [
      ...outlineKeys,
      {
        label: eyes.length > 1 ? `${PATTERNS} sample patterns through ${worst.label}` : `${PATTERNS} sample patterns`,
        stroke: patternStroke,
        seriesIds: patterns.map(({ id }) => id),
      },
    ],
    notes: [
      ...(eyes.length > MOST_LISTED_EYES ? [worst] : eyes).map(describeEye),
      ...closedNotes(eyes),
      `Edges of ${formatSi(riseTime, "s", 3)}; no equalizer, jitter, noise or crosstalk.`,
      ...notes,
    ],
    theme,
    width,
    bodyHeight: height,
    body: [panel],
  });
}

function describeEye({ label, height, width }: LabelledEye): string {
  if (height <= 0) return `${label}: the worst case is closed, by ${formatNumber(-height, 3)}.`;
  return `${label}: the worst-case opening is ${formatNumber(height, 3)} high and ${formatSi(width, "s", 3)} wide.`;
}

/** Says why a closed eye may look open, and why it has no outline. */
function closedNotes(eyes: readonly Eye[]): string[] {
  const closed = eyes.filter(({ height }) => height <= 0).length;
  if (closed === 0) return [];
  const reason = "The worst case is the worst of all possible patterns. A sample can miss it, and then looks open.";
  return eyes.length === 1 ? [reason] : [reason, `Closed, and so with no outline: ${closed} of ${eyes.length} eyes.`];
}
