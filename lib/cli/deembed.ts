import { basename } from "node:path";
import { deembed } from "../correction/deembed.ts";
import type { PadOrder } from "../correction/remove_pads.ts";
import { splitThru } from "../correction/split_thru.ts";
import { writeTouchstone } from "../files/write_touchstone.ts";
import { printable } from "../messages/escape.ts";
import { aboutFile } from "../messages/warnings.ts";
import { derive } from "../network/network.ts";
import type { PortOrder } from "../network/sides.ts";
import type { Network } from "../network/types.ts";
import { SAFE_DIGITS } from "../touchstone/write/byte_writer.ts";
import { Invocation } from "./arguments.ts";
import { printNetwork } from "./convert.ts";
import { checkDeembedFlags } from "./deembed_flags.ts";
import { SUCCESS } from "./exit_status.ts";
import { type LoadedFile, loadOne } from "./load.ts";
import { printWarning } from "./terminal.ts";

/** The device, and the lines that say what was removed from around it. */
interface Removal {
  readonly device: Network;
  readonly notes: readonly string[];
}

/** `touchstone deembed`. */
export async function run(call: Invocation): Promise<number> {
  await checkDeembedFlags(call);
  const measured = await loadOne(call);
  const remove = chooseMethod(call);
  const { device, notes } = await remove(measured.network, call);

  const heading = `De-embedded from ${nameOf(measured)} by touchstone deembed.`;
  const result = derive(device, { comments: [...device.comments, heading, ...notes] });
  const options = { digits: SAFE_DIGITS, onWarning: printWarning };
  const output = call.text("output")!;
  if (output === "-") printNetwork(result, options);
  else await writeTouchstone(output, result, options);
  return SUCCESS;
}

function chooseMethod(call: Invocation): (measured: Network, call: Invocation) => Promise<Removal> {
  if (call.has("thru")) return removeThru;
  return call.has("open") || call.has("short") ? removePads : removeFixtures;
}

async function removeThru(measured: Network, call: Invocation): Promise<Removal> {
  const thru = (await loadFlag(call, "thru"))!;
  const isCorrected = call.has("impedance-corrected");
  const portOrder = call.text<PortOrder>("port-order");
  const embedded = isCorrected ? measured : undefined;
  const halves = splitThru(thru.network, aboutFile({ embedded, portOrder, onWarning: printWarning }, thru.name));
  const device = deembed(measured, { ...halves, portOrder, onWarning: printWarning });

  const split = isCorrected ? "impedance-corrected" : "plain";
  const note = `Removed: the halves of the 2x-thru ${nameOf(thru)}, by the ${split} split.`;
  return { device, notes: [note, ...portOrderNotes(portOrder)] };
}

async function removeFixtures(measured: Network, call: Invocation): Promise<Removal> {
  const left = await loadFlag(call, "left");
  const right = await loadFlag(call, "right");
  const portOrder = call.text<PortOrder>("port-order");
  const device = deembed(measured, { left: left?.network, right: right?.network, portOrder, onWarning: printWarning });

  const notes: string[] = [];
  if (left) notes.push(`Removed on the left: the fixture ${nameOf(left)}.`);
  if (right) notes.push(`Removed on the right: the fixture ${nameOf(right)}.`);
  return { device, notes: [...notes, ...portOrderNotes(portOrder)] };
}

async function removePads(measured: Network, call: Invocation): Promise<Removal> {
  const open = await loadFlag(call, "open");
  const short = await loadFlag(call, "short");
  const order = call.text<PadOrder>("order");
  const device = deembed(measured, { open: open?.network, short: short?.network, order, onWarning: printWarning });

  const parts: string[] = [];
  if (open) parts.push(`the shunt part of the pads, from the open ${nameOf(open)}`);
  if (short) parts.push(`the series part of the pads, from the short ${nameOf(short)}`);
  if (order === "short-open") parts.reverse();
  const notes = parts.map((part, position) => `${position === 0 ? "Removed" : "Then removed"}: ${part}.`);
  return { device, notes };
}

function portOrderNotes(portOrder: PortOrder | undefined): string[] {
  return portOrder ? [`The ports were taken in the order ${portOrder}.`] : [];
}

/** Reads the file that a flag names, with the same reader's flags as the measurement. */
async function loadFlag(call: Invocation, flag: string): Promise<LoadedFile | undefined> {
  const file = call.text(flag);
  return file === undefined ? undefined : await loadOne(new Invocation([file], call.flags));
}

/** The folder is left out, since the output may go to a customer. */
function nameOf({ name }: LoadedFile): string {
  return printable(basename(name));
}
