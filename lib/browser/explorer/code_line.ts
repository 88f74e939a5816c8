import type { ExploredFile } from "./explored_file.ts";
import { callCode, literal } from "./literal.ts";
import type { Step } from "./steps.ts";

/** The line of code that takes `files` through `steps`, and draws them with a public function. */
export function codeLine(
  functionName: string,
  files: readonly ExploredFile[],
  steps: readonly Step[],
  options: object,
): string {
  return callCode(functionName, sourceCode(files, steps), options);
}

/** The source of `files` after `steps`. */
export function sourceCode(files: readonly ExploredFile[], steps: readonly Step[]): string {
  const transformed = (input: string) => steps.reduce((code, step) => step.code(code), input);
  const [{ batch, code }] = files;
  const isWholeBatch = batch?.size === files.length && files.every((file) => file.batch?.code === batch.code);
  if (isWholeBatch) return transformed(batch.code);
  if (files.length === 1) return transformed(code);
  const labelled = files.map((file) => `${literal(file.name)}: ${transformed(file.code)}`);
  return `{ ${labelled.join(", ")} }`;
}
