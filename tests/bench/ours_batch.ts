// The everyday job on a batch, as the first calls in a new process: PATTERN. Prints JSON.
import { convert, groupDelay, plotResponse, readMany, returnLoss, stability } from "../../mod.ts";
import { checksum, peakBytes, timed } from "./measure.ts";

// Random phases give a warning for each file, which is not what is measured.
const quiet = { onWarning() {} };

const read = await timed(() => readMany(Deno.args[0]));
const batch = read.result;
const z = await timed(() => convert(batch, "Z"));
const k = await timed(() => stability(batch));
const loss = await timed(() => returnLoss(batch));
const delay = await timed(() => groupDelay(batch, { entry: "S21", ...quiet }));
const peak = peakBytes();
const figure = await timed(() => plotResponse(batch, { entry: "S21" }).svg);

const numbers = (step, name) => step.result.getColumn(name).toTypedArray();
const sums = [numbers(z, "re"), numbers(k, "k_factor"), numbers(loss, "return_loss_db"), numbers(delay, "delay")]
  .map((values) => checksum(values));
console.log(JSON.stringify({
  seconds: read.seconds + z.seconds + k.seconds + loss.seconds + delay.seconds,
  read: read.seconds,
  convert: z.seconds,
  tables: k.seconds + loss.seconds + delay.seconds,
  plot: figure.seconds,
  peakBytes: peak,
  sum: sums.map(({ sum }) => sum),
  bulk: sums.map(({ bulk }) => bulk),
}));
