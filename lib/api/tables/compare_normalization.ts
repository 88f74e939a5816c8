import { comparedKind, type ComparisonOptions } from "../../analysis/compared_kind.ts";
import { bothForms } from "../../frame/both_forms.ts";
import { consecutiveRows } from "../../frame/group_rows.ts";
import { requireRoom } from "../../frame/memory.ts";
import { ownFrame } from "../../frame/own_frame.ts";
import { rowCountOf } from "../../frame/point_columns.ts";
import type { Frame, Source } from "../../frame/polars.ts";
import { putTogether } from "../../frame/put_together.ts";
import { takeApart } from "../../frame/take_apart.ts";
import { checkOptions } from "../../messages/arguments.ts";
import { convert, reporting } from "../../network/convert.ts";
import { isNetwork } from "../../network/network.ts";
import { chosenScaling } from "../../network/normalize.ts";
import type { HybridScaling, Network } from "../../network/types.ts";
import { shown } from "../../notebook/show_frame.ts";
import { mapDatasets } from "../for_each_file.ts";

/**
 * Gives both forms in one table: `normalized_re` × `scale` = `unnormalized_re`, in `unit`, and likewise `_im`, `_mag`,
 * `_db` and `_deg`. For Z, `scale` is √(rᵢrⱼ) ohms.
 *
 * @param source A Network, or a frame. If it need not be converted, it may be any subset of rows.
 * @param options The kind of matrix, and the convention for H and G.
 * @returns A row for each file, frequency and entry.
 * @throws {RangeError} If the kind is S or T, or the ports have a field solver's impedances.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { compareNormalization, parseTouchstone } from "@kzk/touchstone";
 *
 * const [row] = compareNormalization(parseTouchstone("# MHz Z RI R 50\n1 1.5 0")).toRecords();
 * assert.deepEqual([row.normalized_re, row.scale, row.unnormalized_re, row.unit], [1.5, 50, 75, "Ω"]);
 * ```
 */
export function compareNormalization(source: Source, options: ComparisonOptions = {}): Frame {
  checkOptions(options, ["parameter", "hybridScaling"]);
  const scaling = chosenScaling(options);
  if (isNetwork(source)) return compareNetwork(source, options, scaling);
  const frame = ownFrame(source);
  const batch = takeApart(frame);
  const converted = mapDatasets(batch.datasets, options, (dataset, own) => {
    const kind = comparedKind(dataset.parameter, own);
    return kind === dataset.parameter ? undefined : convert(dataset.network(), kind, reporting(own));
  });
  return shown(bothForms(frame, batch, converted, scaling));
}

function compareNetwork(network: Network, options: ComparisonOptions, scaling?: HybridScaling): Frame {
  const kind = comparedKind(network.parameter, options);
  const compared = kind === network.parameter ? network : convert(network, kind, reporting(options));
  requireRoom(rowCountOf(compared));
  const frame = putTogether([compared]);
  const oneFile = { members: () => consecutiveRows([frame.height]) };
  return shown(bothForms(frame, oneFile, [undefined], scaling));
}
