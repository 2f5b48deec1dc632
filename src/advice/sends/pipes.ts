// Desugaring has made each stage of a pipe a plain send, so the source shows whether a send was one.
import type { Expression, SuperSend } from "../../syntax/ast.js";
import type { Advice } from "../advice.js";
import { FailedSend } from "./failed-send.js";

export const STRAY_PLACEHOLDER: Advice = {
  says: "'_' is the placeholder only as a whole argument of a stage's outermost call. Anywhere else it is a field. Use a block.",
  write: "… |> {|value| … }",
};
const NEEDS_PLACEHOLDER =
  "This stage needs the placeholder '_' where the piped value goes. Without it, the stage runs first and its result is called.";

function isStage({ site }: FailedSend, node: Expression | SuperSend | undefined): boolean {
  return !!site && !!node && site.module.source.bytes.slice(0, node.start).trimEnd().endsWith("|>");
}

/** `3 |> System.print` fails in the stage itself, which lacks an argument. */
export function stageWithoutValue(send: FailedSend): Advice | undefined {
  const { site, values, signature } = send;
  if (!isStage(send, site?.node) || !/^\w/.test(send.name)) return undefined;
  const methods = send.namesakes.filter(({ kind }) => kind === "method");
  const meant = methods.find(({ parameters }) => parameters.length === values.length + 1);
  if (meant === undefined) return undefined;
  const gap = meant.parameters.findIndex((label) => label !== "" && !signature.parameters.includes(label));
  const stage = send.spelt(undefined, meant, values.toSpliced(Math.max(gap, 0), 0, "_"));
  return send.mend(NEEDS_PLACEHOLDER, `… |> ${stage}`, false);
}

/** The stage ran, and gave something that is no function. */
export function stageNotCallable(send: FailedSend): Advice | undefined {
  const { site, name, receiver, knowledge, targetNode: stage } = send;
  if (site === undefined || name !== "call" || !isStage(send, stage)) return undefined;
  // In a method, a `_` that is no placeholder compiles, as a field that is null.
  const strays = send.home && knowledge.fieldsOf(send.home.owner).get("_")?.reads;
  if (strays?.some(({ start }) => start >= site.node.start && start < site.node.end)) return STRAY_PLACEHOLDER;
  if (receiver?.isStatic) return send.show("A pipe calls its stage, and a class cannot be called.", "… |> $0.new(_)");
  if (stage?.type !== "Send" || !/^\w/.test(stage.signature.name))
    return send.show("A pipe calls its stage with the value, and $0 is not a function.", "… |> {|value| … }");
  const inner = FailedSend.at(knowledge, { ...site, node: stage });
  const says = `${NEEDS_PLACEHOLDER} Use a block if the value is to go inside an argument.`;
  const code = inner.values.length === 1 ? inner.spelt(undefined, undefined, ["_"]) : "{|value| … }";
  return stageWithoutValue(inner) ?? send.mend(says, `… |> ${code}`, false);
}
