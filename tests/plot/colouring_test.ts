import { loadPlot } from "../../lib/files/lazy_packages.ts";
import { colourValues } from "../../lib/plot/colouring.ts";
import { supplyPlot } from "../../lib/plot/observable.ts";
import { themeOf } from "../../lib/plot/theme.ts";
import { assertEquals } from "../support/assert.ts";
import { steps } from "../support/networks.ts";

supplyPlot(loadPlot);

Deno.test("the legend of many whole numbers shows whole samples", () => {
  const { keys } = colourValues(steps(1, 1, 24), { name: "serial", describe: String }, themeOf({}));
  assertEquals(keys.map(({ label }) => label), ["1", "6", "10", "15", "19", "24"]);
});
