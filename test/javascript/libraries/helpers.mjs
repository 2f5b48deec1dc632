// What the programs beside this file use as a library.
export class Widget {
  static kinds = ["plain"];
  #size = 1;

  constructor(name, options) {
    this.name = name;
    this.options = options;
    this.children = [];
    this.greeting = this.greet("early", "extra");
  }
  get size() {
    return this.#size;
  }
  set size(value) {
    this.#size = value;
  }
  greet(when) {
    return `${when} hello`;
  }
  render() {
    return `<${this.name} ${this.size}>`;
  }
  _hook() {
    return "base hook";
  }
  hooked() {
    return this._hook();
  }
}

export const make = (Class, ...values) => new Class(...values);
export const extend = (Class) =>
  class extends Class {
    render() {
      return `[${super.render()}]`;
    }
  };
export const read = (object, key) => object[key];
export const invoke = (object, key, ...values) => object[key](...values);
export const show = (value) => JSON.stringify(value);

export const store = () => ({
  items: [3, 1, 2],
  rows: [[1], [2]],
  table: new Map([["a", [1]]]),
  frozen: Object.freeze([1]),
  getItems() {
    return this.items;
  },
});

export function counted() {
  const log = { reads: 0 };
  const get = (target, key) => {
    if (/^\d/.test(String(key))) log.reads++;
    return target[key];
  };
  return { log, rows: new Proxy(new Array(100).fill(7), { get }) };
}

export const log = [];
export function* numbers() {
  try {
    yield* [1, 2, 3];
  } finally {
    log.push("closed");
  }
}
export const stream = {
  async *[Symbol.asyncIterator]() {
    try {
      yield* ["é", "b"];
      throw new Error("It broke.");
    } finally {
      await null;
      log.push("closed later");
    }
  },
};
export const takeLog = () => log.splice(0);

const seen = new Set();
export function tag(texts, ...values) {
  const isNew = !seen.has(texts);
  seen.add(texts);
  return [texts.raw.join("|"), values, isNew];
}

export function fail(thrown) {
  throw thrown ?? Object.assign(new Error("No file."), { code: "ENOENT" });
}
export const huge = () => [2n ** 64n + 1n];
