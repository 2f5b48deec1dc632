// A `.wren` file as the script of a Web Worker.
import { readFileSync } from "node:fs";
import { parse } from "acorn";
import type * as js from "estree";
import type { Connect } from "vite";
import { print } from "../../emit/print.js";
import * as b from "../../lower/builders.js";

/** How the dev server's URL for a worker's script ends. */
export const WORKER_SCRIPT = /\.wren\?(?:.*&)?worker_file&type=(\w+)/;

/** The dev server compiles only what looks like JavaScript or is marked as imported, and only to ES modules. */
export const serveWorkers: Connect.NextHandleFunction = (request, response, next) => {
  const [, type] = WORKER_SCRIPT.exec(request.url ?? "") ?? [];
  if (type === "module") request.url = request.url?.replace("?", "?import&");
  if (type === "module" || type === undefined) return next();
  response.setHeader("content-type", "text/javascript");
  response.end(readFileSync(new URL("./classic-worker.js", import.meta.url)));
};

/** Nothing can import a worker, and Vite builds it as a classic script, which cannot `await` at its top level. */
export function asWorkerScript(facade: string): string {
  const { body } = parse(facade, { ecmaVersion: "latest", sourceType: "module" }) as js.Program;
  const statements = body.filter((node): node is js.Statement => !/^(Import|Export)/.test(node.type));
  const start: js.Expression = {
    type: "ArrowFunctionExpression",
    async: true,
    expression: false,
    params: [],
    body: { type: "BlockStatement", body: statements },
  };
  // Unlike a rejection, this reaches the `error` event of the Worker.
  const started = b.call(b.member(b.call(start, []), "catch"), [b.id("reportError")]);
  return print([...body.filter(({ type }) => type === "ImportDeclaration"), b.statement(started)]);
}
