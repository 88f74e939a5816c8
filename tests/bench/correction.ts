// The methods of correction, on a simulated fixture whose true device is known.
import { join } from "node:path";
import { cascade, seriesElement, shuntElement, transmissionLine, writeTouchstone } from "../../mod.ts";
import { FOLDER } from "./files.ts";
import { race, script } from "./race.ts";
import { comparison, comparisons, formatError, time } from "./table.ts";

const SWEEP = Array.from({ length: 2000 }, (_, point) => (point + 1) * 10e6);

const METHODS = {
  gate: "`gate`, one entry",
  extension: "`extendPorts`",
  pads: "`deembed` with `open` and `short`",
  plain: "`splitThru` and `deembed`, plain",
  corrected: "`splitThru` and `deembed`, corrected",
};

/** Times each method. The programs' algorithms differ, so each is held against the truth, and not against the other. */
export async function correction() {
  const folder = join(FOLDER, "correction");
  await Deno.mkdir(folder, { recursive: true });
  for (const [name, network] of Object.entries(simulate())) {
    await writeTouchstone(join(folder, `${name}.s2p`), network);
  }

  const rows = [];
  for (const [method, label] of Object.entries(METHODS)) {
    const { ours, skrf } = await race(label, {
      ours: script("ours_correction.ts", method, folder),
      skrf: script("peers_correction.py", method, folder),
    });
    const errors = `error ${formatError(ours.error)} against ${formatError(skrf.error)}`;
    const secondCalls = `second call ${time(ours.again)} against ${time(skrf.again)}`;
    rows.push(comparison(label, ours.seconds, skrf.seconds, [errors, secondCalls]));
  }
  return comparisons(rows);
}

/** The networks that the contenders read, by the names of their files. */
function simulate() {
  const line = (impedance, delay, loss = 0) => transmissionLine(SWEEP, { impedance, delay, loss });
  const between = (half, ...stages) => cascade(...half, ...stages, ...half.toReversed());
  const fixture = (impedance) => [line(50, 100e-12), line(impedance, 500e-12, 0.2)];
  const pads = [shuntElement(SWEEP, { capacitance: 30e-15 }), seriesElement(SWEEP, { inductance: 50e-12 })];
  const device = cascade(line(35, 30e-12), seriesElement(SWEEP, { inductance: 0.15e-9 }));
  const delayed = between([line(50, 600e-12)], device);
  return {
    device,
    delayed,
    echoing: cascade(delayed, shuntElement(SWEEP, { capacitance: 0.08e-12 })),
    on_pads: between(pads, device),
    open: between(pads, seriesElement(SWEEP, { resistance: 1e9 })),
    short: between(pads, shuntElement(SWEEP, { resistance: 1e-6 })),
    embedded: between(fixture(52), device),
    thru: between(fixture(52)),
    coupon: between(fixture(47)),
  };
}
