import { loadBundle } from "../../integrations/fast-start/bundles.js";
import type * as CheckBundle from "../fast-start/check-bundle.js";
import type * as RunBundle from "../fast-start/run-bundle.js";
import type { Reports, RunJob } from "./job.js";

export function runCommand(job: RunJob): Promise<number> {
  let reports: Reports | undefined;
  return loadBundle<typeof RunBundle>("run").runProgram(job, {
    importJs: (url) => import(url),
    reports(): Reports {
      reports ??= loadBundle<typeof CheckBundle>("check").reports;
      return reports;
    },
  });
}
