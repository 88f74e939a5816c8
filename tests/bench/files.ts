// The files that the benchmark reads. They hold random numbers, spelt by JavaScript and not by the writer under test.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/project.ts";
import { seeded } from "../support/random.ts";

export const FOLDER = join(ROOT, "build", "bench");

export const FILES = {
  large: { label: "32 ports, 2,001 points, RI, 10 digits", ports: 32, points: 2001, format: "RI", digits: 10 },
  precise: { label: "32 ports, 1,001 points, RI, 17 digits", ports: 32, points: 1001, format: "RI", digits: 17 },
  long: { label: "2 ports, 100,001 points, DB", ports: 2, points: 100001, format: "DB", digits: 9 },
  small: { label: "4 ports, 10,001 points, MA", ports: 4, points: 10001, format: "MA", digits: 13 },
  huge: { label: "32 ports, 20,010 points, RI, 10 digits", ports: 32, points: 20010, format: "RI", digits: 10 },
  sixteen: { label: "16 ports, 2,001 points", ports: 16, points: 2001, format: "RI", digits: 10 },
};

const UNIT = { ports: 2, points: 201, format: "RI", digits: 10 };

/** The path of one of `FILES`. It is generated when first asked for. */
export async function benchFile(name) {
  const path = join(FOLDER, `${name}.s${FILES[name].ports}p`);
  if (existsSync(path)) return path;
  console.error(`Generating ${path}`);
  await Deno.mkdir(FOLDER, { recursive: true });
  await generate(`${path}.part`, FILES[name], FILES[name].ports * FILES[name].points);
  await Deno.rename(`${path}.part`, path);
  return path;
}

/** The pattern of a batch of `count` two-ports of 201 points. */
export async function benchBatch(count) {
  const folder = join(FOLDER, `batch_${count}`);
  if (!existsSync(folder)) {
    console.error(`Generating ${folder}`);
    await Deno.mkdir(`${folder}.part`, { recursive: true });
    for (let unit = 1; unit <= count; unit++) {
      await generate(join(`${folder}.part`, `unit_${String(unit).padStart(5, "0")}.s2p`), UNIT, unit);
    }
    await Deno.rename(`${folder}.part`, folder);
  }
  return join(folder, "*.s2p");
}

async function generate(path, { ports, points, format, digits }, seed) {
  const random = seeded(seed);
  const file = await Deno.open(path, { create: true, write: true, truncate: true });
  const writer = file.writable.getWriter();
  let text = `! Random numbers, not a measurement.\n# MHz S ${format} R 50\n`;
  for (let point = 0; point < points; point++) {
    text += ((point + 1) / 4).toFixed(2);
    for (let entry = 0; entry < ports * ports; entry++) {
      const [first, second] = randomPair(format, random).map((number) => spell(number, format, digits));
      text += ` ${first} ${second}${entry % 4 === 3 ? "\n" : ""}`;
    }
    if (text.length < 1e6 && point < points - 1) continue;
    await writer.write(new TextEncoder().encode(text));
    text = "";
  }
  await writer.close();
}

function randomPair(format, random) {
  if (format === "RI") return [(random() - 0.5) / 5, (random() - 0.5) / 5];
  const size = format === "DB" ? -60 * random() : 0.4 * random();
  return [size, 360 * random() - 180];
}

function spell(number, format, digits) {
  if (format !== "RI") return number.toPrecision(digits);
  // Instruments write two digits in the exponent.
  return number.toExponential(digits - 1).replace(/e([+-])(\d)$/, "e$10$2");
}
