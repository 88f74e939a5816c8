import { either, option, type Phrase, phrase } from "../messages/phrase.ts";
import { HYBRID_SCALING_ADVICE } from "./vocabulary.ts";

/** How the two judges take one departure from the format, and what the user can do about it. */
interface Judgement {
  readonly checker: "error" | "warning";
  readonly reader: "tolerates" | "warns" | "refuses";
  readonly remedy: Phrase;
}

/** A broken rule that cannot change the data. The reader says nothing. */
const tolerated = (remedy: Phrase): Judgement => ({ checker: "error", reader: "tolerates", remedy });
/** A broken rule with one sensible repair. The reader makes it, and warns. */
const repaired = (remedy: Phrase): Judgement => ({ checker: "error", reader: "warns", remedy });
/** A broken rule that leaves the data in doubt. The reader throws. */
const refused = (remedy: Phrase): Judgement => ({ checker: "error", reader: "refuses", remedy });
/** No rule is broken, but the file may not mean what it says. Both judges warn. */
const advised = (remedy: Phrase): Judgement => ({ checker: "warning", reader: "warns", remedy });

const STORED_AS = option("storedAs");
const OPTION_LINE = option("optionLine");
const RENORMALIZE = either("Call renormalize to", "With touchstone convert --reference 50 you can");
const REWRITE = "`touchstone convert` writes the file in the standard form.";

