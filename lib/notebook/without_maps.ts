// Plot refers to the functions for maps by name, so a bundler must keep them all. A page needs none of them, since
// neither a projection nor a geo mark is carried into it (plot/carried_options.ts).
import type { BundlerPlugin } from "../files/lazy_packages.ts";

const MAP_FUNCTIONS = [
  "geoAlbers",
  "geoAlbersUsa",
  "geoAzimuthalEqualArea",
  "geoAzimuthalEquidistant",
  "geoCentroid",
  "geoClipRectangle",
  "geoConicConformal",
  "geoConicEqualArea",
  "geoConicEquidistant",
  "geoEqualEarth",
  "geoEquirectangular",
  "geoGnomonic",
  "geoGraticule10",
  "geoMercator",
  "geoOrthographic",
  "geoPath",
  "geoStereographic",
  "geoStream",
  "geoTransform",
  "geoTransverseMercator",
];

/** Plot calls one of them as it loads, so they are functions that do nothing. */
const EMPTY_GEO = MAP_FUNCTIONS.map((name) => `export function ${name}() {}`).join("\n");

/** A plugin for esbuild that puts an empty module in place of d3-geo. */
export const WITHOUT_MAPS: BundlerPlugin = {
  name: "without-maps",
  setup(plugin) {
    plugin.onResolve({ filter: /^d3-geo$/ }, ({ path }) => ({ path, namespace: "empty" }));
    plugin.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: EMPTY_GEO }));
  },
};
