import { loadBundle } from "../fast-start/bundles.js";
import type { Reports, RunJob } from "./job.js";

export function runCommand(job: RunJob): Promise<number> {
  let reports: Reports | undefined;
  return loadBundle("run").runProgram(job, {
    importJs: (url) => import(url),
    reports(): Reports {
      reports ??= loadBundle("check").reports;
      return reports;
    },
  });
}
