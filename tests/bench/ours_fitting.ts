// A passive model, as the first call in a new process: FILE. Prints JSON.
import { largestSingularValue } from "../../lib/matrix/largest_singular_value.ts";
import { matrixAt } from "../../lib/network/network.ts";
import { evaluateModel, fitModel, readNetwork } from "../../mod.ts";
import { quiet, steps } from "../support/networks.ts";
import { timed } from "./measure.ts";

/** Passivity is judged on this many points, from DC to this many times the top of the band, as in peers_fitting.py. */
const POINTS = 20_001;
const REACH = 10;

const network = await readNetwork(Deno.args[0]);
const { result: model, seconds } = await timed(() => fitModel(network, quiet));

const step = REACH * network.frequencies.at(-1) / (POINTS - 1);
const wide = evaluateModel(model, steps(0, step, POINTS), quiet);
const sigma = Math.max(...steps(0, 1, POINTS).map((point) => largestSingularValue(matrixAt(wide, point))));
console.log(JSON.stringify({ seconds, error: model.rmsError, order: model.order, sigma }));
