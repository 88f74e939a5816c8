// What a file of each version would hold, from the library's own writer.
import { allEqual } from "../../matrix/statistics.ts";
import { plural } from "../../messages/format.ts";
import { singleEndedReferences } from "../../network/mixed_mode.ts";
import type { HybridScaling, Network, Version } from "../../network/types.ts";
import { isVersion1 } from "../../touchstone/vocabulary.ts";
import { formatTouchstone } from "../../touchstone/write.ts";
import { element, section } from "../explorer/dom.ts";

const FILE_DIGITS = 6;
const MOST_LINES = 24;

/** `network` has one point. */
export function files(network: Network, hybridScaling: HybridScaling): HTMLElement {
  const versions: Version[] = [firstVersionFor(network), "2.0"];
  return element("div", { class: "versions" }, ...versions.map((version) => file(network, version, hybridScaling)));
}

/** Version 1.0 has one reference for all ports. */
function firstVersionFor(network: Network): Version {
  try {
    const references = network.modes ? singleEndedReferences(network, "write a file") : network.references;
    return allEqual(references) ? "1.0" : "1.1";
  } catch {
    // The modes are not whole pairs. The writer says what it makes of them.
    return "1.1";
  }
}

function file(network: Network, version: Version, hybridScaling: HybridScaling): HTMLElement {
  const heading = `Version ${version} file: ${contentOf(network, version)}`;
  const remarks: HTMLElement[] = [];
  try {
    const text = formatTouchstone(network, {
      version,
      hybridScaling,
      frequencyUnit: "GHz",
      digits: FILE_DIGITS,
      onWarning: ({ message }) => remarks.push(element("p", { class: "caution" }, message)),
    });
    return section(heading, listing(text), ...remarks);
  } catch (error) {
    return section(heading, element("p", { class: "problem" }, (error as Error).message));
  }
}

function contentOf({ parameter }: Network, version: Version): string {
  if (parameter === "S") return "S";
  return isVersion1(version) ? `${parameter}, normalized` : `${parameter}ᵁ, un-normalized`;
}

function listing(text: string): HTMLElement {
  const lines = text.trimEnd().split("\n");
  const shown = lines.slice(0, MOST_LINES);
  if (lines.length > MOST_LINES) shown.push(`… and ${plural(lines.length - MOST_LINES, "more line")}`);
  return element("code", {}, ...shown.map((line) => element("div", {}, line)));
}
