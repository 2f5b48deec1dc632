import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { text } from "node:stream/consumers";
import { Project } from "./command-line.js";

/** The tests that need Firefox are skipped without it. */
export const FIREFOX_PATH =
  process.env.FIREFOX ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => [join(folder, "firefox"), join(folder, "firefox-esr")])
    .find(existsSync);

/** They keep it off the network. */
const PREFERENCES = {
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
};

const PAGE = `<script type="module">
  const result = await import("./main.js").then((main) => main.default).catch((error) => ({ failed: \`\${error}\` }));
  fetch("/result", { method: "POST", body: JSON.stringify(result) });
</script>`;

/** Serves ES modules to Firefox, which Playwright cannot drive. Gives the default export of `main.js`, through JSON. */
export async function runInFirefox(modules) {
  const server = createServer(async (request, response) => {
    const name = request.url.slice(1);
    if (name === "result") server.emit("result", JSON.parse(await text(request)));
    response.setHeader("content-type", name in modules ? "text/javascript" : "text/html");
    response.end(name === "" ? PAGE : modules[name]);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const preferences = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});\n`);
  const { folder } = new Project({ "user.js": preferences.join("") });
  const args = ["--headless", "--no-remote", "--profile", folder, `http://127.0.0.1:${server.address().port}/`];
  const firefox = spawn(FIREFOX_PATH, args, { stdio: "ignore", env: { ...process.env, HOME: folder } });
  const ended = once(firefox, "exit");
  try {
    const [result] = await once(server, "result", { signal: AbortSignal.timeout(100_000) });
    return result;
  } finally {
    firefox.kill();
    await ended;
    server.close().closeAllConnections();
  }
}
