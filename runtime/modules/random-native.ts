import { bitsOf } from "../core/arithmetic.js";
import { defineBuiltIn } from "../core/classes.js";
import type { WrenList } from "../core/list.js";
import type { Value, WrenClass } from "../core/object.js";
import { expectNumber } from "../core/validate.js";
import type { WrenModule } from "../program/module.js";

const STATE_WORDS = 16;
/** Words are made this many at a time, which leaves a draw short enough for V8 to inline. */
const BATCH = 32;

/** The WELL512a generator of Panneton, L'Ecuyer and Matsumoto, which the interpreter uses. */
class Well512 {
  private readonly state = new Int32Array(STATE_WORDS);
  private readonly words = new Int32Array(BATCH);
  private used = BATCH;

  constructor(wordAt: (index: number) => number) {
    for (let index = 0; index < STATE_WORDS; index++) this.state[index] = bitsOf(wordAt(index));
  }

  nextWord(): number {
    if (this.used === BATCH) this.refill();
    return (this.words[this.used++] as number) >>> 0;
  }

  /** 53 bits: 32 from one word, and the low 21 of the next. */
  nextFraction(): number {
    return (this.nextWord() * 2 ** 21 + (this.nextWord() & 0x1fffff)) * 2 ** -53;
  }

  /** Each step moves back one place in the state, so a batch ends where it began. */
  private refill(): void {
    const { state, words } = this;
    let first = state[0] as number;
    for (let step = 0; step < BATCH; step++) {
      const far = state[(13 - step) & 15] as number;
      const near = state[(9 - step) & 15] as number;
      const last = state[(15 - step) & 15] as number;
      const mixed = first ^ (first << 16) ^ far ^ (far << 15);
      const shifted = near ^ (near >>> 11);
      const stored = mixed ^ shifted;
      const tempered = stored ^ ((stored << 5) & 0xda442d24);
      first = last ^ (last << 2) ^ mixed ^ (mixed << 18) ^ (shifted << 28) ^ tempered;
      state[-step & 15] = stored;
      words[step] = state[(15 - step) & 15] = first;
    }
    this.used = 0;
  }
}

const DISCARDED = 344;
const SEEDING = new Int32Array(DISCARDED + STATE_WORDS);

/** The first results of glibc's `rand` after `srand(seed)`, which is how the interpreter expands a seed on Linux. */
function expandSeed(seed: number): (index: number) => number {
  const values = SEEDING;
  values[0] = bitsOf(seed) || 1;
  for (let at = 1; at < 31; at++) {
    const product = 16807 * (values[at - 1] as number);
    values[at] = product - Math.floor(product / 0x7fffffff) * 0x7fffffff;
  }
  for (let at = 31; at < values.length; at++) {
    values[at] = (values[at - 31] as number) + (at < 34 ? 0 : (values[at - 3] as number));
  }
  return (index) => (values[DISCARDED + index] as number) >>> 1;
}

/** The draws are static, since the compiler knows that a send to an imported class cannot pause. */
class Well512Statics {
  sealAsForeign_1(target: WrenClass): undefined {
    target.sealedAs = "foreign";
  }
  unseeded_0(): Well512 {
    return new Well512(() => Math.random() * 2 ** 32);
  }
  fromNumber_1(seed: number): Well512 {
    return new Well512(expandSeed(seed));
  }
  fromWords_1({ items }: WrenList): Well512 {
    return new Well512((index) => items[index % items.length] as number);
  }
  word_1(bits: Well512): number {
    return bits.nextWord();
  }
  fraction_1(bits: Well512): number {
    return bits.nextFraction();
  }
  scaled_2(bits: Well512, limit: Value): number {
    return bits.nextFraction() * expectNumber(limit, "Right operand");
  }
  whole_2(bits: Well512, limit: Value): number {
    return Math.floor(this.scaled_2(bits, limit));
  }
}

const variables = { Well512: defineBuiltIn("Well512", Well512, Well512Statics) };

export function $module(module: WrenModule): undefined {
  module.defineAll(variables);
}
