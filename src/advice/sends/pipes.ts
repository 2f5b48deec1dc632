// Desugaring has made each stage of a pipe a plain send, so the source shows whether a send was one.
import { decodeText } from "../../../runtime/core/utf8.js";
import type { KnownModule } from "../../knowledge/known-program.js";
import { codeOf, isSend } from "../../knowledge/sites.js";
import type { Expression } from "../../syntax/ast.js";
import { signature } from "../../syntax/signature.js";
import type { Advice } from "../advice.js";
import { abridged, afterOpener, upToCloser } from "../wording.js";
import { type FailedSend, parseSignature } from "./failed-send.js";

export const PLACEHOLDER_RULE =
  "'_' is the placeholder only as a whole argument of a stage's outermost call. Anywhere else it is a field.";

/** The stage as a block, which can use the piped value anywhere. */
export function stageAsBlock(stage: string): string {
  return `{|value| ${stage.replace(/"[^"%]*"|(?<![\w"])_(?!\w)/g, (found) => (found === "_" ? "value" : found))} }`;
}

export function isStage({ source }: KnownModule, { start }: Expression): boolean {
  return /\|>\s*$/.test(source.bytes.slice(Math.max(0, start - 200), start));
}

/** A pipe with another stage, from the text of its line before the `|>`. */
export function pipeInto(before: string, stage: string): string {
  return abridged(`${afterOpener(before).trim() || "…"} |> ${stage}`);
}

function withStage({ site }: FailedSend, stage: string): string {
  const bytes = site?.module.source.bytes ?? "";
  const end = bytes.lastIndexOf("|>", site?.node.selector);
  return pipeInto(decodeText(bytes.slice(bytes.lastIndexOf("\n", end) + 1, end)), stage);
}

/** What follows the last `|>` before a send, up to the end of its line or the next stage. */
function stageAround({ site }: FailedSend): string | undefined {
  if (site === undefined) return undefined;
  const { bytes } = site.module.source;
  const start = bytes.lastIndexOf("|>", site.node.selector);
  const [stage = ""] = bytes
    .slice(start + 2)
    .trimStart()
    .split(/\n|\|>/);
  if (
    start < 0 ||
    bytes
      .slice(start + 2, site.node.selector)
      .trimStart()
      .includes("\n")
  )
    return undefined;
  return decodeText(upToCloser(stage)).trim();
}

/** In a method, a `_` that is no placeholder compiles, as a field that is null. */
function strayPlaceholder(send: FailedSend): Advice | undefined {
  const stage = stageAround(send);
  const reads = send.home ? (send.knowledge.fieldsOf(send.home.owner).get("_")?.reads ?? []) : [];
  const { start = 0, end = 0 } = send.site?.node ?? {};
  if (stage === undefined || !reads.some((read) => read.start >= start && read.end <= end)) return undefined;
  return { says: `${PLACEHOLDER_RULE} Use a block.`, write: withStage(send, stageAsBlock(stage)) };
}

export const NEEDS_PLACEHOLDER =
  "This stage needs the placeholder '_' where the piped value goes. Without it, the stage runs first and its result is called.";

/** `3 |> System.print` fails in the stage itself, which lacks an argument. */
function stageWithoutValue(send: FailedSend): Advice | undefined {
  const { site, name, values, target } = send;
  if (!isSend(site) || !isStage(site.module, site.node) || !/^\w/.test(name)) return undefined;
  const takesOneMore = [...send.offered.keys()]
    .map(parseSignature)
    .find((other) => other.kind === "method" && other.name === name && other.parameters.length === values.length + 1);
  if (takesOneMore === undefined) return undefined;
  const given = send.signature.parameters;
  const gap = Math.max(
    0,
    takesOneMore.parameters.findIndex((label, index) => label !== given[index] && label !== ""),
  );
  const list = values.toSpliced(gap, 0, "_").map((value, index) => {
    const label = takesOneMore.parameters[index];
    return label ? `${label}: ${value}` : value;
  });
  return {
    says: NEEDS_PLACEHOLDER,
    write: withStage(send, `${send.isBare ? "" : `${target}.`}${name}(${list.join(", ")})`),
  };
}

/** The stage ran, and gave something that is no function. */
function stageNotCallable(send: FailedSend): Advice | undefined {
  const { site, name, target, receiver } = send;
  if (!isSend(site) || name !== "call" || !isStage(site.module, site.node.receiver)) return undefined;
  const stage = site.node.receiver;
  if (receiver?.isStatic && receiver.owner.constructors.length > 0) {
    return {
      says: "A pipe calls its stage, and a class cannot be called.",
      write: withStage(send, send.values.length === 1 ? `${target}.new(_)` : `{|a, b| ${target}.new(a, b) }`),
    };
  }
  if (stage.type !== "Send" || !/^\w/.test(stage.signature.name)) {
    const says = `A pipe calls its stage with the value, and ${target} is not a function. Use a function, or a block.`;
    return { says, write: withStage(send, "{|value| … }") };
  }
  const values = stage.arguments.map((value) => codeOf(site.module, value));
  const callee = codeOf(site.module, { start: stage.start, end: stage.selector }) + stage.signature.name;
  const [owner] = send.knowledge.inference.receiversOf(stage.receiver) ?? [];
  if (owner?.lacks(signature("method", stage.signature.name, ["", ...stage.signature.parameters]).text)) {
    const says = `${NEEDS_PLACEHOLDER} Use a block if the value is to go inside an argument.`;
    return { says, write: withStage(send, values.length === 1 ? `${callee}(_)` : "{|value| … }") };
  }
  return { says: NEEDS_PLACEHOLDER, write: withStage(send, `${callee}(${["_", ...values].join(", ")})`) };
}

export const PIPE_RULES = [strayPlaceholder, stageWithoutValue, stageNotCallable];
