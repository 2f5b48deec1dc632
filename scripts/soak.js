// Keeps a Wren server busy on loopback, and fails if an answer is wrong or its heap grows.
//   --minutes N    Default: 10.
//   --rate N       Requests in each second. Default: 200.
//   --routes LIST  Some of those in soak/server.wren, to find the one that leaks.
//   --bundle       Runs a minified bundle, in place of `wren2js run`.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const BIN = fileURLToPath(new URL("../bin/wren2js.js", import.meta.url));
const SERVER = fileURLToPath(new URL("soak/server.wren", import.meta.url));
const ROUTES = "fibers,timers,aborts,meta,callbacks,sessions";
const SAMPLES = 20;
/** The requests that are under way at once. */
const BATCH = 12;
/** V8's own code and tables move the heap by about this much. */
const MAX_GROWTH = 2 ** 19;
const TIMEOUT_MS = 30_000;

function readOptions() {
  const text = (fallback) => ({ type: "string", default: fallback });
  const options = { minutes: text("10"), rate: text("200"), routes: text(ROUTES), bundle: { type: "boolean" } };
  const { values } = parseArgs({ options });
  const [minutes, rate] = [Number(values.minutes), Number(values.rate)];
  if (!(minutes > 0 && rate > 0)) throw new Error("--minutes and --rate must be positive numbers.");
  const routes = values.routes.split(",");
  if (!routes.every((route) => ROUTES.split(",").includes(route))) throw new Error(`The routes are: ${ROUTES}.`);
  return { minutes, rate, routes, isBundled: values.bundle };
}

function startServer(isBundled) {
  const folder = mkdtempSync(join(tmpdir(), "wren2js-soak-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  const bundle = join(folder, "server.mjs");
  if (isBundled) execFileSync(process.execPath, [BIN, "build", SERVER, "--bundle", "--minify", "-o", bundle]);
  const script = isBundled ? [bundle] : [BIN, SERVER];
  const server = spawn(process.execPath, ["--expose-gc", ...script], { stdio: ["ignore", "pipe", "inherit"] });
  process.on("exit", () => server.kill());
  return server;
}

async function measureHeap({ minutes, rate, routes }, port) {
  const ask = async (route, number) => {
    const reply = await fetch(`http://127.0.0.1:${port}/${route}/${number}`, {
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    return Number(await reply.text());
  };
  const check = async (number) => {
    const route = routes[number % routes.length];
    const answer = await ask(route, number);
    if (answer !== 2 * number) throw new Error(`/${route}/${number} gave ${answer}.`);
  };
  const start = performance.now();
  const samples = [];
  for (let requests = 0; samples.length < SAMPLES; ) {
    await Promise.all(Array.from({ length: BATCH }, () => check(++requests)));
    await sleep(Math.max(0, start + (1000 * requests) / rate - performance.now()));
    if (performance.now() - start < ((samples.length + 1) / SAMPLES) * minutes * 60_000) continue;
    samples.push(await ask("heap", 0));
    console.log(`${requests} requests: ${megabytes(samples.at(-1))}`);
  }
  return samples;
}

const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(2)} MB`;

try {
  const options = readOptions();
  const server = startServer(options.isBundled);
  const [port] = await once(server.stdout, "data", { signal: AbortSignal.timeout(TIMEOUT_MS) });
  const samples = await measureHeap(options, Number(port));
  // The first quarter is for warming up. The least of each other quarter leaves out what is only passing through.
  const [early, late] = [1, 3].map((quarter) =>
    Math.min(...samples.slice((quarter * SAMPLES) / 4).slice(0, SAMPLES / 4)),
  );
  console.log(`The heap went from ${megabytes(early)} in the second quarter to ${megabytes(late)} in the last.`);
  if (late - early > MAX_GROWTH) throw new Error("It is not flat.");
  process.exit(0);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
