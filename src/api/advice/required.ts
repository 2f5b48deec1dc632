// `#advisor` for Node, which can load an ES module at the moment when it is needed.
import { createRequire } from "node:module";
import { type Advisor, supplyAdvisor } from "./supply.js";

const require = createRequire(import.meta.url);

export const advisor: () => Advisor = supplyAdvisor(() => require("./advisor.js"));
