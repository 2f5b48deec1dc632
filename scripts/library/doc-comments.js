// The notation that the runtime describes its classes and methods in. CONTRIBUTING.md explains it.

/** Splits a comment, without its marks, into the text and the values of each `@tag`. */
export function readComment(comment = "") {
  const [text, ...tagged] = comment.split(/(?:^|\s)@(?=\w)/).map((part) => part.trim().replace(/\s+/g, " "));
  const tags = { wren: [], module: [], open: [], sealed: [], gives: [], listed: [], arities: [] };
  for (const [name, ...words] of tagged.map((part) => part.split(" "))) {
    if (!Object.hasOwn(tags, name)) throw new Error(`The runtime has an unknown tag, @${name}, in: ${comment}`);
    tags[name].push(words.join(" "));
  }
  return { text, tags };
}

/** Reads the value of a `@wren` tag, as in `static List` or `List is Sequence`. */
export function readOwner(value) {
  const [, isStatic, name, is] = /^(static )?(\w+)(?: is (\w+))?$/.exec(value) ?? [];
  if (name === undefined) throw new Error(`The runtime has a tag that names no class: @wren ${value}`);
  return { name, is, isStatic: isStatic !== undefined };
}
