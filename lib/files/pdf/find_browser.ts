import { statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import process from "node:process";
import { plainError } from "../../messages/errors.ts";
import { printable } from "../../messages/escape.ts";

const PROGRAM_NAMES = [
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
  "microsoft-edge-stable",
  "chromium",
  "chromium-browser",
  "chrome",
  "msedge",
];
const MAC_APPS = ["Google Chrome", "Microsoft Edge", "Chromium"];
const WINDOWS_PROGRAMS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
  "Chromium/Application/chrome.exe",
];
const WINDOWS_FOLDER_VARIABLES = ["ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA"];

/** The path of the browser that `CHROMIUM` names, or else of an installed one. Throws if there is none. */
export function findBrowser(): string {
  const chosen = process.env.CHROMIUM;
  if (chosen) return findChosenBrowser(chosen);

  const found = [...PROGRAM_NAMES.flatMap(placesOnPath), ...usualPlaces()].find(isFile);
  if (found) return found;
  throw plainError(
    "no-browser",
    "A PDF needs Chromium, Chrome or Edge, and none was found. " +
      'Install one (on Debian, "apt install chromium"), set CHROMIUM to its path, or write an .html file',
  );
}

/** `chosen` is a path, or the name of a program on PATH. */
function findChosenBrowser(chosen: string): string {
  const found = [...placesOnPath(chosen), resolve(chosen)].find(isFile);
  if (found) return found;
  throw plainError(
    "no-browser",
    `CHROMIUM is ${printable(chosen)}, which is not a program. Set it to the path of Chromium, Chrome or Edge`,
  );
}

function placesOnPath(name: string): string[] {
  const fileName = process.platform === "win32" ? name.replace(/(\.exe)?$/i, ".exe") : name;
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => folder !== "");
  return folders.map((folder) => resolve(folder, fileName));
}

/** On macOS and Windows, a browser is not on PATH. */
function usualPlaces(): string[] {
  if (process.platform === "darwin") {
    const folders = ["/Applications", join(homedir(), "Applications")];
    return folders.flatMap((folder) => MAC_APPS.map((app) => join(folder, `${app}.app/Contents/MacOS/${app}`)));
  }
  if (process.platform === "win32") {
    const folders = WINDOWS_FOLDER_VARIABLES.flatMap((variable) => process.env[variable] ?? []);
    return folders.flatMap((folder) => WINDOWS_PROGRAMS.map((program) => join(folder, program)));
  }
  return [];
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
