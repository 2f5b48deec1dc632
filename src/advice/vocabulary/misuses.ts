// What the operators and subscripts of other languages do, and those of the core classes do not.

/** In the code to write, `$0` is the receiver and `$1` the first argument. */
export const MISUSES: [classes: string, signatures: string, says: string, write?: string][] = [
  [
    "String",
    "[_]=(_)",
    "A string never changes. Make a new one, or change a list from '.toList' and then '.join()' it.",
  ],
  [
    "String",
    "<(_) >(_) <=(_) >=(_)",
    "Strings have no order in Wren. Compare their '.codePoints', or convert a number's text with Num.fromString.",
  ],
  [
    "String",
    "-(_)",
    "A string is never converted to a number by itself. A character's code is its '.codePoints[0]'.",
    "Num.fromString($0) - $1",
  ],
  ["String", "/(_) -", "A string is never converted to a number by itself. Convert it with Num.fromString."],
  ["String", "%(_)", "Wren has no format operator: put each value in the string, inside %( )."],
  [
    "String",
    "..(_) ...(_)",
    "'..' makes a range of numbers. Strings are joined with '+', or by interpolation.",
    "$0 + $1",
  ],
  ["String", "<<(_)", "A string never changes. Join with '+', and keep the result.", "$0 + $1"],
  [
    "String",
    "sort() sort(_) add(_) insert(_,_) removeAt(_) remove(_)",
    "A string never changes. '.toList' gives a list of its characters, and '.join()' a string again.",
  ],
  [
    "String List",
    "[_,_]",
    "A slice takes a range: '..' includes its end, and '...' does not. Nested lists take one subscript each.",
    "$0[$1...$2]",
  ],
  ["List", "[_,_]=(_)", "Nested lists take one subscript each.", "$0[$1][$2] = $3"],
  ["List", "<<(_)", "A list grows with 'add'.", "$0.add($1)"],
  ["List", "-(_)", "Lists cannot be subtracted.", "$0.where {|item| !$1.contains(item) }.toList"],
  [
    "Map",
    "+(_) |(_)",
    "Maps cannot be added. Copy the entries in a loop.",
    "for (entry in $1) $0[entry.key] = entry.value",
  ],

  [
    "Bool",
    "<(_) >(_) <=(_) >=(_)",
    "Comparisons do not chain: the first gives a Bool. Join two with '&&', as in a < b && b < c.",
  ],
  ["Bool", "&(_)", "'&' is for the bits of numbers. The logical operator is '&&'.", "$0 && $1"],
  ["Bool", "|(_)", "'|' is for the bits of numbers. The logical operator is '||'.", "$0 || $1"],
  ["Bool", "^(_)", "'^' is for the bits of numbers. Two Bools are compared with '!='.", "$0 != $1"],
  ["Bool", "+(_) -(_) *(_)", "A Bool is not a number.", "($0 ? 1 : 0)"],
  ["List Map String", "call(_)", "Only a function has 'call'. An element is read with square brackets.", "$0[$1]"],
];
