// From the sources of a short, an open and a load, and of their kit, to Networks.
import { checkKit, type Kit } from "../../correction/calibration/kit.ts";
import { eachTermination, type PortStandards, TERMINATION_KINDS } from "../../correction/calibration/port_terms.ts";
import { requireKeys, type Standard } from "../../correction/calibration/standards.ts";
import type { Source } from "../../frame/polars.ts";
import type { ComputeOptions } from "../../network/convert.ts";
import { isSource, soleNetwork } from "../sources.ts";
import { readStandard } from "./read_standards.ts";

/** The three standards of a port. `portKey` is where the user gave them, such as `port1`. */
export function readPortStandards(
  sources: PortStandards<Source>,
  options: ComputeOptions,
  portKey?: string,
): PortStandards<Standard> {
  requireKeys(portKey ?? "the standards", sources, TERMINATION_KINDS);
  return eachTermination((kind) => readStandard(portKey ? `${portKey}.${kind}` : kind, sources[kind], options));
}

/** The same kit, with a Network for each frame. */
export function readKit(kit: Kit<Source> | undefined): Kit {
  checkKit(kit);
  const definitions = Object.entries(kit ?? {}).map(([kind, definition]) => {
    return [kind, isSource(definition) ? soleNetwork(definition) : definition];
  });
  return Object.fromEntries(definitions);
}
