/** How a program ended, and what it printed on both streams. */
export interface Ending {
  readonly success: boolean;
  readonly output: string;
}

/** Runs a program to its end. One that cannot be started has simply failed. */
export async function runQuietly([program, ...args]: readonly string[], env?: Record<string, string>): Promise<Ending> {
  try {
    const { success, stdout, stderr } = await new Deno.Command(program, { args, env, stdin: "null" }).output();
    return { success, output: [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes)).join("") };
  } catch (error) {
    if (error instanceof Deno.errors.NotCapable) throw error;
    return { success: false, output: (error as Error).message };
  }
}

export const lastLines = (text: string, count: number): string => text.trimEnd().split("\n").slice(-count).join("\n");
