import { plotFit } from "../../mod.ts";
import { assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { lowPassData, lowPassRational, modelOf } from "../support/known_model.ts";
import { liveTest, numbersIn, placeInFrame, readout } from "../support/live.ts";

/** S21 is off by 0.01. */
const figure = () => plotFit(modelOf(lowPassRational(2)), lowPassData(2, { 2: [0.006, -0.008] }));

liveTest("the cursor of plotFit() reads the error of an entry", figure, async (page) => {
  await page.mouse.move(...await placeInFrame(page, 0.5, 0.1, 1));
  const [, value] = Object.entries(await readout(page)).find(([label]) => label.startsWith("S21 error"));
  assertEquals(numbersIn(value), [-40]);
});

liveTest("beyond the band, the cursor of plotFit() reads the model's singular value alone", figure, async (page) => {
  const passivity = page.locator('[aria-label="frame"]').nth(2);
  await passivity.scrollIntoViewIfNeeded();
  await page.mouse.move(...await placeInFrame(page, 0.8, 0.5, 2));
  const { heading, ...rows } = await readout(page);
  assertAlmostEquals(numbersIn(heading)[0], 0.8 * 6, 0.03); // In GHz, within three pixels.
  assertEquals(Object.keys(rows), ["Model, Largest σ of S"]);
});
