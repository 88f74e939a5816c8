import { assertEquals } from "../support/assert.ts";
import { succeed } from "../support/project.ts";

const KILLED = 128 + 9;

/** Waits for a server that ignores SIGTERM, and is itself told to stop. */
const PROGRAM = `
  import { waitForServer } from "${import.meta.resolve("../../lib/jupyter/open_lab.ts")}";
  const args = ["-c", "trap '' TERM; echo ready; exec sleep 30"];
  const server = new Deno.Command("sh", { args, stdout: "piped" }).spawn();
  await server.stdout.getReader().read();
  const ending = waitForServer(server, 100);
  Deno.kill(Deno.pid, "SIGTERM");
  console.log(String(await ending));
`;

Deno.test(
  "lab kills a server that does not end when it is stopped",
  { ignore: Deno.build.os === "windows" },
  async () => {
    assertEquals(Number(await succeed(Deno.execPath(), ["eval", PROGRAM])), KILLED);
  },
);
