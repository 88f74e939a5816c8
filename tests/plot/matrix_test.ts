import * as rf from "../../mod.ts";
import { assertMatch, assertNotMatch } from "../support/assert.ts";
import { wordsOf } from "./support.ts";

/** S21 is 0.5 in size, which is −6 dB. Every other entry is 0.005, which is −46 dB. */
function board(ports, options = {}) {
  const values = Array.from({ length: ports ** 2 }, (_, index) => index === ports ? [0.3, -0.4] : [0.003, 0.004]);
  return rf.createNetwork({ parameter: "S", frequencies: [1e9], values: values.flat(), ...options });
}

const wordsOfS = (network) => wordsOf(rf.plotMatrix(network, { parameter: "S" }));

Deno.test("plotMatrix() gives a large S a heading and a scale in dB", () => {
  assertMatch(wordsOfS(board(16)), /Magnitude \(dB\).*−46 dB −6 dB −26 dB/);
});

Deno.test("plotMatrix() writes dB in cells of S that have room for one number", () => {
  assertMatch(wordsOfS(board(10)), /( −46){10} −6 −46/);
});

Deno.test("plotMatrix() gives an S whose entries are all of one size a scale of 20 dB", () => {
  assertMatch(wordsOfS(board(1)), /−66 dB −46 dB/);
});

Deno.test("plotMatrix() lists each port's name after its number", () => {
  assertMatch(wordsOfS(board(3, { portNames: ["in", "out", "tap"] })), /Ports: 1 = in, 2 = out, 3 = tap\./);
});

Deno.test("plotMatrix() says which row is which mode", () => {
  assertMatch(wordsOfS(rf.toMixedMode(board(4), [[1, 3], [2, 4]])), /1 = SDD11.* 4 = SCC22/);
});

Deno.test("plotMatrix() names selectPorts only if it leaves ports out", () => {
  assertMatch(wordsOfS(board(33)), /first 32 of 33 ports.*selectPorts/);
  assertNotMatch(wordsOfS(board(32)), /selectPorts/);
});

Deno.test("plotMatrix() does not list ports that are named by their own numbers", () => {
  assertMatch(wordsOfS(board(3, { portNames: ["1", "3", "2"] })), /Ports: 2 = 3, 3 = 2\./);
});
