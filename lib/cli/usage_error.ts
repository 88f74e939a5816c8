/** The command line is wrong, whatever the files hold. It ends the command with status 2. */
export class UsageError extends Error {}

/** Runs one of the library's own checks on a flag's value. */
export function asUsage<T>(check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}
