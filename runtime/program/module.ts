import { type Value, WrenObject } from "../core/object.js";
import { encodeText } from "../core/utf8.js";
import { abort } from "../fibers/abort.js";
import { type Rest, running } from "../fibers/state.js";
import type { Task } from "./task.js";

/** A compiled module is a function that runs its body. If the body may pause, it gives that as a generator. */
export type ModuleDefinition = (module: WrenModule) => Rest | undefined;

/**
 * Holds one variable, under that variable's name. So each name has a shape of its own, and V8 learns for each
 * whether it ever changes and whether it is a number. A variable that is not defined yet reads as null.
 */
export class Cell {
  [name: string]: Value;
}
Object.setPrototypeOf(Cell.prototype, null);
Reflect.deleteProperty(Cell.prototype, "constructor");

/** One run of a module in one realm. */
export class WrenModule extends WrenObject {
  /** The variables that other modules, or JavaScript, can reach. The rest stay plain JavaScript locals. */
  readonly names = new Set<string>();
  /** The task that is running the body, until that ends. */
  runningIn: Task | undefined;
  private readonly cells = new Map<string, Cell>();

  constructor(readonly name: string) {
    super();
  }

  /** Takes names with spaces between them. */
  declare(names: string): void {
    for (const name of names.split(" ")) this.names.add(name);
  }

  cell(name: string): Cell {
    return this.cells.get(name) ?? (this.cells.set(name, new Cell()).get(name) as Cell);
  }

  /** For a variable that never changes. */
  define(name: string, value: Value): void {
    this.cell(name)[name] = value;
  }

  /** For a module that is written in TypeScript. */
  defineAll(values: Record<string, Value>): void {
    for (const [name, value] of Object.entries(values)) {
      this.declare(name);
      this.define(name, value);
    }
  }

  read(name: string): Value {
    return this.cells.get(name)?.[name];
  }

  /** The value of a variable, for an import. */
  variable(name: string): Value {
    if (!this.names.has(name)) abort(`Could not find a variable named '${name}' in module '${encodeText(this.name)}'.`);
    return this.read(name);
  }

  convertVariables(convert: (value: Value) => unknown): Record<string, unknown> {
    return Object.fromEntries([...this.names].map((name) => [name, convert(this.read(name))]));
  }

  /** Passes on the source for `Meta`, which compiles it in the module, and with the options, of the sender. */
  asSender(source: Value, options: object): Value {
    running.realm.metaSender = { module: this, options };
    return source;
  }

  /** Lets evaluated code import a module that the build holds. */
  hold(name: string, define: ModuleDefinition): void {
    running.realm.heldModules.set(name, define);
  }
}
