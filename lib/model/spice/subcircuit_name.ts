import { showValue } from "../../messages/arguments.ts";
import { rangeError } from "../../messages/errors.ts";
import { either, phrase } from "../../messages/phrase.ts";

const LONGEST_NAME = 64;
const PLAIN_NAME = /^[A-Za-z]\w*$/;
const FALLBACK = "network";

/** A simulator reads these as something else wherever they stand. */
const RESERVED_WORDS = ["gnd", "temper"];

function isUsable(name: string): boolean {
  return PLAIN_NAME.test(name) && name.length <= LONGEST_NAME && !RESERVED_WORDS.includes(name.toLowerCase());
}

/** A name that the user chose. It is never altered, since the user's netlist calls it. */
export function checkedName(name: unknown): string {
  if (typeof name === "string" && isUsable(name)) return name;
  const rule = `start with a letter, have at most ${LONGEST_NAME} ASCII letters, digits and underscores, ` +
    `and not be ${RESERVED_WORDS.join(" or ")}`;
  throw rangeError(
    "invalid-argument",
    phrase`${either("name", "--name")} must ${rule}, but is ${showValue(name)}; choose one such as "filter_1"`,
    { option: "name" },
  );
}

/** The name for the model of a file: `low_pass` for `low-pass.s2p`. */
export function nameAfterFile(fileName = ""): string {
  const withoutExtension = fileName.replace(/\.\w*$/, "");
  const words = withoutExtension.match(/\w+/g);
  if (!words) return FALLBACK;
  const name = words.join("_").slice(0, LONGEST_NAME);
  return isUsable(name) ? name : `${FALLBACK}_${name}`.slice(0, LONGEST_NAME);
}
