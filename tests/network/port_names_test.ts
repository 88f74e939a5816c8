import { connect, createNetwork, selectPorts, terminate, toFrame, toMixedMode, toNetwork } from "../../mod.ts";
import { printable } from "../../lib/messages/escape.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { quiet, randomNetwork } from "../support/networks.ts";

const withNames = (portNames) => createNetwork({ ...randomNetwork(1, 4), references: [50, 75, 50, 75], portNames });
const device = withNames(["2", "out+", "in-", "out-"]);

Deno.test('selectPorts() takes "2" as a name, and 2 as a number', () => {
  assertEquals(toNetwork(selectPorts(toFrame(device), [2, "2"])).portNames, ["out+", "2"]);
});

Deno.test("toMixedMode() takes names", () => {
  const { modes } = toMixedMode(device, [["2", "in-"], ["out-", 2]], quiet);
  assertEquals(modes, ["D1,3", "D4,2", "C1,3", "C4,2"]);
});

Deno.test("terminate() takes a name", () => {
  assertEquals(terminate(device, { port: "in-", load: 20 }).portNames, ["2", "out+", "out-"]);
});

Deno.test("connect() looks for each name in its own network", () => {
  const joined = connect(device, withNames(["a", "b", "c", "d"]), { pairs: [["out+", "c"]] });
  assertEquals(joined.portNames, ["2", "in-", "out-", "a", "b", "d"]);
});

Deno.test("an unknown name is refused with the names that there are", () => {
  assertThrows(() => selectPorts(device, ["1"]), RangeError, 'the names are "2", "out+"');
  assertThrows(() => selectPorts(withNames(undefined), ["1"]), RangeError, "the ports have no names");
});

Deno.test("a name that two ports share is refused", () => {
  assertThrows(() => selectPorts(withNames(["a", "b", "a", ""]), ["a"]), RangeError, "(1, 3)");
});

Deno.test("a port that is given by its name and by its number is refused", () => {
  assertThrows(() => selectPorts(device, ["in-", 3]), RangeError, "Port 3 is named twice");
});

Deno.test("the error for an unknown name lists 16 names, and counts the rest", () => {
  const portNames = [..."abcdefghijklmnopqr"];
  assertThrows(() => selectPorts(randomNetwork(1, 18, { portNames }, 1), ["z"]), RangeError, '"p" and 2 more;');
});

Deno.test("a name with a control character finds its port, and so does its printable form", () => {
  const name = "in\u001b+";
  const network = withNames(["a", name, "c", "d"]);

  for (const given of [name, printable(name)]) {
    assertEquals(selectPorts(network, [given]).references, [75]);
  }
});

Deno.test("an empty name does not find the port that has no name", () => {
  assertThrows(() => selectPorts(withNames(["a", "", "c", "d"]), [""]), RangeError, "There is no port named");
});

Deno.test("the error for an unknown name gives the only name that there is", () => {
  assertThrows(() => selectPorts(withNames(["", "out", "", ""]), ["in"]), RangeError, 'the names are "out";');
});

Deno.test("names that differ only in case are different ports", () => {
  assertEquals(selectPorts(withNames(["a", "A", "c", "d"]), ["A"]).references, [75]);
});
