import { checkTouchstone } from "../../lib/core.ts";
import { fixtures } from "../../tasks/fixtures.ts";
import { assert, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { fixture } from "../support/project.ts";

const FIXTURES = Object.entries(fixtures());

Deno.test("the fixtures are what their models give", () => {
  for (const [name, text] of FIXTURES) {
    assert(Deno.readTextFileSync(fixture(name)) === text, `${name} is out of date; run deno task fixtures`);
  }
});

Deno.test("the fixtures are valid files", () => {
  for (const [name, text] of FIXTURES) assertEquals(checkTouchstone(text, { name }).diagnostics, []);
});

Deno.test("the fixtures are labelled as simulated", () => {
  for (const [, text] of FIXTURES) assertStringIncludes(text, "! Simulated");
});
