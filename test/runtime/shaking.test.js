// A minified bundle trusts some names in the runtime's source. This holds them against it.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { DROPPED_LABELS } from "../../dist/src/cli/build/minify.js";
import { UNBUNDLED } from "../../dist/src/cli/build/shaking/keys.js";
import { PRIVATE_NAMES } from "../../dist/src/cli/build/shaking/private-names.js";
import { ROOT } from "../support/command-line.js";

const RUNTIME = join(ROOT, "runtime");
// A program with `meta` keeps all of the runtime as it is.
const paths = readdirSync(RUNTIME, { recursive: true })
  .filter((path) => path.endsWith(".ts") && !/generated|meta|built-in/.test(path))
  .map((path) => join(RUNTIME, path));
const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
const program = ts.createProgram(paths, ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options);
const checker = program.getTypeChecker();
const files = paths.map((path) => program.getSourceFile(path));

const nodes = [...files];
for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));

/** The declarations of the property that a node names, if it names one. */
function declarationsOf(node) {
  const { parent, text } = node;
  const within = (type) => type?.getNonNullableType().getProperty(text)?.declarations;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
    return checker.getSymbolAtLocation(node)?.declarations ?? [];
  }
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)) {
    if ((parent.propertyName ?? parent.name) === node) return within(checker.getTypeAtLocation(parent.parent));
  }
  const isKey = parent.name === node && ts.isObjectLiteralExpression(parent.parent);
  return isKey ? within(checker.getContextualType(parent.parent)) : undefined;
}

test("no private name is a property of Node or JavaScript, or is written as a string", () => {
  const isOwn = (declaration) => files.includes(declaration.getSourceFile());
  const misused = nodes.filter((node) => {
    if (!PRIVATE_NAMES.includes(node.text)) return false;
    if (ts.isStringLiteralLike(node)) return !ts.isLiteralTypeNode(node.parent);
    const declarations = declarationsOf(node);
    return declarations !== undefined && !(declarations.length > 0 && declarations.every(isOwn));
  });
  expect(misused.map((node) => `${node.text} in ${node.getSourceFile().fileName}`)).toEqual([]);
});

test("each condition names one top-level declaration, which a bundler therefore does not rename", () => {
  const declared = files
    .flatMap(({ statements }) => statements.flatMap((node) => node.declarationList?.declarations ?? node))
    .filter((node) => !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node))
    .map(({ name }) => `WITH_${name?.text}`);
  const labels = nodes.filter(ts.isLabeledStatement).map(({ label }) => label.text);
  const isKnown = (label) =>
    [...DROPPED_LABELS, UNBUNDLED].includes(label) || declared.filter((name) => name === label).length === 1;
  expect(labels.filter((label) => /^[A-Z]/.test(label) && !isKnown(label))).toEqual([]);
});
