// Builds the code that runs in a page, from this library's own source and its installed packages. No bundle is shipped,
// since it would hold other people's code. A build takes a fraction of a second, so it is kept in memory only.
import { createRequire } from "node:module";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { loadEsbuild } from "../files/lazy_packages.ts";
import { WITHOUT_MAPS } from "./without_maps.ts";

/** The name of the variable in which a bundle leaves its exports. */
export const BUNDLE_VARIABLE = "touchstoneApp";

/** What can run in a page. Each is a file of `browser/` that exports `start(root, bytes)`. */
export type App = "figure" | "explorer" | "knobs";

const bundles = new Map<App, Promise<string>>();

/** Gives the script of an app. It rejects if the build is not possible, as without the permission to run esbuild. */
export function bundleOf(app: App): Promise<string> {
  if (!bundles.has(app)) bundles.set(app, build(app));
  return bundles.get(app)!;
}

async function build(app: App): Promise<string> {
  const esbuild = await loadEsbuild();
  // In an npm package, every file of this library ends with .js.
  const entry = new URL(`../browser/${app}_app${extname(import.meta.url)}`, import.meta.url);
  try {
    const { outputFiles } = await esbuild.build({
      entryPoints: [fileURLToPath(entry)],
      bundle: true,
      minify: true,
      write: false,
      format: "iife",
      globalName: BUNDLE_VARIABLE,
      target: "es2022",
      charset: "utf8",
      logLevel: "silent",
      // A tsconfig.json of the user's must not change the result.
      tsconfigRaw: {},
      plugins: [
        WITHOUT_MAPS,
        { name: "packages", setup: (plugin) => plugin.onResolve({ filter: /^[^./]/ }, findPackage) },
      ],
    });
    return outputFiles[0].text;
  } finally {
    await esbuild.stop();
  }
}

/**
 * Finds a package in the cache of Deno, where esbuild cannot. Deno knows its place once the package has been imported.
 * In a `node_modules` folder it is left to esbuild.
 */
function findPackage({ path, importer, kind }: { path: string; importer: string; kind: string }) {
  if (kind === "entry-point") return undefined;
  if (path.startsWith("npm:")) return { path: fileURLToPath(import.meta.resolve(path)) };
  if (importer.includes("node_modules")) return undefined;
  return { path: createRequire(importer).resolve(path), sideEffects: false };
}
