export * from "./lib/core.ts";
