import { join } from "node:path";
import { gallery, recipeFigures } from "../../tasks/gallery.ts";
import { assert } from "../support/assert.ts";
import { ROOT } from "../support/project.ts";

Deno.test("the gallery is up to date", async () => {
  for (const [name, { svg }] of Object.entries({ ...await gallery(), ...await recipeFigures() })) {
    const stored = await Deno.readTextFile(join(ROOT, "docs/gallery", `${name}.svg`));
    assert(stored === `${svg}\n`, `${name}.svg is out of date; run deno task gallery`);
  }
});
