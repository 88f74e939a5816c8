// How a Calibration shows in a cell and in `console.log`.
import { type MediaBundle, tableBundle } from "../../messages/display.ts";
import { formatRange, plural } from "../../messages/format.ts";
import { formatOhms } from "../../network/summarize.ts";
import type { CalibrationData } from "./calibration.ts";

export function summaryOf(calibration: CalibrationData): MediaBundle {
  const { method, ports, frequencies, references, notes } = calibration;
  const rows = [
    ["Method", method],
    ["Ports", String(ports)],
    ["Sweep", `${formatRange(frequencies)}, ${plural(frequencies.length, "point")}`],
    ["References", formatOhms(references)],
  ];
  if (calibration.ports === 2) {
    const hasIsolation = calibration.forward.isolation.some((part) => part !== 0);
    if (hasIsolation) rows.push(["Isolation", "measured"]);
    if (calibration.switchTerms) rows.push(["Switch terms", "measured"]);
  }
  return tableBundle("Calibration", [], [...rows, ...notes.map((note) => ["Note", note])]);
}
