// A remedy is an option in a program, and a flag at the command line. A message that names one has both wordings.

/** Words that read differently in a program and at the command line. */
interface Wording {
  readonly inProgram: string;
  readonly inCommand: string;
  /** The first option that the words name. */
  readonly option?: string;
  /** What happened, if the words were made by `withRemedy`. */
  readonly fact?: Phrase;
  /** What to do about it, likewise. */
  readonly remedy?: Phrase;
}

/** The text of a message. */
export type Phrase = string | Wording;

/** `storedAs` as `--stored-as`. */
export function flagOf(optionName: string): string {
  return `--${optionName.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Names an option: "the option storedAs" in a program, and "--stored-as" at the command line. */
export function option(name: string): Wording {
  return { inProgram: `the option ${name}`, inCommand: flagOf(name), option: name };
}

/** Any two wordings of one thing, such as a function and the flag that does the same. */
export function either(inProgram: string, inCommand: string): Wording {
  return { inProgram, inCommand };
}

export const inProgram = (words: Phrase): string => typeof words === "string" ? words : words.inProgram;
export const inCommand = (words: Phrase): string => typeof words === "string" ? words : words.inCommand;
export const optionIn = (words: Phrase): string | undefined => typeof words === "string" ? undefined : words.option;

/** A template that keeps both wordings of its parts: phrase`Set ${option("ports")} to ${count}.` */
export function phrase(literals: TemplateStringsArray, ...values: (Phrase | number)[]): Wording {
  const parts = values.map((value) => typeof value === "number" ? String(value) : value);
  return {
    inProgram: String.raw({ raw: literals }, ...parts.map(inProgram)),
    inCommand: String.raw({ raw: literals }, ...parts.map(inCommand)),
    option: parts.map(optionIn).find((name) => name !== undefined),
  };
}

/** A fact and then its remedy. They can be taken apart again, since a report gives the fact alone. */
export function withRemedy(fact: Phrase, remedy: Phrase): Wording {
  return { ...phrase`${fact} ${remedy}`, fact, remedy };
}

/** The words without their remedy. */
export function factIn(words: Phrase): string {
  return typeof words === "string" ? words : inProgram(words.fact ?? words);
}

export function remedyIn(words: Phrase): Phrase | undefined {
  return typeof words === "string" ? undefined : words.remedy;
}

/** The wordings stand beside an error or a warning, so that its own fields stay plain data. */
const PHRASES = new WeakMap<object, Phrase>();

/** Notes that `words` are what the `message` of an error or a warning was made from. */
export function withPhrase<T extends { message: string }>(carrier: T, words: Phrase): T {
  PHRASES.set(carrier, words);
  return carrier;
}

/** The message of an error or a warning, in both wordings if it has them. */
export function phraseOf(carrier: { message: string }): Phrase {
  return PHRASES.get(carrier) ?? carrier.message;
}
