// Prints all that JavaScript can find from the exports of the module that it is given, with each object's members.
import { pathToFileURL } from "node:url";

const found = new Set();

function attempt(action) {
  try {
    found.add(action());
  } catch (error) {
    found.add(error.message).add(error.value);
  }
}

function describe(value) {
  if (Array.isArray(value) || value instanceof Map) {
    for (const item of [...value].flat()) found.add(item);
    return `a copy of ${[...value].length}`;
  }
  if (typeof value === "function") attempt(() => value(value));
  if (typeof value !== "object" || value === null || !("$fields" in value)) return `${typeof value}`;
  const members = Object.getOwnPropertyNames(Object.getPrototypeOf(value)).sort();
  // Each call of a method may give a new object, so only the first of a class is asked.
  const title = `${value[Symbol.toStringTag]}: ${members.join(" ")} {${Object.keys(value.$fields)}}`;
  if (found.has(title)) return title;
  found.add(title);
  for (const field of Object.values(value.$fields)) found.add(field);
  for (const name of members) if (/^\$get_|^(?!suspend|yield|transfer)\w+_0$/.test(name)) attempt(() => value[name]());
  return title;
}

await import(pathToFileURL(process.argv[2])).then(
  (exports) => found.add(Object.values(exports)),
  (error) => found.add(error.value),
);
for (const value of found) console.log(typeof value === "string" ? value : describe(value));
