import { startLab } from "./lab.ts";
import { CLI, makeTemporaryFolder } from "./project.ts";

/** One JupyterLab serves all the tests of a file. */
let starting;

async function startInNewFolder() {
  const cwd = await makeTemporaryFolder();
  return { cwd, ...await startLab([CLI, "lab"], cwd) };
}

Deno.test.afterAll(async () => {
  if (!starting) return;
  const { cwd, stop } = await starting;
  await stop();
  await Deno.remove(cwd, { recursive: true });
});

/**
 * Starts a new kernel in JupyterLab, and talks to it as the page does. `work` gets `execute`, which gives what a cell
 * printed and threw until the kernel was idle, and `stop`, which is the Stop button.
 */
export async function withKernel(work) {
  starting ??= startInNewFolder();
  const { cwd, address: { host, search } } = await starting;

  async function request(method, path) {
    const reply = await fetch(`http://${host}/api/kernels${path}${search}`, { method });
    return await reply.text();
  }

  const { id } = JSON.parse(await request("POST", ""));
  const socket = new WebSocket(`ws://${host}/api/kernels/${id}/channels${search}`);
  await nextEvent(socket, "open");
  try {
    await work({ cwd, execute: (code) => execute(socket, code), stop: () => request("POST", `/${id}/interrupt`) });
  } finally {
    socket.close();
    await request("DELETE", `/${id}`);
  }
}

function nextEvent(target, type) {
  return new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));
}

function execute(socket, code) {
  const header = { msg_id: crypto.randomUUID(), msg_type: "execute_request", session: "test", version: "5.3" };
  const cell = { stdout: "", stderr: "", error: "", traceback: [] };
  socket.send(JSON.stringify({ header, parent_header: {}, metadata: {}, channel: "shell", content: { code } }));
  return new Promise((resolve, reject) => {
    socket.onmessage = ({ data }) => {
      const message = JSON.parse(data);
      const type = message.header.msg_type;
      const { content } = message;
      if (["restarting", "dead"].includes(content.execution_state)) reject(new Error("The kernel died"));
      if (message.parent_header.msg_id !== header.msg_id) return;
      if (type === "stream") cell[content.name] += content.text;
      if (type === "error") Object.assign(cell, { error: content.evalue, traceback: content.traceback });
      if (content.execution_state === "idle") resolve({ ...cell });
    };
  });
}
