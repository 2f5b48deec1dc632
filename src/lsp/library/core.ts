export const CORE = {
  Object: `The root of every class.
    ! — True for false and null, and false for all else.
    ==(other) — Whether the two are equal: by value for numbers, strings and ranges, and otherwise by identity.
    !=(other) — Whether the two are not equal.
    is(class) — Whether this is an instance of the class, or of one that inherits from it.
    toString — The text that printing and interpolation show for this.
    type — The class of this object.
    static same(left, right) — The built-in equality, which no override of \`==\` can change.`,
  Class: `What every class is an instance of.
    name — The name that the class was declared with.
    supertype — The class that it inherits from, or null for Object.
    attributes — What was marked with \`#!\` on the class and its methods, or null if nothing was.`,
  ClassAttributes: `The attributes that a class keeps for run time.
    self — Those of the class itself, by group and then by key.
    methods — Those of each method, by signature.
    static new(attributes, methods) — Pairs the attributes of a class with those of its methods.`,
  Bool: "The class of true and false.",
  Null: "The class of null.",
  Num: `A 64-bit floating-point number.
    +(other) — The sum.
    -(other) — The difference.
    *(other) — The product.
    /(other) — The quotient, with its fraction.
    %(other) — The remainder, which has the sign of this number.
    &(other) — The bits that both have, as 32-bit unsigned integers.
    |(other) — The bits that either has, as 32-bit unsigned integers.
    ^(other) — The bits that just one has, as 32-bit unsigned integers.
    <<(count) — The 32 bits moved left.
    >>(count) — The 32 bits moved right, with zeros coming in.
    ~ — The 32 bits, each flipped.
    - — The number with the other sign.
    <(other) — Whether this is less.
    >(other) — Whether this is greater.
    <=(other) — Whether this is less or equal.
    >=(other) — Whether this is greater or equal.
    ..(last) — The range from here through \`last\`.
    ...(limit) — The range from here that stops short of \`limit\`.
    abs — The number without its sign.
    acos — The angle, in radians, that has this cosine.
    asin — The angle, in radians, that has this sine.
    atan — The angle, in radians, that has this tangent.
    atan(x) — The angle, in radians, of the point whose y is this number.
    cbrt — The number whose cube this is.
    ceil — The nearest whole number that is not less.
    clamp(low, high) — This number, or the nearer bound if it is outside them.
    cos — The cosine of this many radians.
    exp — e to this power.
    floor — The nearest whole number that is not greater.
    fraction — What follows the point, with this number's sign.
    isInfinity — Whether it is infinite, with either sign.
    isInteger — Whether it is finite and whole.
    isNan — Whether it is NaN, which 0 / 0 gives.
    log — The logarithm to base e.
    log2 — The logarithm to base 2.
    max(other) — The greater of the two.
    min(other) — The lesser of the two.
    pow(exponent) — This number to a power.
    round — The nearest whole number. A half goes away from zero.
    sign — 1, -1 or 0.
    sin — The sine of this many radians.
    sqrt — The square root, or NaN for a negative number.
    tan — The tangent of this many radians.
    truncate — What comes before the point.
    static fromString(text) — The number that the text spells, or null if it spells none.
    static infinity — Greater than every other number.
    static nan — The number that equals none, not even itself.
    static pi — Half a turn, in radians.
    static tau — A whole turn, in radians.
    static largest — The greatest finite number.
    static smallest — The least positive number that has full precision.
    static maxSafeInteger — 2^53 - 1. Above it, whole numbers have gaps.
    static minSafeInteger — -(2^53 - 1). Below it, whole numbers have gaps.`,
  Fn: `A function, made from a block.
    arity — How many arguments it needs.
    call(argument) — Runs the function, and gives its result. Extra arguments are dropped.
    static new(block) — The block as a value, to keep and call later.`,
  Fiber: `A call stack that can pause, and that an error ends.
    call() — Runs the fiber until it yields or ends, and gives what it yields or returns.
    call(value) — Runs the fiber, and hands it a value as its argument or as the result of its yield.
    try() — Like \`call()\`, but if the fiber aborts, gives the error and goes on.
    try(value) — Like \`call(value)\`, but if the fiber aborts, gives the error and goes on.
    transfer() — Switches to the fiber, which will not come back here by itself.
    transfer(value) — Switches to the fiber, and hands it a value.
    transferError(error) — Switches to the fiber, and aborts it with the error.
    error — What the fiber aborted with, or null.
    isDone — Whether it has ended, well or not.
    static new(block) — A fiber that will run the block when it is first called.
    static abort(error) — Ends the running fiber with an error, unless that is null.
    static current — The fiber that is running.
    static suspend() — Pauses the running fiber, and runs no other in its place.
    static yield() — Pauses the running fiber, and goes back to the one that called it.
    static yield(value) — Pauses the running fiber, and gives its caller a value.`,
  System: `Output and the clock.
    static print() — Ends the line.
    static print(value) — Writes a value and ends the line. Gives the value.
    static printAll(sequence) — Writes each element with nothing between, and ends the line.
    static write(value) — Writes a value, and stays on the line. Gives the value.
    static writeAll(sequence) — Writes each element with nothing between, and stays on the line.
    static clock — Seconds since the program started, for timing.
    static gc() — Asks for garbage to be collected. JavaScript decides that for itself.`,
};
