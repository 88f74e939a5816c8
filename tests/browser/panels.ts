// Small panels whose pixels are easy to work out by hand.

/** A straight scale. `range` has the pixels at the two ends of `domain`. */
export function side(domain, range) {
  const pixelsPerUnit = (range[1] - range[0]) / (domain[1] - domain[0]);
  return {
    type: "linear",
    domain,
    range,
    toPixel: (value) => range[0] + (value - domain[0]) * pixelsPerUnit,
    toValue: (pixel) => domain[0] + (pixel - range[0]) / pixelsPerUnit,
    start: Math.min(...range),
    end: Math.max(...range),
  };
}

/** Its id is its label, and its colour is named after it. */
export function series(label, x, y, more = {}) {
  const stroke = { colour: `colour of ${label}` };
  return { id: label, label, stroke, x: Float64Array.from(x), y: Float64Array.from(y), ...more };
}

export const HERTZ = { label: "Frequency", unit: "Hz", format: "si" };
export const DECIBELS = { label: "Magnitude", unit: "dB", format: "plain" };

/** 1 to 5 GHz run from pixel 100 to 500. The y axis has 0 at pixel `top`, and −40 at 200 pixels below it. */
export function lines(id, allSeries, { top = 50, ...fields } = {}) {
  return {
    panel: { kind: "lines", id, x: HERTZ, y: DECIBELS, series: allSeries, ...fields },
    x: side([1e9, 5e9], [100, 500]),
    y: side([-40, 0], [top + 200, top]),
  };
}

/** Zero is at pixel (300, 250), and 1 is 200 pixels from it. */
export function plane(allSeries, unit = "") {
  return {
    panel: { kind: "plane", id: "plane", grid: { kind: "polar", unit }, series: allSeries },
    x: side([-1, 1], [100, 500]),
    y: side([-1, 1], [450, 50]),
  };
}

/** Three ports, in cells of 100 pixels. The top left corner is at pixel (40, 10). */
export function heatMap(cells = []) {
  const ports = [1, 2, 3];
  const bands = (start, end) => ({ ...side([0, 3], [start, end]), type: "band", domain: ports });
  return { panel: { kind: "heat-map", id: "map", ports, cells }, x: bands(40, 340), y: bands(10, 310) };
}
