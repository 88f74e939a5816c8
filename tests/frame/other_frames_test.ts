// Lazy frames, and frames of the user's own version of Polars, have to give what our own frames give.
import * as rf from "../../mod.ts";
import { assertEquals } from "../support/assert.ts";
import { quiet, randomNetwork } from "../support/networks.ts";
import { otherPolars } from "../support/other_polars.ts";
import { stored } from "../support/stored_frames.ts";

const { pl } = rf;
const other = await otherPolars();

const unit = (seed) => rf.toFrame(rf.convert(randomNetwork(seed, 2), "Z"));
const device = unit(1);
const batch = pl.concat([2, 3].map((seed) => unit(seed).withColumns(pl.lit(`unit ${seed}`).alias("file"))));

const ofOtherVersion = (frame) => other.DataFrame(frame.toObject());
const KINDS = {
  "a lazy frame": (frame) => frame.lazy(),
  "a frame of another version of Polars": ofOtherVersion,
  "a lazy frame of another version of Polars": (frame) => ofOtherVersion(frame).lazy(),
};

/** Each way in which a frame enters the module. `given` makes the frame into the kind under test. */
const USES = {
  "toNetwork()": (given) => rf.toNetwork(given(device)).values,
  "normalize()": (given) => rf.normalize(given(device)).rows(),
  "convert()": (given) => rf.convert(given(batch), "Y").rows(),
  "compareNormalization()": (given) => rf.compareNormalization(given(device)).rows(),
  "returnLoss()": (given) => rf.returnLoss(given(batch)).rows(),
  "cascade()": (given) => rf.cascade(given(device), given(batch), quiet).rows(),
  "the sweep of interpolate()": (given) => rf.interpolate(device, given(device.head(8)), quiet).rows(),
  "the load of terminate()": (given) =>
    rf.terminate(device, { port: 2, load: given(rf.selectPorts(device, [1])) }).rows(),
  "plotResponse()": (given) => rf.plotResponse(given(batch)).svg,
  "explainNormalization()": (given) => rf.explainNormalization(given(device))[Symbol.for("Jupyter.display")](),
  "preview()": (given) => rf.preview(given(device), { rows: Infinity })[Symbol.for("Jupyter.display")](),
  "writeFrame()": async (given) => (await stored(given(batch), "csv")).rows(),
};

for (const [kind, given] of Object.entries(KINDS)) {
  for (const [name, use] of Object.entries(USES)) {
    Deno.test(`${name} takes ${kind}`, async () => {
      assertEquals(await use(given), await use((frame) => frame));
    });
  }
}
