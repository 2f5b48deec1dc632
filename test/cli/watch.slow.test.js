import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { BIN, Project } from "../support/command-line.js";

function startWatcher(project, args) {
  const child = spawn(process.execPath, args, { cwd: project.folder });
  onTestFinished(() => child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (text) => {
      output += text;
    });
  }
  const sees = async (pattern) => {
    await expect.poll(() => output, { timeout: 30_000 }).toMatch(pattern);
    return pattern.exec(output);
  };
  return {
    child,
    sees,
    async change(files, pattern) {
      // Node's watcher ignores a change that comes soon after the last.
      await sleep(500);
      output = "";
      project.write(files);
      return sees(pattern);
    },
  };
}

test("run --watch follows every source, and carries on after an error", async () => {
  const project = new Project({
    "main.wren": `import "os" for Process\nimport "./word" for Word\nimport "js:./mark.mjs" for mark
      System.print(Word + Process.arguments[0] + mark)`,
    "word.wren": 'var Word = "one"',
    "mark.mjs": 'export { mark } from "./inner.mjs";',
    "inner.mjs": 'export const mark = ".";',
  });
  const watcher = startWatcher(project, [BIN, "run", "--watch", "main.wren", "--watch"]);
  await watcher.sees(/one--watch\.\nFinished\. Watching for changes\./);
  await watcher.change({ "inner.mjs": 'export const mark = "!";' }, /one--watch!/);
  await watcher.change({ "word.wren": "var Word = (" }, /Error.*Ended with 70/s);
  await watcher.change({ "word.wren": 'import "./later" for Word' }, /Could not load module.*Ended with 70/s);
  await watcher.change({ "later.wren": 'var Word = "two"' }, /two--watch!/);
});

test("run --watch ends a program that is busy, and leaves none behind", async () => {
  const busy = (word) => `import "os" for Process\nSystem.print("${word} %(Process.pid)")\nwhile (true) {}`;
  const watcher = startWatcher(new Project({ "main.wren": busy("first") }), [BIN, "--watch", "main.wren"]);
  const [, first] = await watcher.sees(/first (\d+)/);
  const [, second] = await watcher.change({ "main.wren": busy("second") }, /second (\d+)/);
  watcher.child.kill();
  await once(watcher.child, "exit");
  for (const pid of [first, second]) expect(() => process.kill(Number(pid), 0)).toThrow("ESRCH");
});

test("node --watch with the loader keeps watching a file that has an error, or is missing", async () => {
  const project = new Project({
    "app.mjs": 'import { Word } from "./main.wren";\nconsole.log(Word);',
    "main.wren": 'import "./word" for Word',
    "word.wren": 'var Word = "one"',
  }).link();
  const watcher = startWatcher(project, ["--watch", "--import", "wren2js/register", "app.mjs"]);
  await watcher.sees(/one.*Completed/s);
  await watcher.change({ "word.wren": "var Word = (" }, /Failed/);
  await watcher.change({ "word.wren": 'var Word = "two"' }, /two.*Completed/s);
  await watcher.change({ "word.wren": 'import "./later" for Word' }, /Failed/);
  await watcher.change({ "later.wren": 'var Word = "three"' }, /three/);
});
