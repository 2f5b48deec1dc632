// The part of `index.ts` that `core.wren` is compiled against, since it cannot depend on itself.
export { bitsOf as $bits, remainder as $remainder } from "./core/arithmetic.js";
export {
  Bool,
  box as $box,
  NULL as $null,
  Null,
  show as $show,
  showAll as $showAll,
  showOrPause as $showOrPause,
} from "./core/box.js";
export {
  Class,
  declareClass as $class,
  inherit as $inherit,
  newFieldName as $field,
  ObjectClass as Object,
  overridden as $overridden,
} from "./core/classes.js";
export { stepBetween as $step } from "./core/counting.js";
export {
  Fn,
  Fn0 as $Fn0,
  Fn1 as $Fn1,
  Fn2 as $Fn2,
  Fn3 as $Fn3,
  newFn as $fn,
} from "./core/fn.js";
export { fillList as $fillList, initialLength as $initialLength, List, WrenList as $List } from "./core/list.js";
export { checkSuper as $checkSuper, declareSends as $sends, hasMethod as $implements } from "./core/methods.js";
export { Num, NumBox as $Num } from "./core/num.js";
export { Range, WrenRange as $Range } from "./core/range.js";
export {
  StringBox as $String,
  StringByteSequence,
  StringClass as String,
  StringCodePointSequence,
} from "./core/string.js";
export { notNumber as $notNumber, notString as $notString } from "./core/validate.js";
export { abort as $abort, abortByReturning as $abortByReturning } from "./fibers/abort.js";
export {
  enter as $enter,
  goOn as $goOn,
  handOver as $handOver,
  pause as $pause,
  pauseAtEnd as $pauseAtEnd,
  resumed as $resumed,
  resumedAt as $resumedAt,
} from "./fibers/capture.js";
export { done as $done, doneOrAborted as $doneOrAborted } from "./fibers/driver.js";
export { running as $stack } from "./fibers/state.js";
