import { type Advisor, advisorAtHand, supplyAdvisor } from "./supply.js";

/** Only the VM imports this, so that a bundle without it stays one chunk. */
export async function fetchAdvisor(): Promise<Advisor> {
  const advisor = advisorAtHand() ?? (await import("./advisor.js"));
  supplyAdvisor(() => advisor);
  return advisor;
}
