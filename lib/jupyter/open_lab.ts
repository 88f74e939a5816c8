import { resolve } from "node:path";
import { setUpJupyter } from "./setup.ts";

export interface LabOptions {
  /** The notebook or folder to show first. */
  readonly open?: string;
  readonly port?: number;
  readonly browser?: boolean;
}

/** Serves `folder` in JupyterLab, on loopback and with a token, until it is stopped. Gives its exit status. */
export async function openLab(folder: string, options: LabOptions, say: (news: string) => void): Promise<number> {
  const { command: [program, ...first], env } = await setUpJupyter("lab", folder, say);
  const args = [
    ...first,
    "--ip=127.0.0.1",
    `--ServerApp.root_dir=${resolve(folder)}`,
    "--ServerApp.answer_yes=True",
    "--MappingKernelManager.default_kernel_name=deno",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
    ...(Deno.uid() === 0 ? ["--allow-root"] : []),
    ...(options.port === undefined ? [] : [`--port=${options.port}`]),
    ...(options.browser === false ? ["--no-browser"] : []),
    ...(options.open
      ? [`--LabApp.default_url=/lab/tree/${encodeURIComponent(options.open).replaceAll("%2F", "/")}`]
      : []),
  ];
  say("Starting JupyterLab. If no browser opens, use the address that it prints. Ctrl-C stops it.");
  const lab = new Deno.Command(program, { args, env, cwd: folder, stdin: "null" }).spawn();
  // Outlive the server, so that it is never left running behind the prompt.
  const signals: Deno.Signal[] = Deno.build.os === "windows" ? ["SIGINT"] : ["SIGINT", "SIGTERM", "SIGHUP"];
  const stop = () => {
    try {
      lab.kill("SIGTERM");
    } catch { /* It has stopped already. */ }
  };
  for (const signal of signals) Deno.addSignalListener(signal, stop);
  const { code } = await lab.status;
  for (const signal of signals) Deno.removeSignalListener(signal, stop);
  return code;
}
