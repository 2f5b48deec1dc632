// For coverage, a module reports what it runs to its shadow: see src/integrations/coverage/shadow.ts.

type Body = (counter: number) => void;

/** By file. Calling a function of a shadow gives its body. */
const shadows = new Map<string, { functions: (() => Body)[]; bodies: Body[] }>();

export function addShadow(file: string, functions: (() => Body)[]): void {
  shadows.set(file, { functions, bodies: [] });
}

/** With no `counter`, it counts a call of the function. */
export function count(file: string, fn: number, counter?: number): undefined {
  const shadow = shadows.get(file);
  if (shadow === undefined) return;
  if (counter === undefined) shadow.bodies[fn] = (shadow.functions[fn] as () => Body)();
  else shadow.bodies[fn]?.(counter);
}
