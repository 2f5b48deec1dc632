// Reads the classes of the runtime's TypeScript that have a `@wren` tag.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { readComment, readOwner } from "./doc-comments.js";

// An `import` would first scan all 9 MB for the names that it exports.
const ts = createRequire(import.meta.url)("typescript");

const PRIMITIVES = { number: "Num", string: "String", boolean: "Bool", false: "Bool", undefined: "Null" };
const UNKNOWN = ["Value", "Result", "Paused"];

const docOf = (node) => node.jsDoc?.at(-1);
const commentOf = (node) =>
  readComment(
    docOf(node)
      ?.getText()
      .replace(/^\/\*\*|\*\/$|^\s*\* /gm, ""),
  );

function taggedClassesIn(node, found = []) {
  if (ts.isClassDeclaration(node) && commentOf(node).tags.wren.length > 0) found.push(node);
  ts.forEachChild(node, (child) => void taggedClassesIn(child, found));
  return found;
}

/** By the name of a TypeScript class: the Wren class of its instances. A part also speaks for what it extends. */
function wrenNamesOf(classes) {
  const names = new Map(Object.entries(PRIMITIVES));
  for (const node of classes) {
    const { name, isStatic } = readOwner(commentOf(node).tags.wren[0]);
    const base = node.heritageClauses?.[0].types[0].getText();
    names.set(node.name.text, isStatic ? "Class" : name);
    if (base !== undefined && !names.has(base) && base !== "WrenObject") names.set(base, name);
  }
  return names;
}

/** The classes that a method may give, or undefined if it may give anything. */
function resultOf(member, tags, wrenNames) {
  if (tags.gives.length > 0) return tags.gives[0].split(" | ");
  const types = (member.type.type ?? member.type).getText().split(" | ");
  if (types.some((type) => UNKNOWN.includes(type))) return undefined;
  const unknown = types.find((type) => type !== "never" && !wrenNames.has(type));
  if (unknown !== undefined) throw new Error(`${member.name.text} gives a ${unknown}, which needs a @gives tag.`);
  return types.flatMap((type) => wrenNames.get(type) ?? []);
}

function methodsOf(member, signatureOf, wrenNames) {
  const signature = member.name && signatureOf(member.name.text);
  const { text, tags } = commentOf(member);
  if (!signature || signature.startsWith("init ") || !(ts.isMethodDeclaration(member) || text)) return [];
  const method = { text, lists: tags.listed, gives: resultOf(member, tags, wrenNames) };
  if (tags.arities.length > 0) {
    return Array.from({ length: Number(tags.arities[0]) + 1 }, (_, arity) => ({
      ...method,
      signature: signatureOf(member.name.text.replace(/\d+$/, arity)),
      parameters: Array.from({ length: arity }, (_, index) => `value${index + 1}`),
    }));
  }
  const parameters = member.parameters.map(({ name }) => name.getText()).filter((name) => name !== "this");
  return [{ ...method, signature, parameters, isNative: true }];
}

/** Blanks out what is written for editors, since esbuild would keep it in a bundle. */
function withoutDocs(file) {
  const docs = taggedClassesIn(file).flatMap((node) => [node, ...node.members].flatMap((each) => docOf(each) ?? []));
  const blank = (text, { pos, end }) => text.slice(0, pos) + text.slice(pos, end).replace(/./g, " ") + text.slice(end);
  return docs.reduce(blank, file.text);
}

/** Gives the parts of Wren classes that the files hold, and by path the code of each file that has one. */
export function readTypeScript(paths, signatureOf) {
  const files = paths
    .map((path) => [path, readFileSync(path, "utf8")])
    .filter(([, text]) => text.includes("@wren "))
    .map(([path, text]) => ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
  const classes = files.flatMap((file) => taggedClassesIn(file));
  const wrenNames = wrenNamesOf(classes);
  const parts = classes.flatMap((node) => {
    const { text, tags } = commentOf(node);
    return tags.wren.map(readOwner).map(({ isStatic, ...owner }) => ({
      ...owner,
      text,
      module: tags.module[0],
      isOpen: tags.open.length > 0,
      // One class may make the instances of several, and then declares its result as `object`.
      methods: node.members
        .flatMap((member) => methodsOf(member, signatureOf, new Map([...wrenNames, ["object", owner.name]])))
        .map((method) => ({ ...method, isStatic, lists: [...method.lists, ...tags.listed] })),
    }));
  });
  return { parts, codeByPath: new Map(files.map((file) => [file.fileName, withoutDocs(file)])) };
}
