import type { Attribute } from "./ast.js";
import { numberValue } from "./lexer.js";
import type { Parser } from "./parser.js";
import type { Token } from "./token.js";

function parseValue(p: Parser): Attribute["value"] {
  if (!p.match("=")) return null;
  if (p.match("true") || p.match("false")) return p.previous.type === "true";
  if (p.match("number")) return numberValue(p.previous.text);
  if (p.match("string") || p.match("name")) return p.previous.text;
  return p.fail(p.previous, "Expect a Bool, Num, String or Identifier literal for an attribute value.");
}

function parseEntry(p: Parser, key: Token, group: string | undefined, isKept: boolean): Attribute {
  const value = parseValue(p);
  return { group, key: key.text, value, isKept, start: key.start, end: p.previous.end };
}

/** Wren 0.4 already lets a group end with a comma. */
function parseGroup(p: Parser, group: string, isKept: boolean): Attribute[] {
  const entries: Attribute[] = [];
  p.skipNewlines();
  if (p.check(")")) p.useExtension("emptyList", p.current);
  while (!p.check(")")) {
    entries.push(parseEntry(p, p.expect("name", "Expect name for attribute key."), group, isKept));
    p.skipNewlines();
    if (!p.match(",")) break;
    p.skipNewlines();
  }
  p.expect(")", "Expected ')' after grouped attributes.");
  return entries;
}

export function parseAttributes(p: Parser): Attribute[] {
  const attributes: Attribute[] = [];
  while (p.match("#")) {
    const isKept = p.match("!");
    if (!p.match("name")) p.fail(p.previous, "Expect an attribute definition after #.");
    const name = p.previous;
    if (p.check("=") || p.check("newline")) attributes.push(parseEntry(p, name, undefined, isKept));
    else if (p.match("(")) attributes.push(...parseGroup(p, name.text, isKept));
    else p.fail(name, "Expect an equal, newline or grouping after an attribute key.");
    p.expect("newline", "Expect newline after attribute.");
    p.skipNewlines();
  }
  return attributes;
}
