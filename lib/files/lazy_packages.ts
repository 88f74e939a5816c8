// deno-lint-ignore-file verbatim-module-syntax
// The packages that load on first use. Each is named by its full specifier, so that the library can be imported from
// any folder.
//
// The imports below serve only as types, so the compiler drops them. They must not become `import type`: Deno fetches
// a plain import ahead, so that a machine can go offline, and it resolves all plain imports in one pass. With no lock
// file, each package that only `import()` names would cost another pass at every start.
import type { Buffer } from "node:buffer";
import * as resvg from "npm:@resvg/resvg-wasm@2.6.2";
import * as temml from "npm:temml@0.14.0";
import pictureFont from "npm:dejavu-fonts-ttf@2.37.3/package.json" with { type: "json" };
import mathFont from "npm:@fontsource/stix-two-math@5.3.0/package.json" with { type: "json" };
import * as markdownIt from "npm:markdown-it@15.0.3";
import * as linkedom from "npm:linkedom@0.18.15/worker";
import * as esbuild from "npm:esbuild@0.28.2";
import * as plot from "npm:@observablehq/plot@0.6.19";
import { readPackageFile, requirePackage } from "./package_file.ts";

/** The packages that hold no code. */
export type FontPackage = typeof pictureFont | typeof mathFont;

export type BundlerPlugin = esbuild.Plugin;

/** Observable Plot. A figure is drawn at once, so this cannot be a promise. */
export function loadPlot(): typeof plot {
  return requirePackage("npm:@observablehq/plot@0.6.19");
}

/** A DOM to draw on. This build is one file, and loads in under half the time of the usual one. */
export function loadLinkedom(): typeof linkedom {
  return requirePackage("npm:linkedom@0.18.15/worker");
}

export function loadEsbuild(): Promise<typeof esbuild> {
  return import("npm:esbuild@0.28.2");
}

export function loadMarkdownIt(): Promise<typeof markdownIt> {
  return import("npm:markdown-it@15.0.3");
}

export function loadTemml(): Promise<typeof temml> {
  return import("npm:temml@0.14.0");
}

export function loadResvg(): Promise<typeof resvg> {
  return import("npm:@resvg/resvg-wasm@2.6.2");
}

export function readResvgCode(): Promise<Buffer> {
  return readPackageFile("npm:@resvg/resvg-wasm@2.6.2/index_bg.wasm");
}

export function readTemmlFile(name: string): Promise<Buffer> {
  return readPackageFile(`npm:temml@0.14.0/dist/${name}`);
}

export function readPictureFont(name: string): Promise<Buffer> {
  return readPackageFile(`npm:dejavu-fonts-ttf@2.37.3/ttf/${name}`);
}

export function readMathFont(): Promise<Buffer> {
  return readPackageFile("npm:@fontsource/stix-two-math@5.3.0/files/stix-two-math-latin-400-normal.woff2");
}
