// A datasheet gives return loss as positive dB. A limit is on the reflection itself, whose level is negative.
import { printable } from "../messages/escape.ts";
import { formatList, formatNumber } from "../messages/format.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import type { Limit } from "./limit_line.ts";
import { describeLimit } from "./limits.ts";

/** Such as S11, S10_10 and SDD22. */
const REFLECTION = /^S(?:[SDC]{2})?(?:(\d)\1|(\d+)_\2)$/i;

/** Gives one warning for all the upper limits above 0 dB on a reflection, which no passive device can fail. */
export function warnOfLimitSigns(limits: readonly Limit[], options: WarningOptions): void {
  const doubtful = limits.filter(({ entry, quantity, bound, value }) => {
    return REFLECTION.test(entry) && quantity === "db" && bound === "upper" && value > 0;
  });
  if (doubtful.length === 0) return;
  const demands = formatList(doubtful, (limit) => `"${printable(describeLimit(limit))}"`);
  const meant = formatList(doubtful, ({ value }) => `${formatNumber(-value)} dB`);
  const message = `Every passive device passes ${demands}, since its reflection is at most 0 dB. ` +
    `Did you mean ${meant}? Return loss has the opposite sign.`;
  warn(options, "limit-sign", message);
}
