/** The waves that S relates on a complex reference. `"traveling"` is (V ± zI)/2√z, which field solvers use. */
export type WaveDefinition = "power" | "pseudo" | "traveling";

/** The words that scikit-rf writes and looks for. */
export const POWER_WAVES = "S-parameter uses the power definition";

const STATEMENT = /S-parameter uses the (power|pseudo|traveling) definition/i;
const MENTION = /\b(power|pseudo|travell?ing)[- ]?(?:waves?|definition)\b/gi;
const DENIAL = /\b(no|not|without|instead|rather)\b/i;

/** The definitions that one comment names. */
function definitionsIn(text: string): WaveDefinition[] {
  const words = [...text.matchAll(MENTION)].map(([, word]) => word.toLowerCase());
  return words.map((word) => word === "travelling" ? "traveling" : word) as WaveDefinition[];
}

/** The definition that a file's comments declare; `"unclear"` if they name several, or deny one. */
export function declaredWaves(comments: readonly string[]): WaveDefinition | "unclear" {
  // A program puts its own statement below the comments that it copied from an older file.
  const statement = comments.findLast((text) => STATEMENT.test(text));
  const mentions = statement ? [statement] : comments.filter((text) => definitionsIn(text).length > 0);
  const definitions = new Set(mentions.flatMap(definitionsIn));
  if (definitions.size > 1 || mentions.some((text) => DENIAL.test(text))) return "unclear";
  const [definition = "traveling"] = definitions;
  return definition;
}

/** The comments to write above port impedances, changed so that they declare the waves that the network has. */
export function withWaveDefinition(comments: readonly string[], waves: "power" | undefined): readonly string[] {
  if (waves === "power") return [...comments.filter((text) => !STATEMENT.test(text)), POWER_WAVES];
  if (declaredWaves(comments) !== "power") return comments;
  return comments.filter((text) => !definitionsIn(text).includes("power"));
}
