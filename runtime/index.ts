// Everything that compiled code imports. Wren names cannot hold a `$`, so helpers never collide with them.

export { failAssertion as $failAssertion } from "./core/assertion.js";
export { withAttributes as $withAttributes } from "./core/attributes.js";
export { findClass as $findClass, storeClass as $storeClass } from "./core/class-cache.js";
export { isOmitted as $isOmitted, withDefaults as $withDefaults } from "./core/default-arguments.js";
export {
  MapSequence,
  Sequence,
  SkipSequence,
  System,
  TakeSequence,
  WhereSequence,
} from "./core/library.js";
export {
  ClassAttributes,
  MapClass as Map,
  MapEntry,
  MapKeySequence,
  MapValueSequence,
  newMap as $map,
} from "./core/map.js";
export { beExact as $beExact } from "./exact/index.js";
export { Fiber, FiberWithMethods as $Fiber } from "./fibers/fiber.js";
export { traceEveryAbort as $traceEveryAbort } from "./fibers/last-abort.js";
export { widenInlining as $widenInlining } from "./host/inlining.js";
export { withBytes as $withBytes } from "./interop/bytes.js";
export { toJs as $toJs } from "./interop/convert.js";
export { bindForeign as $bindForeign } from "./interop/foreign.js";
export { exportThen as $exportThen } from "./interop/then-export.js";
export { useArrays as $useArrays } from "./js/arrays.js";
export {
  checkJsImport as $checkJs,
  importExport as $jsExport,
  importGlobal as $jsGlobal,
  importJsModule as $importJs,
  useJs as $useJs,
} from "./js/imports.js";
export { useInstanceof as $useInstanceof } from "./js/instanceof.js";
export { useAsyncLoops as $useAsyncLoops } from "./js/iteration.js";
export { Js as $Js } from "./js/js-class.js";
export { usingMembers as $jsMembers } from "./js/members.js";
export { baseClassFor as $jsBase } from "./js/subclasses.js";
export { includeMath as $includeMath } from "./math/methods.js";
export * from "./primitives.js";
export { addShadow as $addShadow, count as $count } from "./program/counters.js";
export { registerFrames as $frames, start as $start, startAsync as $startAsync } from "./program/entry.js";
export {
  abortForImport as $cannotImport,
  importModule as $import,
  importOrPause as $importOrPause,
  runAsFn as $evaluated,
} from "./program/imports.js";
