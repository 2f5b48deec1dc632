import LZString from "lz-string";
import { compile } from "wren2js";
import { createJavaScriptViewer, createWrenEditor, markProblems, setText } from "./editors.js";
import type { Report } from "./worker.js";

const COMPILE_DELAY_MS = 150;
const LINK_PREFIX = "#code=";
const DRAFT_KEY = "wren2js-playground-draft";
const EXAMPLES = import.meta.glob<string>("../*.wren", { query: "?raw", import: "default", eager: true });

const element = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;
const menu = element<HTMLSelectElement>("examples");
const stopButton = element<HTMLButtonElement>("stop");
const output = element("output");
const status = element("status");

const viewer = createJavaScriptViewer(element("javascript"));
const editor = createWrenEditor(element("wren"), onEdit, runProgram);
const source = (): string => editor.state.doc.toString();
let compileTimer: number | undefined;
let worker: Worker | undefined;
/** The program that the output is from. */
let lastRun: string | undefined;

function markStaleOutput(): void {
  const isStale = lastRun !== undefined && lastRun !== source();
  output.classList.toggle("stale", isStale);
  element("stale-note").hidden = !isStale;
}

function onEdit(): void {
  menu.value = Object.keys(EXAMPLES).find((path) => EXAMPLES[path] === source()) ?? "";
  sessionStorage.setItem(DRAFT_KEY, source());
  // A link in the address bar would bring back the old program on a reload.
  history.replaceState(null, "", location.pathname);
  markStaleOutput();
  clearTimeout(compileTimer);
  compileTimer = window.setTimeout(compileProgram, COMPILE_DELAY_MS);
}

function compileProgram(): void {
  clearTimeout(compileTimer);
  const { code, diagnostics } = compile(source(), { target: "browser" });
  markProblems(editor, diagnostics);
  element("javascript").classList.toggle("stale", code === undefined);
  element("compile-status").textContent = code === undefined ? "The program has errors" : "";
  if (code !== undefined) setText(viewer, code);
}

function stop(message: string): void {
  worker?.terminate();
  worker = undefined;
  stopButton.disabled = true;
  status.textContent = message;
}

function show(report: Report): void {
  if (report.kind !== "end") {
    const last = output.lastElementChild;
    const span = last?.className === report.kind ? last : output.appendChild(document.createElement("span"));
    span.className = report.kind;
    span.append(report.text);
    return;
  }
  stop(report.abort ? "Failed" : `Finished in ${Math.ceil(report.milliseconds)} ms`);
  const { message = "", line } = report.abort ?? {};
  if (line === undefined || lastRun !== source()) return;
  markProblems(editor, [{ severity: "error", message, line, column: 1, endLine: line, endColumn: Infinity }]);
}

function runProgram(): void {
  compileProgram();
  stop("Running…");
  output.replaceChildren();
  lastRun = source();
  markStaleOutput();
  stopButton.disabled = false;
  const started = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  started.addEventListener("message", ({ data }) => worker === started && show(data));
  started.addEventListener("error", () => stop("The program could not be started"));
  started.postMessage(source());
  worker = started;
}

async function share(): Promise<void> {
  history.replaceState(null, "", LINK_PREFIX + LZString.compressToEncodedURIComponent(source()));
  try {
    await navigator.clipboard.writeText(location.href);
    status.textContent = "The link is on the clipboard";
  } catch {
    status.textContent = "The link is in the address bar";
  }
}

/** A program from a link is shown, and only runs when asked to. */
function openLink(): boolean {
  if (!location.hash.startsWith(LINK_PREFIX)) return false;
  const shared = LZString.decompressFromEncodedURIComponent(location.hash.slice(LINK_PREFIX.length));
  if (shared) setText(editor, shared);
  stop(shared ? "Press Run" : "That link is damaged");
  return true;
}

function openExample(path: string): void {
  setText(editor, EXAMPLES[path] ?? "");
  runProgram();
}

for (const path of Object.keys(EXAMPLES)) {
  menu.add(
    new Option(
      path.replace(/^\.\.\/(.)(.*)\.wren$/, (_, first, rest) => first.toUpperCase() + rest),
      path,
    ),
  );
}
menu.addEventListener("change", () => openExample(menu.value));
element("run").addEventListener("click", runProgram);
element("share").addEventListener("click", share);
stopButton.addEventListener("click", () => stop("Stopped"));
addEventListener("hashchange", openLink);

const draft = sessionStorage.getItem(DRAFT_KEY);
if (!openLink()) {
  if (draft === null) openExample("../queens.wren");
  else setText(editor, draft);
}
