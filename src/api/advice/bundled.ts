// `#advisor` for a bundler, whose output can load nothing synchronously.
import * as loaded from "./advisor.js";
import { type Advisor, supplyAdvisor } from "./supply.js";

export const advisor: () => Advisor = supplyAdvisor(() => loaded);
