import { seeded } from "../support/random.ts";

export const FILES = {
  large: { label: "32 ports, 2,001 points, RI, 10 digits", ports: 32, points: 2001, format: "RI", digits: 10 },
  precise: { label: "32 ports, 1,001 points, RI, 17 digits", ports: 32, points: 1001, format: "RI", digits: 17 },
  long: { label: "2 ports, 100,001 points, DB", ports: 2, points: 100001, format: "DB", digits: 9 },
  small: { label: "4 ports, 10,001 points, MA", ports: 4, points: 10001, format: "MA", digits: 13 },
  huge: { label: "32 ports, 20,010 points, RI, 10 digits", ports: 32, points: 20010, format: "RI", digits: 10 },
};

/** Writes random S-parameters, spelt by JavaScript's own number formatting and not by the writer under test. */
export async function generate(path, { ports, points, format, digits }) {
  const random = seeded(ports * points), encoder = new TextEncoder();
  const spell = (value) =>
    format === "RI" ? value.toExponential(digits - 1).replace(/e([+-])(\d)$/, "e$10$2") : value.toPrecision(digits);
  const pair = () =>
    format === "RI"
      ? [(random() - 0.5) / 5, (random() - 0.5) / 5]
      : [format === "DB" ? -60 * random() : 0.4 * random(), 360 * random() - 180];
  using file = await Deno.open(`${path}.part`, { create: true, write: true, truncate: true });
  const writer = file.writable.getWriter();
  let text = `! Random numbers, not a measurement.\n# MHz S ${format} R 50\n`;
  for (let point = 0; point < points; point++) {
    text += ((point + 1) / 4).toFixed(2);
    for (let entry = 0; entry < ports * ports; entry++) {
      text += ` ${pair().map(spell).join(" ")}${entry % 4 === 3 ? "\n" : ""}`;
    }
    if (text.length < 1e6 && point < points - 1) continue;
    await writer.write(encoder.encode(text));
    text = "";
  }
  await Deno.rename(`${path}.part`, path);
}
