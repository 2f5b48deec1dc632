// The public methods of the core and built-in classes. A test holds this table against the runtime.

export interface LibraryClass {
  /** The built-in module that has it, if it is no core class. */
  module?: string;
  /** Default: Object. */
  is?: string;
  /** Signatures, each with `→` and the class of its result where that is always the same. */
  methods?: string;
  statics?: string;
  /** Whether a program may inherit from it. */
  isOpen?: true;
}

const giving = (result: string, signatures: string): string => signatures.replace(/ |$/g, `→${result} `);
const ITERATION = "iterate(_) iteratorValue(_) ";
const CALLS = Array.from({ length: 17 }, (_, arity) => `call(${[..."_".repeat(arity)]})`).join(" ");
const LAZY = { is: "Sequence", methods: ITERATION, statics: "new(_,_)", isOpen: true } as const;
const VIEW = { is: "Sequence", methods: ITERATION, statics: "new(_)" };
const INDEXED_VIEW = { ...VIEW, methods: `${ITERATION}[_]` };

export const LIBRARY: Readonly<Record<string, LibraryClass>> = {
  Object: { methods: "! ==(_) !=(_) is(_) toString→String type", statics: "same(_,_)→Bool", isOpen: true },
  Class: { methods: "name→String supertype attributes" },
  Bool: {},
  Null: {},
  Num: {
    methods:
      giving("Num", "+(_) -(_) *(_) /(_) %(_) &(_) |(_) ^(_) <<(_) >>(_) ~ - atan atan(_) min(_) max(_) clamp(_,_)") +
      giving("Num", "abs acos asin cbrt ceil cos exp floor fraction log log2 pow(_) round sign sin sqrt tan truncate") +
      giving("Bool", "<(_) >(_) <=(_) >=(_) isInfinity isInteger isNan") +
      giving("Range", "..(_) ...(_)"),
    statics: `fromString(_) ${giving("Num", "infinity nan pi tau largest smallest maxSafeInteger minSafeInteger")}`,
  },
  Fn: { methods: `arity→Num ${CALLS}`, statics: "new(_)→Fn" },
  Fiber: {
    methods: "error isDone→Bool call() call(_) try() try(_) transfer() transfer(_) transferError(_)",
    statics: "new(_)→Fiber abort(_) current→Fiber yield() yield(_) suspend()",
  },
  Sequence: {
    methods:
      "isEmpty→Bool count→Num count(_)→Num all(_) any(_) contains(_)→Bool each(_)→Null reduce(_) reduce(_,_) " +
      "join()→String join(_)→String toList→List map(_)→MapSequence where(_)→WhereSequence skip(_)→SkipSequence " +
      "take(_)→TakeSequence",
    isOpen: true,
  },
  MapSequence: LAZY,
  SkipSequence: LAZY,
  TakeSequence: LAZY,
  WhereSequence: LAZY,
  List: {
    is: "Sequence",
    methods:
      `${ITERATION}[_] [_]=(_) add(_) addAll(_) clear()→Null indexOf(_)→Num insert(_,_) remove(_) removeAt(_) ` +
      `swap(_,_) ${giving("List", "+(_) *(_) sort() sort(_)")}`,
    statics: giving("List", "new() filled(_,_)"),
  },
  String: {
    is: "Sequence",
    methods:
      `${ITERATION}bytes→StringByteSequence codePoints→StringCodePointSequence split(_)→List ` +
      giving("String", "+(_) *(_) [_] bytesAt(_) replace(_,_) trim() trim(_) trimStart() trimStart(_)") +
      giving("String", "trimEnd() trimEnd(_)") +
      "startsWith(_)→Bool endsWith(_)→Bool indexOf(_)→Num indexOf(_,_)→Num",
    statics: giving("String", "fromByte(_) fromCodePoint(_)"),
  },
  StringByteSequence: INDEXED_VIEW,
  StringCodePointSequence: INDEXED_VIEW,
  Map: {
    is: "Sequence",
    methods: `${ITERATION}[_] [_]=(_) keys→MapKeySequence values→MapValueSequence clear() containsKey(_)→Bool remove(_)`,
    statics: "new()→Map",
  },
  MapKeySequence: VIEW,
  MapValueSequence: VIEW,
  MapEntry: { methods: "key value", statics: "new(_,_)→MapEntry", isOpen: true },
  Range: { is: "Sequence", methods: `${ITERATION}isInclusive→Bool ${giving("Num", "from to min max")}` },
  System: { statics: "print() print(_) printAll(_) write(_) writeAll(_) clock→Num gc()", isOpen: true },
  ClassAttributes: { methods: "self methods", statics: "new(_,_)", isOpen: true },

  Directory: { module: "io", statics: "create(_) delete(_) exists(_) list(_)", isOpen: true },
  File: {
    module: "io",
    methods: "descriptor isOpen close() stat size readBytes(_) readBytes(_,_) writeBytes(_) writeBytes(_,_)",
    statics:
      "delete(_) exists(_) realPath(_) size(_) read(_)→String create(_)→File create(_,_) open(_)→File open(_,_) " +
      "openWithFlags(_,_)→File openWithFlags(_,_,_)",
    isOpen: true,
  },
  FileFlags: { module: "io", statics: "readOnly writeOnly readWrite sync create truncate exclusive" },
  Stat: {
    module: "io",
    methods: "blockCount blockSize device group inode linkCount mode size specialDevice user isFile isDirectory",
    statics: "path(_)",
  },
  Stdin: {
    module: "io",
    statics: "isTerminal isRaw isRaw=(_) readByte() readLine()→String readLine(_)→String read()→String",
    isOpen: true,
  },
  Stdout: { module: "io", statics: "flush()", isOpen: true },
  Stderr: { module: "io", statics: "print() print(_) write(_)", isOpen: true },
  Js: {
    module: "js",
    statics:
      "await(_) toMap(_)→Map toList(_)→List map(_) array(_) live(_,_) send(_,_,_) global(_) has(_,_)→Bool " +
      "delete(_,_)→Bool typeof(_)→String undefined",
  },
  Meta: { module: "meta", statics: "compile(_) compileExpression(_) getModuleVariables(_) eval(_)", isOpen: true },
  Platform: { module: "os", statics: "name isWindows isPosix homePath" },
  Process: { module: "os", statics: "allArguments→List arguments→List cwd pid ppid version exit() exit(_)" },
  Random: {
    module: "random",
    methods: `${giving("Num", "float() float(_) float(_,_) int() int(_) int(_,_)")}sample(_) sample(_,_) shuffle(_)`,
    statics: giving("Random", "new() new(_)"),
  },
  Scheduler: { module: "scheduler", statics: "add(_)", isOpen: true },
  Timer: { module: "timer", statics: "sleep(_)", isOpen: true },
};

/** The built-in module that has a class of this name. */
export function builtInModuleWith(name: string): string | undefined {
  return Object.hasOwn(LIBRARY, name) ? LIBRARY[name]?.module : undefined;
}

/** All the variables of a built-in module. There are none for any other name, nor for `js`, which has every global. */
export function classesOfBuiltIn(module: string): string[] {
  return module === "js" ? [] : Object.keys(LIBRARY).filter((name) => builtInModuleWith(name) === module);
}
