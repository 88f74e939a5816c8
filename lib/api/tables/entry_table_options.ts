import type { EntryOptions } from "../../analysis/trace.ts";
import type { ComputeOptions } from "../../network/convert.ts";

/** Options of the tables that are made entry by entry. */
export interface EntryTableOptions extends EntryOptions, ComputeOptions {}
