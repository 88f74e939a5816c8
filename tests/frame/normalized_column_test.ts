import * as rf from "../../mod.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { assertClose, column } from "../support/networks.ts";

const { pl } = rf;

const OHMS = [80, 15, 20, -5, 300, 40, 120, -60];
const plain = rf.toFrame(rf.createNetwork({ parameter: "Z", frequencies: [1e9], values: OHMS, references: [25, 100] }));
const normalized = rf.normalize(plain);

const flag = pl.col("normalized");
const spelt = (yes, no) => pl.when(flag).then(pl.lit(yes)).otherwise(pl.lit(no)).alias("normalized");
const CASTS = {
  "Int8": flag.cast(pl.Int8),
  "UInt64": flag.cast(pl.UInt64),
  "Float64": flag.cast(pl.Float64),
  "text": flag.cast(pl.String),
  "categories": flag.cast(pl.String).cast(pl.Categorical),
  "Python's True and False": spelt("True", "False"),
  "a spreadsheet's TRUE and FALSE": spelt("TRUE", "FALSE"),
  "text with blanks around it": spelt(" true ", " false "),
  "the text 1.0 and 0.0": spelt("1.0", "0.0"),
};

for (const [name, cast] of Object.entries(CASTS)) {
  Deno.test(`the column normalized is understood as ${name}`, () => {
    for (const frame of [normalized, plain, normalized.drop("unit"), plain.drop("unit")]) {
      assertClose(rf.toNetwork(frame.withColumns(cast)).values, OHMS);
    }
  });
}

Deno.test("denormalize() follows each row's own 0 or 1", () => {
  const both = pl.concat([normalized.head(2), plain.tail(2)]).drop("unit").withColumns(CASTS.Int8);
  assertClose(column(rf.denormalize(both), "re"), [80, 20, 300, 120]);
});

for (const cell of ["maybe", 2, 10, 0.5, 1.5, null]) {
  Deno.test(`Z whose column normalized holds ${cell} is refused`, () => {
    const unclear = normalized.drop("unit").withColumns(pl.lit(cell).alias("normalized"));
    assertThrows(() => rf.toNetwork(unclear), RangeError, "The column normalized holds");
  });
}

Deno.test("S has one form, so its column normalized may be null", () => {
  const s = rf.convert(plain, "S").withColumns(pl.lit(null).alias("normalized"));
  assertEquals(rf.toNetwork(s).parameter, "S");
});
