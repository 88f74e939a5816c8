// The names of @std/assert that the tests use, on Deno's built-in node:assert.
import strict from "node:assert/strict";

export const assert = strict.ok;
export const assertEquals = strict.deepEqual;
export const assertNotEquals = strict.notDeepEqual;
export const assertMatch = strict.match;
export const assertNotMatch = strict.doesNotMatch;

export function assertAlmostEquals(actual, expected, tolerance = 1e-7, message = "") {
  strict.ok(
    actual === expected || Math.abs(actual - expected) <= tolerance,
    `${message} ${actual} is not within ${tolerance} of ${expected}`,
  );
}

export function assertStringIncludes(actual, expected) {
  strict.ok(actual.includes(expected), `${JSON.stringify(actual.slice(0, 1500))} lacks ${JSON.stringify(expected)}`);
}

function checkError(error, ErrorClass, included) {
  strict.ok(error instanceof ErrorClass, `Expected a ${ErrorClass.name}, but got ${error?.stack}`);
  assertStringIncludes(error.message, included);
  return error;
}

export function assertThrows(work, ErrorClass: unknown = Error, included = "") {
  try {
    work();
  } catch (error) {
    return checkError(error, ErrorClass, included);
  }
  strict.fail("Nothing was thrown");
}

export async function assertRejects(work, ErrorClass: unknown = Error, included = "") {
  // An error that is thrown at once is no rejection, and fails the test.
  const promise = work();
  try {
    await promise;
  } catch (error) {
    return checkError(error, ErrorClass, included);
  }
  strict.fail("Nothing was thrown");
}
