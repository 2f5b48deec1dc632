import { type ModuleDefinition, WrenModule } from "../program/module.js";
import type { WrenClass } from "./object.js";

/** Runs a part of the core library that is written in Wren, and gives its classes by name. */
export function loadClasses(define: ModuleDefinition): (name: string) => WrenClass {
  const module = new WrenModule("core");
  define(module);
  return (name) => module.read(name) as WrenClass;
}
