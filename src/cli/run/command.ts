import { Bundle } from "../../integrations/fast-start/bundles.js";
import type * as CheckBundle from "../fast-start/check-bundle.js";
import type * as RunBundle from "../fast-start/run-bundle.js";
import type { Reports, RunJob, Services } from "./job.js";

export function runCommand(job: RunJob, onStart?: Services["onStart"]): Promise<number> {
  let reports: Reports | undefined;
  const bundle = new Bundle<typeof RunBundle>("run");
  return bundle.load().runProgram(job, {
    version: bundle.hash,
    onStart,
    importJs: (url) => import(url),
    reports(): Reports {
      reports ??= new Bundle<typeof CheckBundle>("check").load().reports;
      return reports;
    },
  });
}
