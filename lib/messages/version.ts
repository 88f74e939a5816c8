/** The version in deno.json, which a packed copy does not have. */
export const VERSION = "0.2.0";
