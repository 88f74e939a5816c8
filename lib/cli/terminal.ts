import { fileError } from "../files/file_error.ts";
import { printable } from "../messages/escape.ts";
import { formatPlace, type TouchstoneWarning } from "../messages/warnings.ts";

const COLOURS = { error: "1;31", warning: "1;33", good: "32", place: "1", remedy: "36" };

/** Standard output or standard error. */
export class Stream {
  /** Set once the reader has gone, as `head` does. That is no failure, and the verdict still sets the status. */
  closed = false;

  constructor(readonly name: string, readonly file: { writeSync(bytes: Uint8Array): number; isTerminal(): boolean }) {}

  write(bytes: Uint8Array): void {
    try {
      for (let done = 0; done < bytes.length && !this.closed;) done += this.file.writeSync(bytes.subarray(done));
    } catch (error) {
      this.closed = true;
      if (!(error instanceof Deno.errors.BrokenPipe)) throw fileError("write", this.name, error);
    }
  }

  line(text: string): void {
    this.write(new TextEncoder().encode(`${text}\n`));
  }

  paint(colour: keyof typeof COLOURS, text: string): string {
    return Deno.noColor || !this.file.isTerminal() ? text : `\x1b[${COLOURS[colour]}m${text}\x1b[0m`;
  }
}

export const stdout: Stream = new Stream("standard output", Deno.stdout);
export const stderr: Stream = new Stream("standard error", Deno.stderr);

/** The library's messages name options and functions. At the command line, the way out is a flag. */
export function inFlagTerms(message: string): string {
  const flag = (option: string) => `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  return message
    .replace(
      /(?:the option )(ports|entry|modes)\b|(?:the option )?\b(optionLine|storedAs|hybridScaling|decimalMark)\b/g,
      (_, plain, camel) => flag(plain ?? camel),
    )
    .replace(/\(limits\.(\w+)\)/g, "(--limit $1=N)")
    .replace("write 1.1, or renormalize first", "write 1.1 (--to 1.1), or renormalize (--reference 50)")
    .replace("call renormalize(source, 50) first", "renormalize with --reference 50")
    .replace("Call renormalize to refer", "With touchstone convert --reference 50 you can refer");
}

export function printWarning(warning: TouchstoneWarning): void {
  stderr.line(
    `${formatPlace(warning)}${stderr.paint("warning", "warning")}: ${
      printable(inFlagTerms(warning.message))
    } [${warning.code}]`,
  );
}

export function printError(message: string): void {
  stderr.line(
    `touchstone: ${stderr.paint("error", "error")}: ${inFlagTerms(message).split("\n").map(printable).join("\n")}`,
  );
}

/** News of the work, which is kept out of standard output. */
export const say = (news: string): void => stderr.line(printable(news));
