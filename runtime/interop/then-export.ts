type Then = (...values: unknown[]) => unknown;

/** The functions that settle a promise have no name, unlike any other that is built in or bound. */
function isResolver(value: unknown): value is (result: unknown) => void {
  return typeof value === "function" && value.name === "" && `${value}`.includes("[native code]");
}

/**
 * `import()` takes a module that exports a function named `then` for a promise, and calls that. It is then given
 * the module itself, and `assign` hides the export for that moment.
 */
export function exportThen(value: unknown, assign: (exported: unknown) => void): unknown {
  if (typeof value !== "function") return value;
  const exported: Then = new Proxy(value as Then, {
    apply(target, namespace, values) {
      const [resolve, reject] = values;
      if (namespace?.then !== exported || !isResolver(resolve) || !isResolver(reject)) return target(...values);
      assign(undefined);
      resolve(namespace);
      return assign(exported);
    },
  });
  return exported;
}
