import { dirname, join, resolve } from "node:path";

/** Settings for nbconvert, which would start the kernel in the folder of its input. It has no flag for another. */
const CONFIGURATION = `import os
from jupyter_client import AsyncKernelManager

class KernelInFolder(AsyncKernelManager):
    async def start_kernel(self, **options):
        options["cwd"] = os.environ["TOUCHSTONE_NOTEBOOK_FOLDER"]
        await super().start_kernel(**options)

c.ExecutePreprocessor.kernel_manager_class = KernelInFolder
`;

/** What nbconvert is given to execute a notebook. */
export interface NotebookInput {
  readonly path: string;
  readonly flags: readonly string[];
  readonly env: Readonly<Record<string, string>>;
}

/** Writes the notebook `json` into `scratch`, to be run in place of the one at `path`, and in that one's folder. */
export async function writeStandIn(json: string, path: string, scratch: string): Promise<NotebookInput> {
  const standInPath = join(scratch, "stand_in.ipynb");
  const configurationPath = join(scratch, "configuration.py");
  await Deno.writeTextFile(standInPath, json);
  await Deno.writeTextFile(configurationPath, CONFIGURATION);
  return {
    path: standInPath,
    flags: [`--config=${configurationPath}`],
    env: { TOUCHSTONE_NOTEBOOK_FOLDER: dirname(resolve(path)) },
  };
}
