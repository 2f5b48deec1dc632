export type Advisor = typeof import("./advisor.js");

let supplier: (() => Advisor) | undefined;

/** `#advisor` calls this. A bundle that holds only the VM has no `#advisor`, and fetches the advice as a chunk. */
export function supplyAdvisor(supply: () => Advisor): () => Advisor {
  supplier = supply;
  return supply;
}

export function hasAdvisor(): boolean {
  return supplier !== undefined;
}

export function advisorAtHand(): Advisor | undefined {
  return supplier?.();
}
