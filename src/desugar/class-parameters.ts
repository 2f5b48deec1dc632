// `class Stack[T = Object] is Base { … }` becomes:
//
//   var Stack = Fn.new {
//     var built$ = {}
//     var build$ = Fn.new {|T = Object|
//       var known$ = <the class in built$ for [T]>
//       if (known$) return known$
//       class Stack$built is Base { … }      // named "Stack[%(T)]"; its methods see T
//       return <store it in built$ for [T]>
//     }
//     class Stack$family {                   // named "Stack"
//       static [] { build$.call() }
//       static [T] { build$.call(T) }
//     }
//     return Stack$family
//   }.call()
import type { Block, ClassDeclaration, Expression, Method, Statement } from "../syntax/ast.js";
import { countRequired } from "../syntax/parameters.js";
import { positional, signature } from "../syntax/signature.js";
import { block, call, intrinsic, literal, name, returning, variable, withoutDefault } from "./build.js";
import type { Pass } from "./rewrite.js";

function builder(node: ClassDeclaration): Block {
  const { variable: at, parameters } = node;
  const { start, end } = at;
  const values = (): Expression[] => parameters.map((parameter) => name(parameter.name, parameter));
  const key = (): Expression[] => [name("built$", at), { type: "List", elements: values(), start, end }];
  const strings = [`${at.name}[`, ...parameters.slice(1).map(() => ", "), "]"];
  const built: ClassDeclaration = {
    ...node,
    variable: { ...at, name: `${at.name}$built` },
    parameters: [],
    instantiation: {
      name: at.name,
      title: { type: "Interpolation", strings, expressions: values(), start, end },
      visibleNames: parameters.map((parameter) => parameter.name),
    },
  };
  const returnKnown = { condition: name("known$", at), body: returning(name("known$", at)) };
  const body: Statement[] = [
    variable({ ...at, name: "known$" }, intrinsic("$findClass", key(), at)),
    { type: "If", branches: [returnKnown], otherwise: undefined, start, end },
    built,
    returning(intrinsic("$storeClass", [...key(), name(built.variable.name, at)], at)),
  ];
  return block(parameters, body, `class ${at.name}`, at);
}

function subscript({ variable: at, parameters }: ClassDeclaration, count: number): Method {
  const given = parameters.slice(0, count).map(withoutDefault);
  const values = given.map((parameter) => name(parameter.name, parameter));
  return {
    signature: signature("subscript", "", [], positional(count)),
    signatureEnd: at,
    parameters: given,
    returnType: undefined,
    attributes: [],
    isStatic: true,
    isOverload: true,
    body: call(name("build$", at), values, at),
    start: at.start,
    end: at.end,
  };
}

function family(node: ClassDeclaration): ClassDeclaration {
  const { variable: at, parameters } = node;
  const methods: Method[] = [];
  for (let count = countRequired(parameters); count <= parameters.length; count++) methods.push(subscript(node, count));
  return {
    ...node,
    variable: { ...at, name: `${at.name}$family` },
    parameters: [],
    superclass: undefined,
    methods,
    attributes: [],
    isForeign: false,
    instantiation: { name: at.name, title: literal(at.name, at), visibleNames: ["build$"] },
  };
}

function desugar(node: ClassDeclaration): Statement {
  const at = node.variable;
  const body = [
    variable({ ...at, name: "built$" }, { type: "Map", entries: [], start: at.start, end: at.end }),
    variable({ ...at, name: "build$" }, builder(node)),
    family(node),
    returning(name(`${at.name}$family`, at)),
  ];
  return variable(at, call(block([], body, `class ${at.name}`, at), [], at));
}

export const desugarClassParameters: Pass = {
  statement: (node) => (node.type === "Class" && node.parameters.length > 0 ? desugar(node) : node),
};
