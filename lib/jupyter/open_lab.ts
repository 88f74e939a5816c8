import { resolve } from "node:path";
import { stopSignals } from "../files/clean_up.ts";
import { setUpJupyter } from "./setup.ts";
import { terminate } from "./subprocess.ts";

const ROOT_USER = 0;

export interface LabOptions {
  /** The notebook or folder to show first. */
  readonly open?: string;
  /** The TCP port. By default JupyterLab finds a free one. */
  readonly port?: number;
  /** Whether to open a browser. The default is true. */
  readonly browser?: boolean;
}

/** Serves `folder` in JupyterLab, on loopback and with a token, until it is stopped. Returns its exit status. */
export async function openLab(folder: string, options: LabOptions, say: (news: string) => void): Promise<number> {
  const { command, env } = await setUpJupyter("lab", folder, say);
  const [program, ...args] = [...command, ...labFlags(folder, options)];
  say("Starting JupyterLab. If no browser opens, use the address that it prints. Ctrl-C stops it.");
  const server = new Deno.Command(program, { args, env, cwd: folder, stdin: "null" }).spawn();
  return await waitForServer(server);
}

function labFlags(folder: string, { open, port, browser }: LabOptions): string[] {
  const flags = [
    "--ip=127.0.0.1",
    `--ServerApp.root_dir=${resolve(folder)}`,
    "--ServerApp.answer_yes=True",
    "--MappingKernelManager.default_kernel_name=deno",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
  ];
  if (Deno.uid() === ROOT_USER) flags.push("--allow-root");
  if (port !== undefined) flags.push(`--port=${port}`);
  if (browser === false) flags.push("--no-browser");
  if (open) {
    const urlPath = open.split("/").map(encodeURIComponent).join("/");
    flags.push(`--LabApp.default_url=/lab/tree/${urlPath}`);
  }
  return flags;
}

/** JupyterLab needs some seconds to end its kernels. After that, one of its threads can keep it alive for ever. */
const GRACE_MILLISECONDS = 15_000;

/** On a signal, this stops the server and still waits for it, so that it is never left running. */
export async function waitForServer(server: Deno.ChildProcess, grace = GRACE_MILLISECONDS): Promise<number> {
  const signals = stopSignals();
  const stopServer = () => terminate(server, grace);

  for (const signal of signals) Deno.addSignalListener(signal, stopServer);
  const { code } = await server.status;
  for (const signal of signals) Deno.removeSignalListener(signal, stopServer);
  return code;
}
