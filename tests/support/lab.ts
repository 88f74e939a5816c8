import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { SHARED_HOME } from "./clone.ts";

/** With its token, and only once the whole of it is printed. */
const PRINTED_ADDRESS = /http:\/\/127\.0\.0\.1:\d+\/\S*token=[0-9a-f]+(?=\s)/;
const MOST_TRIES = 300;
const RETRY_MILLISECONDS = 100;

async function freePort() {
  const server = createServer();
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as { port: number };
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Reads the log to its end, so that the pipe never fills, and resolves `address` on the way. */
async function watchLog(stream, address) {
  let log = "";
  for await (const text of stream.pipeThrough(new TextDecoderStream())) {
    log += text;
    const found = PRINTED_ADDRESS.exec(log);
    if (found) address.resolve(found[0]);
  }
  address.reject(new Error(`JupyterLab stopped before it was ready:\n${log}`));
}

/** The address is printed a moment before it is served. */
async function waitUntilServed(url) {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const answer = await fetch(`${url.origin}/api`).then((reply) => reply.text(), () => "");
    if (answer) return;
    await sleep(RETRY_MILLISECONDS);
  }
}

/** Starts a Deno program that serves JupyterLab. Returns the address that it prints, and a function that stops it. */
export async function startLab(args, cwd) {
  const flags = ["--no-browser", "--port", String(await freePort())];
  const lab = new Deno.Command(Deno.execPath(), {
    args: ["run", "--quiet", "-A", ...args, ...flags],
    cwd,
    env: SHARED_HOME,
    stdin: "null",
    stdout: "null",
    stderr: "piped",
  }).spawn();
  const printed = Promise.withResolvers<string>();
  const watching = watchLog(lab.stderr, printed);

  async function stop() {
    try {
      lab.kill();
    } catch { /* It has stopped already. */ }
    await lab.status;
    await watching;
  }

  const address = new URL(await printed.promise);
  await waitUntilServed(address);
  return { address, stop };
}

/** Serves JupyterLab as {@linkcode startLab} does, hands `work` its address, and stops it. */
export async function withLab(args, cwd, work) {
  const { address, stop } = await startLab(args, cwd);
  try {
    return await work(address);
  } finally {
    await stop();
  }
}
