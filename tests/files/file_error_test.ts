import { readNetwork } from "../../lib/core.ts";
import { fileError } from "../../lib/files/file_error.ts";
import { assertEquals, assertMatch, assertNotMatch, assertRejects } from "../support/assert.ts";
import { testInFolder } from "../support/in_folder.ts";

const LOCKED = /^Cannot write lot\.csv: another program, such as Excel, has it open; close it/;

testInFolder("the error for a missing file has its code, its path and its cause", {}, async ({ path }) => {
  const error = await assertRejects(() => readNetwork(path("gone.s2p")));
  assertEquals(error.constructor, Error);
  assertEquals(error.code, "file-not-found");
  assertEquals(error.file, path("gone.s2p"));
  assertEquals(error.cause.code, "ENOENT");
});

testInFolder("any other failure of the file system has the code file-failed", {}, async ({ cwd }) => {
  const error = await assertRejects(() => readNetwork(cwd));
  assertEquals(error.code, "file-failed");
});

Deno.test("fileError() says that a busy file is open in another program", () => {
  assertMatch(fileError("write", "lot.csv", { code: "EBUSY" }).message, LOCKED);
});

Deno.test("fileError() takes error 32 for a locked file on Windows", () => {
  const cause = new Error("The process cannot access the file (os error 32)");
  assertMatch(fileError("write", "lot.csv", cause, "win32").message, LOCKED);
});

Deno.test("fileError() does not take error 32 for a locked file on Linux", () => {
  const cause = new Error("Broken pipe (os error 32)");
  assertNotMatch(fileError("write", "lot.csv", cause, "linux").message, LOCKED);
});
