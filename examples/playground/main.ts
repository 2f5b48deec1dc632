import { compile, createVm, type Diagnostic, formatDiagnostic } from "wren2js";
import { lastOpen, listDrafts } from "./drafts.js";
import { createJavaScriptViewer, createWrenEditor, markAbort, markProblems, setText } from "./editors.js";
import { isLink, linkTo, programIn } from "./links.js";
import { OutputPane } from "./output.js";
import { EXAMPLES, Programs } from "./programs.js";
import { forVisitor } from "./wording.js";
import type { Failure, Job, Report } from "./worker.js";

const COMPILE_DELAY_MS = 150;
const FIRST_EXAMPLE = "queens";
const NOT_SAVED = "This browser is not saving your program. Share gives a link that holds it.";

const element = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;
const menu = element<HTMLSelectElement>("programs");
const stopButton = element<HTMLButtonElement>("stop");
const unlimitedButton = element("unlimited");

const programs = new Programs(menu);
const output = new OutputPane(element("output"));
const viewer = createJavaScriptViewer(element("javascript"));
const { editor, load } = createWrenEditor(element("wren"), onEdit, () => runProgram());
const source = (): string => editor.state.doc.toString();
/** It runs nothing. It only checks, by the same rules as the worker's. */
const checker = createVm();
let compileTimer: number | undefined;
let worker: Worker | undefined;
/** The program that the output is from. */
let lastRun: string | undefined;

function notify(message = ""): void {
  element("notice").textContent = message;
}

/** How a run ended says nothing of a program that has been edited since. */
function markStaleOutput(): void {
  const isStale = lastRun !== undefined && lastRun !== source();
  output.element.classList.toggle("stale", isStale);
  element("stale-note").hidden = !isStale;
  element("status").hidden = isStale && worker === undefined;
}

/** A link in the address bar would bring back its program on a reload. */
function leaveLink(): void {
  if (location.hash !== "") history.replaceState(null, "", location.pathname + location.search);
}

function onEdit(): void {
  programs.save(source());
  leaveLink();
  notify(programs.isSafe ? "" : NOT_SAVED);
  markStaleOutput();
  clearTimeout(compileTimer);
  compileTimer = window.setTimeout(compileProgram, COMPILE_DELAY_MS);
}

function summaryOf(diagnostics: Diagnostic[]): string {
  const counts = ["error", "warning"].map((kind) => {
    const { length } = diagnostics.filter(({ severity }) => severity === kind);
    return length === 0 ? [] : `${length} ${kind}${length > 1 ? "s" : ""}`;
  });
  return counts.flat().join(", ");
}

async function compileProgram(): Promise<Diagnostic[]> {
  clearTimeout(compileTimer);
  const { code } = compile(source());
  element("javascript").classList.toggle("stale", code === undefined);
  if (code !== undefined) setText(viewer, code);
  const diagnostics = await checker.check(source());
  markProblems(editor, diagnostics);
  element("problems").textContent = summaryOf(diagnostics);
  return diagnostics;
}

function stop(status: string): void {
  worker?.terminate();
  worker = undefined;
  stopButton.disabled = true;
  unlimitedButton.hidden = true;
  element("status").textContent = status;
  output.flush();
  markStaleOutput();
}

function showFailure(failure: Failure): void {
  const { message, hint, trace, wasStopped } = failure;
  output.add("error", forVisitor([message, hint ?? [], trace].flat().join("\n")));
  stop(wasStopped ? "Stopped" : "Failed");
  unlimitedButton.hidden = !wasStopped;
  if (lastRun === source()) markAbort(editor, failure);
}

function show(report: Report): void {
  if (report.kind !== "end") output.add(report.kind, report.text);
  else if (report.failure) showFailure(report.failure);
  else stop(`Finished in ${Math.ceil(report.milliseconds)} ms`);
}

async function runProgram(hasLimits = true): Promise<void> {
  const diagnostics = await compileProgram();
  lastRun = source();
  output.clear();
  stop("Running…");
  for (const diagnostic of diagnostics) output.add(diagnostic.severity, forVisitor(formatDiagnostic(diagnostic)));
  if (diagnostics.some(({ severity }) => severity === "error")) return stop("Failed");

  const started = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  started.addEventListener("message", ({ data }) => worker === started && show(data));
  started.addEventListener("error", () => worker === started && stop("The program could not be started"));
  started.postMessage({ source: lastRun, hasLimits } satisfies Job);
  worker = started;
  stopButton.disabled = false;
}

/** Only an example runs unasked. Gives false if there is no such program. */
function open(id: string | undefined): boolean {
  const text = programs.open(id);
  if (text === undefined) return false;
  load(text);
  lastRun = undefined;
  output.clear();
  stop("Press Run");
  notify();
  if (EXAMPLES.some((example) => example.id === id)) runProgram();
  else compileProgram();
  return true;
}

function openLink(): void {
  if (!isLink(location.hash)) return;
  const text = programIn(location.hash);
  if (text === undefined) notify("That link is damaged, or was cut short. Ask for it again.");
  else open(programs.addLinked(text));
}

async function share(): Promise<void> {
  history.replaceState(null, "", linkTo(source()));
  try {
    await navigator.clipboard.writeText(location.href);
    notify("The link is on the clipboard.");
  } catch {
    notify("The link is in the address bar.");
  }
}

menu.addEventListener("change", () => {
  leaveLink();
  open(menu.value);
});
element("run").addEventListener("click", () => runProgram());
unlimitedButton.addEventListener("click", () => runProgram(false));
stopButton.addEventListener("click", () => stop("Stopped"));
element("share").addEventListener("click", share);
addEventListener("hashchange", openLink);
addEventListener("beforeunload", (event) => programs.isSafe || event.preventDefault());

const remembered = lastOpen();
if (!isLink(location.hash) || programIn(location.hash) === undefined) {
  [remembered, listDrafts()[0]?.id, FIRST_EXAMPLE].some((id) => id !== undefined && open(id));
}
openLink();
