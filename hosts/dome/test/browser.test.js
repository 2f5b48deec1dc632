import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { png } from "./files.js";
import { BIN, DRIP, Folder, gameOf } from "./support.js";

const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
const SOON = { timeout: 30_000 };
const IMPORTS = `
import "audio" for AudioEngine
import "dome" for Process, Window
import "graphics" for Canvas, Color, ImageData
import "input" for GamePad, Keyboard, Mouse
import "io" for FileSystem`;

let browser;

/** A page, and a way to wait for a line that it logs. */
async function newPage(options) {
  const page = await browser.newPage({ viewport: { width: 800, height: 480 }, ...options });
  onTestFinished(() => page.close());
  const log = [];
  page.on("console", (message) => log.push(message.text()));
  return { page, log, logs: (line) => expect.poll(() => log, SOON).toContain(line) };
}

/** Builds a game, and serves it from every folder. It gives the server's address. */
async function serve(parts, files) {
  const folder = new Folder({ "main.wren": gameOf({ top: IMPORTS, ...parts }), ...files });
  expect(folder.dome(["build", "-o", "site"]).status).toBe(0);
  const server = createServer(({ url }, response) => {
    const name = url.replace(/\?.*/, "").split("/").at(-1) || "index.html";
    response.setHeader("content-type", name.endsWith(".js") ? "text/javascript" : "text/html");
    response.end(readFileSync(folder.path(`site/${name}`)));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

describe.skipIf(!executablePath)("in a browser", () => {
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
    return () => browser.close();
  });

  test("images keep their exact pixels, and the canvas is scaled to fit", async () => {
    const image = (pixel) => png({ width: 1, height: 1, type: 6, rows: [pixel] });
    const init = `
      ImageData.load("solid.png").saveToFile("copy.png")
      System.print(["solid.png", "faint.png", "copy.png"].map {|path| ImageData.load(path).pget(0, 0) }.join(" "))`;
    const files = { "solid.png": image([1, 2, 3, 255]), "faint.png": image([16, 32, 48, 1]) };
    const { page, logs } = await newPage();
    await page.goto(`${await serve({ init, draw: "Canvas.cls(Color.red)" }, files)}/deep/folder/`);
    await logs("Color (#010203FF) Color (#10203001) Color (#010203FF)");
    await expect.poll(() => page.locator("canvas").boundingBox()).toEqual({ x: 80, y: 0, width: 640, height: 480 });
    const corner = await page
      .locator("canvas")
      .evaluate((canvas) => [...canvas.getContext("2d").getImageData(0, 0, 1, 1).data]);
    expect(corner).toEqual([255, 0, 77, 255]);
  });

  test("keys, text, the mouse, a finger, a pad and full screen work", async () => {
    const update = `
      for (key in Keyboard.allPressed) if (key.value.justPressed) System.print("key %(key.key)")
      for (button in Mouse.allPressed) if (button.value.justPressed) System.print("%(button.key) at %(Mouse.pos)")
      if (Keyboard.text != "") System.print("text %(Keyboard.text)")
      if (Mouse.scrollY != 0) System.print("scroll %(Mouse.scrollY)")
      if (GamePad.next["b"].justPressed) System.print("pad %(GamePad.next.getAnalogStick("right"))")
      if (Keyboard["t"].justPressed) Keyboard.handleText = true
      if (Keyboard["f"].justPressed) Window.fullscreen = true`;
    const { page, logs } = await newPage({ hasTouch: true });
    await page.goto(await serve({ update, init: 'System.print("ready")' }));
    await logs("ready");
    for (const [key, name] of [
      ["Enter", "return"],
      ["ArrowLeft", "left"],
      ["ShiftRight", "right shift"],
      ["Slash", "/"],
    ]) {
      await page.keyboard.press(key);
      await logs(`key ${name}`);
    }
    await logs("text /");
    await page.mouse.click(180, 60, { button: "right" });
    await logs("right at (50, 30)");
    await page.touchscreen.tap(280, 100);
    await logs("left at (100, 50)");
    await page.mouse.wheel(0, 200);
    await logs("scroll 2");

    await page.evaluate(() => {
      const pad = { index: 0, id: "Pad", connected: true, axes: [0, 0, 0.5, -1], buttons: [{}, { pressed: true }] };
      navigator.getGamepads = () => [pad];
    });
    await logs("pad (0.5, -1)");
    await page.keyboard.press("t");
    await page.waitForFunction(() => document.activeElement.id === "text");
    await page.keyboard.insertText("日本");
    await logs("text 日本");
    await page.keyboard.press("f");
    await page.waitForFunction(() => document.fullscreenElement !== null);
  });

  test("sound starts at the first gesture, and a hidden page pauses", async () => {
    const { page, log, logs } = await newPage();
    await page.addInitScript(() => {
      const { connect } = AudioNode.prototype;
      AudioNode.prototype.connect = function (target, ...rest) {
        if (target === this.context.destination) window.meter = connect.call(this, this.context.createAnalyser());
        return connect.call(this, target, ...rest);
      };
    });
    const init = 'AudioEngine.load("drip", "drip.wav")\nAudioEngine.play("drip", 1, true)';
    await page.goto(await serve({ init, update: 'System.print("tick")' }, { "drip.wav": DRIP }));
    await logs("tick");
    expect(await page.evaluate(() => "meter" in window)).toBe(false);
    await page.mouse.click(1, 1);
    await page.waitForFunction(() => {
      const samples = new Float32Array(2048);
      window.meter?.getFloatTimeDomainData(samples);
      return Math.max(...samples) > 0.05;
    });

    await page.evaluate(() => {
      Object.defineProperty(document, "hidden", { value: true });
      document.dispatchEvent(new Event("visibilitychange"));
      console.log("hidden");
    });
    await page.waitForFunction(() => window.meter.context.state === "suspended");
    await page.waitForTimeout(100);
    expect(log.at(-1)).toBe("hidden");
  });

  test("saves survive a reload and a full store, and are kept apart", async () => {
    const init = `
      var path = FileSystem.prefPath("us", "it") + "visits"
      var visits = (FileSystem.doesFileExist(path) ? FileSystem.load(path) : "") + "\\xff"
      FileSystem.save(path, visits)
      System.print(Fiber.new { FileSystem.save(path, "x" * 6e6) }.try())
      System.print(FileSystem.load(path).bytes.toList)`;
    const address = await serve({ init });
    const { page, log, logs } = await newPage();
    for (const [folder, bytes] of [
      ["a", "[255]"],
      ["a", "[255, 255]"],
      ["b", "[255]"],
    ]) {
      log.length = 0;
      await page.goto(`${address}/${folder}/`);
      await logs(bytes);
    }
    expect(log[0]).toBe("Could not save /saves/us/it/visits: the browser's store is full.");
    const stored = await page.evaluate(() => ({ ...localStorage }));
    expect(Object.entries(stored).find(([key]) => key.includes("/a/"))).toEqual([
      expect.stringMatching(/^wren2js-dome \[".+","\/a\/"\] \/saves\/us\/it\/visits$/),
      "1:\xff\xff",
    ]);
  });

  test("dev reloads at each edit, and shows errors with their source", async () => {
    const folder = new Folder({
      "main.wren": gameOf({ top: 'import "ui/menu"' }),
      "ui/menu.wren": 'System.print("first")',
    });
    const server = spawn(process.execPath, [BIN, "dev", folder.root, "--port", "0"], {
      stdio: ["ignore", "pipe", "ignore"],
    });
    onTestFinished(() => void server.kill());
    const [announcement] = await once(server.stdout, "data");
    const { page, logs } = await newPage();
    await page.goto(/http\S+/.exec(announcement)[0]);
    await logs("first");

    const message = () =>
      page
        .locator("#message")
        .innerText()
        .catch(() => "");
    folder.write({ "ui/menu.wren": "var broken = )" });
    await expect.poll(message, SOON).toContain("1 | var broken = )");
    folder.write({ "ui/menu.wren": '\nFiber.abort("No menu.")' });
    await expect.poll(message, SOON).toContain('>    2 | Fiber.abort("No menu.")');
    folder.write({ "main.wren": gameOf({ update: "[].removeAt(0)" }) });
    await expect.poll(message, SOON).toContain("| [].removeAt(0)");
    folder.write({ "main.wren": gameOf({ top: IMPORTS, update: "Process.exit()" }) });
    await expect.poll(message, SOON).toContain("The game has ended.");
  });
});
