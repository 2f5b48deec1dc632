import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { isHidden, isInside, listAssets } from "../headless/assets.js";
import { isUsersFault } from "../headless/options.js";
import { compile } from "./compiler.js";
import { findGame, type Game } from "./game.js";
import { pageOf, type Site, siteOf } from "./site.js";
import { watchGame } from "./watch.js";

const LINES_AROUND = 2;
const TYPES: Record<string, string> = { ".html": "text/html; charset=utf-8", ".js": "text/javascript; charset=utf-8" };

/** It reloads the page when there is a later build, and puts the source under an error. */
const clientFor = (build: string): string => `<script>
new EventSource("builds").onmessage = ({ data }) => data === "${build}" || location.reload();
addEventListener("dome-error", async ({ detail: { message, frames } }) => {
  const excerpts = frames.slice(0, 20).map(async ({ module, line, name }) => {
    const excerpt = await (await fetch("excerpt?" + new URLSearchParams({ module, line }))).text();
    return "[" + module + " line " + line + "] in " + name + "\\n" + excerpt;
  });
  document.getElementById("message").textContent = [message + "\\n", ...(await Promise.all(excerpts))].join("\\n");
});
</script>
`;

/** It is empty for a module that is not the game's own. */
function excerptOf({ folder }: Game, module: string, line: number): string {
  const path = join(folder, `${module}.wren`);
  try {
    const lines = isInside(folder, path) && !isHidden(folder, path) ? readFileSync(path, "utf8").split(/\r?\n/) : [];
    const numbered = lines.map(
      (text, index) => `${index + 1 === line ? ">" : " "} ${`${index + 1}`.padStart(4)} | ${text}\n`,
    );
    return numbered.slice(Math.max(0, line - 1 - LINES_AROUND), line + LINES_AROUND).join("");
  } catch {
    return "";
  }
}

class DevServer {
  private site: Site = new Map();
  private buildName = "";
  private readonly pages = new Set<ServerResponse>();
  private building = Promise.resolve();

  constructor(
    private readonly given: string | undefined,
    private game: Game,
  ) {}

  /** Builds never overlap. */
  rebuild(): Promise<void> {
    this.building = this.building.then(() => this.build());
    return this.building;
  }

  async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // Another site could otherwise read the game, by pointing its own name at this machine.
    if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/.test(request.headers.host ?? ""))
      return void response.writeHead(403).end();
    await this.building;
    const [path, query] = (request.url ?? "/").split("?");
    const name = path?.slice(1) || "index.html";
    const asked = new URLSearchParams(query);
    if (name === "builds") {
      response.writeHead(200, { "content-type": "text/event-stream" }).write(`data: ${this.buildName}\n\n`);
      this.pages.add(response.on("close", () => this.pages.delete(response)));
      return;
    }
    const body =
      name === "excerpt"
        ? excerptOf(this.game, asked.get("module") ?? "", Number(asked.get("line")))
        : this.site.get(name);
    const type = TYPES[extname(name)] ?? "application/octet-stream";
    response.writeHead(body === undefined ? 404 : 200, { "content-type": type, "cache-control": "no-store" }).end(body);
  }

  private async build(): Promise<void> {
    this.buildName = `${Date.now()}`;
    const extra = clientFor(this.buildName);
    const failWith = (report: string): Site => new Map([["index.html", pageOf(this.game.name, extra, report)]]);
    try {
      this.game = findGame(this.given);
      const { script, report } = await compile(this.game, []);
      process.stderr.write(report);
      const assets = listAssets(this.game.folder).files;
      // Every game is served at the same address, so saves go by where the game is.
      this.site =
        script === undefined ? failWith(report) : siteOf(this.game, { script, assets, extra, id: this.game.origin });
    } catch (error) {
      if (!isUsersFault(error)) throw error;
      console.error(error.message);
      this.site = failWith(error.message);
    }
    for (const page of this.pages) page.write(`data: ${this.buildName}\n\n`);
  }
}

/** It serves until the process is stopped. */
export async function dev(given: string | undefined, port: number): Promise<void> {
  const game = findGame(given);
  const site = new DevServer(given, game);
  const server = createServer((request, response) => site.answer(request, response)).listen(port, "127.0.0.1");
  await once(server, "listening");

  watchGame(game, () => site.rebuild());
  await site.rebuild();
  console.log(`Serving ${game.name} at http://localhost:${(server.address() as AddressInfo).port}/`);
}
