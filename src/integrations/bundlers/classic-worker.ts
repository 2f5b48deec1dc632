// Served as it is to a classic worker, which cannot load an ES module at once. Events are kept until it has.
{
  const scope = globalThis as unknown as EventTarget & { location: URL; reportError(error: unknown): void };
  const early: Event[] = [];
  const loading = new AbortController();
  for (const type of ["message", "connect"]) {
    scope.addEventListener(type, (event) => early.push(event), { signal: loading.signal });
  }
  const url = new URL(scope.location.href);
  import(url.href.replace(`type=${url.searchParams.get("type")}`, "type=module")).then(() => {
    loading.abort();
    for (const event of early) scope.dispatchEvent(event);
  }, scope.reportError.bind(scope));
}
