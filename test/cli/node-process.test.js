// What JavaScript, and a debugger, see of the process under `run`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { SourceMap } from "node:module";
import { createInterface } from "node:readline";
import { describe, expect, onTestFinished, test } from "vitest";
import { BIN, Project, success } from "../support/command-line.js";

const WAIT = { timeout: 60_000 };

function start(project, args) {
  const child = spawn(process.execPath, args, { cwd: project.folder });
  onTestFinished(() => child.kill("SIGKILL"));
  const printed = { stdout: "", stderr: "" };
  for (const name of Object.keys(printed)) child[name].on("data", (text) => (printed[name] += text));
  return { child, printed, closed: once(child, "close") };
}

/** Each gives the arguments of Node that run main.wren. */
const WAYS = {
  run: () => [BIN, "main.wren"],
  bundle(project) {
    project.wren2js(["build", "main.wren", "--bundle", "-o", "main.mjs"]);
    return ["main.mjs"];
  },
};

describe.each(Object.keys(WAYS))("in a %s", (way) => {
  const projectWith = (members, declarations, source) =>
    new Project({
      "main.foreign.mjs": `export class Host {\n${members}\n}`,
      "main.wren": `class Host {\n${declarations.map((each) => `foreign static ${each}\n`).join("")}}\n${source}`,
    });

  test("foreign code has the real standard input and arguments", () => {
    const members = `
      static async input() { for await (const text of process.stdin.setEncoding("utf8")) return text; }
      static args() { return [process.argv[1].startsWith(process.cwd() + "/main."), ...process.argv.slice(2)]; }`;
    const project = projectWith(members, ["input()", "args()"], "System.print([Host.input(), Host.args()])");
    const result = project.node([...WAYS[way](project), "a", "--b"], { input: "né" });
    expect(result).toEqual(success("[né, [true, a, --b]]\n"));
  });

  test.skipIf(process.platform === "win32")("foreign code hears SIGINT", async () => {
    const members = `static onInterrupt(block) {
      const timer = setInterval(() => {}, 1000);
      process.once("SIGINT", () => { clearInterval(timer); block(); });
    }`;
    const source = 'Host.onInterrupt { System.print("heard") }\nSystem.print("ready")';
    const project = projectWith(members, ["onInterrupt(block)"], source);
    const { child, printed, closed } = start(project, WAYS[way](project));
    await expect.poll(() => printed.stdout, WAIT).toBe("ready\n");
    child.kill("SIGINT");
    expect([await closed, printed.stdout]).toEqual([[0, null], "ready\nheard\n"]);
  });

  test.each([
    ["foreign code", "Host.soon"],
    ["a send", 'import "js" for globalThis\nglobalThis.setImmediate'],
  ])("a callback from %s resumes a root or a child fiber, which then sleeps", (_, soon) => {
    const source = `
      import "timer" for Timer
      var pause = Fn.new {|name|
        var fiber = Fiber.current
        ${soon} { fiber.transfer(name) }
        System.print(Fiber.suspend())
        Timer.sleep(1)
      }
      pause.call("root")
      System.print(Fiber.new {
        pause.call("child")
        Fiber.abort("caught")
      }.try())
      Fiber.abort("end")`;
    const project = projectWith("static soon(block) { setImmediate(block); }", ["soon(block)"], source);
    const ending = { status: 70, stdout: "root\nchild\ncaught\n", stderr: expect.stringMatching(/^end\n\[.*\n$/) };
    expect(project.node(WAYS[way](project))).toEqual(ending);
  });
});

describe("a debugger", () => {
  /** A process of its own, since Node 20 has a WebSocket only behind a flag. */
  const RELAY = `
    const socket = new WebSocket(process.argv[1]);
    socket.onmessage = ({ data }) => console.log(data);
    socket.onopen = () => require("readline").createInterface(process.stdin).on("line", (line) => socket.send(line));`;
  const SOURCE = `import "js" for Js, process, Promise
class Sums {
  static twice(number) {
    return number * 2
  }
}
WAIT
System.print(Sums.twice(21))`;

  async function attach(flag) {
    const project = new Project({ "main.wren": SOURCE.replace("WAIT", WAITS[flag]) });
    const started = start(project, [BIN, "run", `${flag}=127.0.0.1:0`, "main.wren"]);
    await expect.poll(() => started.printed.stderr, WAIT).toMatch(/ws:\S+\n/);
    const flags = "WebSocket" in globalThis ? [] : ["--experimental-websocket"];
    const relay = start(project, [...flags, "-e", RELAY, /ws:\S+/.exec(started.printed.stderr)[0]]).child;
    const messages = [];
    createInterface(relay.stdout).on("line", (line) => messages.push(JSON.parse(line)));

    const take = async (isWanted) => {
      await expect.poll(() => messages.some(isWanted), WAIT).toBe(true);
      return messages.splice(messages.findIndex(isWanted), 1)[0];
    };
    const send = async (method, params) => {
      relay.stdin.write(`${JSON.stringify({ id: 1, method, params })}\n`);
      return (await take(({ id }) => id === 1)).result;
    };
    await send("Debugger.enable");
    await send("Runtime.runIfWaitingForDebugger");
    const { params: script } = await take(({ params }) => params?.url?.startsWith("wren2js:") && params.sourceMapURL);
    const payload = JSON.parse(atob(script.sourceMapURL.split(",")[1]));
    expect(payload.sources).toEqual([`file://${project.path("main.wren")}`]);
    const map = new SourceMap(payload);
    const wrenLineOf = ({ lineNumber, columnNumber }) => map.findEntry(lineNumber, columnNumber).originalLine + 1;
    const paused = async () => (await take(({ method }) => method === "Debugger.paused")).params.callFrames[0];
    return { ...started, send, scriptId: script.scriptId, wrenLineOf, paused };
  }
  const WAITS = { "--inspect": 'Js.await(Promise.new {|go| process.stdin.once("data", go) })', "--inspect-brk": "" };

  test.each(Object.keys(WAITS))("stops in the Wren source under %s", async (flag) => {
    const { child, printed, send, scriptId, wrenLineOf, paused } = await attach(flag);
    if (flag === "--inspect-brk") expect(wrenLineOf((await paused()).location)).toBe(1);
    const { locations } = await send("Debugger.getPossibleBreakpoints", { start: { scriptId, lineNumber: 0 } });
    await send("Debugger.setBreakpoint", { location: locations.find((location) => wrenLineOf(location) === 4) });
    if (flag === "--inspect-brk") await send("Debugger.resume");
    else child.stdin.end("\n");

    const { location, callFrameId } = await paused();
    const { result } = await send("Debugger.evaluateOnCallFrame", { callFrameId, expression: "number" });
    expect([wrenLineOf(location), result.value, printed.stdout]).toEqual([4, 21, ""]);
    await send("Debugger.resume");
    await expect.poll(() => printed.stdout, WAIT).toBe("42\n");
  });
});
