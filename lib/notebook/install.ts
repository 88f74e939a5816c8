// Importing this file prepares a notebook's kernel for this library. Outside a notebook it changes nothing.
import "./outputs.ts";
import { patchKernel } from "./patch_kernel.ts";

patchKernel();
