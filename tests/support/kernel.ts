import { CLI, inTemporaryFolder } from "./project.ts";
import { withLab } from "./lab.ts";

/**
 * Starts a kernel in JupyterLab, and talks to it as the page does. `work` gets `execute`, which gives what a cell
 * printed and threw until the kernel was idle, and `stop`, which is the Stop button.
 */
export async function withKernel(work) {
  const { closed } = await inTemporaryFolder((cwd) => withLab([CLI, "lab"], cwd, (url) => useKernel(url, cwd, work)));
  // The server does not always answer a socket's request to close. Once it has stopped, the socket is sure to close.
  await closed;
}

async function useKernel({ host, search }, cwd, work) {
  async function post(path) {
    const reply = await fetch(`http://${host}/api/kernels${path}${search}`, { method: "POST" });
    return await reply.text();
  }

  const { id } = JSON.parse(await post(""));
  const socket = new WebSocket(`ws://${host}/api/kernels/${id}/channels${search}`);
  const closed = nextEvent(socket, "close");
  await nextEvent(socket, "open");
  try {
    await work({ cwd, execute: (code) => execute(socket, code), stop: () => post(`/${id}/interrupt`) });
  } finally {
    socket.close();
  }
  return { closed };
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
