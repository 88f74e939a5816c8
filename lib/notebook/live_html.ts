// A live output is its still form, with three scripts: the code, the data, and a few lines that start the one on the
// other. Code and data are compressed and in base64, so no text from a file can end a script or run in one.
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { packData } from "../browser/packed_data.ts";
import { htmlPage } from "../messages/html_page.ts";
import { type App, BUNDLE_VARIABLE, bundleOf } from "./bundle.ts";

/** The script that holds an app's code. Its hash is the first group. */
const CODE_SCRIPT = /<script [^<>]*data-touchstone-code="(\w+)"[^<>]*>[\w+/=]*<\/script>/g;

/** A whole live output. Its still form is the first group. */
const LIVE_OUTPUT =
  /^<div class="touchstone-live"><div>(.*)<\/div><script type="text\/plain" data-touchstone-code=.*$/s;

/** A Content-Security-Policy that lets live outputs run, and forbids every request. */
export const NO_REQUEST_POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline' 'unsafe-eval'",
  "style-src 'unsafe-inline'",
  "img-src data: blob:",
  "font-src data:",
  "media-src data:",
].join("; ");

const compress = (content: string | Uint8Array): string =>
  Buffer.from(gzipSync(content, { level: 9 })).toString("base64");

/** Runs in the page. Each app is unpacked once, from any output that has its code. */
function starter(hash: string): string {
  return `(async (root) => {
  const unpack = (script) => {
    const bytes = Uint8Array.from(atob(script.textContent), (character) => character.charCodeAt(0));
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
  };
  const selector = '[data-touchstone-code="${hash}"]';
  const apps = globalThis.touchstoneApps ??= {};
  apps["${hash}"] ??= unpack(root.querySelector(selector) ?? document.querySelector(selector))
    .text()
    .then((code) => new Function(code + ";return ${BUNDLE_VARIABLE}")());
  const data = await unpack(root.querySelector("[data-touchstone-data]")).arrayBuffer();
  (await apps["${hash}"]).start(root.firstElementChild, new Uint8Array(data));
})(document.currentScript.parentElement)`;
}

/**
 * Gives HTML that shows `still`, and then starts an app on it where scripts may run. It makes no request.
 *
 * @param still HTML that is safe already. The app is given the element that holds it.
 * @param data Plain data for the app, which gets it as the bytes of `packData`.
 */
export async function liveHtml(app: App, still: string, data: unknown): Promise<string> {
  const code = compress(await bundleOf(app));
  const hash = createHash("sha256").update(code).digest("hex").slice(0, 16);
  return `<div class="touchstone-live"><div>${still}</div>` +
    `<script type="text/plain" data-touchstone-code="${hash}">${code}</script>` +
    `<script type="text/plain" data-touchstone-data>${compress(packData(data))}</script>` +
    `<script>${starter(hash)}</script></div>`;
}

/** Keeps the first copy of each app's code in a page, and removes the others. */
export function withCodeOnce(page: string): string {
  const seen = new Set<string>();
  return page.replace(CODE_SCRIPT, (script, hash: string) => {
    const isFirst = !seen.has(hash);
    seen.add(hash);
    return isFirst ? script : "";
  });
}

/** Gives the still form of a live output, and any other HTML as it is. */
export function stillFormOf(html: string): string {
  return LIVE_OUTPUT.exec(html)?.[1] ?? html;
}

/** Gives a whole page round one live output. The page is forbidden to make any request. */
export function livePage(title: string, html: string): string {
  const head = '<meta name="color-scheme" content="light dark">';
  return htmlPage({ title, policy: NO_REQUEST_POLICY, head, body: html });
}
