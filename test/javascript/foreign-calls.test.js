// What foreign code gets and gives. `interop.test.js` has the other ways to run it.
import { describe, expect, test } from "vitest";
import { run } from "../../dist/src/index.js";

const variablesOf = async (source, foreign) => (await run(source, { foreign: { "./main": foreign } })).variables;

test.each([0, 1, 2, 3, 4, 5, 6, 16])("a method with %i parameters gets just those", async (count) => {
  const numbers = Array.from({ length: count }, (_, index) => index);
  const source = `
    class Host { foreign static all(${numbers.map((index) => `p${index}`)}) }
    var given = Host.all(${numbers.map((index) => `"é${index}"`)})`;
  const { given } = await variablesOf(source, { Host: { all: (...args) => args } });
  expect(given).toEqual(numbers.map((index) => `é${index}`));
});

test("labels, subscripts and names that end in an underscore are counted rightly", async () => {
  const source = `
    class Host {
      foreign static move_(a, to: b)
      foreign static [a, b]=(c)
    }
    var given = [Host.move_(1, to: 2), Host[1, 2] = 3]`;
  const all = (...args) => args.join("");
  const { given } = await variablesOf(source, { Host: { move_$$to: all, $index_2_set_1: all } });
  expect(given).toEqual(["12", "123"]);
});

describe("a foreign object", () => {
  const SOURCE = `
    foreign class Thing {
      construct new() {}
      foreign self
    }
    var thing = Thing.new()
    var isSame = thing.self == thing`;
  const thingThat = (finish) =>
    class {
      constructor() {
        finish(this);
      }
      self() {
        return this;
      }
    };

  test("comes back as its instance, and gains no property", async () => {
    let made;
    const { isSame } = await variablesOf(SOURCE, { Thing: thingThat((thing) => (made = thing)) });
    expect([isSame, Reflect.ownKeys(made)]).toEqual([true, []]);
  });

  test("may be frozen", async () => {
    expect((await variablesOf(SOURCE, { Thing: thingThat(Object.freeze) })).isSame).toBe(true);
  });

  test("has an instance in each program that it reaches", async () => {
    class Thing {
      static shared = new Thing();
    }
    const source = `
      foreign class Thing { foreign static shared }
      var isOwn = Thing.shared is Thing && Thing.shared == Thing.shared`;
    for (const _ of [1, 2]) expect((await variablesOf(source, { Thing })).isOwn).toBe(true);
  });
});

describe("#bytes", () => {
  const SOURCE = String.raw`
    foreign class Blob {
      #bytes(data)
      construct new(name, data) { data.bytes }
      foreign described
      #bytes
      foreign static reverse(data)
      #bytes(result)
      foreign static load(name)
    }
    var described = Blob.new("é", "\xff\x00").described
    var reversed = Blob.reverse("\x89P\xff") == "\xffP\x89"
    var loaded = Blob.load("é").bytes.toList`;
  class Blob {
    constructor(name, data) {
      this.described = `${name} ${data.constructor.name} ${data}`;
    }
    static reverse(data) {
      return data.reverse();
    }
    static async load(name) {
      return Buffer.from(`a${name}`, "latin1").subarray(1);
    }
  }

  test("passes the Strings that it names as bytes, in and out", async () => {
    const expected = { described: "é Uint8Array 255,0", reversed: true, loaded: [0xe9] };
    expect(await variablesOf(SOURCE, { Blob })).toMatchObject(expected);
  });

  test("refuses a name that is no parameter", async () => {
    const mistaken = variablesOf(SOURCE.replace("#bytes(data)", "#bytes(dat)"), { Blob });
    await expect(mistaken).rejects.toThrow("#bytes names 'dat', which is neither 'result' nor a parameter");
  });
});
