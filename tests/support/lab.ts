import { createServer } from "node:net";
import { SHARED_HOME } from "./clone.ts";

async function freePort() {
  const server = createServer();
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as { port: number };
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts a Deno program that serves JupyterLab, hands `work` the address that it prints, and stops it. */
export async function withLab(args, cwd, work) {
  const flags = ["--no-browser", "--port", String(await freePort())];
  const lab = new Deno.Command(Deno.execPath(), {
    args: ["run", "--quiet", "-A", ...args, ...flags],
    cwd,
    env: SHARED_HOME,
    stdin: "null",
    stdout: "null",
    stderr: "piped",
  }).spawn();
  const address = Promise.withResolvers<string>();
  const draining = (async () => {
    let log = "";
    for await (const text of lab.stderr.pipeThrough(new TextDecoderStream())) {
      const found = /http:\/\/127\.0\.0\.1:\d+\/\S*token=[0-9a-f]+(?=\s)/.exec(log += text);
      if (found) address.resolve(found[0]);
    }
    address.reject(new Error(`JupyterLab stopped before it was ready:\n${log}`));
  })();
  try {
    const url = new URL(await address.promise);
    // The address is printed a moment before it is served.
    for (
      let tries = 0;
      tries < 300 && !await fetch(`${url.origin}/api`).then((reply) => reply.text(), () => "");
      tries++
    ) {
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    await work(url);
  } finally {
    try {
      lab.kill();
    } catch { /* It has stopped already. */ }
    await lab.status;
    await draining;
  }
}
