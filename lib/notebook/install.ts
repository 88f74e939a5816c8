// Importing this file prepares a notebook's kernel for this library. Outside a notebook it changes nothing.
import "./outputs.ts";
import { mendKernel } from "./kernel.ts";

mendKernel();