/** Every diagnostic of the parser. Programs depend on these names: add, but never rename. */
export const CODES = {
  // Text
  "not-touchstone": refused("Export or download the data again, as Touchstone."),
  "encoding": tolerated("Save the file as plain ASCII."),
  "illegal-character": tolerated("Use printable ASCII only, in comments too."),
  "nul-byte": repaired("Check that the file was copied whole."),
  "stray-text": repaired("Begin a comment with !."),
  "limit-exceeded": refused("If the file is sound, raise that limit."),
  // Numbers
  "bad-number": refused("Correct the number."),
  "typographic-minus": repaired("Use the ASCII hyphen, -."),
  "separator": repaired("Separate with blanks only."),
  "empty-cell": refused("Fill in the value, or write nan if it was not measured."),
  "decimal-comma": repaired("Use a decimal point."),
  "digit-grouping": repaired("Write numbers with no thousands separator."),
  "ambiguous-comma": refused(phrase`Set ${option("decimalMark")} to "." or ",".`),
  "fortran-exponent": repaired("Use E for the exponent."),
  "not-a-number": repaired("It stays NaN; drop that point, or supply the value."),
  "minus-infinity": repaired("Use the RI or MA format for an exact zero."),
  "out-of-range": refused("Correct the number."),
  "negative-magnitude": advised("If the values are dB or real and imaginary, correct the format on the option line."),
  // The option line
  "missing-option-line": refused(phrase`Add one, such as "# GHz S MA R 50", or give it as ${OPTION_LINE}.`),
  "bad-option": refused(phrase`The form is # Hz|kHz|MHz|GHz S|Y|Z|H|G DB|MA|RI R ohms; or give ${OPTION_LINE}.`),
  "option-spelling": repaired('Write each field once, as in "# GHz S MA R 50".'),
  "missing-resistance": repaired("Put a number of ohms after R."),
  "default-options": repaired(phrase`If those are wrong, give ${OPTION_LINE}, such as "# MHz S RI R 50".`),
  "supplied-option-line": repaired("Put that line in the file."),
  "extra-option-line": advised("Keep the one that is right."),
  "bad-reference": refused("Give a positive, real number of ohms."),
  "reference-count": refused("Give one resistance for each port."),
  "single-reference": repaired("Give one resistance for each port."),
  "reference-list-position": repaired("Put R and its list last."),
  "reference-list-in-version-2": repaired("Move the list to [Reference]."),
  "hybrid-ports": refused("Correct the parameter on the option line."),
  "hybrid-scaling": advised(HYBRID_SCALING_ADVICE),
  "hybrid-triangle": advised("Use [Matrix Format] Full."),
  // Keywords
  "unknown-version": refused("The versions that have this keyword are 2.0 and 2.1."),
  "keyword-in-version-1": repaired("Begin the file with [Version] 2.0, or remove the keywords."),
  "ambiguous-normalization": refused(phrase`Add [Version], or set ${STORED_AS} to "normalized" or "unnormalized".`),
  "keyword-indented": tolerated("Put [ in column 1."),
  "keyword-spelling": repaired(REWRITE),
  "keyword-order": repaired("Begin with [Version], the option line and [Number of Ports], in that order."),
  "keyword-misplaced": refused("Put the header first, then [Network Data], [Noise Data] and [End]."),
  "keyword-repeated": repaired("Keep one of them."),
  "keyword-conflict": refused("Keep the one that is right."),
  "keyword-missing": repaired(REWRITE),
  "keyword-not-allowed": repaired("Remove it."),
  "unknown-keyword": repaired("Remove it, or make it a comment."),
  "unsupported-keyword": refused("Correct its spelling, or export the data as plain Touchstone 2.1."),
  "bad-argument": refused("Correct the argument."),
  "text-after-keyword": repaired("Start a new line after the keyword."),
  "information-content": { checker: "warning", reader: "tolerates", remedy: "Make them comments." },
  "information-unclosed": repaired("Give the block both [Begin Information] and [End Information]."),
  "after-end": repaired("Remove it, or put it in a file of its own."),
  "bad-modes": refused("Name each port in one S descriptor, or in one D and one C, as in D1,2 C1,2 S3."),
  "mode-references": refused("Give both ports of a pair the same reference."),
  "modes-conflict": refused(phrase`Correct ${option("modes")}, or leave it out.`),
  "mode-scaling": advised(
    phrase`If that is right, set ${STORED_AS} to "normalized"; for ohms and siemens, to "unnormalized".`,
  ),
  // Network data
  "no-data": refused("Export or copy the file again."),
  "unknown-port-count": refused(phrase`Check the first point, or give ${option("ports")}.`),
  "port-count-conflict": refused(phrase`Correct the file, or leave out ${option("ports")}.`),
  "extension": advised(phrase`Rename the file, or give ${option("ports")} if the name is right.`),
  "incomplete-point": refused("Restore the missing numbers, or delete the whole point."),
  "too-many-numbers": refused("Remove the extra numbers, or check the port count."),
  "one-path-columns": repaired("For those columns too, add four zeros to each line and read it as a two-port."),
  "long-line": tolerated("Wrap the line after four pairs."),
  "row-layout": tolerated(REWRITE),
  "split-point": repaired(phrase`Join its lines; or give ${option("ports")} if they are separate points.`),
  "split-pair": repaired("Keep the two numbers of a pair on one line."),
  "points-share-line": repaired("Start each frequency on a new line."),
  "bad-frequency": refused("Correct the frequency."),
  "frequency-order": repaired("List the points by rising frequency."),
  "frequency-repeated": repaired("Remove one of them."),
  "too-few-points": refused("Copy the file again if it was cut short; otherwise correct the count."),
  "too-many-points": repaired("Correct the count."),
  // Noise
  "noise-ports": refused("Remove the noise data."),
  "noise-line": refused("Give the frequency, NFmin, |Γopt|, its angle and Rn on one line."),
  "noise-start": repaired("Add a noise point at or below the last network frequency."),
  "unphysical-noise": advised("Check the order of the columns: frequency, NFmin, |Γopt|, its angle, Rn."),
  "noise-mixed-mode": advised("Keep noise data with single-ended data."),
  // Comments
  "column-heading": advised("Check which is right; the format's rule was followed."),
  "simulator-heading": advised(
    phrase`If the file holds ohms or siemens, set ${STORED_AS} to "unnormalized"; if not, to "normalized".`,
  ),
  "comment-modes": advised(
    phrase`Give ${option("modes")}, with the mode of each row; or delete the comment if it is wrong.`,
  ),
  "doubtful-reference": advised(
    "Export the data again on a stated reference; or correct R if need be, and delete the comment.",
  ),
  "port-impedances": advised(phrase`${RENORMALIZE} refer the data to fixed resistances.`),
  "comment-references": advised("Delete the comment if the file's own references are right."),
  "unused-port-impedances": advised("If the data does refer to it, write re and im for each port."),
  "port-impedance-count": {
    checker: "warning",
    reader: "refuses",
    remedy: "Export the file again, or delete those comments if the data is renormalized.",
  },
} as const satisfies Record<string, Judgement>;

export type Code = keyof typeof CODES;
