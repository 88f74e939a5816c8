import { fileError } from "../files/file_error.ts";
import { printable } from "../messages/escape.ts";
import { inCommand, phraseOf } from "../messages/phrase.ts";
import { formatPlace, type TouchstoneWarning } from "../messages/warnings.ts";

/** ANSI codes, by what they are used for. */
const COLOURS = {
  error: "1;31", // bold red
  warning: "1;33", // bold yellow
  good: "32", // green
  place: "1", // bold
  remedy: "36", // cyan
};

/** Standard output or standard error. */
export class Stream {
  /** Set once the reader has gone, as `head` does. That is no failure, so the command goes on to its exit status. */
  closed = false;

  constructor(readonly name: string, readonly file: Pick<typeof Deno.stdout, "writeSync" | "isTerminal">) {}

  write(bytes: Uint8Array): void {
    if (this.closed) return;
    try {
      let written = 0;
      while (written < bytes.length) written += this.file.writeSync(bytes.subarray(written));
    } catch (error) {
      this.closed = true;
      if (!(error instanceof Deno.errors.BrokenPipe)) throw fileError("write", this.name, error);
    }
  }

  line(text: string): void {
    this.write(new TextEncoder().encode(`${text}\n`));
  }

  /** The text in colour, if this stream shows colours. */
  paint(colour: keyof typeof COLOURS, text: string): string {
    if (Deno.noColor || !this.file.isTerminal()) return text;
    return `\x1b[${COLOURS[colour]}m${text}\x1b[0m`;
  }
}

export const stdout: Stream = new Stream("standard output", Deno.stdout);
export const stderr: Stream = new Stream("standard error", Deno.stderr);

/** Prints a warning in its wording for the command, which names flags in place of options. */
export function printWarning(warning: TouchstoneWarning): void {
  const label = stderr.paint("warning", "warning");
  const message = printable(inCommand(phraseOf(warning)));
  stderr.line(`${formatPlace(warning)}${label}: ${message} [${warning.code}]`);
}

/** Prints whatever was thrown, in its wording for the command and with no stack. `hint` is added to its end. */
export function printError(error: unknown, hint = ""): void {
  const label = stderr.paint("error", "error");
  const message = error instanceof Error ? inCommand(phraseOf(error)) : String(error);
  const lines = (message + hint).split("\n").map(printable);
  stderr.line(`touchstone: ${label}: ${lines.join("\n")}`);
}

/** Says how the work is going. It goes to standard error, so that standard output holds only results. */
export function say(news: string): void {
  stderr.line(printable(news));
}
