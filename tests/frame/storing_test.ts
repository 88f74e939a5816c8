import { readFileSync } from "node:fs";
import { join } from "node:path";
import { encoderFor } from "../../lib/frame/encode_frame.ts";
import { convert, createNetwork, normalize, pl, toFrame, toNetwork, writeFrame } from "../../mod.ts";
import { assertEquals, assertRejects } from "../support/assert.ts";
import { assertClose, randomNetwork } from "../support/networks.ts";
import { inTemporaryFolder } from "../support/project.ts";

const READERS = {
  csv: (bytes) => pl.readCSV(bytes),
  parquet: (bytes) => pl.readParquet(bytes),
  arrow: (bytes) => pl.readIPC(bytes),
  json: (bytes) => pl.readJSON(bytes, { format: "json" }),
};

const z = convert(randomNetwork(6, 2, { portNames: ["=1+1", 'b,"c"'] }), "Z");
// The dB of a zero is −∞, which JSON cannot hold.
const network = createNetwork({ ...z, values: z.values.slice().fill(0, 0, 2) });

for (const [extension, read] of Object.entries(READERS)) {
  Deno.test(`a frame that writeFrame() stored as ${extension} opens again`, () =>
    inTemporaryFolder(async (folder) => {
      const path = join(folder, `z.${extension}`);
      await writeFrame(path, normalize(toFrame(network)));
      const back = toNetwork(read(readFileSync(path)));
      assertClose(back.values, network.values);
      assertEquals([back.references, back.portNames], [network.references, network.portNames]);
    }));
}

Deno.test("writeFrame() refuses an unknown extension, and lists those it knows", () =>
  inTemporaryFolder((folder) =>
    assertRejects(() => writeFrame(join(folder, "z.xlsx"), toFrame(z)), RangeError, ".parquet")
  ));

const encodedText = (path, columns) => new TextDecoder().decode(encoderFor(path)(pl.DataFrame(columns)));

Deno.test("the extension of a stored frame may be in upper case", () => {
  assertEquals(encodedText("LOSS.CSV", { loss: [1.5] }), "loss\n1.5\n");
});

Deno.test("JSON keeps the numbers of a user's column named waves", () => {
  assertEquals(JSON.parse(encodedText("a.json", { waves: [1.5, null] })), [{ waves: 1.5 }, { waves: null }]);
});
