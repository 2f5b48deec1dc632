// Says what a function of V8's profile is in Wren's terms.
import type { Runtime } from "node:inspector";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { signatureOf } from "../../../runtime/core/signatures.js";
import { type Place, type Stretch, unpack } from "../../../runtime/trace/frame-table.js";
import type { FrameTables } from "../../../runtime/trace/frames.js";
import type { FunctionInfo } from "../../analyze/symbols.js";
import { isInside } from "../../integrations/disk.js";
import { PACKAGE_FOLDER } from "../../integrations/installation.js";
import type { ScriptProgram } from "../../program/script-program.js";
import type { Unit } from "../../program/unit.js";

export interface Frame {
  name: string;
  /** It is empty for what has no file. */
  url: string;
  /** They count from 1. */
  line: number;
  column: number;
}

const withoutFile = (name: string): Frame => ({ name, url: "", line: 0, column: 0 });

export const COMPILER = withoutFile("(compiler)");

/** The bundles that start fast have names in place of URLs. */
function isOurs(url: string): boolean {
  const path = url.startsWith("file:") ? fileURLToPath(url) : url;
  return url.startsWith("wren2js/") || ["dist", "bin"].some((folder) => isInside(join(PACKAGE_FOLDER, folder), path));
}

/** A method or a block has a place where it starts. A module's body has one at its first statement. */
function placeOfFunction(stretches: Stretch[], line: number, column: number): Place | undefined {
  const own = stretches.findLast((stretch) => stretch[0] === line && stretch[1] <= column);
  return (own ?? stretches.find((stretch) => stretch[0] >= line && stretch[2]))?.[2];
}

function nameOf(fn: FunctionInfo): string {
  const { block, method, enclosingClass, parent } = fn;
  if (block !== undefined) return `block in ${nameOf(parent as FunctionInfo).replace(/^block in /, "")}`;
  if (method === undefined) return "(script)";
  const signature = method.signature.text.replace(/^init /, "");
  return `${method.isStatic ? "static " : ""}${enclosingClass?.name}${signature.startsWith("[") ? "" : "."}${signature}`;
}

/** Several functions have one name in a trace, so this takes the innermost that is around the place. */
function functionAt({ symbols, source }: Unit, place: Place): FunctionInfo | undefined {
  const compare = (offset: number): number => {
    const { line, column } = source.positionOf(offset);
    return line - place.line || column + 1 - (place.column ?? column + 1);
  };
  const all = symbols ? [symbols.root, ...symbols.functions.values()] : [];
  return all.findLast(
    ({ traceName, node }) => traceName === place.name && compare(node.start) <= 0 && compare(node.end) >= 0,
  );
}

export class WrenFrames {
  private readonly known = new Map<string, Frame | undefined>();

  constructor(
    private readonly tables: FrameTables,
    private readonly program: ScriptProgram,
  ) {}

  /** There is none for a helper, whose time belongs to its caller. */
  of(frame: Runtime.CallFrame): Frame | undefined {
    const key = `${frame.url} ${frame.lineNumber} ${frame.columnNumber} ${frame.functionName}`;
    if (!this.known.has(key)) this.known.set(key, this.describe(frame));
    return this.known.get(key);
  }

  private describe({ functionName, url, lineNumber, columnNumber }: Runtime.CallFrame): Frame | undefined {
    const [line, column] = [lineNumber + 1, columnNumber + 1];
    const table = this.tables.get(url) ?? this.tables.get(url.split("#")[0] as string);
    if (table !== undefined) {
      const place = placeOfFunction(unpack(table(url)), line, columnNumber);
      return place && this.inWren(place);
    }
    // V8's own, such as "(garbage collector)".
    if (functionName.startsWith("(")) return withoutFile(functionName);
    if (url === "" || url.startsWith("node:")) return undefined;
    if (!isOurs(url)) return { name: functionName || "(anonymous)", url, line, column };
    // All that `run` compiles goes through `OptimizerHold.around`.
    if (functionName.endsWith(".around")) return COMPILER;
    const signature = signatureOf(functionName);
    return signature === undefined || /_(\(|$)/.test(signature)
      ? undefined
      : withoutFile(`${signature} of the library`);
  }

  private inWren(place: Place): Frame {
    const { graph, outline } = this.program;
    const unit = graph.units.get(place.module);
    const fn = unit && functionAt(unit, place);
    const path = outline.modules.find(({ name }) => name === place.module)?.path;
    if (!unit || !fn || !path) return withoutFile(`${place.name} in evaluated code`);
    const { line, column } = unit.source.positionOf(fn.node.start);
    return { name: nameOf(fn), url: pathToFileURL(path).href, line, column: column + 1 };
  }
}
