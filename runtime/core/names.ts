/** The variables that every module starts with, in the order in which `Meta` lists them. */
export const CORE_NAMES: readonly string[] = [
  "Object",
  "Class",
  "Object metaclass",
  "Bool",
  "Fiber",
  "Fn",
  "Null",
  "Num",
  "Sequence",
  "MapSequence",
  "SkipSequence",
  "TakeSequence",
  "WhereSequence",
  "List",
  "String",
  "StringByteSequence",
  "StringCodePointSequence",
  "Map",
  "MapKeySequence",
  "MapValueSequence",
  "MapEntry",
  "Range",
  "System",
  "ClassAttributes",
];

/** The methods of Num that a module must include before it sends them. */
export const MATH_SIGNATURES: readonly string[] = ["sin", "cos", "exp", "log", "pow(_)"];
