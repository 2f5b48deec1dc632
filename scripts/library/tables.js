// The tables that are derived from the runtime's description of itself. Each is a file, so that it ships apart.

const isPublic = ({ signature }) => !/\w_(\(|=|$)/.test(signature);
const keyOf = ({ isStatic, signature }) => (isStatic ? `static ${signature}` : signature);
const tableOf = (items, entryOf) => Object.fromEntries(items.map(entryOf));
const declare = (name, type, value) => `export const ${name}: ${type} = ${JSON.stringify(value)};\n`;

/** Joins the parts of each class, which may be in several files and in both languages. */
export function joinParts(parts) {
  const classes = new Map();
  for (const { methods, ...part } of parts) {
    const known = classes.get(part.name) ?? { methods: [] };
    for (const [key, value] of Object.entries(part)) if (value) known[key] = value;
    known.methods.push(...methods);
    classes.set(part.name, known);
  }
  return classes;
}

/** What a method overrides, if anything. */
function overriddenBy(method, owner, classes) {
  if (owner.name === "Object" || method.isStatic) return undefined;
  const parent = classes.get(owner.is ?? "Object");
  return parent.methods.find((other) => keyOf(other) === keyOf(method)) ?? overriddenBy(method, parent, classes);
}

/** For the analysis: the signatures of each side of a class, by their results. */
function nativeMethods(classes) {
  const onObject = classes.get("Object").methods.map(keyOf);
  const sides = [...classes.values()].flatMap(({ name, module, methods }) =>
    [false, true].map((isStatic) => {
      const results = {};
      for (const method of methods) {
        if (!method.isNative || method.isStatic !== isStatic) continue;
        if (name !== "Object" && onObject.includes(keyOf(method))) continue;
        const result = method.gives?.join(" ") ?? "Object";
        results[result] = result in results ? `${results[result]} ${method.signature}` : method.signature;
      }
      return { name: isStatic ? `${name}.` : name, module, results };
    }),
  );
  const filled = sides.filter(({ results }) => Object.keys(results).length > 0);
  return declare("NATIVE_SIDES", 'readonly import("../analyze/native-methods.js").NativeSide[]', filled);
}

/** An override is left out unless it has something of its own to say. */
function publicMethodsOf(owner, classes) {
  return owner.methods.filter((method) => isPublic(method) && (method.text || !overriddenBy(method, owner, classes)));
}

/** For advice, warnings and the language server. */
function libraryClasses(classes) {
  const table = tableOf([...classes.values()], (owner) => {
    const { name, module, is, isOpen } = owner;
    const side = (isStatic) =>
      tableOf(
        publicMethodsOf(owner, classes).filter((method) => method.isStatic === isStatic),
        ({ signature, gives }) => [signature, gives?.length === 1 && gives[0] !== "Class" ? gives[0] : ""],
      );
    return [name, { module, is, isOpen, methods: side(false), statics: side(true) }];
  });
  return declare("LIBRARY", 'Readonly<Record<string, import("../knowledge/library.js").LibraryClass>>', table);
}

/** For the language server alone. */
function libraryDocs(classes) {
  const table = tableOf([...classes.values()], (owner) => {
    const methods = tableOf(publicMethodsOf(owner, classes), (method) => [
      keyOf(method),
      { parameters: method.parameters, comment: method.text },
    ]);
    return [owner.name, { comment: owner.text ?? "", methods }];
  });
  const method = "{ parameters: string[]; comment: string }";
  return declare("LIBRARY_DOCS", `Record<string, { comment: string; methods: Record<string, ${method}> }>`, table);
}

/** A constant for each name that follows `@listed`, and one for the methods that give a lazy sequence. */
function signatureLists(classes) {
  const methods = [...classes.values()].flatMap(({ methods }) => methods);
  const names = new Set(methods.flatMap(({ lists }) => lists));
  const lists = [...names].map((name) => {
    const signatures = methods.flatMap(({ lists, signature }) => (lists.includes(name) ? signature : []));
    return declare(name, "readonly string[]", [...new Set(signatures)]);
  });
  const isLazy = (name) => classes.get(name)?.is === "Sequence" && !["List", "Map", "String"].includes(name);
  const giving = methods.filter(({ isStatic, gives }) => !isStatic && gives?.some(isLazy));
  lists.push(declare("GIVING_SEQUENCES", "readonly string[]", [...new Set(giving.map(({ signature }) => signature))]));
  return lists.join("");
}

/** By the path of each. */
export function tablesOf(classes) {
  return {
    "src/generated/native-methods.ts": nativeMethods(classes),
    "src/generated/library-classes.ts": libraryClasses(classes),
    "src/generated/library-docs.ts": libraryDocs(classes),
    "runtime/generated/signature-lists.ts": signatureLists(classes),
  };
}
