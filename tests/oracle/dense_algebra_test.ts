// The sizes are no multiples of two or four, so the ends of the unrolled loops are used too.
import { join } from "node:path";
import { complexSvd } from "../../lib/matrix/dense/complex_svd.ts";
import { eigenvalues } from "../../lib/matrix/dense/eigenvalues.ts";
import { leastSquares } from "../../lib/matrix/dense/least_squares.ts";
import { factorQr } from "../../lib/matrix/dense/qr.ts";
import { Matrix } from "../../lib/matrix/matrix.ts";
import { assertNear, assertSpectrum, randomMatrix } from "../support/dense.ts";
import { python, succeed } from "../support/project.ts";

async function askNumpy(task, matrices) {
  const input = JSON.stringify({ task, ...matrices }, (_, value) => value instanceof Float64Array ? [...value] : value);
  // scikit-rf brings numpy and scipy.
  const interpreter = await python("oracle", ["scikit-rf==2.3.0"]);
  return JSON.parse(await succeed(interpreter, [join(import.meta.dirname!, "dense_algebra.py")], { input }));
}

for (const [shape, rows, cols] of [["tall", 131, 53], ["wide", 21, 38]] as const) {
  Deno.test(`factorQr() gives numpy's R for a ${shape} matrix`, async () => {
    const a = randomMatrix(rows, cols);

    const { r } = factorQr(a);

    const withPositiveDiagonal = r.values.map((value, at) => value * Math.sign(r.get(at % r.rows, at % r.rows)));
    assertNear(withPositiveDiagonal, await askNumpy("triangle", { a }), 1e-12);
  });

  Deno.test(`leastSquares() gives numpy's solution for a ${shape} matrix`, async () => {
    const a = randomMatrix(rows, cols);
    const b = randomMatrix(rows, 3, 2);

    assertNear(leastSquares(a, b).values, await askNumpy("least_squares", { a, b }), 1e-12);
  });
}

Deno.test("leastSquares() gives numpy's shortest solution where columns depend on each other", async () => {
  const a = randomMatrix(90, 23);
  a.column(4).set(a.column(17).map((value, row) => 3 * value - a.get(row, 9)));
  a.column(20).set(a.column(0).map((value) => -0.01 * value));
  const b = randomMatrix(90, 2, 2);

  assertNear(leastSquares(a, b).values, await askNumpy("least_squares", { a, b }), 1e-11);
});

Deno.test("eigenvalues() gives numpy's for an unsymmetric matrix", async () => {
  const a = randomMatrix(331, 331);

  assertSpectrum(eigenvalues(a), await askNumpy("eigenvalues", { a }), 1e-11);
});

Deno.test("complexSvd() gives numpy's singular values", async () => {
  const a = new Matrix(13, 13, randomMatrix(26, 13).values);

  assertNear(complexSvd(a).values, await askNumpy("singular_values", { a }), 1e-13);
});
