import { readFileSync } from "node:fs";
import { extname, resolve } from "node:path";
import { unescape as decodePercents } from "node:querystring";
import { quote } from "../../messages/escape.ts";
import { warn, type WarningOptions } from "../../messages/warnings.ts";
import type { Cell } from "../notebook_format.ts";
import { imageUrlOf } from "./render_output.ts";

const TYPE_BY_EXTENSION: Readonly<Record<string, string>> = {
  ".avif": "image/avif",
  ".bmp": "image/bmp",
  ".gif": "image/gif",
  ".jpeg": "image/jpeg",
  ".jpg": "image/jpeg",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".webp": "image/webp",
};

/** The groups are the tag up to its address, and the address with any quotes. */
const IMAGE_SOURCE = /(<img\b[^<>]*?\s)src=("[^"]*"|'[^']*'|[^\s<>]+)/gi;
const OTHER_RESOURCE =
  /<(?:script|link|iframe|video|audio|source|embed)\b[^<>]*?\s(?:src|href)=["']?(?!["']|data:)([^\s"'<>]+)/gi;
const REMOTE_ADDRESS = /^(https?:)?\/\//i;
const ATTACHMENT = "attachment:";

/**
 * Puts the images of a cell into its HTML. It warns of all else that the HTML would fetch, which the page forbids.
 *
 * @param folder The notebook's folder, where the paths of images start.
 */
export function embedImages(html: string, cell: Cell, folder: string, options: WarningOptions): string {
  for (const [, address] of html.matchAll(OTHER_RESOURCE)) {
    const message = `The page makes no request, so it does not load ${quote(address)}. Put its content into the cell.`;
    warn(options, "resource-left-out", message);
  }

  return html.replace(IMAGE_SOURCE, (whole, tagStart: string, quotedAddress: string) => {
    const address = quotedAddress.replace(/^["']|["']$/g, "").replaceAll("&amp;", "&");
    if (address.startsWith("data:")) return whole;

    const url = findImage(decodePercents(address), cell, folder);
    if (url) return `${tagStart}src="${url}"`;

    const cause = REMOTE_ADDRESS.test(address) ? "the page must make no request" : "no such image could be read";
    const message = `The image ${quote(address)} is left out, because ${cause}. ` +
      "Save it beside the notebook, and give its path.";
    warn(options, "image-left-out", message);
    return tagStart;
  });
}

function findImage(address: string, cell: Cell, folder: string): string | undefined {
  if (address.startsWith(ATTACHMENT)) return imageUrlOf(cell.attachments?.[address.slice(ATTACHMENT.length)] ?? {});

  const type = TYPE_BY_EXTENSION[extname(address).toLowerCase()];
  if (!type || REMOTE_ADDRESS.test(address)) return undefined;
  try {
    return `data:${type};base64,${readFileSync(resolve(folder, address), "base64")}`;
  } catch {
    return undefined;
  }
}
