// The files that the buttons under a live figure save, in a mock page.
import { HTMLAnchorElement, HTMLCanvasElement } from "linkedom";
import { createToolbar } from "../../lib/browser/live/toolbar.ts";
import { assertEquals } from "../support/assert.ts";
import { buttonNamed, downloadBy, fire } from "./mock_page.ts";

const PICTURE = { svg: "<svg>50&nbsp;Ω, 1&nbsp;GHz</svg>", title: "Gerät 7: S-parameters" };
const SVG_ADDRESS = "data:image/svg+xml;charset=utf-8,<svg>50&#160;Ω, 1&#160;GHz</svg>";

const buttonOf = (label) => buttonNamed(createToolbar({ reset() {}, picture: () => PICTURE }), label);

/** As in a browser, it has its size only once it is decoded. */
globalThis.Image = class {
  async decode() {
    await Promise.resolve();
    Object.assign(this, { width: 760, height: 410 });
  }
};

/** The address that a canvas gives is JSON, which says what was painted on it. */
Object.assign(HTMLCanvasElement.prototype, {
  getContext() {
    return { drawImage: (image, ...box) => this.painted = { source: decodeURIComponent(image.src), box } };
  },
  toDataURL(type) {
    return JSON.stringify({ type, size: [this.width, this.height], ...this.painted });
  },
});

Deno.test("Save SVG gives well-formed XML, named after the title", () => {
  const { name, address } = downloadBy(buttonOf("Save SVG"));

  assertEquals(name, "Gerät_7_S_parameters.svg");
  assertEquals(decodeURIComponent(address), SVG_ADDRESS);
});

Deno.test("Save PNG paints the whole figure at twice its size, named after the title", async () => {
  const { promise: offered, resolve } = Promise.withResolvers();
  HTMLAnchorElement.prototype.click = function () {
    resolve(this);
  };

  fire(buttonOf("Save PNG"), "click");

  const link = await offered;
  assertEquals(link.getAttribute("download"), "Gerät_7_S_parameters.png");
  assertEquals(JSON.parse(decodeURIComponent(link.href)), {
    type: "image/png",
    size: [1520, 820],
    source: SVG_ADDRESS,
    box: [0, 0, 1520, 820],
  });
});
