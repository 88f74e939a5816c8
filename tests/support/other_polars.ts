import { createRequire } from "node:module";
import { join } from "node:path";
import { homeFolder } from "../../lib/jupyter/setup.ts";
import { ROOT, succeed } from "./project.ts";

const VERSION = "0.18.0";

/** Another version of Polars than the module's. npm installs it on first use, so that it is no dependency of ours. */
export async function otherPolars() {
  const folder = join(await homeFolder(ROOT), `polars-${VERSION}`);
  await Deno.mkdir(folder, { recursive: true });
  await succeed("npm", ["install", "--prefix", folder, "--prefer-offline", "--no-audit", `nodejs-polars@${VERSION}`]);
  return createRequire(join(folder, "package.json"))("nodejs-polars");
}
