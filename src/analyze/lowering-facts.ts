import type { Facts } from "./facts.js";

/** The questions that lowering asks, which `LocalFacts` can answer too. */
export type LoweringFacts = Pick<
  Facts,
  | "abortsByReturning"
  | "handlingOf"
  | "isListMethod"
  | "makesCalls"
  | "mayDefine"
  | "mayMiss"
  | "mayPause"
  | "mayReachJavaScript"
  | "mayReachProgram"
  | "mayRun"
  | "maySuspend"
  | "typesOf"
  | "yieldsInLoop"
>;
